#include "web/panels/gallery.hpp"

#include "core/recipe/presets.hpp"
#include "core/recipe/view_parameters.hpp"

#include "web/panels/generator_tabs.hpp"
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

void Gallery::draw() {
  const std::vector<Preset>& all = presets();
  while (exhibits_.size() < all.size())
    exhibits_.push_back({MapFeed(worker_, firstChannel + static_cast<std::uint32_t>(exhibits_.size()),
                                 {.navigate = false, .inspect = false})});
  if (ImGui::IsWindowAppearing() || shown_ == nullptr) shown_ = document_.recipe().generator;
  if (const Generator* picked = pickGenerator(ui_, *shown_)) shown_ = picked;
  const int columns = std::clamp(static_cast<int>(Ui::room() / ui_.px(165)), 2, 4);
  const float width = std::floor(Ui::column(columns));
  // One new picture a frame, so that the dialog opens at once.
  bool mayDraw = true;
  busy_ = false;
  int column = 0;
  for (std::size_t index = 0; index < all.size(); ++index) {
    if (all[index].recipe.generator != shown_) continue;
    exhibits_[index].feed.request(all[index].recipe);
    if (index == 0 || all[index].group != all[index - 1].group) {
      ui_.heading(all[index].group);
      column = 0;
    }
    if (column++ % columns != 0) ImGui::SameLine();
    if (!drawCard(index, width, mayDraw)) continue;
    loader_.open(all[index].recipe);
    panels_.dialog = Dialog::None;
    panels_.editing = false;
  }
}

bool Gallery::drawCard(std::size_t index, float width, bool& mayDraw) {
  const Preset& preset = presets()[index];
  Exhibit& exhibit = exhibits_[index];
  const TextStyle faint{.color = ui_.palette().muted, .size = 0.82F};
  const float line = ui_.theme().fontSize();
  const ImVec2 pictureSize(width, std::floor(width * 0.62F));
  const bool pressed = ui_.area(preset.name, pictureSize + ImVec2(0, line + 2 * ui_.measure("", faint).y + ui_.px(16)));
  const ImRect picture(ImGui::GetItemRectMin(), ImGui::GetItemRectMin() + pictureSize);
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(picture.Min, picture.Max, opaque(ui_.palette().ground), ui_.px(8));
  if (const auto& generated = exhibit.feed.generated(); generated && ImGui::IsItemVisible()) {
    exhibit.drawn = exhibit.drawn || std::exchange(mayDraw, false);
    busy_ = busy_ || !exhibit.drawn;
    const Lens lens = Lens::whole(toVec2(pictureSize));
    if (exhibit.drawn && std::exchange(exhibit.lens, lens) != lens)
      exhibit.camera = Camera().fittedTo(generated->framing, lens);
    if (exhibit.drawn)
      scenes_.show(static_cast<int>(firstChannel + index),
                   exhibit.scene.bare(exhibit.feed, preset.recipe.view.as<ViewOptions>().coloring), exhibit.camera,
                   lens, picture, ui_.px(8));
  }
  if (ImGui::IsItemHovered())
    canvas.AddRect(picture.Min, picture.Max, opaque(ui_.palette().accent), ui_.px(8), 0, ui_.px(2));
  ui_.drawText(picture.GetBL() + ImVec2(ui_.px(2), ui_.px(5)), preset.title, {.bold = true});
  ui_.drawText(picture.GetBL() + ImVec2(ui_.px(2), line + ui_.px(8)), preset.description, faint, width - ui_.px(6));
  return pressed;
}

} // namespace snapyard::web
