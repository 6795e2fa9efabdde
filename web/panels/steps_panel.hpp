#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The algorithm with its current line lit, its variables, and the log.
class StepsPanel {
public:
  void draw(Screen& screen);

private:
  void drawLog(Screen& screen, const Generated& generated);

  /// The log shows a page at a time, so that its cost does not grow with the run.
  std::size_t page_ = 0;
  std::optional<std::size_t> shownStep_;
  int framesToScroll_ = 0;
};

} // namespace snapyard::web
