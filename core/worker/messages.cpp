#include "core/worker/messages.hpp"

#include "core/base/bytes.hpp"
#include "core/kit/kit_bytes.hpp"
#include "core/map/generator.hpp"

namespace snapyard {
namespace {

// Each lists its members once, for writing and for reading.

void transferRequest(auto& archive, auto& request) {
  archive(request.channel, request.id, request.options, request.recipeJson, request.assetsJson, request.question,
          request.search, request.checksKit, request.pieces, request.learning, request.cancels);
}

void transferHeader(auto& archive, auto& reply, auto& timing) {
  archive(reply.kind, reply.channel, reply.id, reply.progress, reply.error, reply.answer, reply.kitBytes,
          reply.detailsBytes, timing);
}

void transferFlaws(auto& archive, auto& flaws) {
  transferEach(archive, flaws, [&](auto& flaw) { archive(flaw.kind, flaw.message, flaw.pieces, flaw.position); });
}

void transferMap(auto& archive, auto& map) {
  archive(map.pieces, map.joins, map.end.reason, map.end.message, map.end.unsatisfied, map.start, map.goal, map.locks,
          map.overlapsAllowed, map.warnings);
  bool hasMission = map.mission.has_value();
  archive(hasMission);
  if constexpr (!std::is_const_v<std::remove_reference_t<decltype(map)>>)
    if (hasMission) map.mission.emplace();
  if (auto& mission = map.mission) {
    transferEach(archive, mission->keyKinds, [&](auto& kind) { archive(kind.name, kind.spent); });
    archive(mission->keys, mission->kindOfLock, mission->oneWays, mission->exits);
  }
  transferEach(archive, map.requiredPaths, [&](auto& path) { archive(path.points, path.leeway); });
  transferFlaws(archive, map.knownFlaws);
}

void transferReport(auto& archive, auto& report) {
  archive(report.skipped, report.baked.origin, report.baked.polygons, report.baked.portals, report.baked.triangles,
          report.surface.origin, report.surface.triangles, report.surface.regionAreas, report.points, report.byPoints,
          report.byArea, report.baked.links, report.longestPath, report.heightRange, report.exposure, report.heatMap);
}

} // namespace

Map Reply::takeMap(const Recipe& asked) {
  Map map = std::move(outcome.map);
  map.kit = kitBytes.empty() ? asked.input.kit : std::make_shared<const Kit>(kitFromBytes(kitBytes, *asked.input.kit));
  if (!detailsBytes.empty()) map.details = asked.generator->readDetails(detailsBytes);
  return map;
}

std::string encode(const Request& request) {
  ByteWriter write;
  transferRequest(write, request);
  return write.take();
}

Request decodeRequest(std::string_view bytes) {
  ByteReader read(bytes);
  Request request;
  transferRequest(read, request);
  return request;
}

std::string encode(const Reply& reply, const Outcome& outcome) {
  ByteWriter write;
  transferHeader(write, reply, outcome.timing);
  if (reply.kind == Reply::Kind::Map) {
    transferMap(write, outcome.map);
    write(outcome.trace.events(), outcome.trace.texts(), outcome.trace.abridged());
    transferFlaws(write, outcome.flaws);
  } else if (reply.kind == Reply::Kind::Navigation) {
    transferReport(write, *outcome.navigation);
    transferFlaws(write, outcome.flaws);
  }
  return write.take();
}

Reply decodeReply(std::string_view bytes) {
  ByteReader read(bytes);
  Reply reply;
  transferHeader(read, reply, reply.outcome.timing);
  if (reply.kind == Reply::Kind::Map) {
    transferMap(read, reply.outcome.map);
    std::vector<TraceEvent> events;
    bool abridged = false;
    std::string texts;
    read(events, texts, abridged);
    reply.outcome.trace = Trace(std::move(events), std::move(texts), abridged);
    transferFlaws(read, reply.outcome.flaws);
  } else if (reply.kind == Reply::Kind::Navigation) {
    auto report = std::make_shared<navigation::Report>();
    transferReport(read, *report);
    reply.outcome.navigation = std::move(report);
    transferFlaws(read, reply.outcome.flaws);
  }
  return reply;
}

} // namespace snapyard
