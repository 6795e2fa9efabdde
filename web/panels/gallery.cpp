#include "web/panels/gallery.hpp"

#include "core/recipe/presets.hpp"
#include "web/panels/panels.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// Worker channels and picture slots below this are the main view's.
constexpr std::uint32_t firstChannel = 100;

} // namespace

void Gallery::receive(Reply& reply) {
  for (Exhibit& exhibit : exhibits_) exhibit.feed.receive(reply);
}

void Gallery::draw(Screen& screen) {
  Ui& ui = screen.ui;
  const std::vector<Preset>& all = presets();
  while (exhibits_.size() < all.size())
    exhibits_.push_back({MapFeed(screen.workspace.worker, firstChannel + static_cast<std::uint32_t>(exhibits_.size()),
                                 {.navigate = false})});
  if (ImGui::IsWindowAppearing() || shown_ == nullptr) shown_ = screen.workspace.recipe().generator;
  if (const Generator* picked = pickGenerator(ui, *shown_)) shown_ = picked;
  const int columns = std::clamp(static_cast<int>(Ui::room() / ui.px(165)), 2, 4);
  const float width = std::floor(Ui::column(columns));
  // One new picture a frame, so that the dialog opens at once.
  bool mayDraw = true;
  busy_ = false;
  int column = 0;
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (all[index].recipe.generator != shown_) continue;
    exhibits_[index].feed.request(all[index].recipe);
    if (index == 0 || all[index].group != all[index - 1].group) {
      ui.heading(all[index].group);
      column = 0;
    }
    if (column++ % columns != 0) ImGui::SameLine();
    if (!drawCard(screen, index, width, mayDraw)) continue;
    screen.workspace.open(all[index].recipe);
    screen.dialog = Dialog::None;
    screen.setEditing(false);
  }
}

bool Gallery::drawCard(Screen& screen, std::size_t index, float width, bool& mayDraw) {
  Ui& ui = screen.ui;
  const Preset& preset = presets()[index];
  Exhibit& exhibit = exhibits_[index];
  const TextStyle faint{.color = ui.palette().muted, .size = 0.82F};
  const float line = ui.theme().fontSize();
  const ImVec2 pictureSize(width, std::floor(width * 0.62F));
  const bool pressed = ui.area(preset.name, pictureSize + ImVec2(0, line + 2 * ui.measure("", faint).y + ui.px(16)));
  const ImRect picture(ImGui::GetItemRectMin(), ImGui::GetItemRectMin() + pictureSize);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(picture.Min, picture.Max, opaque(ui.palette().ground), ui.px(8));
  if (const auto& generated = exhibit.feed.generated(); generated && ImGui::IsItemVisible()) {
    exhibit.drawn = exhibit.drawn || std::exchange(mayDraw, false);
    busy_ = busy_ || !exhibit.drawn;
    Settings look = preset.recipe.view;
    look.set("overlays", Names{});
    const Lens lens = Lens::whole(toVec2(pictureSize));
    if (exhibit.drawn && std::exchange(exhibit.lens, lens) != lens)
      exhibit.camera = Camera().fittedTo(generated->framing, lens);
    if (exhibit.drawn)
      screen.showScene(static_cast<int>(firstChannel + index), exhibit.scene.finished(exhibit.feed, look),
                       exhibit.camera, lens, picture, ui.px(8));
  }
  if (ImGui::IsItemHovered())
    canvas.AddRect(picture.Min, picture.Max, opaque(ui.palette().accent), ui.px(8), 0, ui.px(2));
  ui.drawText(picture.GetBL() + ImVec2(ui.px(2), ui.px(5)), preset.title, {.bold = true});
  ui.drawText(picture.GetBL() + ImVec2(ui.px(2), line + ui.px(8)), preset.description, faint, width - ui.px(6));
  return pressed;
}

} // namespace snapyard::web
