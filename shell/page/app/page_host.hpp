#pragma once

#include "shell/page/bridge.hpp"
#include "web/base/host.hpp"

#include <unistd.h>

// Defined in bridge-imports.js.
extern "C" float snapyardDrawGlyph(char32_t code, bool bold, float em, int side, int x, int y, std::uint32_t* pixels);

namespace snapyard::page {

/// Passes each of the app's wishes to the page's script, as an event of the same name.
class PageHost final : public web::Host {
public:
  void setFragment(const std::string& fragment, bool newEntry) override {
    bridge::emit(newEntry ? "pushFragment" : "replaceFragment", fragment);
  }
  void sendToWorker(const std::string& request) override { bridge::emit("sendToWorker", request); }
  void startSearchWorker(const std::string& request) override { bridge::emit("startSearchWorker", request); }
  void stopSearchWorkers() override { bridge::emit("stopSearchWorkers"); }
  int cores() override { return coreCount; }
  void copyText(const std::string& text) override { bridge::emit("copyText", text); }
  void saveFile(const std::string& name, const std::string& bytes) override {
    bridge::emit("saveFile", name + '\0' + bytes);
  }
  void openTab(const std::string& address) override { bridge::emit("openTab", address); }
  void saveOfflineCopy() override { bridge::emit("saveOfflineCopy"); }
  void showNotices() override { bridge::emit("showNotices"); }
  void chooseFiles() override { bridge::emit("chooseFiles"); }
  void chooseFolder() override { bridge::emit("chooseFolder"); }
  void fetchProject(const std::string& address) override { bridge::emit("fetchProject", address); }
  void saveWork(const std::string& entryJson) override { bridge::emit("saveWork", entryJson); }
  void loadWork(const std::string& key) override { bridge::emit("loadWork", key); }
  void holdWork(const std::string& key) override { bridge::emit("holdWork", key); }
  void renameWork(const std::string& key, const std::string& name) override {
    bridge::emit("renameWork", key + '\0' + name);
  }
  void deleteWork(const std::string& key) override { bridge::emit("deleteWork", key); }
  void listWork() override { bridge::emit("listWork"); }
  void saveLesson(const std::string& key, const std::string& json) override {
    bridge::emit("saveLesson", key + '\0' + json);
  }
  float drawGlyph(const web::GlyphRequest& glyph, std::span<std::uint32_t> pixels) override {
    return snapyardDrawGlyph(glyph.code, glyph.bold, glyph.em, glyph.side, glyph.penX, glyph.penY, pixels.data());
  }
  void announce(const std::string& text) override { bridge::emit("announce", text); }
  void rememberTheme(bool dark) override { bridge::emit("rememberTheme", dark ? "dark" : "light"); }
  double milliseconds() override { return bridge::milliseconds(); }

  /// Six digits at most, so that it can be read out in a room.
  std::int32_t randomSeed() override {
    std::uint32_t bits = 0;
    if (getentropy(&bits, sizeof bits) != 0) bits = static_cast<std::uint32_t>(milliseconds());
    return static_cast<std::int32_t>(bits % 1'000'000);
  }

  int coreCount = 1;
};

} // namespace snapyard::page
