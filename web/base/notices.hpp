#pragma once

#include "web/base/host.hpp"
#include <algorithm>

namespace snapyard::web {

/// What the page tells the visitor in passing: on screen for a while, and to screen readers.
class Notices {
public:
  struct Notice {
    std::string text;
    bool problem = false;
    /// The label of the control that it is about, which is ringed while it shows.
    std::string control;
    double secondsLeft = 0;
  };

  explicit Notices(Host& host) : host_(host) {}

  void notify(const std::string& text, bool problem = false, const std::string& control = "") {
    last_ = {text, problem, control, problem ? secondsForProblem : secondsForNews};
    announce(text);
  }
  /// For screen readers alone.
  void announce(const std::string& text) { host_.announce(text); }
  void advance(double seconds) { last_.secondsLeft = std::max(0.0, last_.secondsLeft - seconds); }

  const Notice& last() const { return last_; }
  bool showing() const { return last_.secondsLeft > 0; }

private:
  static constexpr double secondsForProblem = 7;
  static constexpr double secondsForNews = 2.5;

  Host& host_;
  Notice last_;
};

} // namespace snapyard::web
