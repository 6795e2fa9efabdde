#include "web/generators/snap/snap_view.hpp"

#include "core/generators/snap/model/level.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/generators/snap/kit_editing.hpp"
#include "web/generators/snap/level_controls.hpp"
#include "web/generators/snap/level_marks.hpp"
#include "web/generators/snap/piece_locks.hpp"
#include "web/generators/snap/script_editor.hpp"
#include "web/model/document.hpp"
#include "web/ui/ui.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/kit_choice.hpp"

#include <numeric>

namespace snapyard::web {
namespace {

class SnapView final : public GeneratorView {
public:
  SnapView(Workspace& workspace, Ui& ui)
      : ui_(ui), notices_(workspace.notices), document_(workspace.document), rig_(workspace.camera),
        exploration_(workspace.exploration), maps_(workspace.maps), selection_(workspace.selection),
        playback_(workspace.playback), kitEditing_(ui, workspace.document),
        locks_(ui, workspace.notices, workspace.document, workspace.maps, workspace.selection) {}

  PieceEditorHooks& pieceEditorHooks() override { return kitEditing_; }

  void drawSettings() override {
    ui_.text("Kit", {.bold = true});
    drawKitChoice(ui_, document_, rig_);
  }

  bool hasControlFor(const Parameter& parameter) const override { return parameter.name == "script"; }
  bool wantsWideSettings() const override { return snap::optionsOf(document_.recipe().input).method.name == "script"; }

  void drawControl(const Parameter& parameter) override {
    if (hasControlFor(parameter)) return drawScriptEditor(ui_, document_, maps_);
    const Settings& settings = document_.recipe().input.settings;
    if (&parameter == &settings.parameterOf(&snap::Options::locked)) return locks_.drawControl(parameter);
    &parameter == &settings.parameterOf(&snap::Options::passes)
        ? drawPassesControl(ui_, notices_, document_, parameter)
        : drawBoxesControl(ui_, notices_, document_, maps_, parameter);
  }

  void drawResults() override {
    follow();
    if (snap::Level::of(shown_->map) == nullptr) return;
    ui_.fact("Joined, capped, kept",
             std::to_string(tally_.joined) + ", " + std::to_string(tally_.capped) + ", " +
                 std::to_string(tally_.reserved),
             "With the open ones, these make all " + counted(tally_.all, "connector") +
                 ". A kept one is reserved for a prop or a pass, and was not used.");
    if (gaps_ > 0)
      ui_.fact("Gaps at joins", std::to_string(gaps_), "Opened by pushing pieces apart. The map's JSON lists them.");
    if (ui_.checkbox("Show the main path", showPath_, "The fewest pieces from the start to the goal."))
      showPath_ = !showPath_;
  }

  void drawInspector(std::uint32_t piece) override { locks_.drawInspector(piece); }

  void drawOverStage(ImRect& stage) override {
    follow();
    locks_.drawBanner(stage);
  }

  void adjustScene(Scene& scene, const Pane& /*pane*/) override {
    follow();
    if (!shown_) return;
    scene.chunks.push_back(limits_);
    if (playback_.moment() != nullptr) return;
    if (!coats_ || coated_ != std::pair(locks_.lockedCount(), locks_.marked())) {
      coated_ = {locks_.lockedCount(), locks_.marked()};
      std::vector<std::uint32_t> pieces(coated_.first);
      std::iota(pieces.begin(), pieces.end(), 0U);
      pieces.insert(pieces.end(), coated_.second.begin(), coated_.second.end());
      coats_ = std::make_shared<const Chunk>(coatsChunk(*shown_, pieces, colors::ofTone(Tone::Focus)));
    }
    scene.chunks.push_back(coats_);
  }

  void annotate(const Pane& pane) override {
    if (!shown_ || playback_.moment() != nullptr || exploration_.walker() != nullptr) return;
    Painter painter(ui_, rig_.camera(), pane);
    ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
    if (showPath_ && snap::Level::of(shown_->map) != nullptr) {
      if (way_.empty()) way_ = wayAlongMainPath(shown_->map);
      paintMainPath(painter, way_);
    }
    labelConnectors(painter);
    ImGui::PopClipRect();
  }

private:
  /// Works out what is shown of a map once, when it arrives.
  void follow() {
    locks_.follow();
    if (maps_.ownMap() == shown_) return;
    shown_ = maps_.ownMap();
    coats_.reset();
    way_.clear();
    if (!shown_) return;
    const bool planned = snap::optionsOf(shown_->input).backtracks();
    tally_ = planned ? tallyConnectors(shown_->map) : ConnectorTally();
    gaps_ = snap::gapsOf(shown_->map).size();
    limits_ = std::make_shared<const Chunk>(planned ? limitsChunk(snap::optionsOf(shown_->input)) : Chunk());
  }

  /// The numbers that the inspector's "Attach at" buttons speak of.
  void labelConnectors(Painter& painter) const {
    const auto piece = selection_.piece();
    const Map& map = shown_->map;
    if (!piece || snap::Level::of(map) == nullptr || map.pieceAt(*piece).role != Role::Structure) return;
    for (std::uint32_t connector = 0; connector < map.pieceAt(*piece).connectors.size(); ++connector)
      if (map.pieceAt(*piece).connectors[connector].reserved.empty())
        painter.label(map.poseOf({*piece, connector}).position, std::to_string(connector + 1), colors::walker);
  }

  Ui& ui_;
  Notices& notices_;
  Document& document_;
  CameraRig& rig_;
  const Exploration& exploration_;
  const Maps& maps_;
  const Selection& selection_;
  const Playback& playback_;
  SnapKitEditing kitEditing_;
  PieceLocks locks_;
  bool showPath_ = false;

  std::shared_ptr<const Generated> shown_;
  ConnectorTally tally_;
  std::size_t gaps_ = 0;
  std::vector<Vec3> way_;
  std::shared_ptr<const Chunk> limits_;
  std::shared_ptr<const Chunk> coats_;
  std::pair<std::size_t, std::vector<std::uint32_t>> coated_;
};

} // namespace

std::unique_ptr<GeneratorView> makeSnapView(Workspace& workspace, Ui& ui) {
  return std::make_unique<SnapView>(workspace, ui);
}

} // namespace snapyard::web
