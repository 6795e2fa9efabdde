// How a floor plan is made. floor_queries.cpp answers the questions.
#include "core/assembly/floor_plan.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard {
namespace {

constexpr std::array<std::array<int, 2>, 4> gridDirections{{{-1, 0}, {0, -1}, {1, 0}, {0, 1}}};
constexpr double floatNoise = 0.001;
/// A connector may float this far above its floor, lie this far below it, and stand this far from where one can stand.
constexpr double mostAboveFloor = 2.5;
constexpr double mostBelowFloor = 0.6;
constexpr double mostFromFloor = 1;
/// A connector does not lead to a region smaller than this, such as the top of a post. Square metres.
constexpr double smallestEntered = 0.25;

bool isAllowedBy(const std::vector<std::pair<OrientedBox, bool>>& zones, const Vec3& point) {
  bool needsZone = false;
  bool inZone = false;
  for (const auto& [box, walkable] : zones) {
    const bool inside = holds(box, {point, Vec3(0), {}}, floatNoise);
    if (inside && !walkable) return false;
    needsZone = needsZone || walkable;
    inZone = inZone || inside;
  }
  return inZone || !needsZone;
}

} // namespace

const FloorPlan& floorPlanOf(const Kit& kit, std::uint32_t kind) {
  return kit.derived.at<FloorPlan>(kind, [&] { return FloorPlan(kit.pieces[kind]); });
}

FloorPlan::FloorPlan(const Piece& piece) {
  const FloorRaster raster(meshOf(piece));
  grid_ = raster.grid();
  addNodes(raster, piece.zones);
  linkNodes();
  measureClearances();
  for (const Build build : {Slim, Usual, Broad}) findRegions(build);
  for (const Connector& connector : piece.connectors) {
    auto& entrance = entrances_.emplace_back();
    for (const Build build : {Slim, Usual, Broad}) {
      entrance[build] = findEntrance(connector, build);
      if (entrance[build] != none) ++regions_[nodes_[entrance[build]].region[build]].connectors;
    }
  }
  findStepsOff(raster);
  if (piece.role != Role::Structure && blocksWalker(piece))
    solids_ = collidersOf(Piece{.shapes = shownShapesOf(piece)});
}

void FloorPlan::addNodes(const FloorRaster& raster, const std::vector<Zone>& zones) {
  std::vector<std::pair<OrientedBox, bool>> boxes;
  boxes.reserve(zones.size());
  for (const Zone& zone : zones) boxes.emplace_back(OrientedBox::of(zone.box), zone.walkable);
  firstNodes_.reserve(static_cast<std::size_t>(grid_.width) * grid_.depth + 1);
  for (int row = 0; row < grid_.depth; ++row) {
    for (int column = 0; column < grid_.width; ++column) {
      firstNodes_.push_back(static_cast<std::int32_t>(nodes_.size()));
      for (std::int32_t at = raster.lowestAt(column, row); at != none; at = raster.span(at).above) {
        const FloorRaster::Span& span = raster.span(at);
        const float ceiling = span.above == none ? std::numeric_limits<float>::max() : raster.span(span.above).bottom;
        if (span.top - span.floor <= step && ceiling - span.top >= headroom - floatNoise &&
            isAllowedBy(boxes, grid_.centerOf(column, row, span.top)))
          nodes_.push_back({static_cast<std::int16_t>(column), static_cast<std::int16_t>(row), span.top, ceiling});
      }
    }
  }
  firstNodes_.push_back(static_cast<std::int32_t>(nodes_.size()));
}

void FloorPlan::linkNodes() {
  for (Node& node : nodes_) {
    for (std::size_t side = 0; side < gridDirections.size(); ++side) {
      // The grid has an empty rim, so every node has four neighbouring columns.
      const int beside = (node.row + gridDirections[side][1]) * grid_.width + node.column + gridDirections[side][0];
      for (std::int32_t index = firstNodes_[beside]; index < firstNodes_[beside + 1]; ++index) {
        const Node& other = nodes_[index];
        if (std::abs(other.y - node.y) <= step + floatNoise &&
            std::min(other.ceiling, node.ceiling) - std::max(other.y, node.y) >= headroom - floatNoise)
          node.next[side] = index;
      }
    }
  }
}

/// A chamfer distance transform: one sweep forwards and one back.
void FloorPlan::measureClearances() {
  const auto straight = static_cast<float>(grid_.cell);
  const float diagonal = 1.5F * straight;
  for (Node& node : nodes_) {
    const bool atEdge = std::find(node.next.begin(), node.next.end(), none) != node.next.end();
    node.clearance = atEdge ? straight / 2 : std::numeric_limits<float>::max();
  }
  const auto relax = [&](Node& node, std::size_t firstSide) {
    for (const std::size_t side : {firstSide, firstSide + 1}) {
      if (node.next[side] == none) continue;
      const Node& beside = nodes_[node.next[side]];
      node.clearance = std::min(node.clearance, beside.clearance + straight);
      if (const std::int32_t corner = beside.next[(side + 1) % 4]; corner != none)
        node.clearance = std::min(node.clearance, nodes_[corner].clearance + diagonal);
    }
  };
  for (Node& node : nodes_) relax(node, 0);
  for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) relax(*node, 2);
}

void FloorPlan::findRegions(Build build) {
  std::vector<std::int32_t> members;
  const auto take = [&](std::int32_t index) {
    if (index == none || nodes_[index].region[build] != none || nodes_[index].clearance < radii[build]) return;
    nodes_[index].region[build] = static_cast<std::int32_t>(regions_.size());
    members.push_back(index);
  };
  for (std::int32_t first = 0; first < static_cast<std::int32_t>(nodes_.size()); ++first) {
    members.clear();
    take(first);
    if (members.empty()) continue;
    Region region;
    for (std::size_t done = 0; done < members.size();) {
      const std::int32_t member = members[done++];
      region.center += placeOf(member);
      region.clearance = std::max<double>(region.clearance, nodes_[member].clearance);
      for (const std::int32_t next : nodes_[member].next) take(next);
    }
    region.center /= static_cast<double>(members.size());
    region.area = static_cast<double>(members.size()) * grid_.cell * grid_.cell;
    double best = -std::numeric_limits<double>::infinity();
    for (const std::int32_t member : members) {
      // No node is rated above its clearance.
      if (nodes_[member].clearance <= best) continue;
      if (const double rating = ratingOf(member, region, {}); rating > best) {
        best = rating;
        region.spot = member;
      }
    }
    regions_.push_back(region);
  }
}

std::int32_t FloorPlan::findEntrance(const Connector& connector, Build build) const {
  constexpr double weightOfHeight = 0.25;
  const double reach = mostFromFloor + grid_.cell;
  std::int32_t nearest = none;
  double least = std::numeric_limits<double>::infinity();
  eachNodeIn(Bounds{connector.position, connector.position}.grown(reach), [&](std::int32_t index) {
    const std::int32_t region = nodes_[index].region[build];
    const Vec3 offset = connector.position - placeOf(index);
    const double across = glm::length(Vec2(offset.x, offset.z));
    const double distance = across + weightOfHeight * std::abs(offset.y);
    if (region == none || regions_[region].area < smallestEntered || offset.y > mostAboveFloor ||
        offset.y < -mostBelowFloor || across > reach || distance >= least)
      return;
    least = distance;
    nearest = index;
  });
  return nearest;
}

void FloorPlan::findStepsOff(const FloorRaster& raster) {
  const auto isWalled = [&](int column, int row, float y) {
    for (std::int32_t at = raster.lowestAt(column, row); at != none; at = raster.span(at).above)
      if (raster.span(at).top > y + step && raster.span(at).bottom < y + headroom) return true;
    return false;
  };
  for (std::int32_t index = 0; index < static_cast<std::int32_t>(nodes_.size()); ++index) {
    const Node& node = nodes_[index];
    for (std::size_t side = 0; side < gridDirections.size(); ++side) {
      const auto [x, z] = gridDirections[side];
      const std::int32_t behind = node.next[(side + 2) % 4];
      if (node.next[side] != none || behind == none || !leadsToConnector(behind) ||
          isWalled(node.column + x, node.row + z, node.y))
        continue;
      // The floor ends somewhere in the node's own cell, and a seam of up to a cell is stepped over.
      stepsOff_.push_back(placeOf(index) + Vec3(x, 0, z) * (2 * grid_.cell));
    }
  }
}

} // namespace snapyard
