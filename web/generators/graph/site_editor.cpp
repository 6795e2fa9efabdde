// The layout in plan, where obstacles are drawn and rooms are fixed.
#include "web/generators/graph/editor.hpp"

#include <utility>

namespace snapyard::web {
namespace {

class SiteEditor final : public Editor {
public:
  using Editor::Editor;

  Choice tab() const override { return {"site", "Site", "Obstacles, and rooms that are fixed in place."}; }

  std::vector<Tool> tools() const override {
    return {{"Move and fix", icon::mousePointer2,
             "Drag a room to fix it there; the rest follows. Drag an obstacle or its corners."},
            {"Add obstacles", icon::ban, "Drag out a box for rooms to keep out of."},
            {"Erase", icon::eraser, "Click an obstacle or its corner to remove it, or a fixed room to free it."}};
  }

  void drawCanvas(ImVec2 size) override {
    const graph::Design& design = draft_.design();
    const auto generated = maps_.ownMap();
    static const graph::Plan nothing;
    const graph::Plan& plan = generated ? graph::Level::of(generated->map).plan() : nothing;
    graph::Rect subject = boundsOf(plan);
    for (const graph::Obstacle& obstacle : design.obstacles)
      for (const Vec2& corner : obstacle.polygon) subject.include(corner);
    for (const graph::Node& node : design.nodes)
      if (node.fixed) subject.include(*node.fixed);
    canvas.begin(ui_, "Site canvas", size, subject);
    canvas.plan(plan, ui_.palette(), draft_.floor, ui_.px(1.2F));
    for (const graph::Obstacle& obstacle : design.obstacles)
      canvas.polygon(obstacle.polygon, opaque(obstacleColor, isShown(obstacle.floor) ? 220 : 50),
                     opaque(ui_.palette().muted), ui_.px(1.2F));
    drawPins(ui_);
    if (chosen_ >= design.obstacles.size() || tool == Add) chosen_.reset();
    const bool reshaping = chosen_ && reshapeObstacle(*chosen_);
    const graph::Plan::Room* room = reshaping ? nullptr : roomUnderPointer(plan);
    if (room != nullptr) draft_.hovered = room->node;
    if (canvas.pressed && !reshaping) grab(room);
    if (tool == Add) {
      dragOutObstacle();
    } else if (!reshaping && (tool == Move ? canvas.dragged : canvas.clicked())) {
      moveOrErase();
    }
    canvas.end(tool == Add || chosen_ || !room_.empty());
  }

  void drawFields() override {
    const graph::Design& design = draft_.design();
    const auto fixed =
        std::count_if(design.nodes.begin(), design.nodes.end(), [](const graph::Node& node) { return node.fixed; });
    ui_.labelBefore(counted(std::ssize(design.obstacles), "obstacle") + ", " + counted(fixed, "fixed room"), ui_.row());
    if (!ui_.button(
            "Clear the site",
            {.icon = icon::trash2, .caption = "", .quiet = true, .disabled = fixed == 0 && design.obstacles.empty()}))
      return;
    graph::Design next = design;
    next.obstacles.clear();
    for (graph::Node& node : next.nodes) node.fixed.reset();
    draft_.commit(next);
  }

private:
  enum : std::uint8_t { Move, Add, Erase };

  bool isShown(std::optional<int> floor) const { return !floor || !draft_.floor || floor == draft_.floor; }
  bool isUnderPointer(const Polygon& outline) const {
    return canvas.hovered && graph::holds(outline, canvas.pointer());
  }

  const graph::Plan::Room* roomUnderPointer(const graph::Plan& plan) const {
    const graph::Plan::Room* top = nullptr;
    for (const graph::Plan::Room& room : plan.rooms)
      if (!room.inserted && isShown(room.floor) && isUnderPointer(room.polygon) &&
          (top == nullptr || room.floor > top->floor))
        top = &room;
    return top;
  }

  void drawPins(Ui& ui) const {
    const TextStyle ink{.color = ui.palette().onAccent, .size = 0.75F};
    for (const graph::Node& node : draft_.design().nodes) {
      if (!node.fixed || !isShown(node.floor)) continue;
      ImGui::GetWindowDrawList()->AddCircleFilled(canvas.toPixel(*node.fixed), ui.px(9), opaque(ui.palette().accent));
      ui.drawText(canvas.toPixel(*node.fixed) - ui.measure(icon::pin, ink) / 2, icon::pin, ink);
      canvas.record(ui, "Pin of room " + node.id, *node.fixed);
    }
  }

  /// True while the pointer has one of its corners.
  bool reshapeObstacle(std::size_t index) {
    if (const auto outline = outline_.edit(ui_, canvas, draft_.design().obstacles[index].polygon, tool == Erase)) {
      graph::Design next = draft_.design();
      next.obstacles[index].polygon = *outline;
      draft_.commit(next, drag);
    }
    return outline_.busy();
  }

  /// A pin comes first, because its room may be missing from a layout that failed.
  void grab(const graph::Plan::Room* room) {
    const graph::Design& design = draft_.design();
    chosen_.reset();
    room_ = room != nullptr ? room->node : "";
    if (room != nullptr) held_ = {graph::Rect::round(room->polygon).center()};
    for (const graph::Node& node : design.nodes) {
      if (!node.fixed || !isShown(node.floor) || canvas.distanceTo(*node.fixed, *node.fixed) > canvas.reach()) continue;
      room_ = node.id;
      held_ = {*node.fixed};
    }
    for (std::size_t index = 0; room_.empty() && index < design.obstacles.size(); ++index) {
      if (!isShown(design.obstacles[index].floor) || !isUnderPointer(design.obstacles[index].polygon)) continue;
      chosen_ = index;
      held_ = design.obstacles[index].polygon;
    }
  }

  void moveOrErase() {
    graph::Design next = draft_.design();
    Polygon moved = held_;
    for (Vec2& point : moved) point += Canvas::snapped(canvas.pointer() - canvas.origin(), 1);
    if (const auto node = draft_.find(room_)) {
      next.nodes[*node].fixed = tool == Move ? std::optional(moved[0]) : std::nullopt;
      draft_.hovered = room_;
    } else if (chosen_ && tool == Move) {
      next.obstacles[*chosen_].polygon = moved;
    } else if (chosen_) {
      next.obstacles.erase(next.obstacles.begin() + static_cast<int>(*std::exchange(chosen_, std::nullopt)));
    } else {
      return;
    }
    draft_.commit(next, drag);
  }

  void dragOutObstacle() {
    const Vec2 from = Canvas::snapped(canvas.origin(), 1);
    const Vec2 to = Canvas::snapped(canvas.pointer(), 1);
    if (!canvas.dragged || from.x == to.x || from.y == to.y) return;
    const Polygon box{from, {to.x, from.y}, to, {from.x, to.y}};
    canvas.polygon(box, opaque(obstacleColor, 150), opaque(ui_.palette().accent), ui_.px(1.5F));
    if (!canvas.released) return;
    graph::Design next = draft_.design();
    next.obstacles.push_back({box, draft_.floor});
    chosen_ = next.obstacles.size() - 1;
    tool = Move;
    draft_.commit(next);
  }

  /// The obstacle whose corners can be dragged, or the room that was pressed, and where it was then.
  std::optional<std::size_t> chosen_;
  std::string room_;
  Polygon held_;
  OutlineEditor outline_;
};

} // namespace

std::unique_ptr<Editor> makeSiteEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                       Draft& draft) {
  return std::make_unique<SiteEditor>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
