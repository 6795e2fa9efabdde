#pragma once

#include "core/worker/job_server.hpp"
#include "tests/unit/support/support.hpp"
#include "web/app.hpp"

namespace snapyard::test {

/// Records what the app asks of its page, and runs the worker in the same thread.
class FakeHost final : public web::Host {
public:
  void setFragment(const std::string& fragment, bool newEntry) override {
    (newEntry ? history.emplace_back() : history.back()) = fragment;
  }
  void sendToWorker(const std::string& request) override { worker.receive(request); }
  void startSearchWorker(const std::string& request) override {
    searchWorkers
        .emplace_back([this](const std::string& reply) { replies.push_back(reply); }, [this] { return ++ticks; })
        .receive(request);
  }
  void stopSearchWorkers() override { searchWorkers.clear(); }
  int cores() override { return 3; }
  void copyText(const std::string& text) override { clipboard = text; }
  void saveFile(const std::string& name, const std::string& bytes) override { saved = {name, bytes}; }
  void openTab(const std::string& address) override { opened = address; }
  void saveOfflineCopy() override { opened = "offline copy"; }
  void showNotices() override { opened = "notices"; }
  void chooseFiles() override { opened = "file dialog"; }
  void chooseFolder() override { opened = "folder dialog"; }
  void fetchProject(const std::string& address) override { opened = address; }
  void saveWork(const std::string& entryJson) override { savedWork.push_back(entryJson); }
  void loadWork(const std::string& key) override { opened = "work " + key; }
  void holdWork(const std::string& key) override { heldWork = key; }
  void renameWork(const std::string& key, const std::string& name) override { opened = "named " + key + " " + name; }
  void deleteWork(const std::string& key) override { opened = "deleted " + key; }
  void listWork() override { opened = "list of work"; }
  void saveLesson(const std::string& key, const std::string& json) override { savedLessons[key] = json; }
  /// A dot on the baseline, one em wide.
  float drawGlyph(const web::GlyphRequest& glyph, std::span<std::uint32_t> pixels) override {
    pixels[glyph.penY * glyph.side + glyph.penX] = IM_COL32_WHITE;
    return glyph.em;
  }
  void announce(const std::string& text) override { announced = text; }
  void rememberTheme(bool dark) override { rememberedDark = dark; }
  std::int32_t randomSeed() override { return 4242; }
  double milliseconds() override { return 0; }

  Names history{""};
  std::string clipboard;
  std::pair<std::string, std::string> saved;
  std::string opened;
  std::string announced;
  bool rememberedDark = false;
  Names savedWork;
  std::map<std::string, std::string> savedLessons;
  std::string heldWork;
  Names replies;
  JobServer worker{[this](const std::string& reply) { replies.push_back(reply); },
                   [this] { return impatient ? ++ticks : 0; }};
  /// If it is set, `settle` gives the worker only a few slices, so that the next action may find it at work.
  bool impatient = false;
  std::deque<JobServer> searchWorkers;
  /// Unless it is set, `settle` gives the search workers no time.
  bool searchRuns = false;
  double ticks = 0;
};

/// Keeps the scenes that it is given.
class FakeRenderer final : public web::Renderer {
public:
  web::Picture draw(int slot, const web::Scene& scene, const web::Camera& /*camera*/, const web::Lens& /*lens*/,
                    double /*pixelRatio*/) override {
    scenes[slot] = scene;
    return 1;
  }
  Image read(int /*slot*/) override { return {1, 1, {0, 0, 0, 255}}; }
  int drawCalls() const override { return 0; }

  std::map<int, web::Scene> scenes;
};

/// The real app on an ImGui context with no window, driven by ImGui's own input events.
class HeadlessApp : public testing::Test {
protected:
  HeadlessApp();
  ~HeadlessApp() override;

  /// Opens a preset, or a fragment.
  void start(const std::string& source = "paper-a", ImVec2 size = {1440, 1500});
  /// Lets the worker finish, and draws until the app has nothing new or a while has passed.
  void settle();

  /// Draws frames while the worker stands still.
  void drawFrames(int count);
  /// A window under 600 pixels on one side is a phone's, and is used by touch.
  void resize(ImVec2 size);

  /// The label of the first control that starts so, or "".
  std::string labelStarting(const std::string& start) const;
  bool shows(const std::string& label) const;
  ImRect rectOf(const std::string& label) const;
  void clickAt(ImVec2 point);
  void click(const std::string& label) { clickAt(rectOf(label).GetCenter()); }
  void drag(const std::vector<ImVec2>& points, int button = 0);
  void press(ImGuiKeyChord chord);
  void typeText(const std::string& text);
  void typeInto(const std::string& label, const std::string& text);
  void dropFiles(const Files& files);

  web::Workspace& workspace() { return *app; }
  std::string setting(const std::string& path);
  const Map& map() { return workspace().maps.feed().generated()->map; }

  FakeHost host;
  FakeRenderer renderer;
  std::unique_ptr<web::App> app;
};

} // namespace snapyard::test
