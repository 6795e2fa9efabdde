// One block's outline and doors.
#include "core/base/encoding.hpp"
#include "core/generators/graph/plans.hpp"
#include "core/generators/graph/variant.hpp"
#include "web/generators/graph/editor.hpp"
#include "web/widgets/number_fields.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

class BlockEditor final : public Editor {
public:
  using Editor::Editor;

  Choice tab() const override { return {"blocks", "Blocks", "The outlines that rooms may have."}; }

  std::vector<Tool> tools() const override {
    return {{"Move corners", icon::mousePointer2,
             "Drag a corner, or the middle of a wall to add one. They keep to half metres."},
            {"Place doors", icon::doorOpen,
             "Click a wall to allow or forbid doors on it. Doors may lie on the green stretches."},
            {"Erase corners", icon::eraser, "Click a corner to remove it."}};
  }

  void drawCanvas(ImVec2 size) override {
    const graph::Block& block = current();
    const double doorWidth = draft_.options().doorWidth;
    graph::Rect subject = graph::Rect::round(block.polygon);
    subject = {subject.low - 1.5, subject.high + 1.5};
    canvas.begin(ui_, "Block canvas", size, subject);
    drawGrid(ui_, subject);
    canvas.polygon(block.polygon, opaque(graph::usualFloorColor(block, index_)), opaque(ui_.palette().text),
                   ui_.px(1.5F));
    Names types{""};
    const graph::Variant variant(block, {}, 1, doorWidth, types);
    for (const graph::DoorSpan& span : variant.spans)
      canvas.line(variant.center + span.start, variant.center + span.start + span.along * span.length,
                  opaque(ui_.palette().good), ui_.px(5));

    graph::Block edited = block;
    if (tool == Doors) {
      if (canvas.clicked() && toggleDoor(edited, doorWidth)) commit(edited, Document::noGesture);
    } else if (const auto outline = outline_.edit(ui_, canvas, block.polygon, tool == Erase)) {
      reshape(edited, *outline);
      commit(edited, drag);
    }
    if (canvas.released && !outline_.problem().empty())
      notices_.notify("That outline " + outline_.problem() + ".", true);
    canvas.end(tool != Doors && outline_.busy());
  }

  void drawFields() override {
    const std::size_t count = draft_.design().blocks.size();
    const Vec2 size = graph::Rect::round(current().polygon).size();
    const std::string caption = std::to_string(index_ + 1) + " of " + std::to_string(count) + ": " +
                                shortDecimal(size.x, 1) + " × " + shortDecimal(size.y, 1) + " m";
    if (const int step = stepper(ui_, caption, "Previous block", "Next block"); step != 0) {
      index_ = (index_ + count + step) % count;
      canvas.frame();
    }
    ImGui::PushID(static_cast<int>(index_));
    drawName();
    drawDoorFields();
    ImGui::PopID();
    graph::Design next = draft_.design();
    const float width = Ui::column(2);
    if (ui_.button("Copy the block", {.icon = icon::copy, .caption = "Copy", .width = width})) {
      next.blocks.push_back(current());
      next.blocks.back().name = uniqueName(std::string(cutUtf8(current().name, 80)), names());
      index_ = count;
      draft_.commit(next);
    }
    ImGui::SameLine();
    if (ui_.button("Remove the block",
                   {.icon = icon::trash2, .caption = "Remove", .width = width, .disabled = count == 1})) {
      removeBlock(next, index_);
      draft_.commit(next);
    }
  }

private:
  enum : std::uint8_t { Move, Doors, Erase };

  const graph::Block& current() {
    index_ = std::min(index_, draft_.design().blocks.size() - 1);
    return draft_.design().blocks[index_];
  }

  Names names() const {
    Names all;
    for (const graph::Block& block : draft_.design().blocks) all.push_back(block.name);
    return all;
  }

  void commit(const graph::Block& edited, Document::Gesture gesture) {
    graph::Design next = draft_.design();
    next.blocks[index_] = edited;
    draft_.commit(next, gesture);
  }

  /// A dot for each metre, if they are far enough apart to see.
  void drawGrid(const Ui& ui, const graph::Rect& subject) const {
    if (canvas.scale() < 6 || subject.size().x * subject.size().y > 4000) return;
    for (int x = static_cast<int>(subject.low.x) - 8; x < subject.high.x + 8; ++x) {
      for (int z = static_cast<int>(subject.low.y) - 8; z < subject.high.y + 8; ++z) {
        const ImVec2 at = ImFloor(canvas.toPixel({x, z}));
        ImGui::GetWindowDrawList()->AddRectFilled(at, at + ImVec2(1, 1), opaque(ui.palette().muted, 130));
      }
    }
  }

  /// False if no wall is under the pointer.
  bool toggleDoor(graph::Block& block, double doorWidth) const {
    const Polygon& outline = block.polygon;
    const auto endOf = [&](std::size_t wall) { return outline[(wall + 1) % outline.size()]; };
    std::size_t wall = 0;
    for (std::size_t other = 1; other < outline.size(); ++other)
      if (canvas.distanceTo(outline[other], endOf(other)) < canvas.distanceTo(outline[wall], endOf(wall))) wall = other;
    if (canvas.distanceTo(outline[wall], endOf(wall)) > canvas.reach()) return false;
    if (!block.doors) {
      std::vector<int> walls = graph::doorWallsOf(block);
      if (std::erase(walls, static_cast<int>(wall)) == 0) walls.push_back(static_cast<int>(wall));
      block.doorEdges = walls;
      return true;
    }
    const auto isUnder = [&](const graph::DoorSegment& door) {
      return canvas.distanceTo(door.from, door.to) < canvas.reach();
    };
    if (std::erase_if(*block.doors, isUnder) > 0) return true;
    const double length = glm::distance(outline[wall], endOf(wall));
    if (length < doorWidth) return false;
    const Vec2 along = (endOf(wall) - outline[wall]) / length;
    const double start = std::clamp(std::round(2 * glm::dot(canvas.pointer() - outline[wall], along) - doorWidth) / 2,
                                    0.0, length - doorWidth);
    block.doors->push_back({outline[wall] + along * start, outline[wall] + along * (start + doorWidth)});
    return true;
  }

  void drawName() {
    const auto typed = labelledField(ui_, "Name", current().name, "Rooms choose blocks by their names.");
    if (!typed || !typed->finished || typed->text == current().name) return;
    if (contains(names(), typed->text)) return notices_.refuse("Another block has that name.");
    graph::Design next = draft_.design();
    renameBlock(next, index_, typed->text);
    draft_.commit(next);
  }

  void drawDoorFields() {
    static const Parameter margin{.label = "Door margin", .type = ValueType::Number, .initial = 0.0, .most = 1000};
    graph::Block block = current();
    const auto typed = block.doors ? std::nullopt
                                   : labelledField(ui_, margin.label, numberText(block.doorMargin),
                                                   "How far doors keep from corners.", "m");
    if (const auto value = typed ? readTyped(ui_, margin, *typed) : std::nullopt) {
      block.doorMargin = std::get<double>(*value);
      commit(block, ImGui::GetItemID());
    }
    if (const auto type = labelledField(ui_, "Door type", block.doorType,
                                        "Doors meet only doors of the same type. Empty is the plain one.")) {
      block.doorType = type->text;
      commit(block, ImGui::GetItemID());
    }
    if (ui_.checkbox("Exact doors", block.doors.has_value(),
                     "Doors lie only where you place them, and do not slide along their walls.")) {
      Names types{""};
      const double width = draft_.options().doorWidth;
      const graph::Variant variant(block, {}, 1, width, types);
      std::vector<graph::DoorSegment> doors;
      for (const graph::DoorSpan& span : variant.spans) {
        const Vec2 start = variant.center + span.start + span.along * ((span.length - width) / 2);
        doors.push_back({start, start + span.along * width});
      }
      block.doors = block.doors ? std::nullopt : std::optional(doors);
      commit(block, Document::noGesture);
    }
    if (ui_.checkbox(
            "Corridor", block.corridor,
            "It goes on edges when there are corridors between rooms, and in no room that does not name it.")) {
      block.corridor = !block.corridor;
      commit(block, Document::noGesture);
    }
    drawCounts(block);
  }

  void drawCounts(graph::Block block) {
    if (const auto weight =
            numberRow(ui_, "Weight", "How often it is drawn beside the others.", block.weight, 0.001, 1000)) {
      block.weight = *weight;
      commit(block, ImGui::GetItemID());
    }
    const auto row = [&](const char* label, int& count, int least, int most) {
      ui_.labelBefore(label, ui_.px(104));
      const auto typed = integerField(ui_, label, count, least, most, ui_.px(104));
      if (!typed) return;
      count = *typed;
      commit(block, ImGui::GetItemID());
    };
    row("Least count", block.minCount, 0, block.maxCount);
    row("Most count", block.maxCount, block.minCount, graph::mostRooms);
  }

  std::size_t index_ = 0;
  OutlineEditor outline_;
};

} // namespace

std::unique_ptr<Editor> makeBlockEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft) {
  return std::make_unique<BlockEditor>(ui, notices, document, maps, draft);
}

} // namespace snapyard::web
