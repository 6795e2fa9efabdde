#include "web/editor/handles.hpp"

#include "web/editor/piece_editor.hpp"
#include "web/ui/ui.hpp"
#include <glm/trigonometric.hpp>

namespace snapyard::web {
namespace {

using Handle = Handles::Handle;
using Action = Handle::Action;

constexpr Vec3 up{0, 1, 0};
constexpr std::array<Rgb, 3> axisColors{0xe5323b, 0x16a34a, 0x2f6df0};
constexpr Rgb turnColor = 0xe08a00;
/// The length of an arrow and the radius of the ring, in pixels.
constexpr double armPixels = 78;
constexpr double ringPixels = 112;
constexpr double gapPixels = 26;
constexpr double turnStep = 15;

Vec3 unitAlong(int axis) {
  Vec3 unit(0);
  unit[axis] = 1;
  return unit;
}

double metresPerPixel(const Ui& ui, PieceEditor& editor, const Pane& pane, const Vec3& at) {
  const Camera& camera = editor.camera.camera();
  return glm::dot(at - camera.eye(), camera.forward()) / camera.focalLength(pane.lens()) * ui.px(1);
}

/// A side's handle stands `gap` off it, to keep clear of the corners and of the other side of a thin floor.
std::vector<Handle> resizeHandles(const Piece& piece, Part part, double gap) {
  const Transform transform(poseOf(piece, part));
  const Bounds extent = extentOf(piece, part);
  std::vector<Handle> handles;
  for (int axis = 0; axis < 3; ++axis) {
    for (const double side : {1.0, -1.0}) {
      const Vec3 outwards = unitAlong(axis) * side;
      handles.push_back({std::string("Resize ") + (side > 0 ? "+" : "-") + "xyz"[axis], Action::Stretch,
                         transform(extent.center() + outwards * (extent.size() * 0.5 + gap)), transform.turn(outwards),
                         axis});
    }
  }
  int index = 0;
  for (const Vec2& corner : part.kind == Part::Kind::Shape ? piece.shapes[part.index].outline : Polygon()) {
    handles.push_back({"Corner " + std::to_string(index + 1), Action::Corner,
                       transform({corner.x, extent.high.y, corner.y}), up, index});
    ++index;
  }
  return handles;
}

std::vector<Handle> handlesOf(const Ui& ui, PieceEditor& editor, const Pane& pane) {
  const auto part = editor.part();
  if (!part || editor.tool == PieceEditor::Tool::PlaceConnector) return {};
  const Piece& piece = *editor.piece();
  const Pose pose = poseOf(piece, *part);
  const double pixel = metresPerPixel(ui, editor, pane, pose.position);
  std::vector<Handle> handles{
      {"Move", Action::Move, pose.position, up},
      {"Turn", Action::Turn, pose.position + Turn::ofDegrees(pose.yaw + 45).forward() * (ringPixels * pixel), up}};
  for (int axis = 0; axis < 3; ++axis)
    handles.push_back({std::string("Move ") + "xyz"[axis], Action::Slide,
                       pose.position + unitAlong(axis) * (armPixels * pixel), unitAlong(axis), axis});
  if (editor.tool == PieceEditor::Tool::Resize && part->kind != Part::Kind::Connector)
    handles = resizeHandles(piece, *part, gapPixels * pixel);
  // A line that points at the eye cannot be dragged along.
  std::erase_if(handles, [&](const Handle& handle) {
    const bool onLine = handle.action == Action::Slide || handle.action == Action::Stretch;
    return onLine && std::abs(glm::dot(handle.direction, editor.camera.camera().forward())) > 0.98;
  });
  return handles;
}

/// Where the pointer's ray comes nearest to the handle's line, or meets its plane.
std::optional<Vec3> gripOf(const Handle& handle, const Ray& ray) {
  const Vec3 offset = handle.position - ray.origin;
  const double slant = glm::dot(handle.direction, ray.direction);
  if (handle.action == Action::Slide || handle.action == Action::Stretch) {
    if (std::abs(slant) > 0.9999) return std::nullopt;
    return handle.position +
           handle.direction *
               ((slant * glm::dot(offset, ray.direction) - glm::dot(offset, handle.direction)) / (1 - slant * slant));
  }
  if (std::abs(slant) < 0.01 || offset.y / slant < 0) return std::nullopt;
  return ray.origin + ray.direction * (offset.y / slant);
}

void applyDrag(Piece& piece, Part part, const Handle& handle, const Vec3& from, const Vec3& to, double snap) {
  Pose pose = poseOf(piece, part);
  const Vec3 moved = to - from;
  if (handle.action == Action::Stretch) {
    const Bounds extent = extentOf(piece, part);
    const bool fromHigh = Turn::ofDegrees(pose.yaw).inverse()(handle.direction)[handle.index] > 0;
    const double length = tidy(extent.size()[handle.index] + snapped(glm::dot(moved, handle.direction), snap));
    return stretch(piece, part, handle.index, std::max(length, std::min(0.1, extent.size()[handle.index])),
                   (fromHigh ? extent.low : extent.high)[handle.index]);
  }
  if (handle.action == Action::Corner) {
    const Vec3 local = Turn::ofDegrees(pose.yaw).inverse()(moved);
    Vec2& corner = piece.shapes[part.index].outline[static_cast<std::size_t>(handle.index)];
    corner = {tidy(corner.x + snapped(local.x, snap)), tidy(corner.y + snapped(local.z, snap))};
    return;
  }
  if (handle.action == Action::Turn) {
    const auto angleOf = [&](const Vec3& point) {
      return glm::degrees(std::atan2(point.x - pose.position.x, point.z - pose.position.z));
    };
    pose.yaw += snapped(angleOf(to) - angleOf(from), snap > 0 ? turnStep : 1);
  } else {
    pose.position += Vec3(snapped(moved.x, snap), snapped(moved.y, snap), snapped(moved.z, snap));
  }
  setPose(piece, part, pose);
}

} // namespace

void Handles::interact(const Pane& pane) {
  const Camera& camera = editor_.camera.camera();
  const ImVec2 half = ImVec2(1, 1) * ui_.px(ui_.theme().touch ? 18 : 11);
  const Ray ray = pane.rayThrough(camera, ImGui::GetMousePos());
  const auto part = editor_.part();
  lit_.clear();
  for (const Handle& handle : handlesOf(ui_, editor_, pane)) {
    const auto at = pane.project(camera, handle.position);
    if (!at || !part) continue;
    ImGui::SetCursorScreenPos(*at - half);
    ImGui::InvisibleButton(handle.label.c_str(), half * 2);
    ui_.record(handle.label + " handle");
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) lit_ = handle.label;
    if (ImGui::IsItemActivated()) drag_ = Drag{handle, *editor_.piece(), gripOf(handle, ray).value_or(handle.position)};
    if (!drag_ || !ImGui::IsItemActive() || part->index >= countOf(drag_->before, part->kind)) continue;
    Piece dragged = drag_->before;
    if (const auto grip = gripOf(drag_->handle, ray))
      applyDrag(dragged, *part, drag_->handle, drag_->grip, *grip, editor_.snap);
    editor_.editPiece([&](Piece& piece) { piece = dragged; }, ImGui::GetItemID());
  }
}

void Handles::paint(const Pane& pane) const {
  const Camera& camera = editor_.camera.camera();
  const auto part = editor_.part();
  if (!part) return;
  const Vec3 origin = poseOf(*editor_.piece(), *part).position;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (const Handle& handle : handlesOf(ui_, editor_, pane)) {
    const auto at = pane.project(camera, handle.position);
    const auto center = pane.project(camera, origin);
    if (!at || !center) continue;
    const bool onAxis = handle.action == Action::Slide || handle.action == Action::Stretch;
    const ImU32 color = opaque(onAxis                          ? axisColors[static_cast<std::size_t>(handle.index)]
                               : handle.action == Action::Move ? 0x3a4150
                                                               : turnColor);
    const float radius = ui_.px(handle.label == lit_ ? 10 : 8);
    if (handle.action == Action::Slide) canvas.AddLine(*center, *at, color, ui_.px(2.5F));
    if (handle.action == Action::Turn) {
      for (int degrees = 0; degrees <= 360; degrees += 6)
        if (const auto point = pane.project(camera, origin + Turn::ofDegrees(degrees)(handle.position - origin)))
          canvas.PathLineTo(*point);
      canvas.PathStroke(opaque(turnColor, 170), 0, ui_.px(1.5F));
    }
    const float rounding = handle.action == Action::Stretch ? ui_.px(3) : radius * 2;
    for (const auto& [size, fill] : {std::pair{radius + ui_.px(1.5F), IM_COL32_WHITE}, std::pair{radius, color}})
      canvas.AddRectFilled(*at - ImVec2(size, size), *at + ImVec2(size, size), fill, rounding);
    const TextStyle letter{.color = 0xffffff, .bold = true, .size = 0.78F};
    const std::string mark = onAxis                          ? std::string(1, "XYZ"[handle.index])
                             : handle.action == Action::Turn ? icon::rotateCcw
                                                             : "";
    ui_.drawText(*at - ui_.measure(mark, letter) / 2, mark, letter);
  }
}

} // namespace snapyard::web
