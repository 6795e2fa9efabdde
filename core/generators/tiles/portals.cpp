#include "core/generators/tiles/portals.hpp"

#include "core/generators/tiles/cell_floor.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace snapyard::tiles {
namespace {

constexpr std::array<Cell, 4> nextColumns{{{1, 0}, {0, -1}, {-1, 0}, {0, 1}}};
/// A walker too wide for one small cell still crosses a field of them.
constexpr double mostClearanceInCells = 0.22;

class PortalFinder {
public:
  PortalFinder(const Grid& grid, const CellFloor& floor)
      : grid_(grid), floor_(floor), clearance_(std::min(walkerClearance, mostClearanceInCells * grid.size)),
        clear_(floor.floors().size(), true), parts_(floor.floors().size(), -1) {
    for (int index = 0; index < std::ssize(clear_); ++index)
      if (isAtObstacle(index)) erodeRound(index);
    for (int index = 0; index < std::ssize(clear_); ++index)
      if (parts_[index] < 0 && isInner(index)) floodPart(index);
  }

  Portals find(std::bitset<6> openSides) const {
    const int reach = static_cast<int>((grid_.sideLength() / 2 - clearance_) / floor_.spacing());
    Portals none{floor_.spacing()};
    for (int side = 0; side < grid_.sides(); ++side) none.heights[side].resize(2 * reach + 1);
    std::map<int, std::pair<int, Portals>> byPart;
    for (int side = 0; side < grid_.sides(); ++side) {
      for (int place = -reach; place <= reach && openSides[side]; ++place) {
        for (const auto& [part, height] : waysIn(side, place * floor_.spacing())) {
          auto& [count, portals] = byPart.try_emplace(part, 0, none).first->second;
          std::optional<double>& portal = portals.heights[side][place + reach];
          count += portal ? 0 : 1;
          portal = portal.value_or(height);
        }
      }
    }
    const auto most = std::max_element(byPart.begin(), byPart.end(),
                                       [](const auto& a, const auto& b) { return a.second.first < b.second.first; });
    return most != byPart.end() ? most->second.second : none;
  }

private:
  Cell columnOf(int index) const { return floor_.floors()[index].column; }

  /// Beside a wall or a drop, or on steps too short to stand on.
  bool isAtObstacle(int index) const {
    double lowest = floor_.floors()[index].height;
    double highest = lowest;
    for (const Cell step : nextColumns) {
      const int next = floor_.stepFrom(index, columnOf(index) + step);
      if (next < 0 && floor_.depthOf(columnOf(index) + step) >= 0) return true;
      if (next < 0) continue;
      lowest = std::min(lowest, floor_.floors()[next].height);
      highest = std::max(highest, floor_.floors()[next].height);
    }
    return highest - lowest > walkerStep + 1e-6;
  }

  /// Calls `enter` for each floor that can be stepped to from the first or from one for which it gave true.
  template <typename Enter> void flood(int first, Enter enter) const {
    std::vector<int> reached{first};
    for (std::size_t at = 0; at < reached.size(); ++at)
      for (const Cell step : nextColumns)
        if (const int next = floor_.stepFrom(reached[at], columnOf(reached[at]) + step); next >= 0 && enter(next))
          reached.push_back(next);
  }

  void erodeRound(int source) {
    clear_[source] = false;
    erodedBy_.resize(clear_.size(), -1);
    flood(source, [&](int next) {
      // The obstacle begins half a column past the source's centre.
      const double distance =
          glm::distance(floor_.centerOf(columnOf(next)), floor_.centerOf(columnOf(source))) + floor_.spacing() / 2;
      if (distance >= clearance_ || std::exchange(erodedBy_[next], source) == source) return false;
      clear_[next] = false;
      return true;
    });
  }

  /// Clear whatever stands in the cells round this one.
  bool isInner(int index) const { return clear_[index] && floor_.depthOf(columnOf(index)) >= clearance_; }

  void floodPart(int first) {
    parts_[first] = first;
    flood(first, [&](int next) { return isInner(next) && std::exchange(parts_[next], first) < 0; });
  }

  /// The parts that a straight walk in from that place on the side leads to, each with the height at which it starts.
  std::vector<std::pair<int, double>> waysIn(int side, double offset) const {
    const Turn turn = Turn::ofDegrees(grid_.yawOf(side));
    std::vector<Cell> columns;
    for (int step = 0; (step - 0.5) * floor_.spacing() < clearance_ + 2 * floor_.spacing(); ++step)
      if (const Cell column = floor_.columnAt(turn({grid_.size / 2 - (step + 0.25) * floor_.spacing(), 0, -offset}));
          floor_.depthOf(column) >= 0)
        columns.push_back(column);
    std::vector<std::pair<int, double>> ways;
    for (auto [first, end] = floor_.floorsIn(columns[0]); first < end; ++first) {
      int at = first;
      for (std::size_t next = 1; next < columns.size() && at >= 0 && clear_[at] && parts_[at] < 0; ++next)
        at = floor_.stepFrom(at, columns[next]);
      if (at >= 0 && parts_[at] >= 0) ways.emplace_back(parts_[at], floor_.floors()[first].height);
    }
    return ways;
  }

  const Grid& grid_;
  const CellFloor& floor_;
  double clearance_;
  /// By floor: whether the cell's own obstacles leave room there, and the first floor of its inner part, or -1.
  std::vector<bool> clear_;
  std::vector<int> parts_;
  std::vector<int> erodedBy_;
};

} // namespace

Portals findPortals(const Grid& grid, const Kit& kit, std::span<const Placement> pieces, std::bitset<6> openSides) {
  const CellFloor floor(grid, kit, pieces);
  return PortalFinder(grid, floor).find(openSides);
}

} // namespace snapyard::tiles
