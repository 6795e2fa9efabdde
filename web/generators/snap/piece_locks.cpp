#include "web/generators/snap/piece_locks.hpp"

#include "core/generators/snap/recipe_edits.hpp"
#include "web/generators/snap/level_controls.hpp"
#include "web/widgets/banner.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {

void PieceLocks::settleMarks() {
  if (marked_.empty() || !map_ || document_.recipe().input == map_->input) return;
  const std::vector<std::uint32_t> marked = std::exchange(marked_, {});
  const std::string pieces = counted(static_cast<std::int64_t>(marked.size()), "piece");
  GeneratorInput reseeded = map_->input;
  reseeded.seed = document_.recipe().input.seed;
  // After Undo, an edit would wipe out what Redo brings back.
  if (document_.recipe().input != reseeded || document_.history().canRedo())
    return notices_.notify("The map has changed, so the mark to keep is gone from " + pieces + ".");
  apply(snap::lockedWith(map_->input, map_->map, marked), std::nullopt);
  notices_.notify("Kept and locked " + pieces + ", with the way back to the start.");
}

void PieceLocks::follow() {
  settleMarks();
  // The marks hold while the same map is made again, as for other navigation settings.
  if (!marked_.empty() && !maps_.feed().hasRequestedMap()) return;
  auto map = maps_.ownMap();
  if (!maps_.feed().hasRequestedMap() || (map && !snap::optionsOf(map->input).backtracks())) map.reset();
  if (map == map_) return;
  if (!map) marked_.clear();
  lockedCount_ = map ? snap::optionsOf(map->input).locked->size() : 0;
  map_ = map && map->map.pieces.size() >= lockedCount_ ? map : nullptr;
  if (!map_) lockedCount_ = 0;
  if (const auto piece = map_ ? std::exchange(toSelect_, std::nullopt) : std::nullopt; piece && *piece < lockedCount_)
    selection_.select(*piece);
}

void PieceLocks::apply(const std::vector<snap::Locked>& locked, std::optional<std::uint32_t> thenSelect) {
  toSelect_ = thenSelect;
  setList(notices_, document_, &snap::Options::locked, locked);
}

void PieceLocks::drawControl(const Parameter& parameter) const {
  const bool none = snap::optionsOf(document_.recipe().input).locked->empty();
  ui_.labelBefore(parameter.label + (lockedCount_ > 0 ? ": " + std::to_string(lockedCount_) : ""), ui_.row());
  if (ui_.button(
          parameter.label,
          {.icon = icon::lockOpen, .caption = "", .tooltip = "Unlock them all", .quiet = true, .disabled = none}))
    setList(notices_, document_, &snap::Options::locked, {});
  if (none) ui_.muted("Click a piece to keep it, or to attach another to it.", 0.88F);
}

void PieceLocks::drawInspector(std::uint32_t piece) {
  if (!map_ || map_ != maps_.ownMap() || map_->map.pieceAt(piece).role != Role::Structure) return;
  drawLockButtons(piece);
  const Map& map = map_->map;
  std::vector<std::uint32_t> connectors;
  for (std::uint32_t connector = 0; connector < map.pieceAt(piece).connectors.size(); ++connector)
    if (map.pieceAt(piece).connectors[connector].reserved.empty() &&
        (piece == 0 || map.joins[piece - 1].b.connector != connector))
      connectors.push_back(connector);
  const float width = Ui::column(2);
  for (std::size_t index = 0; index < connectors.size(); ++index) {
    if (index % 2 == 1) ImGui::SameLine();
    const std::string label = "Attach at " + std::to_string(connectors[index] + 1);
    const bool pressed = ui_.button(
        label,
        {.icon = icon::plug, .tooltip = "Put a piece of your choice on this connector, and lock it", .width = width});
    if (ui_.beginMenu(label.c_str(), pressed)) drawAttachMenu({piece, connectors[index]});
  }
}

void PieceLocks::drawLockButtons(std::uint32_t piece) {
  if (piece >= lockedCount_) {
    const bool marked = std::find(marked_.begin(), marked_.end(), piece) != marked_.end();
    if (ui_.button("Keep this piece", {.icon = icon::lock,
                                       .tooltip = "Mark it, to be locked while the rest is rerolled",
                                       .width = Ui::room(),
                                       .on = marked}) &&
        std::erase(marked_, piece) == 0)
      marked_.push_back(piece);
    return;
  }
  const float width = Ui::column(2);
  if (ui_.button("Unlock", {.icon = icon::lockOpen, .tooltip = "Unlock it, and what hangs on it", .width = width}))
    apply(snap::lockedWithout(*snap::optionsOf(map_->input).locked, piece), std::nullopt);
  ImGui::SameLine();
  if (!ui_.button("Turn", {.icon = icon::rotateCcw,
                           .tooltip = "Join it by another of its connectors",
                           .width = width,
                           .disabled = piece == 0}))
    return;
  if (const auto turned = snap::lockedWithTurned(map_->input, piece)) return apply(*turned, piece);
  notices_.notify("It cannot turn: a locked piece hangs on it, or no other connector matches and fits.", true);
}

void PieceLocks::drawAttachMenu(const Socket& socket) {
  const std::vector<Piece>& pieces = map_->input.kit->pieces;
  for (std::uint32_t kind = 0; kind < pieces.size(); ++kind) {
    if (pieces[kind].role != Role::Structure || !ui_.menuItem("Attach " + pieces[kind].name, nullptr)) continue;
    if (const auto locked = snap::lockedWithAttached(map_->input, map_->map, socket, kind, marked_)) {
      apply(*locked, static_cast<std::uint32_t>(locked->size() - 1));
    } else {
      notices_.notify(pieces[kind].name +
                          " cannot go there: no connector of it matches and fits, or it is at its most count.",
                      true);
    }
  }
  ui_.endMenu();
}

void PieceLocks::drawBanner(ImRect& stage) {
  if (marked_.empty()) return;
  const Banner banner(ui_, "marked", stage, 400);
  ui_.text(counted(static_cast<std::int64_t>(marked_.size()), "piece") + " to keep, with the way back to the start.",
           {.size = 0.94F});
  const float width = Ui::column(2);
  if (ui_.button("Lock and reroll", {.icon = icon::lock, .width = width, .primary = true})) {
    apply(snap::lockedWith(map_->input, map_->map, marked_), std::nullopt);
    marked_.clear();
  }
  ImGui::SameLine();
  if (ui_.button("Never mind", {.width = width})) marked_.clear();
}

} // namespace snapyard::web
