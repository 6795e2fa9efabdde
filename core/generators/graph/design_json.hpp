#pragma once

#include "core/base/field.hpp"
#include "core/generators/graph/design.hpp"

// A design's lists as JSON. docs/graph.md gives the format. Every reader throws InputError.
namespace snapyard::graph {

std::vector<Node> readNodes(const Field& field);
std::vector<Edge> readEdges(const Field& field);
std::vector<Block> readBlocks(const Field& field);
std::vector<Obstacle> readObstacles(const Field& field);
Numbers readRotations(const Field& field);
Numbers readScales(const Field& field);

/// What a room says of play, which its map and its export repeat.
Json playFieldsOf(const Node& node);

Json listToJson(const std::vector<Node>& nodes);
Json listToJson(const std::vector<Edge>& edges);
Json listToJson(const std::vector<Block>& blocks);
Json listToJson(const std::vector<Obstacle>& obstacles);
Json listToJson(const Numbers& numbers);

} // namespace snapyard::graph
