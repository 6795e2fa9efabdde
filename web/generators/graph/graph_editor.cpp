// Rooms as circles and doors as lines.
#include "core/generators/graph/drawing.hpp"
#include "web/generators/graph/editor.hpp"
#include "web/generators/graph/room_fields.hpp"

namespace snapyard::web {
namespace {

class GraphEditor final : public Editor {
public:
  using Editor::Editor;

  Choice tab() const override { return {"graph", "Graph", "Which rooms there are, and which are joined."}; }

  std::vector<Tool> tools() const override {
    return {{"Move rooms", icon::mousePointer2, "Drag a room to move it, or click it to label and colour it."},
            {"Add rooms", icon::plus, "Click to add a room. Drag out of a room to add one that is joined to it."},
            {"Join rooms", icon::link2, "Drag from one room to another. Rooms on two floors are joined by stairs."},
            {"Erase", icon::eraser, "Click a room or an edge to remove it."}};
  }

  void drawCanvas(ImVec2 size) override {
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
    const graph::Edge* edge = node == nullptr && tool == Erase ? edgeUnderPointer() : nullptr;
    if (node != nullptr) draft_.hovered = node->id;
    if (canvas.pressed) grabbed_ = node != nullptr ? node->id : "";
    const auto generated = maps_.ownMap();
    const graph::Level* level = generated ? &graph::Level::of(generated->map) : nullptr;
    drawEdges(ui_, level, edge);
    for (const graph::Node& each : nodes())
      drawNode(ui_, each, &each == node, level != nullptr && contains(level->culprits, each.id));
    if (canvas.clicked()) click(node, edge);
    if (const auto from = draft_.find(grabbed_); from && canvas.dragged) dragFrom(*from, node);
    canvas.end(!grabbed_.empty());
  }

  void drawFields() override { drawRoomFields(ui_, notices_, draft_); }

private:
  enum : std::uint8_t { Move, Add, Join, Erase };

  const std::vector<graph::Node>& nodes() const { return draft_.design().nodes; }
  static Vec2 placeOf(const graph::Node& node) { return node.at.value_or(Vec2(0)); }
  bool isShown(const graph::Node& node) const { return draft_.floor.value_or(node.floor) == node.floor; }

  const graph::Node* nodeUnderPointer() const {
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

  /// Null for an edge that names a room which is not there.
  std::pair<const graph::Node*, const graph::Node*> endsOf(const graph::Edge& edge) const {
    const auto a = draft_.find(edge.a);
    const auto b = draft_.find(edge.b);
    if (!a || !b) return {};
    return {&nodes()[*a], &nodes()[*b]};
  }

  const graph::Edge* edgeUnderPointer() const {
    for (const graph::Edge& edge : draft_.design().edges)
      if (const auto [a, b] = endsOf(edge);
          a != nullptr && canvas.distanceTo(placeOf(*a), placeOf(*b)) < canvas.reach())
        return &edge;
    return nullptr;
  }

  void drawEdges(Ui& ui, const graph::Level* level, const graph::Edge* doomed) const {
    for (const graph::Edge& edge : draft_.design().edges) {
      const auto [a, b] = endsOf(edge);
      if (a == nullptr) continue;
      const ImU32 color = &edge == doomed ? opaque(ui.palette().bad)
                                          : opaque(ui.palette().muted, isShown(*a) && isShown(*b) ? 220 : 70);
      if (a->floor == b->floor) {
        canvas.line(placeOf(*a), placeOf(*b), color, ui.px(&edge == doomed ? 3.5F : 1.8F));
      } else {
        canvas.dashes(placeOf(*a), placeOf(*b), color, ui.px(2));
      }
    }
    for (std::size_t end = 0; level != nullptr && end < level->culpritEdges.size(); end += 2)
      if (const auto [a, b] = endsOf({level->culpritEdges[end], level->culpritEdges[end + 1]}); a != nullptr)
        canvas.line(placeOf(*a), placeOf(*b), opaque(ui.palette().bad), ui.px(3.5F));
  }

  /// A culprit is ringed twice, a fixed room is square, and a room off the ground floor has its floor beside it.
  void drawNode(Ui& ui, const graph::Node& node, bool hovered, bool culprit) const {
    const Palette& palette = ui.palette();
    ImDrawList& page = *ImGui::GetWindowDrawList();
    const ImVec2 at = canvas.toPixel(placeOf(node));
    const ImU32 alpha = isShown(node) ? 255 : 80;
    const bool lit = hovered || node.id == draft_.selected;
    const Rgb rim = culprit || (hovered && tool == Erase) ? palette.bad : lit ? palette.accent : palette.muted;
    const auto disc = [&](float radius, ImU32 color) {
      node.fixed ? page.AddRectFilled(at - ImVec2(radius, radius), at + ImVec2(radius, radius), color, ui.px(3))
                 : page.AddCircleFilled(at, radius, color);
    };
    if (culprit) page.AddCircle(at, radius_ + ui.px(5), opaque(palette.bad), 0, ui.px(1.5F));
    disc(radius_ + ui.px(lit || culprit ? 2.5F : 1), opaque(rim, alpha));
    disc(radius_, opaque(node.color.value_or(0xe4dfd3), alpha));
    if (nodes().size() <= 100) canvas.record(ui, "Room " + node.id, placeOf(node));
    if (radius_ < ui.px(7) || !isShown(node)) return;
    const TextStyle inner{.color = 0x1b2230, .size = std::min(0.85F, std::round(radius_ / ui.px(1)) / 15)};
    const TextStyle outer{.size = 0.75F};
    const bool fits = ui.measure(node.id, inner).x < 2 * radius_;
    if (fits) ui.drawText(at - ui.measure(node.id, inner) / 2, node.id, inner);
    if (const std::string& name = fits ? node.label : node.title(); !name.empty()) {
      const ImVec2 size = ui.measure(name, outer);
      const ImVec2 corner = ImFloor(at + ImVec2(-size.x / 2, radius_ + ui.px(2)));
      page.AddRectFilled(corner - ImVec2(2, 0), corner + size + ImVec2(2, 0), opaque(palette.field, 210), ui.px(4));
      ui.drawText(corner, name, outer);
    }
    if (node.floor != 0)
      ui.drawText(at + ImVec2(radius_ * 0.8F, -radius_ - ui.px(7)),
                  (node.floor > 0 ? "+" : "") + std::to_string(node.floor),
                  {.color = palette.accent, .bold = true, .size = 0.7F});
  }

  void click(const graph::Node* node, const graph::Edge* edge) {
    graph::Design next = draft_.design();
    if (tool == Erase && node != nullptr && nodes().size() > 1) {
      removeRoom(next, node->id);
    } else if (edge != nullptr) {
      unjoin(next, edge->a, edge->b);
    } else if (tool == Add && node == nullptr) {
      draft_.selected = addRoom(next, Canvas::snapped(canvas.pointer(), 0.5), draft_.floor.value_or(0));
    } else {
      draft_.selected = node != nullptr ? node->id : "";
      return;
    }
    draft_.commit(next);
  }

  void dragFrom(std::size_t index, const graph::Node* over) {
    const graph::Node& from = nodes()[index];
    const Vec2 to = Canvas::snapped(canvas.pointer(), 0.5);
    graph::Design next = draft_.design();
    if (tool == Move) {
      next.nodes[index].at = to;
      draft_.hovered = from.id;
      return draft_.commit(next, drag);
    }
    if (tool == Erase) return;
    canvas.dashes(placeOf(from), over != nullptr ? placeOf(*over) : to, opaque(ui_.palette().accent), ui_.px(2.5F));
    if (!canvas.released || over == &from || (over == nullptr && tool == Join)) return;
    if (over != nullptr && areJoined(next, from.id, over->id))
      return notices_.notify("These rooms are joined already.");
    if (over == nullptr) draft_.selected = addRoom(next, to, draft_.floor.value_or(from.floor));
    next.edges.push_back({from.id, over != nullptr ? over->id : draft_.selected});
    draft_.commit(next);
  }

  std::string grabbed_;
  float radius_ = 0;
};

} // namespace

std::unique_ptr<Editor> makeGraphEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft) {
  return std::make_unique<GraphEditor>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
