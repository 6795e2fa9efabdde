#include "web/panels/note_card.hpp"

#include "core/recipe/view_parameters.hpp"
#include "web/widgets/banner.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {

void NoteCard::draw(ImRect& stage) {
  const auto& view = document_.recipe().view.as<ViewOptions>();
  const std::pair words{view.title, view.note};
  if (std::exchange(words_, words) != words) reopen();
  const auto& [title, note] = words;
  if ((title.empty() && note.empty()) || isClosed()) return;

  const bool folded = state_ == State::Folded;
  const TextStyle large{.bold = true, .size = ui_.compact() ? 1.05F : 1.25F};
  const std::string heading = title.empty() ? "Note" : title;
  const float buttons = 2 * ui_.row();
  const float widest = std::max(ui_.measure(heading, large).x + buttons, ui_.measure(note).x) / ui_.px(1) + 40;
  const Banner banner(ui_, "note", stage, std::min(widest, 560.0F));
  const bool fitsRow = ui_.measure(heading, large).x <= Ui::room() - buttons;
  ui_.labelBefore(fitsRow || folded ? heading : "Note", buttons, large);
  if (ui_.button(folded ? "Unfold the note" : "Fold the note", {.icon = folded ? icon::chevronDown : icon::chevronUp,
                                                                .caption = "",
                                                                .quiet = true,
                                                                .disabled = fitsRow && note.empty()}))
    state_ = folded ? State::Open : State::Folded;
  ImGui::SameLine(0, 0);
  if (ui_.button("Close the note", {.icon = icon::x, .caption = "", .quiet = true})) state_ = State::Closed;
  if (folded) return;
  if (!fitsRow) ui_.text(title, large);
  if (!note.empty()) ui_.text(note, {.size = ui_.compact() ? 0.88F : 1});
}

} // namespace snapyard::web
