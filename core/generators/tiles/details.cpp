#include "core/generators/tiles/details.hpp"

#include "core/base/bytes.hpp"
#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/map/json_writer.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

void transfer(auto& archive, auto& details) {
  archive(details.cells.rect, details.cells.layers, details.cells.values, details.conflicts, details.failedPins,
          details.endless, details.background, details.statistics, details.hasPath, details.path.cells,
          details.path.cost, details.path.steps, details.path.gaveUp, details.pathLevels);
}

std::array<int, 2> coordinatesOf(Cell cell) { return {cell.x, cell.z}; }

std::optional<double> pathLength(const Map& map) {
  const std::vector<Cell>& cells = Details::of(map).path.cells;
  return cells.empty() ? std::nullopt : std::optional<double>(cells.size());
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

std::vector<Box> Details::offLimits(const Map& /*map*/) const { return barriersIn(cells, *catalogue); }

void Details::writeJson(const Map& /*map*/, JsonWriter& json) const {
  const auto writeVariant = [&](Variant variant) {
    json.field("tile", catalogue->tileOf(variant).name).field("variant", catalogue->variants[variant].turn);
  };
  std::vector<int> indexes(cells.rect.area());
  std::iota(indexes.begin(), indexes.end(), 0);
  json.list("cells", indexes, [&](int index) {
    const auto layers = std::span(cells.values).subspan(index * cells.layers, cells.layers);
    json.field("at", coordinatesOf(cells.rect.cellAt(index)));
    writeVariant(layers[0]);
    json.field("elevation", catalogue->variants[layers[0]].elevation).list("layers", layers.subspan(1), writeVariant);
  });
  json.field("conflicts", conflicts, coordinatesOf);
  if (!failedPins.empty()) json.field("failedPins", failedPins, coordinatesOf);
  if (hasPath)
    json.field("path", [&] {
      json.field("found", !path.cells.empty()).field("cost", path.cost).field("steps", path.steps);
      json.field("cells", path.cells, coordinatesOf);
    });
  json.field("statistics", [&] {
    json.field("blocks", statistics.blocks).field("fallbacks", statistics.fallbacks);
    json.field("repairs", statistics.repairs).field("tiles", [&] {
      const std::vector<int> counts = tileCounts();
      for (std::size_t tile = 0; tile < counts.size(); ++tile)
        json.field(catalogue->set.tiles[tile].name, counts[tile]);
    });
  });
}

std::vector<Metric> metrics() {
  return {{"conflicts", "Conflicts", "Cells in which no tile fitted, so that the best-fitting one was taken.",
           [](const Map& map) { return static_cast<double>(Details::of(map).conflicts.size()); }},
          {"variants", "Variants used", "How many different turns and elevations of tiles stand in the region.",
           variantsUsed},
          {"relief", "Relief, in levels", "From the region's lowest cell to its highest.", relief},
          {"pathLength", "Cells on the path", "With both ends. A map with no path has no such figure.", pathLength}};
}

} // namespace snapyard::tiles
