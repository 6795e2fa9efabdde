#include "core/formats/map_json.hpp"

#include "core/base/json.hpp"

// Written as text, piece by piece: a JSON tree of a large map would take twenty times the map's own memory.
namespace snapyard {
namespace {

/// To six decimals, which hides the noise of rounding.
std::string decimal(double number) { return numberText(std::floor(number * 1e6 + 0.5) / 1e6); }

std::string socketText(const Socket& socket) {
  return "[" + std::to_string(socket.piece) + ", " + std::to_string(socket.connector) + "]";
}

template <typename Items, typename Write> void appendList(std::string& text, const Items& items, Write write) {
  text += '[';
  for (const auto& item : items) text.append(&item == items.data() ? "\n    " : ",\n    ").append(write(item));
  text += items.empty() ? "]" : "\n  ]";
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
          compactJson(map.end.message) + "},\n  \"pieces\": ";
  appendList(text, map.pieces, [&](const Placement& placement) {
    const Vec3& at = placement.pose.position;
    return R"({"piece": )" + names[placement.kind] + R"(, "position": [)" + decimal(at.x) + ", " + decimal(at.y) +
           ", " + decimal(at.z) + R"(], "yaw": )" + decimal(placement.pose.yaw) + "}";
  });
  text += ",\n  \"joins\": ";
  appendList(text, map.joins, [](const Join& join) {
    return R"({"a": )" + socketText(join.a) + R"(, "b": )" + socketText(join.b) + "}";
  });
  if (outcome.navigation) text += ",\n  \"navigation\": " + navigationText(*outcome.navigation);
  if (withTiming)
    text += ",\n  \"timing\": {\"generateMs\": " + decimal(outcome.timing.generateMs) +
            ", \"navigationMs\": " + decimal(outcome.timing.navigationMs) + "}";
  return text + "\n}\n";
}

} // namespace snapyard
