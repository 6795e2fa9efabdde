#include "web/generators/snap/piece_locks.hpp"

#include "core/base/json.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "web/generators/snap/level_controls.hpp"
#include "web/panels/banner.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {

void PieceLocks::follow(Screen& screen) {
  auto map = screen.ownMap();
  if (!screen.workspace.feed().hasRequestedMap() || (map && !snap::backtracks(map->input.settings))) map.reset();
  if (map == map_) return;
  marked_.clear();
  lockedCount_ = map ? snap::lockedOf(map->input.settings).size() : 0;
  map_ = map && map->map.pieces.size() >= lockedCount_ ? map : nullptr;
  if (!map_) lockedCount_ = 0;
  if (const auto piece = map_ ? std::exchange(toSelect_, std::nullopt) : std::nullopt; piece && *piece < lockedCount_)
    screen.workspace.select(*piece);
}

void PieceLocks::apply(Screen& screen, const std::vector<snap::Locked>& locked,
                       std::optional<std::uint32_t> thenSelect) {
  toSelect_ = thenSelect;
  setList(screen, "locked", snap::lockedToJson(locked));
}

void PieceLocks::drawControl(Screen& screen, const Parameter& parameter) const {
  Ui& ui = screen.ui;
  const bool none = screen.workspace.recipe().input.settings.text("locked") == "[]";
  ui.labelBefore(parameter.label + (lockedCount_ > 0 ? ": " + std::to_string(lockedCount_) : ""), ui.row());
  if (ui.button(parameter.label,
                {.icon = icon::lockOpen, .caption = "", .tooltip = "Unlock them all", .quiet = true, .disabled = none}))
    setList(screen, "locked", Json::array());
  if (none) ui.muted("Click a piece to keep it, or to attach another to it.", 0.88F);
}

void PieceLocks::drawInspector(Screen& screen, std::uint32_t piece) {
  if (!map_ || map_ != screen.ownMap() || map_->map.pieceAt(piece).role != Role::Structure) return;
  drawLockButtons(screen, piece);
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
    const bool pressed = screen.ui.button(
        label,
        {.icon = icon::plug, .tooltip = "Put a piece of your choice on this connector, and lock it", .width = width});
    if (screen.ui.beginMenu(label.c_str(), pressed)) drawAttachMenu(screen, {piece, connectors[index]});
  }
}

void PieceLocks::drawLockButtons(Screen& screen, std::uint32_t piece) {
  Ui& ui = screen.ui;
  if (piece >= lockedCount_) {
    const bool marked = std::find(marked_.begin(), marked_.end(), piece) != marked_.end();
    if (ui.button("Keep this piece", {.icon = icon::lock,
                                      .tooltip = "Mark it, to be locked while the rest is rerolled",
                                      .width = Ui::room(),
                                      .on = marked}) &&
        std::erase(marked_, piece) == 0)
      marked_.push_back(piece);
    return;
  }
  const float width = Ui::column(2);
  if (ui.button("Unlock", {.icon = icon::lockOpen, .tooltip = "Unlock it, and what hangs on it", .width = width}))
    apply(screen, snap::lockedWithout(snap::lockedOf(map_->input.settings), piece), std::nullopt);
  ImGui::SameLine();
  if (!ui.button("Turn", {.icon = icon::rotateCcw,
                          .tooltip = "Join it by another of its connectors",
                          .width = width,
                          .disabled = piece == 0}))
    return;
  if (const auto turned = snap::lockedWithTurned(map_->input, piece)) return apply(screen, *turned, piece);
  screen.workspace.notify("It cannot turn: a locked piece hangs on it, or no other connector matches and fits.", true);
}

void PieceLocks::drawAttachMenu(Screen& screen, const Socket& socket) {
  const std::vector<Piece>& pieces = map_->input.kit->pieces;
  for (std::uint32_t kind = 0; kind < pieces.size(); ++kind) {
    if (pieces[kind].role != Role::Structure || !screen.ui.menuItem("Attach " + pieces[kind].name, nullptr)) continue;
    if (const auto locked = snap::lockedWithAttached(map_->input, map_->map, socket, kind, marked_)) {
      apply(screen, *locked, static_cast<std::uint32_t>(locked->size() - 1));
    } else {
      screen.workspace.notify(pieces[kind].name +
                                  " cannot go there: no connector of it matches and fits, or it is at its most count.",
                              true);
    }
  }
  screen.ui.endMenu();
}

void PieceLocks::drawBanner(Screen& screen, ImRect& stage) {
  if (marked_.empty()) return;
  Ui& ui = screen.ui;
  const Banner banner(ui, "marked", stage, 400);
  ui.text(counted(static_cast<std::int64_t>(marked_.size()), "piece") + " to keep, with the way back to the start.",
          {.size = 0.94F});
  const float width = Ui::column(2);
  if (ui.button("Lock and reroll", {.icon = icon::lock, .width = width, .primary = true})) {
    apply(screen, snap::lockedWith(map_->input, map_->map, marked_), std::nullopt);
    marked_.clear();
  }
  ImGui::SameLine();
  if (ui.button("Never mind", {.width = width})) marked_.clear();
}

} // namespace snapyard::web
