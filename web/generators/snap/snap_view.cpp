#include "web/generators/snap/snap_view.hpp"

#include "core/generators/snap/level.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/recipe/edits.hpp"
#include "web/generators/snap/level_controls.hpp"
#include "web/generators/snap/level_marks.hpp"
#include "web/generators/snap/piece_locks.hpp"
#include "web/view/scene_colors.hpp"

#include <numeric>

namespace snapyard::web {
namespace {

void drawKitChoice(Screen& screen) {
  const auto& kit = screen.workspace.recipe().input.kit;
  std::vector<Choice> options;
  for (const std::string& name : builtInKitNames())
    options.push_back({name, capitalised(name), "The built-in " + name + " kit of pieces."});
  if (!isBuiltIn(kit)) options.push_back({"", "Own", kit->name});
  const auto picked = screen.ui.choices(options, isBuiltIn(kit) ? kit->name : "", Ui::room());
  if (!picked || picked->empty() || builtInKit(*picked) == kit) return;
  Recipe next = screen.workspace.recipe();
  switchKit(next, builtInKit(*picked));
  snap::startOnKit(next.input);
  screen.workspace.camera.frame();
  screen.workspace.edit(std::move(next));
}

class SnapView final : public GeneratorView {
public:
  void drawSettings(Screen& screen) override {
    screen.ui.text("Kit", {.bold = true});
    drawKitChoice(screen);
  }

  void drawControl(Screen& screen, const Parameter& parameter) override {
    if (parameter.name == "locked") return locks_.drawControl(screen, parameter);
    parameter.name == "passes" ? drawPassesControl(screen, parameter) : drawBoxesControl(screen, parameter);
  }

  void drawResults(Screen& screen) override {
    Ui& ui = screen.ui;
    follow(screen);
    if (snap::Level::of(shown_->map) == nullptr) return;
    ui.fact("Joined, capped, open",
            std::to_string(tally_.joined) + ", " + std::to_string(tally_.capped) + ", " + std::to_string(tally_.open),
            "What became of all " + counted(tally_.all, "connector") + ". Of the open ones, " +
                std::to_string(tally_.reserved) + " are reserved.");
    if (gaps_ > 0)
      ui.fact("Gaps at joins", std::to_string(gaps_), "Opened by pushing pieces apart. The map's JSON lists them.");
    if (ui.checkbox("Show the main path", showPath_, "The fewest pieces from the start to the goal."))
      showPath_ = !showPath_;
  }

  void drawInspector(Screen& screen, std::uint32_t piece) override { locks_.drawInspector(screen, piece); }

  void drawOverStage(Screen& screen, ImRect& stage) override {
    follow(screen);
    locks_.drawBanner(screen, stage);
  }

  void adjustScene(Screen& screen, Scene& scene, const Pane& /*pane*/) override {
    follow(screen);
    if (!shown_) return;
    scene.chunks.push_back(fences_);
    if (screen.workspace.moment() != nullptr) return;
    if (!coats_ || coated_ != std::pair(locks_.lockedCount(), locks_.marked())) {
      coated_ = {locks_.lockedCount(), locks_.marked()};
      std::vector<std::uint32_t> pieces(coated_.first);
      std::iota(pieces.begin(), pieces.end(), 0U);
      pieces.insert(pieces.end(), coated_.second.begin(), coated_.second.end());
      coats_ = std::make_shared<const Chunk>(coatsChunk(*shown_, pieces, colors::ofTone(Tone::Focus)));
    }
    scene.chunks.insert(scene.chunks.end(), {gates_, coats_});
  }

  void annotate(Screen& screen, const Pane& pane) override {
    if (!shown_ || screen.workspace.moment() != nullptr || screen.workspace.exploration.walker() != nullptr) return;
    Painter painter(screen, pane);
    ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
    if (showPath_ && snap::Level::of(shown_->map) != nullptr) {
      if (way_.empty()) way_ = wayAlongMainPath(shown_->map);
      paintMainPath(painter, way_);
    }
    labelLocks(painter, shown_->map);
    labelConnectors(painter, screen);
    ImGui::PopClipRect();
  }

private:
  /// Works out what is shown of a map once, when it arrives.
  void follow(Screen& screen) {
    locks_.follow(screen);
    if (screen.ownMap() == shown_) return;
    shown_ = screen.ownMap();
    coats_.reset();
    way_.clear();
    if (!shown_) return;
    const bool planned = snap::backtracks(shown_->input.settings);
    tally_ = planned ? snap::tallyConnectors(shown_->map) : snap::ConnectorTally();
    gaps_ = snap::gapsOf(shown_->map).size();
    gates_ = std::make_shared<const Chunk>(locksChunk(*shown_));
    fences_ = std::make_shared<const Chunk>(planned ? fencesChunk(shown_->input.settings) : Chunk());
  }

  /// The numbers that the inspector's "Attach at" buttons speak of.
  void labelConnectors(Painter& painter, const Screen& screen) const {
    const auto piece = screen.workspace.selection;
    const Map& map = shown_->map;
    if (!piece || snap::Level::of(map) == nullptr || map.pieceAt(*piece).role != Role::Structure) return;
    for (std::uint32_t connector = 0; connector < map.pieceAt(*piece).connectors.size(); ++connector)
      if (map.pieceAt(*piece).connectors[connector].reserved.empty())
        painter.label(map.poseOf({*piece, connector}).position, std::to_string(connector + 1), colors::walker);
  }

  PieceLocks locks_;
  bool showPath_ = false;

  std::shared_ptr<const Generated> shown_;
  snap::ConnectorTally tally_;
  std::size_t gaps_ = 0;
  std::vector<Vec3> way_;
  std::shared_ptr<const Chunk> gates_;
  std::shared_ptr<const Chunk> fences_;
  std::shared_ptr<const Chunk> coats_;
  std::pair<std::size_t, std::vector<std::uint32_t>> coated_;
};

} // namespace

std::unique_ptr<GeneratorView> makeSnapView() { return std::make_unique<SnapView>(); }

} // namespace snapyard::web
