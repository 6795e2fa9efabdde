// Runs of pieces grow from all the sockets at once, breadth first, until two of them meet. Each side need go only
// half the way, so a run of four costs about as much as trying every run of two.
#include "core/generators/snap/stages/loop_search.hpp"

#include "core/base/hash.hpp"
#include "core/generators/snap/stages/meeting.hpp"

#include <unordered_set>

namespace snapyard::snap {
namespace {

constexpr std::int64_t mostTries = 120'000;
constexpr std::size_t mostTips = 40'000;

class LoopSearch {
public:
  LoopSearch(Site& site, const Kinds& kinds)
      : site_(site), pieces_(site.input.kit->pieces), kinds_(kinds),
        longest_(site.input.settings.integer("loopLength")) {}

  bool run(const std::vector<Socket>& sockets) {
    for (const Socket& socket : sockets) {
      const Tip root{socket, site_.map.map().pieces[socket.piece], 0, static_cast<std::uint16_t>(socket.connector)};
      add(root, endOf(root));
    }
    const std::int64_t limit = site_.work + mostTries;
    for (std::uint32_t next = 0; next < tips_.size() && tips_.size() < mostTips && site_.work < limit; ++next) {
      if (2 * tips_[next].length >= longest_) break;
      if (extend(next)) return true;
    }
    return false;
  }

private:
  /// The free end of a run. A run of no pieces is its socket.
  struct Tip {
    Socket origin;
    Placement placement;
    std::uint16_t entrance;
    std::uint16_t exit;
    int length = 0;
    std::uint32_t before = 0;
  };

  const Connector& exitOf(const Tip& tip) const { return pieces_[tip.placement.kind].connectors[tip.exit]; }
  Meetings::End endOf(const Tip& tip) const {
    return Meetings::endOf(tip.placement.pose, exitOf(tip), site_.pieceDistance);
  }

  void add(const Tip& tip, const Meetings::End& end) {
    tips_.push_back(tip);
    meetings_.add(end);
  }

  /// Runs from one socket that end alike are one too many; pieces on a grid make very many such.
  static std::uint64_t keyOf(const Tip& tip, const Meetings::End& end) {
    Hasher hasher;
    for (const double part : {end.place.x * 100, end.place.y * 100, end.place.z * 100, end.heading * 10})
      hasher.add(static_cast<std::int64_t>(std::floor(part + 0.5)));
    hasher.add(std::int64_t{tip.origin.piece} << 32U | tip.origin.connector << 16U | end.connector->pins << 4U |
               end.connector->color);
    return hasher.value();
  }

  bool extend(std::uint32_t index) {
    const Tip from = tips_[index];
    // Each tip begins with another kind, so that no kind wins every tie.
    const std::size_t firstKind = site_.random.below(kinds_.size());
    for (std::size_t turn = 0; turn < kinds_.size(); ++turn) {
      const std::uint32_t kind = kinds_[(firstKind + turn) % kinds_.size()];
      const std::vector<Connector>& connectors = pieces_[kind].connectors;
      for (std::size_t entrance = 0; entrance < connectors.size(); ++entrance) {
        if (!connectors[entrance].reserved.empty() || !site_.rules.match(exitOf(from), connectors[entrance])) continue;
        const Placement placement{
            kind, snappedPose(from.placement.pose, exitOf(from), connectors[entrance], site_.pieceDistance)};
        ++site_.work;
        if (!site_.isClear(placement, from.length == 0 ? static_cast<int>(from.origin.piece) : -1)) continue;
        if (addExits({from.origin, placement, static_cast<std::uint16_t>(entrance), 0, from.length + 1, index}))
          return true;
      }
    }
    return false;
  }

  bool addExits(Tip tip) {
    for (; tip.exit < pieces_[tip.placement.kind].connectors.size(); ++tip.exit) {
      if (tip.exit == tip.entrance || !exitOf(tip).reserved.empty()) continue;
      const Meetings::End end = endOf(tip);
      if (!seen_.insert(keyOf(tip, end)).second) continue;
      const bool built = meetings_.any(end, site_.rules, [&](std::uint32_t index) {
        const Tip& other = tips_[index];
        return other.origin.piece != tip.origin.piece && other.length + tip.length <= longest_ && build(other, tip);
      });
      if (built) return true;
      add(tip, end);
    }
    return false;
  }

  /// The runs were tested against the map, but not against themselves or each other, so they get a dry run first.
  bool build(const Tip& one, const Tip& other) {
    const int size = site_.map.size();
    const auto dry = place(one, -1, false);
    const bool fits = dry && place(other, static_cast<int>(dry->piece), false);
    for (; site_.map.size() > size; site_.map.removeTip()) site_.bag.noteRemoved(site_.map.map().pieces.back().kind);
    if (!fits) return false;
    const auto a = place(one, -1, true);
    const auto b = a ? place(other, static_cast<int>(a->piece), true) : std::nullopt;
    if (a && b) closeLoop(site_, {*a, *b});
    return true;
  }

  /// Gives the run's free end. Its last piece may reach into `partner`.
  std::optional<Socket> place(const Tip& tip, int partner, bool forGood) {
    if (tip.length == 0) return tip.origin;
    const auto on = place(tips_[tip.before], -1, forGood);
    ++site_.work;
    if (!on || !site_.bag.hasRoomFor(tip.placement.kind) ||
        !site_.isClear(tip.placement, static_cast<int>(on->piece), partner))
      return std::nullopt;
    site_.guide = static_cast<int>(on->piece);
    site_.tentative = tip.placement;
    site_.pairing = {static_cast<std::uint16_t>(on->connector), tip.entrance};
    if (forGood) {
      site_.commit(Cause::Fitted);
    } else {
      site_.map.snap(site_.guide, site_.tentative, site_.pairing);
      site_.bag.notePlaced(tip.placement.kind);
    }
    return Socket{static_cast<std::uint32_t>(site_.map.tip()), tip.exit};
  }

  Site& site_;
  const std::vector<Piece>& pieces_;
  const Kinds& kinds_;
  int longest_;
  std::vector<Tip> tips_;
  Meetings meetings_;
  std::unordered_set<std::uint64_t> seen_;
};

} // namespace

bool bridgeTwoOf(Site& site, const std::vector<Socket>& sockets, const Kinds& kinds) {
  return !kinds.empty() && LoopSearch(site, kinds).run(sockets);
}

void closeLoop(Site& site, const Join& join) {
  site.map.closeLoop(join);
  site.guide = static_cast<int>(join.a.piece);
  site.pairing = {static_cast<std::uint16_t>(join.a.connector), static_cast<std::uint16_t>(join.b.connector)};
  site.record(EventType::LoopClosed, {static_cast<int>(join.b.piece)});
}

} // namespace snapyard::snap
