#include "web/generators/graph/draft.hpp"

#include "core/base/error.hpp"
#include "core/generators/graph/drawing.hpp"
#include "core/generators/graph/graph.hpp"
#include "core/generators/graph/mission_proof.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

bool joins(const graph::Edge& edge, const std::string& a, const std::string& b) {
  return (edge.a == a && edge.b == b) || (edge.a == b && edge.b == a);
}

/// The old wall that each new one comes from.
std::vector<int> wallOrigins(const Polygon& before, const Polygon& after) {
  const auto count = static_cast<int>(before.size());
  const auto changed =
      static_cast<int>(std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin());
  const int added = static_cast<int>(after.size()) - count;
  std::vector<int> origins(after.size());
  for (int wall = 0; wall < std::ssize(after); ++wall)
    origins[wall] = ((wall < changed ? wall : wall - added) + count) % count;
  return origins;
}

} // namespace

void Draft::follow() {
  const Settings& now = document_.recipe().input.settings;
  if (settings_ == now) return;
  const bool sameGraph = settings_ && graph::optionsOf(*settings_).nodes == options().nodes &&
                         graph::optionsOf(*settings_).edges == options().edges;
  graph::Design next = graph::readDesign(now);
  if (sameGraph) {
    next.nodes = std::move(design_.nodes);
  } else if (next.nodes.size() <= mostRoomsDrawn) {
    graph::arrange(next);
  }
  design_ = std::move(next);
  settings_ = now;
  ++version_;
  index_.clear();
  for (std::size_t node = 0; node < design_.nodes.size(); ++node) index_.emplace(design_.nodes[node].id, node);
  followMission();
  if (!find(selected)) selected.clear();
  if (std::none_of(design_.nodes.begin(), design_.nodes.end(),
                   [&](const graph::Node& node) { return node.floor == floor; }))
    floor.reset();
}

void Draft::followMission() {
  keyNames_.clear();
  const auto note = [&](const std::string& name) {
    if (!name.empty() && !contains(keyNames_, name)) keyNames_.push_back(name);
  };
  for (const graph::Node& node : design_.nodes) std::for_each(node.keys.begin(), node.keys.end(), note);
  bool hasBarrier = false;
  bool isWhole = true;
  for (const graph::Edge& edge : design_.edges) {
    note(edge.lock);
    hasBarrier = hasBarrier || edge.isBarrier();
    isWhole = isWhole && find(edge.a) && find(edge.b);
  }
  openingOrder_ = hasBarrier && isWhole ? graph::openingOrderOf(design_) : std::vector<int>();
}

void Draft::commit(const graph::Design& next, Document::Gesture gesture) {
  try {
    Recipe recipe = document_.recipe();
    graph::writeDesign(next, recipe.input.settings);
    document_.edit(std::move(recipe), gesture);
  } catch (const InputError& error) {
    notices_.refuse(error.what());
  }
}

std::optional<std::size_t> Draft::find(const std::string& id) const {
  const auto found = index_.find(id);
  return found == index_.end() ? std::nullopt : std::optional(found->second);
}

Recipe newGraph(std::shared_ptr<const Kit> kit) {
  Recipe recipe(graph::generator());
  recipe.input.kit = std::move(kit);
  recipe.input.seed = 1;
  recipe.input.settings.set(&graph::Options::nodes,
                            std::optional(std::vector<graph::Node>{{.id = "1", .at = Vec2(0)}}));
  return recipe;
}

std::string addRoom(graph::Design& design, const Vec2& at, int floor) {
  std::size_t number = design.nodes.size() + 1;
  const auto isTaken = [&](const graph::Node& node) { return node.id == std::to_string(number); };
  while (std::any_of(design.nodes.begin(), design.nodes.end(), isTaken)) ++number;
  design.nodes.push_back({.id = std::to_string(number), .floor = floor, .at = at});
  return design.nodes.back().id;
}

void removeRoom(graph::Design& design, const std::string& id) {
  std::erase_if(design.edges, [&](const graph::Edge& edge) { return edge.a == id || edge.b == id; });
  std::erase_if(design.nodes, [&](const graph::Node& node) { return node.id == id; });
}

bool areJoined(const graph::Design& design, const std::string& a, const std::string& b) {
  return std::any_of(design.edges.begin(), design.edges.end(),
                     [&](const graph::Edge& edge) { return joins(edge, a, b); });
}

void unjoin(graph::Design& design, const std::string& a, const std::string& b) {
  std::erase_if(design.edges, [&](const graph::Edge& edge) { return joins(edge, a, b); });
}

void renameBlock(graph::Design& design, std::size_t block, const std::string& name) {
  for (graph::Node& node : design.nodes)
    std::replace(node.blocks.begin(), node.blocks.end(), design.blocks[block].name, name);
  design.blocks[block].name = name;
}

void removeBlock(graph::Design& design, std::size_t block) {
  for (graph::Node& node : design.nodes) std::erase(node.blocks, design.blocks[block].name);
  design.blocks.erase(design.blocks.begin() + static_cast<int>(block));
}

void reshape(graph::Block& block, const Polygon& outline) {
  const Polygon before = std::exchange(block.polygon, outline);
  const std::vector<int> origins = wallOrigins(before, outline);
  if (block.doorEdges) {
    const std::vector<int> had = std::exchange(*block.doorEdges, {});
    for (int wall = 0; wall < std::ssize(origins); ++wall)
      if (std::count(had.begin(), had.end(), origins[wall]) > 0) block.doorEdges->push_back(wall);
  }
  if (!block.doors) return;
  for (graph::DoorSegment door : std::exchange(*block.doors, {})) {
    if (!graph::wallHolding(outline, door)) {
      const std::size_t old = graph::wallHolding(before, door).value_or(0);
      const auto wall =
          static_cast<std::size_t>(std::find(origins.begin(), origins.end(), static_cast<int>(old)) - origins.begin());
      if (wall == outline.size()) continue;
      const Vec2 run = outline[(wall + 1) % outline.size()] - outline[wall];
      const double width = glm::distance(door.from, door.to);
      if (glm::length(run) < width) continue;
      const double start = std::min(
          {glm::distance(door.from, before[old]), glm::distance(door.to, before[old]), glm::length(run) - width});
      door = {outline[wall] + glm::normalize(run) * start, outline[wall] + glm::normalize(run) * (start + width),
              door.type};
    }
    block.doors->push_back(door);
  }
}

} // namespace snapyard::web
