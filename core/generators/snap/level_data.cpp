#include "core/generators/snap/level_data.hpp"

#include "core/base/json.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/kit/box_json.hpp"

namespace snapyard::snap {

Settings settingsOf(const Pass& pass) {
  Settings settings(passParameters());
  settings.assign(pass);
  return settings;
}

std::vector<Pass> readPasses(const Field& field) {
  std::vector<Pass> passes;
  for (const Field& item : field.items(mostPasses)) {
    Settings given(passParameters());
    given.read(item);
    // Only what would be saved is kept, so that a pass equals itself after a link is opened.
    Settings saved(passParameters());
    saved.read(Field(given.toJson(), item.path()));
    passes.push_back(saved.as<Pass>());
  }
  return passes;
}

std::vector<Box> readBoxes(const Field& field, std::size_t most) {
  if (field.isObject()) return {readBox(field)};
  std::vector<Box> boxes;
  for (const Field& item : field.items(most)) boxes.push_back(readBox(item));
  return boxes;
}

std::vector<Locked> readLocked(const Field& field) {
  std::vector<Locked> locked;
  for (const Field& item : field.items(mostLocked)) {
    item.allowFields(locked.empty() ? Names{"piece"} : Names{"piece", "on", "by", "gap"});
    Locked next{item.require("piece").text(200)};
    if (!locked.empty()) {
      const std::vector<Field> on = item.require("on").items(2);
      if (on.size() != 2) item.require("on").failExpecting("an earlier locked piece's index, and its connector's");
      next.on.piece = static_cast<std::uint32_t>(on[0].integer(0, static_cast<double>(locked.size() - 1)));
      next.on.connector = static_cast<std::uint32_t>(on[1].integer(0, 255));
      next.by = static_cast<std::uint32_t>(item.require("by").integer(0, 255));
      if (const auto gap = item.find("gap")) next.gap = gap->number(0, 1e6);
    }
    locked.push_back(std::move(next));
  }
  return locked;
}

Json passesToJson(const std::vector<Pass>& passes) {
  Json list = Json::array();
  for (const Pass& pass : passes) list.push_back(settingsOf(pass).toJson());
  return list;
}

Json boxesToJson(const std::vector<Box>& boxes) {
  Json list = Json::array();
  for (const Box& box : boxes) list.push_back(boxToJson(box));
  return list;
}

Json lockedToJson(const std::vector<Locked>& locked) {
  Json list = Json::array();
  for (const Locked& each : locked) {
    Json& item = list.emplace_back();
    item["piece"] = each.piece;
    if (list.size() == 1) continue;
    item["on"] = Json::array({each.on.piece, each.on.connector});
    item["by"] = each.by;
    if (each.gap > 0) item["gap"] = each.gap;
  }
  return list;
}

} // namespace snapyard::snap
