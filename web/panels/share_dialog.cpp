#include "web/panels/share_dialog.hpp"

#include "web/panels/commands.hpp"
#include "web/panels/parameter_controls.hpp"

#include <qrcodegen.h>

namespace snapyard::web {
namespace {

/// The blank margin that readers need round a code, in modules.
constexpr int quietZone = 4;

std::string escapedForHtml(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    const bool special = std::string_view("&<>\"'").find(letter) != std::string_view::npos;
    escaped += letter == '&' ? "&amp;" : special ? "&#" + std::to_string(letter) + ";" : std::string(1, letter);
  }
  return escaped;
}

std::vector<std::uint8_t> qrCodeOf(const std::string& text) {
  std::vector<std::uint8_t> code(qrcodegen_BUFFER_LEN_MAX);
  std::vector<std::uint8_t> scratch(code.size());
  if (!qrcodegen_encodeText(text.c_str(), scratch.data(), code.data(), qrcodegen_Ecc_LOW, qrcodegen_VERSION_MIN,
                            qrcodegen_VERSION_MAX, qrcodegen_Mask_AUTO, true))
    code.clear();
  return code;
}

} // namespace

std::string iframeSnippet(const std::string& link, const std::string& title) {
  return "<iframe src=\"" + escapedForHtml(link) + "\" title=\"" +
         escapedForHtml(title.empty() ? "A Snapyard map" : title) +
         R"(" width="800" height="500" style="border: 0; max-width: 100%"></iframe>)";
}

bool ShareDialog::refresh(Screen& screen) {
  Recipe linked = screen.workspace.linkedRecipe({.withView = screen.shareView, .mode = "full"});
  if (recipe_ == linked) return true;
  const auto link = shareLink(screen);
  if (!link) {
    screen.dialog = Dialog::None;
    return false;
  }
  recipe_ = std::move(linked);
  link_ = *link;
  code_ = qrCodeOf(link_);
  return true;
}

void ShareDialog::drawCode(Ui& ui, float side) const {
  if (code_.empty()) return ui.muted("This link is too long for a QR code.");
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

void ShareDialog::drawOptions(Screen& screen) const {
  Ui& ui = screen.ui;
  Workspace& workspace = screen.workspace;
  constexpr std::size_t longestShown = 260;
  ui.muted(link_.size() > longestShown ? link_.substr(0, longestShown) + "…" : link_, 0.82F);
  if (ui.button("Copy the link", {.icon = icon::copy, .width = Ui::room(), .primary = true}))
    workspace.host.copyText(link_);
  if (workspace.surroundings.standalone)
    ui.message(icon::triangleAlert, ui.palette().warning,
               "This is the offline copy, so the link opens only where this file is.");
  ui.space(2);
  if (ui.checkbox("Include this view", screen.shareView,
                  "The link also carries the camera, the colouring, the overlays and the timeline's step."))
    screen.shareView = !screen.shareView;
  const Settings view = workspace.recipe().view;
  for (const char* name : {"title", "note"}) parameterControl(screen, "view", view, *view.find(name));
  ui.space(2);
  if (ui.button("Copy the iframe snippet",
                {.icon = icon::code,
                 .tooltip = "HTML that shows this map, without the panels, in a page of yours",
                 .width = Ui::room()}))
    if (const auto link = shareLink(screen, "embed")) workspace.host.copyText(iframeSnippet(*link, view.text("title")));
  if (!code_.empty() &&
      ui.button("Enlarge the code",
                {.icon = icon::maximize2, .tooltip = "For the back of the room", .width = Ui::room()}))
    screen.dialog = Dialog::LargeCode;
}

void ShareDialog::draw(Screen& screen) {
  if (!refresh(screen)) return;
  const bool sideBySide = Ui::room() > screen.ui.px(560);
  if (!ImGui::BeginTable("share", sideBySide ? 2 : 1, ImGuiTableFlags_SizingStretchSame)) return;
  ImGui::TableNextColumn();
  drawOptions(screen);
  ImGui::TableNextColumn();
  drawCode(screen.ui, std::min(Ui::room(), screen.ui.px(screen.compact ? 280 : 400)));
  ImGui::EndTable();
}

void ShareDialog::drawLargeCode(Screen& screen) {
  if (refresh(screen)) drawCode(screen.ui, Ui::room());
}

} // namespace snapyard::web
