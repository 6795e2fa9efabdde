// With every barrier shut, the navmesh must fall into just the zones that the joins do.
#include "core/base/text.hpp"
#include "core/inspection/checks.hpp"
#include "core/inspection/gates.hpp"
#include "core/map/mission.hpp"

namespace snapyard::inspection {
namespace {

class Zones {
public:
  Zones(Subject& subject, Walkways& walkways, Doorways& doorways)
      : subject_(subject), map_(subject.map), walkways_(walkways), gates_(subject, walkways, doorways),
        barriers_(barriersOf(map_)), zones_(zonesOf(map_, barriers_)), keys_(missionOf(map_).keys) {
    for (const Barrier& barrier : barriers_) {
      for (const Socket& end : {map_.joins[barrier.join].a, map_.joins[barrier.join].b}) {
        const std::optional<Footing> footing = doorways.footingAt(end);
        if (!footing) continue;
        sides_.push_back({end.piece, *footing});
        if (entered_.insert(zones_[end.piece]).second) entrances_.push_back(sides_.back());
      }
    }
  }

  std::size_t count() const { return entrances_.size(); }

  void inspect(std::size_t index) {
    const Side& from = entrances_[index];
    gates_.flood(from.footing, std::vector<bool>(barriers_.size(), true));
    for (const Side& side : sides_)
      if (zones_[side.piece] != zones_[from.piece] && gates_.wasReached(side.footing)) reportWay(from, side);
    for (const auto& [place, kind] : keys_) {
      if (zones_[place.piece] != zones_[from.piece]) continue;
      if (const auto footing = walkways_.footingToReach(place.position); footing && gates_.wasReached(*footing))
        continue;
      subject_.report({Flaw::Kind::Key,
                       "The key " + inQuotes(missionOf(map_).keyKinds[kind].name) + ", in " +
                           subject_.labelOf(place.piece) + ", cannot be walked to.",
                       {place.piece},
                       place.position});
    }
  }

private:
  /// The floor on one side of a barrier.
  struct Side {
    std::uint32_t piece;
    Footing footing;
  };

  void reportWay(const Side& from, const Side& to) {
    if (!linked_.insert(std::minmax(zones_[from.piece], zones_[to.piece])).second) return;
    const navigation::Link* leap = gates_.leapBefore(to.footing);
    const std::string how = leap == nullptr ? "on foot" : leap->twoWay ? "by a jump" : "by a drop";
    subject_.report({Flaw::Kind::Lock,
                     "The walker can get from " + subject_.labelOf(from.piece) + " to " + subject_.labelOf(to.piece) +
                         " " + how + ", though a lock or a one-way door should lie between them.",
                     {from.piece, to.piece},
                     leap == nullptr ? to.footing.position : (leap->from + leap->to) / 2.0});
  }

  Subject& subject_;
  const Map& map_;
  Walkways& walkways_;
  Gates gates_;
  std::vector<Barrier> barriers_;
  std::vector<std::uint32_t> zones_;
  std::vector<Mission::Key> keys_;
  std::vector<Side> sides_;
  /// One side for each zone.
  std::vector<Side> entrances_;
  std::set<std::uint32_t> entered_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> linked_;
};

} // namespace

Check missionCheck(Subject& subject, Walkways& walkways, Doorways& doorways) {
  if (!subject.map.mission) return {};
  const auto zones = std::make_shared<Zones>(subject, walkways, doorways);
  return {zones->count(), [zones](std::uint32_t zone) { zones->inspect(zone); }, 4};
}

} // namespace snapyard::inspection
