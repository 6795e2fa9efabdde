#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace snapyard::web {

/// A character to be drawn in a square. All lengths are in pixels.
struct GlyphRequest {
  char32_t code;
  bool bold;
  float em;
  int side;
  /// On the baseline, where the character starts.
  int penX;
  int penY;
};

/// What the app asks of the page around it.
class Host {
public:
  virtual ~Host() = default;

  /// Adds an entry to the browser's history, or replaces the current one.
  virtual void setFragment(const std::string& fragment, bool newEntry) = 0;
  virtual void sendToWorker(const std::string& request) = 0;
  /// Starts one more worker, for this request alone. Its replies come in with the others.
  virtual void startSearchWorker(const std::string& request) = 0;
  /// Ends those workers at once, whatever they are doing.
  virtual void stopSearchWorkers() = 0;
  virtual int cores() = 0;
  virtual void copyText(const std::string& text) = 0;
  virtual void saveFile(const std::string& name, const std::string& bytes) = 0;
  virtual void openTab(const std::string& address) = 0;
  virtual void saveOfflineCopy() = 0;
  virtual void showNotices() = 0;
  virtual void chooseFiles() = 0;
  virtual void chooseFolder() = 0;
  virtual void fetchProject(const std::string& address) = 0;
  /// The autosave's store. Each answers later, through the page's calls.
  virtual void saveWork(const std::string& entryJson) = 0;
  virtual void loadWork(const std::string& key) = 0;
  /// This tab shows the entry, so no other tab's save may replace it.
  virtual void holdWork(const std::string& key) = 0;
  virtual void renameWork(const std::string& key, const std::string& name) = 0;
  virtual void deleteWork(const std::string& key) = 0;
  virtual void listWork() = 0;
  /// With no JSON, it is deleted.
  virtual void saveLesson(const std::string& key, const std::string& json) = 0;
  /// Draws in the system's fonts, as RGBA: white, or an emoji's own colours. Gives how far the pen moves on.
  virtual float drawGlyph(const GlyphRequest& glyph, std::span<std::uint32_t> pixels) = 0;
  /// For screen readers.
  virtual void announce(const std::string& text) = 0;
  virtual void rememberTheme(bool dark) = 0;
  virtual std::int32_t randomSeed() = 0;
  virtual double milliseconds() = 0;
};

/// What the page tells the app about its surroundings.
struct Surroundings {
  /// The page's address, without the fragment.
  std::string address;
  bool dark = false;
  bool reducedMotion = false;
  /// The main pointer is a finger.
  bool touch = false;
  /// This is the single-file copy, which has no other files beside it.
  bool standalone = false;
};

} // namespace snapyard::web
