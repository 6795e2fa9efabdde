#include "tests/unit/web/headless_app.hpp"

#include "core/recipe/edits.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "web/page_api.hpp"

#include <algorithm>

namespace snapyard::test {

HeadlessApp::HeadlessApp() {
  ImGui::CreateContext();
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasTextures | ImGuiBackendFlags_RendererHasVtxOffset;
}

HeadlessApp::~HeadlessApp() {
  app.reset();
  ImGui::DestroyContext();
}

void HeadlessApp::start(const std::string& source, ImVec2 size) {
  ImGui::GetIO().DisplaySize = size;
  app = std::make_unique<web::App>(host, renderer,
                                   web::Surroundings{.address = "https://example.org/", .reducedMotion = true},
                                   findPreset(source) != nullptr ? toFragment(preset(source)) : source);
  settle();
}

void HeadlessApp::settle() {
  app->wake();
  for (int frame = 0; frame < 40; ++frame) {
    for (int slice = 0; host.worker.work(4) && (!host.impatient || slice < 4);) ++slice;
    for (JobServer& worker : host.searchWorkers)
      while (host.searchRuns && worker.work(100)) {
      }
    for (const std::string& reply : std::exchange(host.replies, {})) app->receive(reply);
    ImGui::GetIO().DeltaTime = 0.02F;
    if (!app->frame()) break;
  }
}

void HeadlessApp::drawFrames(int count) {
  for (int frame = 0; frame < count; ++frame) app->frame();
}

void HeadlessApp::resize(ImVec2 size) {
  ImGui::GetIO().DisplaySize = size;
  app->surroundings.touch = std::min(size.x, size.y) < 600;
  settle();
  settle();
}

std::string HeadlessApp::labelStarting(const std::string& start) const {
  for (const web::Widget& widget : app->ui.widgets())
    if (widget.label.starts_with(start)) return widget.label;
  return "";
}

bool HeadlessApp::shows(const std::string& label) const {
  const auto& widgets = app->ui.widgets();
  return std::any_of(widgets.begin(), widgets.end(), [&](const web::Widget& widget) { return widget.label == label; });
}

ImRect HeadlessApp::rectOf(const std::string& label) const {
  Names labels;
  for (const web::Widget& widget : app->ui.widgets()) {
    if (widget.label == label) return widget.rect;
    labels.push_back(widget.label);
  }
  throw std::out_of_range("no control " + label + " among " + join(labels, ", "));
}

void HeadlessApp::clickAt(ImVec2 point) { drag({point}); }

void HeadlessApp::drag(const std::vector<ImVec2>& points, int button) {
  ImGuiIO& input = ImGui::GetIO();
  for (const ImVec2& point : points) {
    input.AddMousePosEvent(point.x, point.y);
    input.AddMouseButtonEvent(button, true);
    if (points.size() > 1) settle();
  }
  input.AddMouseButtonEvent(button, false);
  settle();
}

void HeadlessApp::press(ImGuiKeyChord chord) {
  ImGuiIO& input = ImGui::GetIO();
  for (const bool down : {true, false}) {
    for (const ImGuiKey modifier : {ImGuiMod_Ctrl, ImGuiMod_Shift})
      if ((chord & modifier) != 0) input.AddKeyEvent(modifier, down);
    input.AddKeyEvent(static_cast<ImGuiKey>(chord & ~ImGuiMod_Mask_), down);
    app->frame();
  }
  settle();
}

void HeadlessApp::typeText(const std::string& text) {
  ImGui::GetIO().AddInputCharactersUTF8(text.c_str());
  settle();
}

void HeadlessApp::typeInto(const std::string& label, const std::string& text) {
  click(label);
  typeText(text);
  press(ImGuiKey_Enter);
}

void HeadlessApp::dropFiles(const Files& files) {
  web::answerPage(*app, "beginFiles", "");
  for (const auto& [name, bytes] : files)
    web::answerPage(*app, "file", std::string(name).append(1, '\0').append(bytes));
  web::answerPage(*app, "openFiles", "");
  settle();
}

std::string HeadlessApp::setting(const std::string& path) { return textAt(workspace().document.recipe(), path); }

} // namespace snapyard::test
