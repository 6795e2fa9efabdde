#include "web/generators/tiles/tile_document.hpp"

#include "core/base/error.hpp"
#include "core/generators/tiles/edits.hpp"

namespace snapyard::web {

std::shared_ptr<const tiles::TileSet> TileDocument::tilesInUse() {
  const GeneratorInput& input = document_.recipe().input;
  if (const auto choice = tiles::TileChoice::of(input); std::exchange(inUseFor_, choice) == choice) return inUse_;
  try {
    inUse_ = std::make_shared<const tiles::TileSet>(tiles::tilesInUse(input));
  } catch (const InputError&) {
    // A recipe may be opened with a subset that its set lacks. Results says so.
    inUse_ = set();
  }
  return inUse_;
}

void TileDocument::edit(const std::function<std::string(GeneratorInput&)>& change, Document::Gesture gesture) {
  Recipe next = document_.recipe();
  std::string notice;
  try {
    notice = change(next.input);
  } catch (const InputError& error) {
    return notices_.refuse(error.what());
  }
  if (document_.edit(std::move(next), gesture) && !notice.empty()) notices_.notify(notice, true, {"Pins"});
}

void TileDocument::editSet(const std::function<void(tiles::TileSet&)>& change, Document::Gesture gesture) {
  tiles::TileSet after = *set();
  change(after);
  if (after != *set()) edit([&](GeneratorInput& input) { return tiles::replaceSet(input, after); }, gesture);
}

void TileDocument::setSubset(const std::string& subset) {
  edit([&](GeneratorInput& input) { return tiles::chooseSubset(input, subset); }, Document::noGesture);
}

void TileDocument::setPins(const std::vector<tiles::Pin>& pins, Document::Gesture gesture) {
  if (pins.size() > tiles::Pin::most)
    return notices_.notify("A world may have " + counted(tiles::Pin::most, "pin") + ".", true, {"Pins"});
  Recipe next = document_.recipe();
  next.input.settings.set(&tiles::Options::pins, pins);
  document_.edit(std::move(next), gesture);
}

void TileDocument::setRegion(const tiles::Rect& region, Document::Gesture gesture) {
  const auto inRange = [](int value) {
    return static_cast<double>(std::clamp(value, -tiles::Cell::furthest, tiles::Cell::furthest));
  };
  Recipe next = document_.recipe();
  next.input.settings.set(&tiles::Options::region,
                          Numbers{inRange(region.x), inRange(region.z), inRange(region.width), inRange(region.depth)});
  document_.edit(std::move(next), gesture);
}

void TileDocument::setPath(std::optional<std::pair<tiles::Cell, tiles::Cell>> ends) {
  std::optional<Numbers> path;
  if (ends) path = Numbers{1.0 * ends->first.x, 1.0 * ends->first.z, 1.0 * ends->second.x, 1.0 * ends->second.z};
  Recipe next = document_.recipe();
  next.input.settings.set(&tiles::Options::path, path);
  document_.edit(std::move(next));
}

} // namespace snapyard::web
