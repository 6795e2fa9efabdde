#include "core/formats/map_json.hpp"

#include "core/base/json.hpp"
#include "core/formats/json_text.hpp"

namespace snapyard {
namespace {

std::string socketText(const Socket& socket) {
  return "[" + std::to_string(socket.piece) + ", " + std::to_string(socket.connector) + "]";
}

std::string metricsText(const navigation::Metrics& metrics) {
  return R"("connectivity": )" + decimal(metrics.connectivity) + R"(, "largestRegion": )" +
         decimal(metrics.largestRegion) + R"(, "regions": )" + std::to_string(metrics.regions);
}

std::string navigationText(const navigation::Report& report) {
  if (!report.skipped.empty()) return R"({"skipped": )" + compactJson(report.skipped) + "}";
  return "{\n    \"points\": " + std::to_string(report.points.size()) + ", " + metricsText(report.byPoints) +
         ",\n    \"byArea\": {" + metricsText(report.byArea) +
         "},\n    \"walkableArea\": " + decimal(navigation::walkableArea(report.surface)) + "\n  }";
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
    const Vec3& at = placement.pose.position;
    return R"({"piece": )" + names[placement.kind] + R"(, "position": [)" + decimal(at.x) + ", " + decimal(at.y) +
           ", " + decimal(at.z) + R"(], "yaw": )" + decimal(placement.pose.yaw) + "}";
  });
  appendListField(text, "joins", map.joins, [](const Join& join) {
    return R"({"a": )" + socketText(join.a) + R"(, "b": )" + socketText(join.b) + "}";
  });
  if (map.details) map.details->appendJson(map, text);
  if (outcome.navigation) text += ",\n  \"navigation\": " + navigationText(*outcome.navigation);
  if (withTiming)
    text += ",\n  \"timing\": {\"generateMs\": " + decimal(outcome.timing.generateMs) +
            ", \"navigationMs\": " + decimal(outcome.timing.navigationMs) + "}";
  return text + "\n}\n";
}

} // namespace snapyard
