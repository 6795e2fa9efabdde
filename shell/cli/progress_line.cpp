#include "shell/cli/progress_line.hpp"

#include <cstdio>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace snapyard::cli {

ProgressLine::ProgressLine() : onTerminal_(isatty(fileno(stderr)) != 0) {}

bool ProgressLine::isDue() const {
  constexpr std::chrono::milliseconds interval(100);
  return onTerminal_ && (shownLength_ == 0 || std::chrono::steady_clock::now() - shownAt_ >= interval);
}

void ProgressLine::show(const std::string& text) {
  erase();
  std::cerr << text << std::flush;
  shownLength_ = text.size();
  shownAt_ = std::chrono::steady_clock::now();
}

void ProgressLine::erase() {
  // With room for the "^C" that a terminal echoes.
  if (shownLength_ > 0) std::cerr << '\r' + std::string(shownLength_ + 2, ' ') + '\r' << std::flush;
  shownLength_ = 0;
}

} // namespace snapyard::cli
