#pragma once

#include "core/base/text.hpp"
#include "web/base/host.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace snapyard::web {

/// What the page tells the visitor in passing: on screen for a while, and to screen readers.
class Notices {
public:
  struct Notice {
    std::string text;
    bool problem = false;
    /// The labels of the controls that it is about, which are ringed while it shows.
    Names subjects;
    double secondsLeft = 0;
  };

  explicit Notices(Host& host) : host_(host) {}

  void notify(const std::string& text, bool problem = false, Names subjects = {}) {
    last_ = {text, problem, std::move(subjects), problem ? secondsForProblem : secondsForNews};
    announce(text);
  }
  /// Says why an edit is not made, in the page's words or the core's. It is shown after the frame, and if the edit was
  /// typed, the field gets its old value back.
  void refuse(const std::string& why, Names subjects = {}) { refusal_ = Notice{why, true, std::move(subjects)}; }
  std::optional<Notice> takeRefusal() { return std::exchange(refusal_, std::nullopt); }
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
  std::optional<Notice> refusal_;
};

} // namespace snapyard::web
