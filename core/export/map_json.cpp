#include "core/export/map_json.hpp"

#include "core/base/json.hpp"
#include "core/geometry/json_text.hpp"
#include "core/search/metrics.hpp"

namespace snapyard {
namespace {

using search::Metrics;

std::string socketText(const Socket& socket) {
  return "[" + std::to_string(socket.piece) + ", " + std::to_string(socket.connector) + "]";
}

std::string fieldsOf(const Metrics& metrics, const Outcome& outcome) {
  Names fields;
  for (const search::Metric& metric : metrics)
    fields.push_back(compactJson(metric.name) + ": " +
                     numberText(metric.valueFor(outcome.map, outcome.navigation.get()).value_or(0)));
  return join(fields, ", ");
}

void appendNavigation(const Outcome& outcome, const navigation::Report& report, std::string& text) {
  if (!report.baked.links.empty())
    appendListField(text, "links", report.baked.links, [](const navigation::Link& link) {
      return R"({"from": )" + pointText(link.from) + R"(, "to": )" + pointText(link.to) + R"(, "twoWay": )" +
             (link.twoWay ? "true}" : "false}");
    });
  text += ",\n  \"navigation\": ";
  if (!report.skipped.empty()) {
    text += R"({"skipped": )" + compactJson(report.skipped) + "}";
    return;
  }
  text += "{\n    " + fieldsOf(search::navigationMetrics(), outcome) + ",\n    " + R"("byArea": {"connectivity": )" +
          decimal(report.byArea.connectivity) + R"(, "largestRegion": )" + decimal(report.byArea.largestRegion) +
          R"(, "regions": )" + std::to_string(report.byArea.regions) + "}\n  }";
}

} // namespace

std::string mapToJsonText(const Outcome& outcome, bool withTiming) {
  const Map& map = outcome.map;
  Names names;
  for (const Piece& piece : map.kit->pieces) names.push_back(compactJson(piece.name));

  std::string text =
      "{\n  \"snapyard\": " + std::to_string(formatVersion) + ",\n  \"hash\": \"" + hashOf(map) + "\",\n";
  text += R"(  "end": {"reason": )" + compactJson(nameOf(map.end.reason)) + R"(, "message": )" +
          compactJson(map.end.message) + "}";
  appendListField(text, "pieces", map.pieces, [&](const Placement& placement) {
    return R"({"piece": )" + names[placement.kind] + R"(, "position": )" + pointText(placement.pose.position) +
           R"(, "yaw": )" + decimal(placement.pose.yaw) + "}";
  });
  appendListField(text, "joins", map.joins, [](const Join& join) {
    return R"({"a": )" + socketText(join.a) + R"(, "b": )" + socketText(join.b) + "}";
  });
  if (map.details) map.details->appendJson(map, text);
  Metrics ofMap = outcome.generator != nullptr ? search::metricsOf(*outcome.generator) : search::layoutMetrics();
  std::erase_if(ofMap, [](const search::Metric& metric) { return metric.needsNavigation(); });
  text += ",\n  \"metrics\": {" + fieldsOf(ofMap, outcome) + "}";
  if (outcome.navigation) appendNavigation(outcome, *outcome.navigation, text);
  if (withTiming)
    text += ",\n  \"timing\": {\"generateMs\": " + decimal(outcome.timing.generateMs) +
            ", \"navigationMs\": " + decimal(outcome.timing.navigationMs) + "}";
  return text + "\n}\n";
}

} // namespace snapyard
