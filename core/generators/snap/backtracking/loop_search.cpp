// Runs of pieces grow from all the sockets at once, breadth first, until two of them meet. Each side need go only
// half the way, so a run of four costs about as much as trying every run of two.
#include "core/generators/snap/backtracking/loop_search.hpp"

#include "core/assembly/meeting.hpp"
#include "core/base/hash.hpp"

#include <unordered_set>

namespace snapyard::snap {
namespace {

constexpr std::int64_t mostTries = 120'000;
constexpr std::size_t mostTips = 40'000;

class LoopSearch {
public:
  LoopSearch(Solver& solver, const Kinds& kinds)
      : solver_(solver), pieces_(solver.input.kit->pieces), kinds_(kinds), longest_(solver.options.loopLength) {}

  bool run(const std::vector<Socket>& sockets) {
    for (const Socket& socket : sockets) {
      const Tip root{socket, solver_.map.map().pieces[socket.piece], 0, static_cast<std::uint16_t>(socket.connector)};
      add(root, endOf(root));
    }
    const std::int64_t limit = solver_.work + mostTries;
    for (std::uint32_t next = 0; next < tips_.size() && tips_.size() < mostTips && solver_.work < limit; ++next) {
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
    return Meetings::endOf(tip.placement.pose, exitOf(tip), solver_.placing.gap);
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
    const std::size_t firstKind = solver_.random.below(kinds_.size());
    for (std::size_t turn = 0; turn < kinds_.size(); ++turn) {
      const std::uint32_t kind = kinds_[(firstKind + turn) % kinds_.size()];
      const std::vector<Connector>& connectors = pieces_[kind].connectors;
      for (std::size_t entrance = 0; entrance < connectors.size(); ++entrance) {
        if (!connectors[entrance].reserved.empty() || !solver_.rules->match(exitOf(from), connectors[entrance]))
          continue;
        const Placement placement{
            kind, snappedPose(from.placement.pose, exitOf(from), connectors[entrance], solver_.placing.gap)};
        ++solver_.work;
        const Attachment onMap{from.origin, static_cast<std::uint32_t>(entrance)};
        if (!solver_.placing.hasRoom(solver_.map, placement, from.length == 0 ? std::optional(onMap) : std::nullopt))
          continue;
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
      const bool built = meetings_.any(end, *solver_.rules, [&](std::uint32_t index) {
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
    const int size = solver_.map.size();
    const std::optional<Join> dry = placeBoth(one, other, false);
    if (dry) solver_.map.closeLoop(*dry);
    const bool fits = dry && !solver_.guard.judge(size);
    solver_.undoTo(size);
    if (!fits) return false;
    if (const std::optional<Join> loop = placeBoth(one, other, true)) closeLoop(solver_, *loop);
    solver_.guard.judge(size);
    return true;
  }

  /// Gives the two free ends.
  std::optional<Join> placeBoth(const Tip& one, const Tip& other, bool forGood) {
    const auto a = place(one, std::nullopt, forGood);
    const auto b = a ? place(other, Attachment{*a, other.exit}, forGood) : std::nullopt;
    return a && b ? std::optional(Join{*a, *b}) : std::nullopt;
  }

  /// Gives the run's free end, which is to make the join `closing`.
  std::optional<Socket> place(const Tip& tip, const std::optional<Attachment>& closing, bool forGood) {
    if (tip.length == 0) return tip.origin;
    const auto on = place(tips_[tip.before], std::nullopt, forGood);
    ++solver_.work;
    if (!on || !solver_.bag.hasRoomFor(tip.placement.kind) ||
        !solver_.placing.hasRoom(solver_.map, tip.placement, Attachment{*on, tip.entrance}, closing))
      return std::nullopt;
    solver_.add(tip.placement, {*on, tip.entrance});
    if (forGood) solver_.recordSnap(Cause::Fitted);
    return Socket{static_cast<std::uint32_t>(solver_.map.tip()), tip.exit};
  }

  Solver& solver_;
  const std::vector<Piece>& pieces_;
  const Kinds& kinds_;
  int longest_;
  std::vector<Tip> tips_;
  Meetings meetings_;
  std::unordered_set<std::uint64_t> seen_;
};

} // namespace

bool bridgeTwoOf(Solver& solver, const std::vector<Socket>& sockets, const Kinds& kinds) {
  return !kinds.empty() && LoopSearch(solver, kinds).run(sockets);
}

void closeLoop(Solver& solver, const Join& join) {
  solver.map.closeLoop(join);
  solver.log.record(LoopClosed{join});
}

} // namespace snapyard::snap
