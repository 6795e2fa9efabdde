#include "core/generators/tiles/details.hpp"

#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/geometry/json_text.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

void transfer(auto& archive, auto& details) {
  archive(details.cells.rect, details.cells.layers, details.cells.values, details.conflicts, details.failedPins,
          details.endless, details.background, details.statistics, details.hasPath, details.path.cells,
          details.path.cost, details.path.steps, details.path.gaveUp, details.pathLevels);
}

std::string cellsText(const std::vector<Cell>& cells) {
  Names texts;
  for (const Cell cell : cells) texts.push_back(cell.text());
  return "[" + join(texts, ", ") + "]";
}

double variantsUsed(const Map& map) {
  const Details& details = Details::of(map);
  Mask used(details.catalogue->count());
  for (const Variant variant : details.cells.values) used.add(variant);
  return used.count();
}

double relief(const Map& map) {
  const Details& details = Details::of(map);
  int lowest = TileSet::highestLevel;
  int highest = -lowest;
  for (std::size_t node = 0; node < details.cells.values.size(); node += details.cells.layers) {
    const int level = details.catalogue->variants[details.cells.values[node]].elevation;
    lowest = std::min(lowest, level);
    highest = std::max(highest, level);
  }
  return highest - lowest;
}

} // namespace

std::string Details::toBytes() const {
  ByteWriter write;
  write(compactJson(setToJson(catalogue->set)));
  transfer(write, *this);
  return write.take();
}

std::shared_ptr<const MapDetails> Details::fromBytes(std::string_view bytes) {
  ByteReader read(bytes);
  std::string set;
  read(set);
  auto details = std::make_shared<Details>();
  details->catalogue = std::make_shared<const Catalogue>(parseSet(set));
  transfer(read, *details);
  return details;
}

std::vector<int> Details::tileCounts() const {
  std::vector<int> counts(catalogue->set.tiles.size());
  for (const Variant variant : cells.values) ++counts[catalogue->variants[variant].tile];
  return counts;
}

std::string Details::hash(const Map& /*map*/) const {
  std::vector<std::int64_t> ofVariant;
  for (const auto& [tile, turn, elevation] : catalogue->variants) {
    Hasher own;
    own.add(catalogue->set.tiles[tile].name);
    own.add(turn);
    own.add(elevation);
    ofVariant.push_back(static_cast<std::int64_t>(own.value()));
  }
  Hasher hasher;
  for (const int number : {cells.rect.x, cells.rect.z, cells.rect.width, cells.rect.depth}) hasher.add(number);
  for (const Variant variant : cells.values) hasher.add(ofVariant[variant]);
  return hasher.hex();
}

void Details::appendJson(const Map& /*map*/, std::string& text) const {
  Names ofVariant;
  for (const auto& [tile, turn, elevation] : catalogue->variants)
    ofVariant.push_back(R"("tile": )" + compactJson(catalogue->set.tiles[tile].name) + R"(, "variant": )" +
                        std::to_string(turn));
  std::vector<int> indexes(cells.rect.area());
  std::iota(indexes.begin(), indexes.end(), 0);
  appendListField(text, "cells", indexes, [&](int index) {
    const Variant* layers = &cells.values[index * cells.layers];
    std::string line = R"({"at": )" + cells.rect.cellAt(index).text() + ", " + ofVariant[layers[0]] +
                       R"(, "elevation": )" + std::to_string(catalogue->variants[layers[0]].elevation) +
                       R"(, "layers": [)";
    for (int layer = 1; layer < cells.layers; ++layer)
      line += (layer > 1 ? ", {" : "{") + ofVariant[layers[layer]] + "}";
    return line + "]}";
  });
  text += ",\n  \"conflicts\": " + cellsText(conflicts);
  if (!failedPins.empty()) text += ",\n  \"failedPins\": " + cellsText(failedPins);
  if (hasPath)
    text += ",\n  \"path\": {\"found\": " + std::string(path.cells.empty() ? "false" : "true") + R"(, "cost": )" +
            decimal(path.cost) + R"(, "steps": )" + std::to_string(path.steps) + R"(, "cells": )" +
            cellsText(path.cells) + "}";
  Names counts;
  for (const int count : tileCounts())
    counts.push_back(compactJson(catalogue->set.tiles[counts.size()].name) + ": " + std::to_string(count));
  text += ",\n  \"statistics\": {\"blocks\": " + std::to_string(statistics.blocks) + R"(, "fallbacks": )" +
          std::to_string(statistics.fallbacks) + R"(, "repairs": )" + std::to_string(statistics.repairs) +
          ",\n    \"tiles\": {" + join(counts, ", ") + "}}";
}

std::vector<MapMetric> metrics() {
  return {{"conflicts", "Conflicts", "Cells in which no tile fitted, so that the best-fitting one was taken.",
           [](const Map& map) { return static_cast<double>(Details::of(map).conflicts.size()); }},
          {"variants", "Variants used", "How many different turns and elevations of tiles stand in the region.",
           variantsUsed},
          {"relief", "Relief, in levels", "From the region's lowest cell to its highest.", relief},
          {"pathLength", "Cells on the path", "With both ends; 0 if there is no path.",
           [](const Map& map) { return static_cast<double>(Details::of(map).path.cells.size()); }}};
}

} // namespace snapyard::tiles
