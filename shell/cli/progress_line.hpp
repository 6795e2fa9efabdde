#pragma once

#include <chrono>
#include <string>

namespace snapyard::cli {

/// A line on standard error that is written over as work goes on. Unless that is a terminal, it writes nothing.
class ProgressLine {
public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  /// Whether it is time for new text.
  bool isDue() const;
  void show(const std::string& text);
  /// Call before anything else is printed.
  void erase();

private:
  bool onTerminal_;
  std::size_t shownLength_ = 0;
  std::chrono::steady_clock::time_point shownAt_;
};

} // namespace snapyard::cli
