#include "web/generators/tiles/tile_document.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"

namespace snapyard::web {
namespace {

template <typename Items> void followRename(std::string& name, const Items& before, const Items& after) {
  const auto index = static_cast<std::size_t>(tiles::indexOf(before, name));
  if (before.size() == after.size() && index < before.size()) name = after[index].name;
}

} // namespace

std::shared_ptr<const tiles::TileSet> TileDocument::set() {
  const std::string& text = document_.recipe().input.settings.text("set");
  if (text != setText_) set_ = std::make_shared<const tiles::TileSet>(tiles::parseSet(setText_ = text));
  return set_;
}

std::shared_ptr<const std::vector<tiles::Pin>> TileDocument::pins() {
  const Settings& settings = document_.recipe().input.settings;
  if (settings.text("pins") != pinsText_) {
    pinsText_ = settings.text("pins");
    pins_ = std::make_shared<const std::vector<tiles::Pin>>(tiles::pinsOf(settings));
  }
  return pins_;
}

void TileDocument::editSet(const std::function<void(tiles::TileSet&)>& change, Document::Gesture gesture) {
  const auto before = set();
  tiles::TileSet after = *before;
  change(after);
  if (after == *before) return;
  std::vector<tiles::Pin> kept = *pins();
  for (tiles::Pin& pin : kept) {
    followRename(pin.tile, before->tiles, after.tiles);
    followRename(pin.group, before->groups, after.groups);
  }
  std::erase_if(kept, [&](const tiles::Pin& pin) {
    return (!pin.tile.empty() && tiles::indexOf(after.tiles, pin.tile) == std::ssize(after.tiles)) ||
           (!pin.group.empty() && !after.hasTilesIn(pin.group));
  });
  Recipe next = document_.recipe();
  try {
    next.input.settings.setData("set", tiles::setToJson(after));
    next.input.settings.setData("pins", tiles::pinsToJson(kept));
  } catch (const InputError& error) {
    return notices_.refuse(error.what());
  }
  document_.edit(std::move(next), gesture);
}

void TileDocument::setPins(const std::vector<tiles::Pin>& pins, Document::Gesture gesture) {
  if (pins.size() > tiles::Pin::most)
    return notices_.notify("A world may have " + counted(tiles::Pin::most, "pin") + ".", true);
  Recipe next = document_.recipe();
  next.input.settings.setData("pins", tiles::pinsToJson(pins));
  document_.edit(std::move(next), gesture);
}

void TileDocument::setRegion(const tiles::Rect& region, Document::Gesture gesture) {
  const auto inRange = [](int value) {
    return static_cast<double>(std::clamp(value, -tiles::Cell::furthest, tiles::Cell::furthest));
  };
  Recipe next = document_.recipe();
  next.input.settings.set("region",
                          Numbers{inRange(region.x), inRange(region.z), inRange(region.width), inRange(region.depth)});
  document_.edit(std::move(next), gesture);
}

} // namespace snapyard::web
