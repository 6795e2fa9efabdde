// Adds, moves, joins and erases rooms.
#include "web/generators/graph/graph_drawing.hpp"
#include "web/generators/graph/room_fields.hpp"

namespace snapyard::web {
namespace {

class GraphEditor final : public GraphDrawing {
public:
  using GraphDrawing::GraphDrawing;

  Choice tab() const override { return {"graph", "Graph", "Which rooms there are, and which are joined."}; }

  std::vector<Tool> tools() const override {
    return {{"Move rooms", icon::mousePointer2, "Drag a room to move it, or click it to label and colour it."},
            {"Add rooms", icon::plus, "Click to add a room. Drag out of a room to add one that is joined to it."},
            {"Join rooms", icon::link2, "Drag from one room to another. Rooms on two floors are joined by stairs."},
            {"Erase", icon::eraser, "Click a room or an edge to remove it."}};
  }

  void drawFields() override { drawRoomFields(ui_, notices_, draft_, *document_.recipe().input.kit); }

private:
  enum : std::uint8_t { Move, Add, Join, Erase };

  bool picksEdges() const override { return tool == Erase; }
  bool erases() const override { return tool == Erase; }

  void act(const graph::Node* node, const graph::Edge* edge) override {
    if (canvas.pressed) grabbed_ = node != nullptr ? node->id : "";
    if (canvas.clicked()) click(node, edge);
    if (const auto from = draft_.find(grabbed_); from && canvas.dragged) dragFrom(*from, node);
    canvas.end(!grabbed_.empty());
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
};

} // namespace

std::unique_ptr<Editor> makeGraphEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft) {
  return std::make_unique<GraphEditor>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
