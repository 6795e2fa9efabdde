// The start and the goal, keys, locks and one-way doors: by pointer on the canvas, and by keyboard in the fields.
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "web/generators/graph/graph_drawing.hpp"
#include "web/generators/graph/room_fields.hpp"
#include "web/widgets/number_fields.hpp"
#include "web/widgets/piece_fields.hpp"

#include <utility>

namespace snapyard::web {
namespace {

using graph::RoomRole;

void toggle(Names& names, const std::string& name) {
  if (std::erase(names, name) == 0) names.push_back(name);
}

/// No other room keeps that role.
void giveRole(graph::Design& design, std::size_t room, RoomRole role) {
  for (graph::Node& node : design.nodes)
    if (node.role == role) node.role = RoomRole::None;
  design.nodes[room].role = role;
}

/// Both ways, then one way, then the other.
void turnOneWay(graph::Edge& edge) {
  const bool isFirstWay = edge.a < edge.b;
  if (edge.oneWay || !isFirstWay) std::swap(edge.a, edge.b);
  edge.oneWay = !edge.oneWay || isFirstWay;
}

class MissionEditor final : public GraphDrawing {
public:
  using GraphDrawing::GraphDrawing;

  Choice tab() const override {
    return {"mission", "Mission", "The start and the goal, keys, locks and one-way doors."};
  }

  std::vector<Tool> tools() const override {
    return {{"Keys and locks", icon::keyRound,
             "Click a room to put the key in it, or an edge to lock it. Click again to undo that."},
            {"One-way doors", icon::doorOpen, "Click an edge to make it lead one way, then the other, then both."},
            {"Start", icon::footprints, "Click the room in which the player starts."},
            {"Goal", icon::flag, "Click the room that ends the level."}};
  }

  void drawFields() override {
    graph::Design next = draft_.design();
    if (tool == Keys) drawKeyFields(next);
    if (const auto room = drawRoomStepper(ui_, draft_)) {
      ImGui::PushID(draft_.selected.c_str());
      drawRoom(next, *room);
      for (graph::Edge& edge : next.edges)
        if (edge.a == draft_.selected || edge.b == draft_.selected) drawEdge(edge);
      ImGui::PopID();
    }
    if (std::exchange(changed_, false)) draft_.commit(next);
  }

private:
  enum : std::uint8_t { Keys, OneWay, Start, Goal };

  bool picksEdges() const override { return tool == Keys || tool == OneWay; }

  void act(const graph::Node* node, const graph::Edge* edge) override {
    if (canvas.clicked()) click(node, edge);
    canvas.end(false);
  }

  void click(const graph::Node* node, const graph::Edge* edge) {
    graph::Design next = draft_.design();
    draft_.selected = node != nullptr ? node->id : edge != nullptr ? edge->a : "";
    if (edge != nullptr) {
      graph::Edge& own = next.edges[static_cast<std::size_t>(edge - draft_.design().edges.data())];
      if (tool == OneWay) turnOneWay(own);
      if (tool == Keys) own.lock = own.lock == key_ ? "" : key_;
    } else if (node == nullptr || tool == OneWay) {
      return;
    } else if (const auto room = static_cast<std::size_t>(node - nodes().data()); tool == Keys) {
      toggle(next.nodes[room].keys, key_);
    } else {
      const RoomRole role = tool == Start ? RoomRole::Start : RoomRole::Goal;
      giveRole(next, room, node->role == role ? RoomRole::None : role);
    }
    draft_.commit(next);
  }

  void drawKeyFields(graph::Design& next) {
    if (const auto typed = labelledField(ui_, "Key name", key_, "A key opens the locks of its name.");
        typed && !trim(typed->text).empty())
      key_ = trim(typed->text);
    if (!ui_.checkbox("A lock uses it up", contains(next.spentKeys, key_),
                      "Otherwise it is kept, and opens every lock of its name."))
      return;
    toggle(next.spentKeys, key_);
    changed_ = true;
  }

  template <typename Value> void take(Value& field, const std::optional<Value>& typed) {
    if (!typed) return;
    field = *typed;
    changed_ = true;
  }

  std::optional<std::string> finishedText(const std::string& label, const std::string& text, const std::string& help) {
    const auto typed = labelledField(ui_, label, text, help);
    return typed && typed->finished ? std::optional(std::string(trim(typed->text))) : std::nullopt;
  }

  void drawRoom(graph::Design& next, std::size_t room) {
    graph::Node& node = next.nodes[room];
    const Names roles{"plain", "start", "goal"};
    if (const auto role = ui_.choices({{"plain", "A room"}, {"start", "The start"}, {"goal", "The goal"}},
                                      roles[static_cast<std::size_t>(node.role)], Ui::room())) {
      giveRole(next, room, static_cast<RoomRole>(std::find(roles.begin(), roles.end(), *role) - roles.begin()));
      changed_ = true;
    }
    take(node.keys, namesRow(ui_, "Keys", node.keys, "The names of the keys that lie here, with commas between."));
    if (const int step = stepper(ui_, counted(node.exits, "door") + " to the outside", "Remove an exit", "Add an exit");
        step != 0)
      take(node.exits, std::optional(std::clamp(node.exits + step, 0, graph::mostExits)));
    const auto data = finishedText("Data", node.data, R"(Any JSON, such as {"enemies": 3}. It reaches the export.)");
    try {
      if (data) take(node.data, std::optional(data->empty() ? "" : compactJson(parseJson(*data))));
    } catch (const InputError& error) {
      ui_.refuse("Data", std::string("Data: ") + error.what());
    }
  }

  void drawEdge(graph::Edge& edge) {
    const std::string other = edge.a == draft_.selected ? edge.b : edge.a;
    if (!ui_.fold("Door to " + other, false)) return;
    ImGui::PushID(other.c_str());
    take(edge.lock, finishedText("Lock", edge.lock, "The name of the key that opens it. Empty is no lock."));
    const std::string way = !edge.oneWay ? "both" : edge.a == other ? "in" : "out";
    if (const auto picked =
            ui_.choices({{"both", "Both ways"}, {"out", "Only out"}, {"in", "Only in"}}, way, Ui::room())) {
      if ((edge.a == other) != (picked == "in")) std::swap(edge.a, edge.b);
      take(edge.oneWay, std::optional(picked != "both"));
    }
    if (!hasKit(document_.recipe())) {
      ui_.labelBefore("Width, or 0 for the usual", ui_.px(64));
      take(edge.width, finishedNumberField(ui_, "Width of this door", edge.width, 0, 100, ui_.px(64)));
    }
    ImGui::PopID();
  }

  std::string key_ = "gold";
  bool changed_ = false;
};

} // namespace

std::unique_ptr<Editor> makeMissionEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                          Draft& draft) {
  return std::make_unique<MissionEditor>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
