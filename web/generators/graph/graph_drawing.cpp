#include "web/generators/graph/graph_drawing.hpp"

#include "core/generators/graph/drawing.hpp"
#include "web/view/mission_chunk.hpp"

namespace snapyard::web {

void GraphDrawing::drawCanvas(ImVec2 size) {
  if (!draft_.isDrawable())
    return ui_.muted("A graph of over " + std::to_string(Draft::mostRoomsDrawn) +
                     " rooms is not drawn here. Edit its recipe file.");
  graph::Rect subject;
  for (const graph::Node& node : nodes()) subject.include(placeOf(node));
  subject.include(subject.center() - 1.5 * graph::drawnEdge);
  subject.include(subject.center() + 1.5 * graph::drawnEdge);
  canvas.begin(ui_, "Graph canvas", size, subject);
  radius_ = std::clamp(canvas.scale() * 2.6F, ui_.px(4), ui_.px(17));
  const graph::Node* node = nodeUnderPointer();
  const graph::Edge* edge = node == nullptr && picksEdges() ? edgeUnderPointer() : nullptr;
  if (node != nullptr) draft_.hovered = node->id;
  const auto generated = maps_.ownMap();
  const graph::Level* level = generated ? &graph::Level::of(generated->map) : nullptr;
  drawEdges(level, edge);
  for (const graph::Node& each : nodes())
    drawNode(each, &each == node, level != nullptr && contains(level->culprits, each.id));
  act(node, edge);
}

const graph::Node* GraphDrawing::nodeUnderPointer() const {
  const graph::Node* best = nullptr;
  float nearest = std::max(radius_, canvas.reach());
  for (const graph::Node& node : nodes()) {
    const float distance = canvas.distanceTo(placeOf(node), placeOf(node)) + (isShown(node) ? 0.0F : 2.0F);
    if (distance >= nearest) continue;
    nearest = distance;
    best = &node;
  }
  return best;
}

std::pair<const graph::Node*, const graph::Node*> GraphDrawing::endsOf(const graph::Edge& edge) const {
  const auto a = draft_.find(edge.a);
  const auto b = draft_.find(edge.b);
  if (!a || !b) return {};
  return {&nodes()[*a], &nodes()[*b]};
}

const graph::Edge* GraphDrawing::edgeUnderPointer() const {
  for (const graph::Edge& edge : draft_.design().edges)
    if (const auto [a, b] = endsOf(edge); a != nullptr && canvas.distanceTo(placeOf(*a), placeOf(*b)) < canvas.reach())
      return &edge;
  return nullptr;
}

void GraphDrawing::drawEdges(const graph::Level* level, const graph::Edge* picked) const {
  for (const graph::Edge& edge : draft_.design().edges) {
    const auto [a, b] = endsOf(edge);
    if (a == nullptr) continue;
    const ImU32 color = &edge == picked ? opaque(erases() ? ui_.palette().bad : ui_.palette().accent)
                                        : opaque(ui_.palette().muted, isShown(*a) && isShown(*b) ? 220 : 70);
    if (a->floor == b->floor) {
      canvas.line(placeOf(*a), placeOf(*b), color, ui_.px(&edge == picked ? 3.5F : 1.8F));
    } else {
      canvas.dashes(placeOf(*a), placeOf(*b), color, ui_.px(2));
    }
    if (picksEdges() && nodes().size() <= 100)
      canvas.record(ui_, "Edge " + edge.a + " to " + edge.b, (placeOf(*a) + placeOf(*b)) / 2.0);
  }
  for (std::size_t end = 0; level != nullptr && end < level->culpritEdges.size(); end += 2)
    if (const auto [a, b] = endsOf({level->culpritEdges[end], level->culpritEdges[end + 1]}); a != nullptr)
      canvas.line(placeOf(*a), placeOf(*b), opaque(ui_.palette().bad), ui_.px(3.5F));
  if (level != nullptr) drawStuckWalk(*level);
  for (const graph::Edge& edge : draft_.design().edges)
    if (const auto [a, b] = endsOf(edge); a != nullptr && edge.isBarrier()) drawBarrier(edge, placeOf(*a), placeOf(*b));
}

/// A culprit is ringed twice, a fixed room is square, and a room off the ground floor has its floor beside it.
void GraphDrawing::drawNode(const graph::Node& node, bool hovered, bool culprit) const {
  const Palette& palette = ui_.palette();
  ImDrawList& page = *ImGui::GetWindowDrawList();
  const ImVec2 at = canvas.toPixel(placeOf(node));
  const ImU32 alpha = isShown(node) ? 255 : 80;
  const bool lit = hovered || node.id == draft_.selected;
  const Rgb rim = culprit || (hovered && erases()) ? palette.bad : lit ? palette.accent : palette.muted;
  const auto disc = [&](float radius, ImU32 color) {
    node.fixed ? page.AddRectFilled(at - ImVec2(radius, radius), at + ImVec2(radius, radius), color, ui_.px(3))
               : page.AddCircleFilled(at, radius, color);
  };
  if (culprit) page.AddCircle(at, radius_ + ui_.px(5), opaque(palette.bad), 0, ui_.px(1.5F));
  disc(radius_ + ui_.px(lit || culprit ? 2.5F : 1), opaque(rim, alpha));
  disc(radius_, opaque(fillOf(node), alpha));
  if (nodes().size() <= 100) canvas.record(ui_, "Room " + node.id, placeOf(node));
  if (radius_ < ui_.px(7) || !isShown(node)) return;
  const TextStyle inner{.color = 0x1b2230, .size = std::min(0.85F, std::round(radius_ / ui_.px(1)) / 15)};
  const TextStyle outer{.size = 0.75F};
  const bool fits = ui_.measure(node.id, inner).x < 2 * radius_;
  if (fits) ui_.drawText(at - ui_.measure(node.id, inner) / 2, node.id, inner);
  if (const std::string& name = fits ? node.label : node.title(); !name.empty()) {
    const ImVec2 size = ui_.measure(name, outer);
    const ImVec2 corner = ImFloor(at + ImVec2(-size.x / 2, radius_ + ui_.px(2)));
    page.AddRectFilled(corner - ImVec2(2, 0), corner + size + ImVec2(2, 0), opaque(palette.field, 210), ui_.px(4));
    ui_.drawText(corner, name, outer);
  }
  const float off = radius_ + ui_.px(2);
  if (node.role != graph::RoomRole::None)
    drawBadge(at - ImVec2(off, off * 0.7F), node.role == graph::RoomRole::Start ? icon::footprints : icon::flag,
              0x14763c);
  if (!node.keys.empty())
    drawBadge(at + ImVec2(off, 0), icon::keyRound + (node.keys.size() > 1 ? std::to_string(node.keys.size()) : ""),
              colorOfKey(draft_.kindOfKey(node.keys[0])));
  if (node.exits > 0) drawBadge(at + ImVec2(-off, off * 0.5F), icon::doorOpen, 0x5b6472);
  if (node.floor != 0)
    ui_.drawText(at + ImVec2(radius_ * 0.8F, -radius_ - ui_.px(7)),
                 (node.floor > 0 ? "+" : "") + std::to_string(node.floor),
                 {.color = palette.accent, .bold = true, .size = 0.7F});
}

void GraphDrawing::drawBadge(ImVec2 center, const std::string& words, Rgb color) const {
  const TextStyle style{.color = 0xffffff, .size = 0.72F};
  const ImVec2 half = ui_.measure(words, style) / 2;
  const ImVec2 padding(ui_.px(2.5F), ui_.px(2));
  ImGui::GetWindowDrawList()->AddRectFilled(center - half - padding, center + half + padding, opaque(color), ui_.px(5));
  ui_.drawText(center - half, words, style);
}

void GraphDrawing::drawBarrier(const graph::Edge& edge, const Vec2& from, const Vec2& to) const {
  const ImVec2 start = canvas.toPixel(from);
  const ImVec2 end = canvas.toPixel(to);
  if (edge.oneWay) {
    const ImVec2 along = (end - start) * ImInvLength(end - start, 0);
    const ImVec2 tip = end - along * (radius_ + ui_.px(2));
    const ImVec2 base = tip - along * ui_.px(10);
    const ImVec2 across = ImVec2(along.y, -along.x) * ui_.px(5);
    ImGui::GetWindowDrawList()->AddTriangleFilled(tip, base - across, base + across, opaque(ui_.palette().text));
  }
  if (edge.lock.empty()) return;
  const bool roomy = ImLengthSqr(end - start) > ui_.px(110) * ui_.px(110);
  drawBadge((start + end) / 2, icon::lock + (roomy ? " " + edge.lock : ""), colorOfKey(draft_.kindOfKey(edge.lock)));
}

/// From each room in which the player takes a key or a door to the next.
void GraphDrawing::drawStuckWalk(const graph::Level& level) const {
  for (std::size_t stop = 1; stop < level.stuck.size(); ++stop) {
    const auto [a, b] = endsOf({level.stuck[stop - 1], level.stuck[stop]});
    if (a == nullptr) continue;
    canvas.dashes(placeOf(*a), placeOf(*b), opaque(ui_.palette().warning), ui_.px(3.5F));
    if (stop + 1 == level.stuck.size())
      ImGui::GetWindowDrawList()->AddCircle(canvas.toPixel(placeOf(*b)), radius_ + ui_.px(6),
                                            opaque(ui_.palette().warning), 0, ui_.px(2.5F));
  }
}

/// With locks, rooms are darker the later they open up, and grey if they never do.
Rgb GraphDrawing::fillOf(const graph::Node& node) const {
  const std::vector<int>& order = draft_.openingOrder();
  if (order.empty()) return node.color.value_or(0xe4dfd3);
  const int round = order[static_cast<std::size_t>(&node - nodes().data())];
  const double share = round / std::max<double>(*std::max_element(order.begin(), order.end()), 1);
  return round < 0 ? 0xa3a3a3 : packColor(glm::mix(unpackColor(0xf3f6fd), unpackColor(0x7f9fe8), share));
}

} // namespace snapyard::web
