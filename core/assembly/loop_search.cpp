// Runs of pieces grow from all the sockets at once, until two of them meet. Breadth first, each side need go only half
// the way, so a run of four costs about as much as trying every run of two. An aimed search is weighted A*.
#include "core/assembly/loop_search.hpp"

#include "core/assembly/meeting.hpp"
#include "core/base/hash.hpp"

#include <queue>
#include <unordered_set>

namespace snapyard {
namespace {

constexpr std::size_t mostTips = 40'000;
/// For an aimed search: what a metre behind counts beside one ahead, and what a metre of height counts.
constexpr double costPerMetreGone = 0.6;
constexpr double costPerMetreUp = 4;

class LoopSearch {
public:
  LoopSearch(Builder& builder, const std::vector<Socket>& sockets, const Kinds& kinds, const LoopLimits& limits)
      : builder_(builder), pieces_(builder.map.map().kit->pieces), sockets_(sockets), kinds_(kinds), limits_(limits) {}

  bool run() {
    for (const Socket& socket : sockets_) rootEnds_.push_back(endOf(rootAt(socket)));
    for (std::size_t index = 0; index < sockets_.size(); ++index) add(rootAt(sockets_[index]), rootEnds_[index]);
    const std::int64_t limit = builder_.work + limits_.mostTries;
    while (!open_.empty() && tips_.size() < mostTips && builder_.work < limit) {
      const std::uint32_t next = open_.top().second;
      open_.pop();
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
    double gone = 0;
  };

  Tip rootAt(const Socket& socket) const {
    return {socket, builder_.map.map().pieces[socket.piece], 0, static_cast<std::uint16_t>(socket.connector)};
  }

  const Connector& exitOf(const Tip& tip) const { return pieces_[tip.placement.kind].connectors[tip.exit]; }
  Meetings::End endOf(const Tip& tip) const {
    return Meetings::endOf(tip.placement.pose, exitOf(tip), builder_.placing.gap);
  }

  /// A run that faces away from a socket must also turn, which takes about as far again.
  double distanceLeft(const Tip& tip, const Meetings::End& end) const {
    double least = std::numeric_limits<double>::infinity();
    const Vec3 forward = outwardsOf(*end.connector, end.heading);
    for (std::size_t index = 0; index < sockets_.size(); ++index) {
      if (sockets_[index].piece == tip.origin.piece) continue;
      const Meetings::End& root = rootEnds_[index];
      const Vec3 apart = root.place - end.place;
      least =
          std::min(least, glm::length(apart * Vec3(1, costPerMetreUp, 1)) + std::max(0.0, -glm::dot(apart, forward)) +
                              std::max(0.0, glm::dot(apart, outwardsOf(*root.connector, root.heading))));
    }
    return least;
  }

  void add(const Tip& tip, const Meetings::End& end) {
    if ((limits_.aimed ? 1 : 2) * tip.length < limits_.longest)
      open_.emplace(limits_.aimed ? costPerMetreGone * tip.gone + distanceLeft(tip, end) : 0, tips_.size());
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
    const std::size_t firstKind = builder_.random.below(kinds_.size());
    for (std::size_t turn = 0; turn < kinds_.size(); ++turn) {
      const std::uint32_t kind = kinds_[(firstKind + turn) % kinds_.size()];
      const std::vector<Connector>& connectors = pieces_[kind].connectors;
      for (std::size_t entrance = 0; entrance < connectors.size(); ++entrance) {
        if (!connectors[entrance].reserved.empty() || !builder_.rules->match(exitOf(from), connectors[entrance]))
          continue;
        const Placement placement{
            kind, snappedPose(from.placement.pose, exitOf(from), connectors[entrance], builder_.placing.gap)};
        ++builder_.work;
        const Attachment onMap{from.origin, static_cast<std::uint32_t>(entrance)};
        if (!builder_.placing.hasRoom(builder_.map, placement, from.length == 0 ? std::optional(onMap) : std::nullopt))
          continue;
        // A spare doorway needs a cap, so a fork counts for more than its length.
        const double gone = from.gone + doorwaysOf(pieces_[kind]) * glm::length(connectors[entrance].position);
        if (addExits({from.origin, placement, static_cast<std::uint16_t>(entrance), 0, from.length + 1, index, gone}))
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
      const bool built = meetings_.any(end, *builder_.rules, [&](std::uint32_t index) {
        const Tip& other = tips_[index];
        return other.origin.piece != tip.origin.piece && other.length + tip.length <= limits_.longest &&
               build(other, tip);
      });
      if (built) return true;
      add(tip, end);
    }
    return false;
  }

  /// The runs were tested against the map, but not against themselves or each other, so they get a dry run first.
  bool build(const Tip& one, const Tip& other) {
    const int size = builder_.map.size();
    const std::optional<Join> dry = placeBoth(one, other, false);
    if (dry) builder_.map.closeLoop(*dry);
    const bool fits = dry && builder_.accepts(size);
    builder_.undoTo(size);
    if (!fits) return false;
    if (const std::optional<Join> loop = placeBoth(one, other, true)) builder_.closeLoop(*loop);
    builder_.accepts(size);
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
    ++builder_.work;
    if (!on || !builder_.bag.hasRoomFor(tip.placement.kind) ||
        !builder_.placing.hasRoom(builder_.map, tip.placement, Attachment{*on, tip.entrance}, closing))
      return std::nullopt;
    builder_.add(tip.placement, {*on, tip.entrance});
    if (forGood) builder_.noteFitted();
    return Socket{static_cast<std::uint32_t>(builder_.map.tip()), tip.exit};
  }

  Builder& builder_;
  const std::vector<Piece>& pieces_;
  const std::vector<Socket>& sockets_;
  const Kinds& kinds_;
  LoopLimits limits_;
  std::vector<Meetings::End> rootEnds_;
  /// The tips to extend, by their cost and then in the order in which they were found.
  using Ranked = std::pair<double, std::uint32_t>;
  std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> open_;
  std::vector<Tip> tips_;
  Meetings meetings_;
  std::unordered_set<std::uint64_t> seen_;
};

} // namespace

bool bridgeTwoOf(Builder& builder, const std::vector<Socket>& sockets, const Kinds& kinds, const LoopLimits& limits) {
  return !kinds.empty() && LoopSearch(builder, sockets, kinds, limits).run();
}

} // namespace snapyard
