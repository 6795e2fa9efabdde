// What the module does in the page: the app, on an SDL window with a WebGL2 context. The page's script asks for each
// frame.
#include "core/base/text.hpp"
#include "shell/page/app/page_host.hpp"
#include "web/page_api.hpp"
#include "web/render/gl_renderer.hpp"
#include "web/render/ui_renderer.hpp"

#include <SDL.h>
#include <charconv>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

namespace snapyard::page {
namespace {

/// Outlives the graphics context, so that the app keeps one renderer when the context is lost and restored.
class RestorableRenderer final : public web::Renderer {
public:
  web::Picture draw(int slot, const web::Scene& scene, const web::Camera& camera, const web::Lens& lens,
                    double pixelRatio) override {
    if (!current_) current_ = web::makeGlRenderer();
    return current_->draw(slot, scene, camera, lens, pixelRatio);
  }
  Image read(int slot) override { return current_->read(slot); }
  int drawCalls() const override { return current_ ? current_->drawCalls() : 0; }
  void forget() { current_.reset(); }

private:
  std::unique_ptr<web::Renderer> current_;
};

void openWindow() {
  // Keys come from the canvas and from the hidden input, and the page's script can hold back either's.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#page");
  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  SDL_Window* window =
      SDL_CreateWindow("Snapyard", 0, 0, 800, 600, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  SDL_GLContext context = window != nullptr ? SDL_GL_CreateContext(window) : nullptr;
  if (context == nullptr) throw std::runtime_error(std::string("WebGL2 could not be started: ") + SDL_GetError());
  ImGui::CreateContext();
  ImGui_ImplSDL2_InitForOpenGL(window, context);
  ImGui::GetIO().BackendFlags |= ImGuiBackendFlags_RendererHasTextures;
  ImGui::GetPlatformIO().Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) {
    bridge::emit("copyField", text);
  };
}

class Page {
public:
  /// `start` is the surroundings as JSON, a new line, and the fragment.
  explicit Page(std::string_view start)
      : app_(host_, renderer_, web::readSurroundings(start.substr(0, start.find('\n'))),
             start.substr(start.find('\n') + 1)) {}

  std::string answer(std::string_view call, std::string_view argument) {
    if (call == "frame") return frame() ? "more" : "";
    if (call == "caret") return caret();
    // Keys that were pressed before this text arrived must come before it.
    if (call == "type" || call == "key" || call == "paste") takeEvents();
    if (call == "macKeys") {
      ImGui::GetIO().ConfigMacOSXBehaviors = true;
    } else if (call == "cores") {
      std::from_chars(argument.data(), argument.data() + argument.size(), host_.coreCount);
    } else if (call == "paste") {
      paste(argument);
    } else if (call == "contextLost") {
      // While the context is lost, deleting its objects is harmless; afterwards it would be an error.
      renderer_.forget();
      uiRenderer_.reset();
    } else {
      return web::answerPage(app_, call, argument);
    }
    return "";
  }

private:
  void takeEvents() {
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      ImGui_ImplSDL2_ProcessEvent(&event);
      passOnFingers(event);
      app_.wake();
    }
  }

  bool frame() {
    takeEvents();
    ImGui_ImplSDL2_NewFrame();
    const bool more = app_.frame();
    if (!uiRenderer_) uiRenderer_.emplace();
    uiRenderer_->draw(*ImGui::GetDrawData());
    return more;
  }

  /// Where text is being typed, as "x y height", or nothing.
  static std::string caret() {
    const ImGuiPlatformImeData& field = GImGui->PlatformImeData;
    if (!field.WantTextInput) return "";
    return join({fixed(field.InputPos.x, 0), fixed(field.InputPos.y, 0), fixed(field.InputLineHeight, 0)}, " ");
  }

  /// The browser keeps Ctrl+V, for only then does it hand over the clipboard. ImGui ignores text while Ctrl is down.
  void paste(std::string_view text) {
    ImGuiIO& input = ImGui::GetIO();
    for (const ImGuiKey modifier : {ImGuiMod_Ctrl, ImGuiMod_Super}) input.AddKeyEvent(modifier, false);
    web::answerPage(app_, "type", text);
  }

  void passOnFingers(const SDL_Event& event) {
    if (event.type != SDL_FINGERDOWN && event.type != SDL_FINGERMOTION && event.type != SDL_FINGERUP) return;
    const ImVec2 position = ImVec2(event.tfinger.x, event.tfinger.y) * ImGui::GetIO().DisplaySize;
    web::ViewControls& controls = app_.viewControls;
    if (event.type == SDL_FINGERDOWN) controls.fingerDown(event.tfinger.fingerId, position);
    if (event.type == SDL_FINGERMOTION) controls.fingerMoved(event.tfinger.fingerId, position);
    if (event.type == SDL_FINGERUP) controls.fingerUp(event.tfinger.fingerId);
  }

  PageHost host_;
  RestorableRenderer renderer_;
  std::optional<web::UiRenderer> uiRenderer_;
  web::App app_;
};

} // namespace
} // namespace snapyard::page

std::string snapyard::bridge::answerInPage(std::string_view call, std::string_view argument) {
  static std::unique_ptr<page::Page> page;
  if (page) return page->answer(call, argument);
  if (call != "start") throw std::logic_error("Snapyard has not started yet");
  page::openWindow();
  page = std::make_unique<page::Page>(argument);
  return "";
}
