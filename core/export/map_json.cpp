#include "core/export/map_json.hpp"

#include "core/base/json.hpp"
#include "core/map/json_writer.hpp"
#include "core/map/mission.hpp"
#include "core/search/metrics.hpp"

#include <algorithm>

namespace snapyard {
namespace {

void writeLayout(const Map& map, JsonWriter& json) {
  json.field("end", [&] { json.field("reason", nameOf(map.end.reason)).field("message", map.end.message); });
  json.list("pieces", map.pieces, [&](const Placement& placement) {
    json.field("piece", map.kit->pieces[placement.kind].name);
    json.field("position", placement.pose.position).field("yaw", placement.pose.yaw);
  });
  json.list("joins", map.joins, [&](const Join& join) {
    json.field("a", std::array{join.a.piece, join.a.connector}).field("b", std::array{join.b.piece, join.b.connector});
  });
}

void writeMission(const Map& map, JsonWriter& json) {
  const Mission mission = missionOf(map);
  const auto writeMarker = [&](const Marker& marker) {
    json.field("piece", marker.piece).field("position", marker.position);
  };
  std::size_t number = 0;
  if (!map.locks.empty())
    json.list("locks", map.locks, [&](const Lock& lock) {
      const std::uint32_t kind = mission.kindOfLock[number++];
      json.field("join", lock.join).field("position", map.poseOf(map.joins[lock.join].a).position);
      if (map.mission) json.field("name", mission.keyKinds[kind].name);
      if (std::any_of(mission.keys.begin(), mission.keys.end(),
                      [&](const Mission::Key& key) { return key.kind == kind; }))
        json.field("key", [&] { writeMarker(lock.key); });
    });
  if (!map.mission) return;
  if (map.start) json.field("start", [&] { writeMarker(*map.start); });
  if (map.goal) json.field("goal", [&] { writeMarker(*map.goal); });
  json.list("keys", mission.keys, [&](const Mission::Key& key) {
    json.field("name", mission.keyKinds[key.kind].name).field("spent", mission.keyKinds[key.kind].spent);
    writeMarker(key.place);
  });
  json.list("oneWays", mission.oneWays, [&](const Mission::OneWay& way) {
    const auto& [a, b] = map.joins[way.join];
    json.field("join", way.join).field("from", (way.fromA ? a : b).piece).field("to", (way.fromA ? b : a).piece);
  });
  json.list("exits", mission.exits, [&](const Socket& exit) {
    json.field("piece", exit.piece).field("connector", exit.connector).field("position", map.poseOf(exit).position);
  });
}

void writeMetrics(const search::Metrics& metrics, const Outcome& outcome, JsonWriter& json) {
  for (const Metric& metric : metrics)
    if (const auto value = metric.valueFor({outcome.map, outcome.navigation.get(), outcome.flaws}))
      json.field(metric.name, *value);
}

void writeNavigation(const Outcome& outcome, const navigation::Report& report, JsonWriter& json) {
  if (!report.baked.links.empty())
    json.list("links", report.baked.links, [&](const navigation::Link& link) {
      json.field("from", link.from).field("to", link.to).field("twoWay", link.twoWay);
    });
  json.field("navigation", [&] {
    if (!report.skipped.empty()) {
      json.field("skipped", report.skipped);
      return;
    }
    writeMetrics(search::navigationMetrics(), outcome, json);
    json.field("byArea", [&] {
      json.field("connectivity", report.byArea.connectivity).field("largestRegion", report.byArea.largestRegion);
      json.field("regions", report.byArea.regions);
    });
  });
}

} // namespace

std::string mapToJsonText(const Outcome& outcome, bool withTiming) {
  const Map& map = outcome.map;
  JsonWriter json;
  json.field("snapyard", formatVersion).field("hash", hashOf(map));
  writeLayout(map, json);
  writeMission(map, json);
  if (map.details) map.details->writeJson(map, json);
  if (!map.warnings.empty()) json.field("warnings", map.warnings);
  json.list("flaws", outcome.flaws, [&](const Flaw& flaw) {
    json.field("kind", nameOf(flaw.kind)).field("message", flaw.message);
    json.field("pieces", flaw.pieces).field("position", flaw.position);
  });
  search::Metrics ofMap =
      outcome.generator != nullptr ? search::metricsOf(*outcome.generator) : search::layoutMetrics();
  std::erase_if(ofMap, [](const Metric& metric) { return metric.source == Metric::Source::Navigation; });
  json.field("metrics", [&] { writeMetrics(ofMap, outcome, json); });
  if (outcome.navigation) writeNavigation(outcome, *outcome.navigation, json);
  if (withTiming)
    json.field("timing", [&] {
      json.field("generateMs", outcome.timing.generateMs).field("navigationMs", outcome.timing.navigationMs);
      json.field("inspectionMs", outcome.timing.inspectionMs);
    });
  return json.finish();
}

} // namespace snapyard
