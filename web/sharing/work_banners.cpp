#include "web/sharing/work_banners.hpp"

#include "web/model/own_work.hpp"
#include "web/widgets/banner.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {

void WorkBanners::drawWayBack(const History::State& left, ImRect& stage) {
  const std::string label = "Back to " + nameOfWork(left.recipe);
  const float closeWidth = ui_.row() + ImGui::GetStyle().ItemSpacing.x;
  const float wanted = ui_.buttonWidth(label, {.icon = icon::undo2}) + closeWidth + ui_.px(36);
  const Banner banner(ui_, "way back", stage, std::min(wanted / ui_.px(1), 420.0F));
  const bool back = ui_.button(label, {.icon = icon::undo2,
                                       .tooltip = "Your work is also under My work, in the menu",
                                       .width = Ui::room() - closeWidth,
                                       .quiet = true,
                                       .leftAligned = true});
  ImGui::SameLine();
  if (ui_.button("Hide the way back", {.icon = icon::x, .caption = "", .quiet = true})) dismissedWork_ = left.work;
  if (back) loader_.open(left.recipe);
}

void WorkBanners::drawWarning(ImRect& stage) {
  const std::string words = "This browser may clear your saved work. The project file keeps it for good.";
  if (std::exchange(warning_, Warning::Shown) == Warning::NotYet) notices_.announce(words);
  const Banner banner(ui_, "store may be cleared", stage, 440);
  ui_.message(icon::info, ui_.palette().warning, words);
  const float width = Ui::column(2);
  commands_.button("Save the project", {.width = width});
  const bool saved = ImGui::IsItemDeactivated();
  ImGui::SameLine();
  if (ui_.button("Not now", {.width = width}) || saved) warning_ = Warning::Dismissed;
}

void WorkBanners::draw(ImRect& stage) {
  if (const History::State* left = history_.leftWork(); left != nullptr && left->work != dismissedWork_)
    return drawWayBack(*left, stage);
  const bool atRisk = autosave_.mayBeCleared && autosave_.hasSaved() && autosave_.failure.empty();
  if (atRisk && warning_ != Warning::Dismissed && isOwnWork(history_.recipe())) drawWarning(stage);
}

} // namespace snapyard::web
