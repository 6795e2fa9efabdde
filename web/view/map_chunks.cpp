#include "web/view/map_chunks.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/navigation/pathfinder.hpp"
#include "web/view/marker_meshes.hpp"
#include "web/view/scene_colors.hpp"

#include <algorithm>
#include <map>

namespace snapyard::web {
namespace {

/// More pins than this are drawn as this many; the inspector gives the number.
constexpr int mostPinsDrawn = 12;
/// The connectors and colliders of later pieces are left out.
constexpr std::size_t mostMarks = 100'000;
/// Keeps the navmesh and its points clear of the floor.
constexpr double lift = 0.04;

Batch markerBatch(const markers::Shared& mesh, float leastPixelsPerMetre, float mostGrowth = 2.5F) {
  return {.mesh = mesh, .finish = Finish::Marker, .leastPixelsPerMetre = leastPixelsPerMetre, .mostGrowth = mostGrowth};
}

Batch glassPiece(const Generated& generated, const Placement& placement, const Vec3& origin, Rgb color, float opacity) {
  return {.mesh = generated.kit->meshes[placement.kind],
          .instances = {instanceAt(placement.pose, origin, tinted(color))},
          .finish = Finish::Glass,
          .opacity = opacity};
}

/// A row of studs, as one mesh, so that it grows on screen together with its plate.
markers::Shared pinRow(int pins) {
  Mesh row;
  const int across = std::min(pins, 4);
  for (int pin = 0; pin < pins; ++pin) {
    const int layer = pin / 4;
    row.append(*markers::connectorPin(), Transform({{(pin % 4 - (across - 1) / 2.0) * 0.23, layer * 0.26, 0}, 0}));
  }
  return std::make_shared<const Mesh>(std::move(row));
}

/// Its point is at the origin.
markers::Shared downwardArrow() {
  const std::array<Vec3, 4> rim{{{0.7, 1.8, 0}, {0, 1.8, -0.7}, {-0.7, 1.8, 0}, {0, 1.8, 0.7}}};
  Mesh arrow;
  arrow.addFace({rim.begin(), rim.end()}, 0xffffff);
  for (std::size_t i = 0; i < rim.size(); ++i) arrow.addFace({rim[(i + 1) % rim.size()], rim[i], Vec3(0)}, 0xffffff);
  return std::make_shared<const Mesh>(std::move(arrow));
}

} // namespace

Instance instanceAt(const Pose& pose, const Vec3& origin, std::uint32_t tint, std::size_t from) {
  return {.position = pose.position - origin,
          .yaw = static_cast<float>(pose.yaw),
          .tint = tint,
          .from = static_cast<float>(from)};
}

Instance boxInstance(const Box& box, const Vec3& origin, Rgb color, std::size_t from) {
  Instance instance = instanceAt({box.center, box.yaw}, origin, tinted(color), from);
  instance.scale = box.size;
  return instance;
}

Chunk piecesChunk(const Generated& generated, const std::string& coloring) {
  const Map& map = generated.map;
  Chunk chunk{generated.bounds.center()};
  for (std::size_t kind = 0; kind < generated.kit->meshes.size(); ++kind)
    chunk.batches.push_back(
        {.mesh = generated.kit->meshes[kind], .topFloor = static_cast<float>(generated.kit->topFloorOf(kind))});
  std::vector<std::size_t> copies(chunk.batches.size());
  for (const Placement& placement : map.pieces) ++copies[placement.kind];
  for (std::size_t kind = 0; kind < copies.size(); ++kind) chunk.batches[kind].instances.reserve(copies[kind]);
  const auto last = static_cast<double>(std::max<std::size_t>(map.pieces.size(), 2) - 1);
  const bool byKind = coloring == "piece";
  const bool byOrder = coloring == "order";
  for (std::size_t index = 0; index < map.pieces.size(); ++index) {
    const Placement& placement = map.pieces[index];
    const std::uint32_t tint = byKind    ? tinted(colors::ofKind(map.originalKindAt(index)))
                               : byOrder ? tinted(colors::ofOrder(static_cast<double>(index) / last))
                                         : 0;
    chunk.batches[placement.kind].instances.push_back(instanceAt(placement.pose, chunk.origin, tint, index + 1));
  }
  return chunk;
}

Chunk connectorsChunk(const Generated& generated) {
  constexpr float pixelsPerMetre = 17;
  const Map& map = generated.map;
  std::map<Socket, std::uint32_t> usedFrom;
  for (const Join& join : map.joins)
    if (std::min(join.a.piece, join.b.piece) < mostMarks)
      usedFrom[join.a] = usedFrom[join.b] = std::max(join.a.piece, join.b.piece) + 1;

  Chunk chunk{generated.bounds.center()};
  Batch plates = markerBatch(markers::connectorPlate(), pixelsPerMetre);
  Batch arrows = markerBatch(markers::connectorArrow(), pixelsPerMetre);
  std::map<int, Batch> pins;
  for (std::uint32_t piece = 0; piece < map.pieces.size() && plates.instances.size() < mostMarks; ++piece) {
    const std::vector<Connector>& connectors = map.pieceAt(piece).connectors;
    for (std::uint32_t index = 0; index < connectors.size(); ++index) {
      const Connector& connector = connectors[index];
      Instance instance =
          instanceAt(map.poseOf({piece, index}), chunk.origin, tinted(colors::ofConnector(connector.color)), piece + 1);
      plates.instances.push_back(instance);
      Instance arrow = instance;
      if (const auto use = usedFrom.find({piece, index}); use != usedFrom.end())
        arrow.until = static_cast<float>(use->second);
      arrows.instances.push_back(arrow);

      const int count = std::min(connector.pins, mostPinsDrawn);
      if (!pins.contains(count)) pins[count] = markerBatch(pinRow(count), pixelsPerMetre);
      instance.tint = tinted(connectorColorNames[connector.color] == "black" ? 0xffffff : 0x2a3040);
      pins[count].instances.push_back(instance);
    }
  }
  chunk.batches = {std::move(plates), std::move(arrows)};
  for (auto& [count, batch] : pins) chunk.batches.push_back(std::move(batch));
  return chunk;
}

Chunk collidersChunk(const Generated& generated) {
  const Map& map = generated.map;
  std::vector<std::vector<Box>> colliders;
  for (const Piece& piece : map.kit->pieces) colliders.push_back(collidersOf(piece));
  Chunk chunk{generated.bounds.center(), {{.mesh = markers::cube(), .finish = Finish::Glass, .opacity = 0.07F}}};
  for (std::size_t index = 0; index < map.pieces.size() && chunk.batches[0].instances.size() < mostMarks; ++index)
    for (const Box& box : colliders[map.pieces[index].kind])
      chunk.batches[0].instances.push_back(
          boxInstance(placed(box, map.pieces[index].pose), chunk.origin, colors::collider, index + 1));
  return chunk;
}

Chunk navmeshChunk(const navigation::Report& report, float opacity) {
  Mesh mesh = navigation::surfaceMesh(report.surface, report.surface.origin, report.byPoints.mainRegion, colors::stray);
  return {report.surface.origin + Vec3(0, lift, 0),
          {{.mesh = std::make_shared<const Mesh>(std::move(mesh)),
            .instances = {Instance{}},
            .finish = Finish::Glass,
            .opacity = opacity}}};
}

Chunk pointsChunk(const navigation::Report& report) {
  // The more points there are, the smaller each is, so that the floor still shows between them.
  const double spacing =
      std::sqrt(navigation::walkableArea(report.surface) / static_cast<double>(report.points.size() + 1));
  const auto size = static_cast<float>(std::clamp(spacing * 0.2, 0.05, 0.3));
  const float pixels = report.points.size() > 20'000 ? 2.0F
                       : report.points.size() > 2000 ? 3.2F
                       : report.points.size() > 100  ? 4.6F
                                                     : 8.0F;
  Chunk chunk{report.surface.origin,
              {markerBatch(markers::dot(), pixels / size, 12), markerBatch(markers::cross(), pixels / size, 12)}};
  for (const navigation::Point& point : report.points) {
    const bool main = point.region == report.byPoints.mainRegion;
    Instance instance = instanceAt({point.position}, chunk.origin, tinted(main ? colors::reachable : colors::stray));
    instance.scale = glm::vec3(size);
    chunk.batches[main ? 0 : 1].instances.push_back(instance);
  }
  return chunk;
}

Chunk linksChunk(const navigation::Report& report) {
  constexpr double beadSpacing = 0.45;
  Chunk chunk{report.surface.origin, {markerBatch(markers::dot(), 22, 4), markerBatch(downwardArrow(), 22, 4)}};
  const auto add = [&](std::size_t batch, const Vec3& place, Rgb color, float size) {
    chunk.batches[batch].instances.push_back(instanceAt({place}, chunk.origin, tinted(color)));
    chunk.batches[batch].instances.back().scale = glm::vec3(size);
  };
  for (const navigation::Link& link : report.baked.links) {
    const Rgb color = link.twoWay ? colors::jump : colors::drop;
    const navigation::Path arc = link.arc();
    double next = beadSpacing;
    for (std::size_t i = 1; i < arc.size(); ++i) {
      const double length = glm::distance(arc[i - 1], arc[i]);
      while (next < length) {
        add(0, glm::mix(arc[i - 1], arc[i], next / length), color, 0.16F);
        next += beadSpacing;
      }
      next -= length;
    }
    add(0, link.from, color, 0.32F);
    add(link.twoWay ? 0 : 1, link.to, color, 0.32F);
  }
  return chunk;
}

double hottestOf(const navigation::Report& report) {
  float hottest = 0.1F;
  for (const navigation::HeatPatch& patch : report.heatMap) hottest = std::max(hottest, patch.exposure);
  return hottest;
}

Chunk heatChunk(const navigation::Report& report) {
  constexpr double bands = 12;
  const double hottest = hottestOf(report);
  Mesh mesh;
  for (const auto& [corners, exposure] : report.heatMap)
    mesh.addFace({corners[0], corners[1], corners[2]}, colors::ofHeat(std::round(exposure / hottest * bands) / bands));
  Batch batch = markerBatch(std::make_shared<const Mesh>(std::move(mesh)), 0, 1);
  batch.instances.emplace_back();
  return {report.surface.origin + Vec3(0, lift / 2, 0), {std::move(batch)}};
}

Chunk highlightChunk(const Generated& generated, const Placement& placement, Rgb color) {
  return {placement.pose.position, {glassPiece(generated, placement, placement.pose.position, color, 0.35F)}};
}

Chunk momentChunk(const Generated& generated, const Moment& moment) {
  Chunk chunk{generated.bounds.center()};
  // By kind: first the pieces that still stand, then those that are being taken back.
  const std::size_t kinds = generated.kit->meshes.size();
  for (const Finish finish : {Finish::Solid, Finish::Glass})
    for (const auto& mesh : generated.kit->meshes)
      chunk.batches.push_back({.mesh = mesh, .finish = finish, .opacity = 0.3F});
  for (std::size_t index = 0; index < moment.passing.size(); ++index) {
    const auto& [kind, pose] = moment.passing[index];
    const bool leaving = index < moment.leaving;
    chunk.batches[kind + (leaving ? kinds : 0)].instances.push_back(
        instanceAt(pose, chunk.origin, leaving ? tinted(colors::stray) : 0));
  }
  if (moment.focus)
    chunk.batches.push_back(glassPiece(generated, *moment.focus, chunk.origin, colors::ofTone(Tone::Focus), 0.4F));
  if (moment.ghost)
    chunk.batches.push_back(
        glassPiece(generated, moment.ghost->placement, chunk.origin, colors::ofTone(moment.ghost->tone), 0.3F));
  Batch frames{.mesh = markers::cube(), .finish = Finish::Glass, .opacity = 0.2F};
  for (const Moment::Frame& frame : moment.frames)
    frames.instances.push_back(boxInstance(frame.box, chunk.origin, colors::ofTone(frame.tone)));
  chunk.batches.push_back(std::move(frames));
  return chunk;
}

Chunk figureChunk(const Pose& pose, double height, double walked) {
  const Turn facing = Turn::ofDegrees(pose.yaw);
  const double swing = 0.11 * std::sin(walked * 6 / height);
  const auto part = [&](const Vec3& offset) {
    Instance instance = instanceAt({facing(offset * height), pose.yaw}, Vec3(0));
    instance.scale = glm::vec3(static_cast<float>(height));
    return instance;
  };
  return {pose.position,
          {{markers::figure(), {part({0, 0, 0})}},
           {markers::figureLeg(), {part({0.06, 0, swing}), part({-0.06, 0, -swing})}}}};
}

} // namespace snapyard::web
