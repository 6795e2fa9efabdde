#include "core/inspection/checks.hpp"
#include "core/inspection/gates.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

/// Plays the level from its start.
class Player {
public:
  Player(Subject& subject, Walkways& walkways, Doorways& doorways)
      : subject_(subject), map_(subject.map), walkways_(walkways), doorways_(doorways),
        gates_(subject, walkways, doorways), start_(footingAtStart()), shut_(map_.locks.size(), true) {}

  /// With only this lock shut, its far side must be out of reach.
  void tryToPass(std::size_t lock) {
    const Join& door = doorOf(lock);
    const std::optional<Footing> beyond = doorways_.footingAt(door.b);
    if (!start_ || !beyond || subject_.hasFlawBetween(Flaw::Kind::Lock, door.a.piece, door.b.piece)) return;
    std::vector<bool> shut(map_.locks.size());
    shut[lock] = true;
    gates_.flood(*start_, shut);
    if (!gates_.wasReached(*beyond)) return;
    const navigation::Link* leap = gates_.leapBefore(*beyond);
    const std::string how = leap == nullptr ? "on foot" : leap->twoWay ? "by a jump" : "by a drop";
    subject_.report({Flaw::Kind::Lock,
                     "Lock " + std::to_string(lock + 1) + ", between " + subject_.labelOf(door.a.piece) + " and " +
                         subject_.labelOf(door.b.piece) + ", can be passed without its key, " + how + ".",
                     {door.a.piece, door.b.piece},
                     leap == nullptr ? map_.poseOf(door.a).position : (leap->from + leap->to) / 2.0});
  }

  /// Opens one more lock: the first whose key is within reach or, with a flaw, the first of all.
  void fetchAKey() {
    if (!start_) return;
    gates_.flood(*start_, shut_);
    for (std::size_t lock = 0; lock < shut_.size(); ++lock) {
      const std::optional<Footing> key = shut_[lock] ? footingAt(map_.locks[lock].key) : std::nullopt;
      if (!key || !gates_.wasReached(*key)) continue;
      if (isATrap(*key, lock)) reportKey(lock, "lies past a drop, with no way back to its lock.");
      shut_[lock] = false;
      return;
    }
    const auto lock = static_cast<std::size_t>(std::find(shut_.begin(), shut_.end(), true) - shut_.begin());
    reportKey(lock, footingAt(map_.locks[lock].key) ? "cannot be reached before its lock."
                                                    : "is not on floor that the walker can stand on.");
    shut_[lock] = false;
  }

private:
  const Join& doorOf(std::size_t lock) const { return map_.joins[map_.locks[lock].join]; }

  std::optional<Footing> footingAt(const Marker& marker) const { return walkways_.footingToReach(marker.position); }

  /// A doorway is surer to lead anywhere than a marker, which may stand on an ornament.
  std::optional<Footing> footingAtStart() {
    const std::uint32_t piece = map_.start ? map_.start->piece : 0;
    for (Socket socket{piece}; socket.connector < subject_.connectorCount(piece); ++socket.connector) {
      const std::optional<Socket> partner = subject_.partnerOf(socket);
      if (!partner || !subject_.isStructure(partner->piece)) continue;
      if (const auto footing = doorways_.footingAt(socket)) return footing;
    }
    return map_.start ? footingAt(*map_.start) : std::nullopt;
  }

  /// The last flood was from the start.
  bool isATrap(const Footing& key, std::size_t lock) {
    const std::optional<Footing> door = doorways_.footingAt(doorOf(lock).a);
    if (walkways_.agent.dropHeight == 0 || !door || !gates_.wasReached(*door)) return false;
    gates_.flood(key, shut_);
    return !gates_.wasReached(*door);
  }

  void reportKey(std::size_t lock, const std::string& problem) {
    const Marker& key = map_.locks[lock].key;
    subject_.report({Flaw::Kind::Key,
                     "Key " + std::to_string(lock + 1) + ", in " + subject_.labelOf(key.piece) + ", " + problem,
                     {key.piece},
                     key.position});
  }

  Subject& subject_;
  const Map& map_;
  Walkways& walkways_;
  Doorways& doorways_;
  Gates gates_;
  std::optional<Footing> start_;
  std::vector<bool> shut_;
};

} // namespace

Check lockAndKeyCheck(Subject& subject, Walkways& walkways, Doorways& doorways) {
  const std::size_t locks = subject.map.locks.size();
  if (locks == 0 || subject.map.mission) return {};
  return {2 * locks,
          [player = std::make_shared<Player>(subject, walkways, doorways), locks](std::uint32_t item) {
            item < locks ? player->tryToPass(item) : player->fetchAKey();
          },
          1};
}

} // namespace snapyard::inspection
