#include "web/generators/graph/graph_view.hpp"

#include "core/base/json.hpp"
#include "core/generators/graph/parameters.hpp"
#include "core/generators/graph/stairs.hpp"
#include "core/geometry/solids.hpp"
#include "core/recipe/edits.hpp"
#include "web/generators/graph/editor.hpp"
#include "web/generators/graph/kit_hooks.hpp"
#include "web/generators/graph/strip.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/kit_choice.hpp"
#include "web/widgets/painter.hpp"
#include "web/widgets/parameter_controls.hpp"

#include <set>
#include <utility>

namespace snapyard::web {
namespace {

constexpr std::size_t mostTags = 40;
constexpr std::size_t graphTab = 0;
/// The others are about blocks.
constexpr std::size_t tabsWithKit = 2;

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
  GraphView(Workspace& workspace, Ui& ui, PanelState& panels)
      : ui_(ui), document_(workspace.document), look_(workspace.look), rig_(workspace.camera),
        exploration_(workspace.exploration), maps_(workspace.maps), selection_(workspace.selection),
        playback_(workspace.playback), loader_(workspace.loader), panels_(panels), kitEditing_(ui, workspace.document),
        draft_(workspace.notices, workspace.document),
        strip_(ui, workspace.worker, workspace.document, workspace.look, workspace.timeline, workspace.exploration,
               workspace.maps) {
    for (const auto make : {makeGraphEditor, makeMissionEditor, makeBlockEditor, makeSiteEditor, makeSpaceFigure})
      editors_.push_back(make(ui, workspace.notices, workspace.document, workspace.maps, draft_));
  }

  const char* icon() const override { return icon::waypoints; }

  PieceEditorHooks& pieceEditorHooks() override { return kitEditing_; }
  bool offers(const Parameter& parameter) const override {
    return graph::appliesTo(parameter, hasKit(document_.recipe()));
  }

  std::string labelOfItem(const std::string& name) const override { return "Room " + name; }

  void drawSettings() override {
    follow();
    std::vector<Choice> tabs;
    for (const auto& editor : editors_) tabs.push_back(editor->tab());
    if (hasKit(document_.recipe())) tabs.resize(tabsWithKit);
    const auto picked = ui_.choices(tabs, tabs[tab_].name, Ui::room());
    for (std::size_t tab = 0; tab < tabs.size(); ++tab)
      if (picked == tabs[tab].name) tab_ = tab;
    if (!enlarged_) drawEditor(ui_.compact() ? ui_.px(190) : Ui::room() * 0.92F);
    drawFloors();
    editors_[tab_]->drawFields();
    if (tab_ == graphTab &&
        ui_.button("New graph", {.icon = icon::plus, .tooltip = "Start again from one room", .width = Ui::room()}))
      startNewGraph();
    ui_.text("Kit", {.bold = true});
    drawKitChoice(ui_, document_, rig_);
  }

  void drawControl(const Parameter& parameter) override {
    const bool turns = parameter.name == "rotations";
    Names numbers;
    for (const double number : turns ? draft_.design().rotations : draft_.design().scales)
      numbers.push_back(numberText(number));
    const float width = ui_.px(200);
    ui_.labelBefore(parameter.label, width);
    const auto typed = ui_.textField(parameter.label, join(numbers, ", "), width, turns ? "°" : "×");
    ui_.tooltip(parameter.help);
    if (const auto value = typed && typed->finished ? readTyped(ui_, parameter, *typed) : std::nullopt)
      document_.set("graph." + parameter.name, valueToText(parameter, *value));
  }

  void drawResults() override {
    const auto generated = maps_.ownMap();
    const graph::Level& level = graph::Level::of(generated->map);
    if (!level.remedy.empty() && !maps_.isOld()) offerRemedy(level);
    if (!level.solution.empty())
      ui_.fact("One solution", join(level.solution, ", "),
               "The rooms in which a key is taken or a door is chosen, in order.");
    ui_.fact("Search steps", std::to_string(generated->trace.events().size()),
             "The steps of the log and the timeline.");
    ui_.fact("Budget spent", std::to_string(level.steps),
             "How much of the search budget went on sketching and on trying places for rooms, in all layouts.");
  }

  void drawInspector(std::uint32_t piece) override {
    const graph::Level& level = graph::Level::of(maps_.ownMap()->map);
    if (piece >= level.plan().rooms.size()) return;
    const graph::Plan::Room& room = level.plan().rooms[piece];
    ui_.fact("Room " + room.node, "floor " + std::to_string(room.floor));
    if (level.ofKit) return;
    ui_.fact("Block", room.block + ", " + shortDecimal(room.yaw, 1) + "°" +
                          (room.scale == 1 ? "" : ", " + shortDecimal(room.scale, 2) + "×"));
  }

  void drawOverStage(ImRect& stage) override {
    follow();
    strip_.draw(stage);
    if (!enlarged_ || look_.inMode("embed")) return;
    // Beside the map if the stage is wide, and over it if it is tall.
    const int axis = stage.GetWidth() > stage.GetHeight() ? 0 : 1;
    ImRect card = stage;
    card.Max.y -= ui_.px(8);
    card.Max[axis] = stage.Min[axis] + stage.GetSize()[axis] * (ui_.compact() ? 0.66F : 0.52F);
    if (std::min(card.GetWidth(), card.GetHeight()) < ui_.px(170)) {
      enlarged_ = false;
      return;
    }
    ui_.beginCard("editor", card, ImVec2(ui_.px(10), ui_.px(8)));
    drawEditor(ImGui::GetContentRegionAvail().y - ui_.row() - hintHeight(ui_) - 2 * ImGui::GetStyle().ItemSpacing.y);
    stage.Min[axis] = ui_.endCard().Max[axis] + ui_.px(8);
  }

  void adjustScene(Scene& scene, const Pane& /*pane*/) override {
    const auto generated = maps_.ownMap();
    if (!generated || !loader_.linkError().empty()) return;
    if (const auto floor = draft_.floor; floor && !graph::Level::of(generated->map).ofKit) {
      if (scene.chunks != whole_ || floor != cutAt_) {
        cut_.clear();
        for (const auto& chunk : scene.chunks) cut_.push_back(std::make_shared<const Chunk>(cutAbove(*chunk, *floor)));
      }
      whole_ = std::exchange(scene.chunks, cut_);
      cutAt_ = floor;
    }
    if (const auto& obstacles = draft_.design().obstacles; !obstacles.empty() && !hasKit(document_.recipe())) {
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

  void annotate(const Pane& pane) override {
    const auto generated = maps_.ownMap();
    if (!generated || playback_.moment() != nullptr || exploration_.tool() != Exploration::Tool::None) return;
    const graph::Level& level = graph::Level::of(generated->map);
    ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
    Painter painter(ui_, rig_.camera(), pane);
    std::size_t tags = 0;
    for (std::size_t piece = 0; piece < level.plan().rooms.size() && tags < mostTags; ++piece) {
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

  void receive(Reply& reply) override { strip_.receive(reply); }
  Names settingsLikeTheSeed() const override { return {"layout"}; }
  void workerFailed() override { strip_.workerFailed(); }

  void describe(Json& view) const override {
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

  void offerRemedy(const graph::Level& level) {
    Recipe next = document_.recipe();
    Names changes;
    for (const auto& [name, value] : level.remedy) {
      setFromText(next, "graph." + name, value);
      changes.push_back(next.input.settings.find(name)->label + ": " + (value == "true" ? "on" : value));
    }
    if (ui_.button("Use the remedy",
                   {.icon = icon::lightbulb, .tooltip = join(changes, "\n"), .width = Ui::room(), .primary = true}))
      document_.edit(std::move(next));
  }

  void startNewGraph() {
    loader_.open(newGraph(document_.recipe().input.kit));
    draft_.selected.clear();
    editors_[graphTab]->chooseTool("Add rooms");
    editors_[graphTab]->canvas.frame();
  }

  /// Once in each frame, whichever panel comes first.
  void follow() {
    if (std::exchange(frame_, ImGui::GetFrameCount()) == ImGui::GetFrameCount()) return;
    draft_.follow();
    draft_.hovered.clear();
    if (hasKit(document_.recipe()) && tab_ >= tabsWithKit) tab_ = graphTab;
    const auto generated = maps_.ownMap();
    const std::optional<std::uint32_t> piece = selection_.piece();
    if (std::exchange(selectedPiece_, piece) != piece && piece && generated &&
        *piece < graph::Level::of(generated->map).plan().rooms.size())
      draft_.selected = graph::Level::of(generated->map).plan().rooms[*piece].node;
    // A lesson that points at a tool brings its tab forward.
    if (std::exchange(pointedAt_, ui_.pointedAt()) == ui_.pointedAt()) return;
    for (std::size_t tab = 0; tab < editors_.size(); ++tab)
      for (const Editor::Tool& tool : editors_[tab]->tools())
        if (tool.label == pointedAt_) tab_ = tab;
  }

  static float hintHeight(const Ui& ui) { return 2 * ui.measure("", {.size = 0.85F}).y + ui.px(2); }

  void drawEditor(float height) {
    Editor& editor = *editors_[tab_];
    const std::vector<Editor::Tool> tools = editor.tools();
    const float end = ImGui::GetCursorPosX() + Ui::room();
    for (std::size_t tool = 0; tool < tools.size(); ++tool) {
      if (ui_.button(tools[tool].label,
                     {.icon = tools[tool].icon, .caption = "", .quiet = true, .on = tool == editor.tool}))
        editor.tool = tool;
      ImGui::SameLine(0, ui_.px(2));
    }
    ImGui::SetCursorPosX(end - (enlarged_ ? 3.0F : 2.0F) * ui_.row());
    if (enlarged_) {
      if (ui_.button("Zoom in", {.icon = icon::search, .caption = "", .quiet = true}))
        editor.canvas.zoom(1.5, editor.canvas.center());
      ImGui::SameLine(0, 0);
    }
    if (ui_.button("Frame the drawing",
                   {.icon = icon::scan, .caption = "", .quiet = true, .disabled = editor.canvas.isFraming()}))
      editor.canvas.frame();
    ImGui::SameLine(0, 0);
    const bool toggled = ui_.button(enlarged_ ? "Shrink the editor" : "Enlarge the editor",
                                    {.icon = enlarged_ ? icon::x : icon::maximize2, .caption = "", .quiet = true});
    editor.drawCanvas({Ui::room(), height});
    ui_.drawText(ImGui::GetCursorScreenPos(), tools[editor.tool].hint, {.color = ui_.palette().muted, .size = 0.85F},
                 Ui::room());
    ImGui::Dummy({0, hintHeight(ui_)});
    if (!toggled) return;
    enlarged_ = !enlarged_;
    editor.canvas.frame();
    rig_.frame();
    if (ui_.compact()) panels_.sheetOpen = !enlarged_;
  }

  void drawFloors() {
    std::set<int> floors;
    for (const graph::Node& node : draft_.design().nodes) floors.insert(node.floor);
    if (floors.size() < 2) return;
    // Stepping goes round through all floors at once.
    std::vector<std::optional<int>> stops{std::nullopt};
    stops.insert(stops.end(), floors.begin(), floors.end());
    const int step =
        stepper(ui_, draft_.floor ? "Showing floor " + std::to_string(*draft_.floor) : "Showing all floors",
                "Show the floor below", "Show the floor above");
    const auto now = std::find(stops.begin(), stops.end(), draft_.floor) - stops.begin();
    draft_.floor = stops[(now + std::ssize(stops) + step) % std::ssize(stops)];
  }

  Ui& ui_;
  Document& document_;
  const Look& look_;
  CameraRig& rig_;
  const Exploration& exploration_;
  const Maps& maps_;
  const Selection& selection_;
  const Playback& playback_;
  Loader& loader_;
  PanelState& panels_;
  GraphKitEditing kitEditing_;
  Draft draft_;
  std::vector<std::unique_ptr<Editor>> editors_;
  std::size_t tab_ = 0;
  bool enlarged_ = false;
  Strip strip_;

  /// As they were in the last frame, to notice changes.
  int frame_ = -1;
  std::optional<std::uint32_t> selectedPiece_;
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

std::unique_ptr<GeneratorView> makeGraphView(Workspace& workspace, Ui& ui, PanelState& panels) {
  return std::make_unique<GraphView>(workspace, ui, panels);
}

} // namespace snapyard::web
