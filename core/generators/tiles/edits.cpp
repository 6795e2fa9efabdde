#include "core/generators/tiles/edits.hpp"

#include <set>

namespace snapyard::tiles {
namespace {

/// A name that has gone from a list of the same length was changed to the one in its place.
template <typename Items> void followRename(std::string& name, const Items& before, const Items& after) {
  const int index = indexOf(before, name);
  if (before.size() == after.size() && index < std::ssize(before) && indexOf(after, name) == std::ssize(after))
    name = after[index].name;
}

std::string pinsOn(std::int64_t count, const std::set<std::string>& names) {
  Names quoted;
  for (const std::string& name : names) quoted.push_back(inQuotes(name));
  return counted(count, "pin") + " of " + join(quoted, ", ");
}

/// Removes the pins that name nothing in use, and frees those that ask for a turn or level that their tile has lost.
std::string fitPins(std::vector<Pin>& pins, const TileSet& set) {
  std::set<std::string> unused;
  const auto removed = std::erase_if(pins, [&](const Pin& pin) {
    const bool lostTile = !pin.tile.empty() && indexOf(set.tiles, pin.tile) == std::ssize(set.tiles);
    const bool lost = lostTile || (!pin.group.empty() && !set.hasTilesIn(pin.group));
    if (lost) unused.insert(lostTile ? pin.tile : pin.group);
    return lost;
  });
  std::set<std::string> changed;
  int freed = 0;
  for (Pin& pin : pins) {
    if (pin.tile.empty()) continue;
    const Tile& tile = set.tiles[indexOf(set.tiles, pin.tile)];
    const Pin before = pin;
    if (pin.variant >= turnCount(set, tile)) pin.variant.reset();
    if (pin.elevation && tile.layer == 0 && (pin.elevation < tile.lowest || pin.elevation > tile.highest))
      pin.elevation.reset();
    if (pin == before) continue;
    changed.insert(pin.tile);
    ++freed;
  }
  Names sentences;
  if (removed > 0)
    sentences.push_back("Removed " + pinsOn(static_cast<std::int64_t>(removed), unused) + ", no longer in use.");
  if (freed > 0)
    sentences.push_back("Freed " + pinsOn(freed, changed) + " from a turn or level that the tile no longer has.");
  return join(sentences, " ");
}

std::string assignWithPins(GeneratorInput& input, const Options& options, std::vector<Pin> pins) {
  GeneratorInput next = input;
  next.settings.assign(options);
  std::string notice = fitPins(pins, tilesInUse(next));
  next.settings.set(&Options::pins, std::move(pins));
  input = std::move(next);
  return notice;
}

} // namespace

std::string replaceSet(GeneratorInput& input, TileSet set) {
  Options options = Options::of(input.settings);
  std::vector<Pin> pins = *options.pins;
  const TileSet& before = options.set->content;
  for (Pin& pin : pins) {
    followRename(pin.tile, before.tiles, set.tiles);
    followRename(pin.group, before.groups, set.groups);
  }
  for (auto& [name, members] : set.subsets) {
    // A tile that was just added should show.
    for (std::size_t added = before.tiles.size(); name == options.subset && added < set.tiles.size(); ++added)
      if (!contains(members, set.tiles[added].name)) members.push_back(set.tiles[added].name);
  }
  if (set != before) options.set = ChosenSet{std::move(set)};
  return assignWithPins(input, options, std::move(pins));
}

std::string chooseSubset(GeneratorInput& input, const std::string& subset) {
  Options options = Options::of(input.settings);
  options.subset = subset;
  return assignWithPins(input, options, *options.pins);
}

} // namespace snapyard::tiles
