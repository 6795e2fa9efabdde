#include "web/generators/graph/graph_view.hpp"

#include "core/base/json.hpp"
#include "core/generators/graph/stairs.hpp"
#include "core/geometry/solids.hpp"
#include "web/generators/graph/editor.hpp"
#include "web/generators/graph/strip.hpp"
#include "web/panels/painter.hpp"
#include "web/panels/parameter_controls.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"

#include <set>
#include <utility>

namespace snapyard::web {
namespace {

constexpr std::size_t mostTags = 40;

Chunk obstaclesChunk(const std::vector<graph::Obstacle>& obstacles) {
  constexpr double height = 0.5;
  Mesh mesh;
  for (const graph::Obstacle& obstacle : obstacles)
    mesh.append(prismMesh(obstacle.polygon, height, obstacleColor),
                Transform({{0, obstacle.floor.value_or(0) * graph::storey + height / 2 - 0.2, 0}, 0}));
  return {Vec3(0), {{std::make_shared<const Mesh>(std::move(mesh)), {Instance{}}}}};
}

/// Without what stands on higher floors.
Chunk cutAbove(Chunk chunk, int floor) {
  for (Batch& batch : chunk.batches)
    std::erase_if(batch.instances, [&](const Instance& instance) {
      return chunk.origin.y + instance.position.y > (floor + 0.9) * graph::storey;
    });
  return chunk;
}

class GraphView final : public GeneratorView {
public:
  GraphView() {
    for (const auto make : {makeGraphEditor, makeBlockEditor, makeSiteEditor, makeSpaceFigure})
      editors_.push_back(make(draft_));
  }

  void drawSettings(Screen& screen) override {
    Ui& ui = screen.ui;
    follow(screen);
    std::vector<Choice> tabs;
    for (const auto& editor : editors_) tabs.push_back(editor->tab());
    const auto picked = ui.choices(tabs, tabs[tab_].name, Ui::room());
    for (std::size_t tab = 0; tab < tabs.size(); ++tab)
      if (picked == tabs[tab].name) tab_ = tab;
    if (!enlarged_) drawEditor(screen, screen.compact ? ui.px(190) : Ui::room() * 0.92F);
    drawFloors(screen);
    editors_[tab_]->drawFields(screen);
  }

  void drawControl(Screen& screen, const Parameter& parameter) override {
    const bool turns = parameter.name == "rotations";
    Names numbers;
    for (const double number : turns ? draft_.design().rotations : draft_.design().scales)
      numbers.push_back(numberText(number));
    const float width = screen.ui.px(200);
    screen.ui.labelBefore(parameter.label, width);
    const auto typed = screen.ui.textField(parameter.label, join(numbers, ", "), width, turns ? "°" : "×");
    screen.ui.tooltip(parameter.help);
    if (const auto value = typed && typed->finished ? readTyped(screen, parameter, *typed) : std::nullopt)
      screen.workspace.set("graph." + parameter.name, valueToText(parameter, *value));
  }

  void drawResults(Screen& screen) override {
    screen.ui.fact("Search steps", std::to_string(graph::Level::of(screen.ownMap()->map).steps),
                   "Placements and annealing moves that were tried, with sketching counted in.");
  }

  void drawInspector(Screen& screen, std::uint32_t piece) override {
    const graph::Plan::Room& room = graph::Level::of(screen.ownMap()->map).plan().rooms[piece];
    screen.ui.fact("Room " + room.node, "floor " + std::to_string(room.floor));
    screen.ui.fact("Block", room.block + ", " + shortDecimal(room.yaw, 1) + "°" +
                                (room.scale == 1 ? "" : ", " + shortDecimal(room.scale, 2) + "×"));
  }

  void drawOverStage(Screen& screen, ImRect& stage) override {
    Ui& ui = screen.ui;
    follow(screen);
    strip_.draw(screen, stage);
    if (!enlarged_ || screen.workspace.inMode("embed")) return;
    // Beside the map if the stage is wide, and over it if it is tall.
    const int axis = stage.GetWidth() > stage.GetHeight() ? 0 : 1;
    ImRect card = stage;
    card.Max.y -= ui.px(8);
    card.Max[axis] = stage.Min[axis] + stage.GetSize()[axis] * (screen.compact ? 0.66F : 0.52F);
    if (std::min(card.GetWidth(), card.GetHeight()) < ui.px(170)) {
      enlarged_ = false;
      return;
    }
    ui.beginCard("editor", card, ImVec2(ui.px(10), ui.px(8)));
    drawEditor(screen,
               ImGui::GetContentRegionAvail().y - ui.row() - hintHeight(ui) - 2 * ImGui::GetStyle().ItemSpacing.y);
    stage.Min[axis] = ui.endCard().Max[axis] + ui.px(8);
  }

  void adjustScene(Screen& screen, Scene& scene, const Pane& /*pane*/) override {
    const auto generated = screen.ownMap();
    if (!generated || !screen.workspace.linkError().empty()) return;
    if (const auto floor = draft_.floor) {
      if (scene.chunks != whole_ || floor != cutAt_) {
        cut_.clear();
        for (const auto& chunk : scene.chunks) cut_.push_back(std::make_shared<const Chunk>(cutAbove(*chunk, *floor)));
      }
      whole_ = std::exchange(scene.chunks, cut_);
      cutAt_ = floor;
    }
    if (const auto& obstacles = draft_.design().obstacles; !obstacles.empty()) {
      if (std::exchange(obstaclesVersion_, draft_.version()) != draft_.version())
        obstacles_ = std::make_shared<const Chunk>(obstaclesChunk(obstacles));
      scene.chunks.push_back(obstacles_);
      scene.bounds.include(obstacles_->batches[0].mesh->bounds());
    }
    const std::optional<std::size_t> lit = pieceOf(*generated, draft_.hovered);
    if (lit && (lit != lit_ || generated != litMap_))
      light_ = std::make_shared<const Chunk>(
          highlightChunk(*generated, generated->map.pieces[*lit], colors::ofTone(Tone::Focus)));
    lit_ = lit;
    litMap_ = generated;
    if (lit) scene.chunks.push_back(light_);
  }

  void annotate(Screen& screen, const Pane& pane) override {
    const auto generated = screen.ownMap();
    const Workspace& workspace = screen.workspace;
    if (!generated || workspace.moment() != nullptr || workspace.exploration.tool() != Exploration::Tool::None) return;
    const graph::Level& level = graph::Level::of(generated->map);
    ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
    Painter painter(screen, pane);
    std::size_t tags = 0;
    for (std::size_t piece = 0; piece < generated->map.pieces.size() && tags < mostTags; ++piece) {
      const graph::Plan::Room& room = level.plan().rooms[piece];
      const bool culprit = contains(level.culprits, room.node);
      if ((room.label.empty() && !culprit && lit_ != piece) || room.floor > draft_.floor.value_or(room.floor)) continue;
      painter.label(generated->map.pieces[piece].pose.position, room.label.empty() ? room.node : room.label,
                    culprit         ? colors::stray
                    : lit_ == piece ? colors::walker
                                    : 0x4a5366);
      ++tags;
    }
    ImGui::PopClipRect();
  }

  void receive(Screen& /*screen*/, Reply& reply) override { strip_.receive(reply); }
  void workerFailed() override { strip_.workerFailed(); }

  void describe(const Screen& /*screen*/, Json& view) const override {
    view["litPiece"] = lit_ ? Json(*lit_) : Json();
    view["floor"] = draft_.floor ? Json(*draft_.floor) : Json();
    view["findingLayouts"] = strip_.busy();
  }

private:
  static std::optional<std::size_t> pieceOf(const Generated& generated, const std::string& node) {
    const std::vector<graph::Plan::Room>& rooms = graph::Level::of(generated.map).plan().rooms;
    for (std::size_t piece = 0; piece < rooms.size(); ++piece)
      if (rooms[piece].node == node) return piece;
    return std::nullopt;
  }

  /// Once in each frame, whichever panel comes first.
  void follow(Screen& screen) {
    if (std::exchange(frame_, ImGui::GetFrameCount()) == ImGui::GetFrameCount()) return;
    draft_.follow(screen.workspace);
    draft_.hovered.clear();
    const auto generated = screen.ownMap();
    const std::optional<std::uint32_t> piece = screen.workspace.selection;
    if (std::exchange(selection_, piece) != piece && piece && generated)
      draft_.selected = graph::Level::of(generated->map).plan().rooms[*piece].node;
    // A lesson that points at a tool brings its tab forward.
    if (std::exchange(pointedAt_, screen.ui.pointedAt()) == screen.ui.pointedAt()) return;
    for (std::size_t tab = 0; tab < editors_.size(); ++tab)
      for (const Editor::Tool& tool : editors_[tab]->tools())
        if (tool.label == pointedAt_) tab_ = tab;
  }

  static float hintHeight(const Ui& ui) { return 2 * ui.measure("", {.size = 0.85F}).y + ui.px(2); }

  void drawEditor(Screen& screen, float height) {
    Ui& ui = screen.ui;
    Editor& editor = *editors_[tab_];
    const std::vector<Editor::Tool> tools = editor.tools();
    const float end = ImGui::GetCursorPosX() + Ui::room();
    for (std::size_t tool = 0; tool < tools.size(); ++tool) {
      if (ui.button(tools[tool].label,
                    {.icon = tools[tool].icon, .caption = "", .quiet = true, .on = tool == editor.tool}))
        editor.tool = tool;
      ImGui::SameLine(0, ui.px(2));
    }
    ImGui::SetCursorPosX(end - (enlarged_ ? 3.0F : 2.0F) * ui.row());
    if (enlarged_) {
      if (ui.button("Zoom in", {.icon = icon::search, .caption = "", .quiet = true}))
        editor.canvas.zoom(1.5, editor.canvas.center());
      ImGui::SameLine(0, 0);
    }
    if (ui.button("Frame the drawing",
                  {.icon = icon::scan, .caption = "", .quiet = true, .disabled = editor.canvas.isFraming()}))
      editor.canvas.frame();
    ImGui::SameLine(0, 0);
    const bool toggled = ui.button(enlarged_ ? "Shrink the editor" : "Enlarge the editor",
                                   {.icon = enlarged_ ? icon::x : icon::maximize2, .caption = "", .quiet = true});
    editor.drawCanvas(screen, {Ui::room(), height});
    ui.drawText(ImGui::GetCursorScreenPos(), tools[editor.tool].hint, {.color = ui.palette().muted, .size = 0.85F},
                Ui::room());
    ImGui::Dummy({0, hintHeight(ui)});
    if (!toggled) return;
    enlarged_ = !enlarged_;
    editor.canvas.frame();
    screen.workspace.camera.frame();
    if (screen.compact) screen.sheetOpen = !enlarged_;
  }

  void drawFloors(Screen& screen) {
    std::set<int> floors;
    for (const graph::Node& node : draft_.design().nodes) floors.insert(node.floor);
    if (floors.size() < 2) return;
    // Stepping goes round through all floors at once.
    std::vector<std::optional<int>> stops{std::nullopt};
    stops.insert(stops.end(), floors.begin(), floors.end());
    const int step =
        stepper(screen.ui, draft_.floor ? "Showing floor " + std::to_string(*draft_.floor) : "Showing all floors",
                "Show the floor below", "Show the floor above");
    const auto now = std::find(stops.begin(), stops.end(), draft_.floor) - stops.begin();
    draft_.floor = stops[(now + std::ssize(stops) + step) % std::ssize(stops)];
  }

  Draft draft_;
  std::vector<std::unique_ptr<Editor>> editors_;
  std::size_t tab_ = 0;
  bool enlarged_ = false;
  Strip strip_;

  /// As they were in the last frame, to notice changes.
  int frame_ = -1;
  std::optional<std::uint32_t> selection_;
  std::string pointedAt_;

  /// Chunks are kept while what they show stays the same, so that the view is not drawn again.
  std::vector<std::shared_ptr<const Chunk>> whole_;
  std::vector<std::shared_ptr<const Chunk>> cut_;
  std::optional<int> cutAt_;
  std::shared_ptr<const Chunk> obstacles_;
  int obstaclesVersion_ = 0;
  std::shared_ptr<const Chunk> light_;
  std::shared_ptr<const Generated> litMap_;
  std::optional<std::size_t> lit_;
};

} // namespace

std::unique_ptr<GeneratorView> makeGraphView() { return std::make_unique<GraphView>(); }

} // namespace snapyard::web
