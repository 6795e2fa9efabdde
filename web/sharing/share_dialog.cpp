#include "web/sharing/share_dialog.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/parameter_controls.hpp"

#include "core/recipe/link.hpp"
#include <qrcodegen.h>
#include <utility>

namespace snapyard::web {
namespace {

/// The blank margin that readers need round a code, in modules.
constexpr int quietZone = 4;
constexpr std::size_t longestForChat = 2000;

std::vector<std::uint8_t> qrCodeOf(const std::string& text) {
  std::vector<std::uint8_t> code(qrcodegen_BUFFER_LEN_MAX);
  std::vector<std::uint8_t> scratch(code.size());
  if (!qrcodegen_encodeText(text.c_str(), scratch.data(), code.data(), qrcodegen_Ecc_LOW, qrcodegen_VERSION_MIN,
                            qrcodegen_VERSION_MAX, qrcodegen_Mask_AUTO, true))
    code.clear();
  return code;
}

} // namespace

std::optional<std::string> shareLink(Notices& notices, const Links& links, const char* mode) {
  try {
    return links.link({.withView = links.shareView, .mode = mode});
  } catch (const InputError& error) {
    notices.notify(error.what(), true);
    return std::nullopt;
  }
}

std::string iframeSnippet(const std::string& link, const std::string& title) {
  return "<iframe src=\"" + escapeMarkup(link) + "\" title=\"" +
         escapeMarkup(title.empty() ? "A Snapyard map" : title) +
         R"(" width="800" height="500" style="border: 0; max-width: 100%"></iframe>)";
}

void ShareDialog::refresh() {
  Recipe linked = links_.linkedRecipe({.withView = links_.shareView, .mode = "full"});
  if (recipe_ == linked) return;
  if (recipe_ && recipe_->input.kit != linked.input.kit) projectAddress_.clear();
  const std::string& base = surroundings_.address;
  try {
    link_ = toLink(linked, base);
  } catch (const InputError&) {
    link_.clear();
  }
  fullLength_ = link_.size();
  addressError_.clear();
  try {
    if (!projectAddress_.empty()) link_ = base + "#" + fragmentPointingAt(projectAddress_);
  } catch (const InputError& error) {
    addressError_ = capitalised(error.what());
  }
  recipe_ = std::move(linked);
  code_ = link_.empty() ? std::vector<std::uint8_t>() : qrCodeOf(link_);
}

void ShareDialog::drawSizeAdvice() {
  if (fullLength_ > 0 && fullLength_ <= longestForChat) return;
  const std::string advice = fullLength_ == 0 ? "This work is too large for a link, so only the project file will do."
                                              : "With your own work in it the link has " + std::to_string(fullLength_) +
                                                    " characters, and chat apps may cut it. The project file is safer.";
  if (ImGui::IsWindowAppearing()) notices_.announce(advice);
  ui_.message(icon::triangleAlert, ui_.palette().warning, advice);
  commands_.button("Save the project", {.width = Ui::room(), .primary = link_.empty()});
  ui_.muted("For a short link, put that file on the web and give its https address.", 0.88F);
  if (const auto typed = ui_.textField("Address of the project file", projectAddress_, Ui::room())) {
    projectAddress_ = trim(typed->text);
    recipe_.reset();
  }
  if (!addressError_.empty()) ui_.text(addressError_, {.color = ui_.palette().bad, .size = 0.88F});
}

void ShareDialog::drawCode(Ui& ui, float side) const {
  if (code_.empty()) return ui.muted(link_.empty() ? "" : "This link is too long for a QR code.");
  const int count = qrcodegen_getSize(code_.data());
  // Whole device pixels to a module, so that every edge is sharp.
  const float pixel = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
  const float module = std::max(std::floor(side / pixel / static_cast<float>(count + 2 * quietZone)), 1.0F) * pixel;
  const float drawn = module * static_cast<float>(count + 2 * quietZone);
  const ImVec2 corner = ImFloor((ImGui::GetCursorScreenPos() + ImVec2((Ui::room() - drawn) / 2, 0)) / pixel) * pixel;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(corner, corner + ImVec2(drawn, drawn), IM_COL32_WHITE, module);
  for (int y = 0; y < count; ++y) {
    for (int x = 0; x < count; ++x) {
      const ImVec2 at = corner + ImVec2(static_cast<float>(x + quietZone), static_cast<float>(y + quietZone)) * module;
      if (qrcodegen_getModule(code_.data(), x, y))
        canvas.AddRectFilled(at, at + ImVec2(module, module), IM_COL32_BLACK);
    }
  }
  ImGui::Dummy({Ui::room(), drawn});
}

void ShareDialog::drawOptions() {
  drawSizeAdvice();
  if (link_.empty()) return;
  constexpr std::size_t longestShown = 160;
  ui_.muted(link_.size() > longestShown ? link_.substr(0, longestShown) + "…" : link_, 0.82F);
  if (ui_.button("Copy the link", {.icon = icon::copy, .width = Ui::room(), .primary = true})) host_.copyText(link_);
  if (surroundings_.standalone)
    ui_.message(icon::triangleAlert, ui_.palette().warning,
                "This is the offline copy, so the link opens only where this file is.");
  ui_.space(2);
  if (ui_.checkbox(
          "Include this view", links_.shareView,
          "The link also carries the camera or the walk, the colouring, the overlays and the timeline's step."))
    links_.shareView = !links_.shareView;
  const Settings view = document_.recipe().view;
  for (const auto field : {&ViewOptions::title, &ViewOptions::note}) {
    const Parameter& parameter = view.parameterOf(field);
    ui_.muted(parameter.label);
    recipeField(ui_, document_, parameter, "view." + parameter.name, Ui::room());
  }
  ui_.space(2);
  if (ui_.button("Copy the iframe snippet",
                 {.icon = icon::code,
                  .tooltip = "HTML that shows this map, without the panels, in a page of yours",
                  .width = Ui::room()}))
    if (const auto link = shareLink(notices_, links_, "embed"))
      host_.copyText(iframeSnippet(*link, view.as<ViewOptions>().title));
  if (!code_.empty() &&
      ui_.button("Enlarge the code",
                 {.icon = icon::maximize2, .tooltip = "For the back of the room", .width = Ui::room()}))
    panels_.dialog = Dialog::LargeCode;
}

void ShareDialog::copyAgainIfChanged() {
  const auto& view = document_.recipe().view.as<ViewOptions>();
  const decltype(copiedWith_) now{view.title, view.note, links_.shareView, projectAddress_};
  // The Share command knows nothing of a project's address.
  if (ImGui::IsWindowAppearing()) copiedWith_ = {view.title, view.note, links_.shareView, ""};
  if (std::exchange(copiedWith_, now) == now) return;
  refresh();
  if (!link_.empty()) host_.copyText(link_);
}

void ShareDialog::draw() {
  refresh();
  const bool sideBySide = !code_.empty() && Ui::room() > ui_.px(560);
  if (!ImGui::BeginTable("share", sideBySide ? 2 : 1, ImGuiTableFlags_SizingStretchSame)) return;
  ImGui::TableNextColumn();
  drawOptions();
  ImGui::TableNextColumn();
  drawCode(ui_, std::min(Ui::room(), ui_.px(ui_.compact() ? 280 : 400)));
  ImGui::EndTable();
  copyAgainIfChanged();
}

void ShareDialog::drawLargeCode() {
  refresh();
  drawCode(ui_, Ui::room());
}

} // namespace snapyard::web
