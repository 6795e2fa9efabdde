#include "core/generators/snap/level_data.hpp"

#include "core/base/json.hpp"
#include "core/generators/snap/parameters.hpp"
#include "core/kit/box_json.hpp"

namespace snapyard::snap {
namespace {

/// Most recipes have none, and a small map is made in less time than it takes to parse an empty list.
template <typename Read> auto listOf(const Settings& settings, std::string_view name, Read read) {
  if (settings.text(name) == "[]") return decltype(read(std::declval<Field>()))();
  return read(Field(settings.data(name), std::string(name)));
}

} // namespace

std::vector<Settings> readPasses(const Field& field) {
  std::vector<Settings> passes;
  for (const Field& item : field.items(mostPasses)) passes.emplace_back(passParameters()).read(item);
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

Json passesToJson(const std::vector<Settings>& passes) {
  Json list = Json::array();
  for (const Settings& pass : passes) list.push_back(pass.toJson());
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

std::vector<Settings> passesOf(const Settings& settings) { return listOf(settings, "passes", readPasses); }

std::vector<Box> boxesOf(const Settings& settings, std::string_view name) {
  return listOf(settings, name, [](const Field& field) { return readBoxes(field, mostKeepOuts); });
}

std::vector<Locked> lockedOf(const Settings& settings) { return listOf(settings, "locked", readLocked); }

} // namespace snapyard::snap
