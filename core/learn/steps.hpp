#pragma once

#include <deque>
#include <functional>

namespace snapyard::learn {

/// Work in short slices. What a step adds is done next, in order, before the steps that were already waiting.
class Steps {
public:
  void add(std::function<void()> step) { added_.push_back(std::move(step)); }
  void addForEach(std::size_t count, const std::function<void(std::size_t)>& step) {
    for (std::size_t index = 0; index < count; ++index) add([step, index] { step(index); });
  }

  /// False once none is left.
  bool advance() {
    for (; !added_.empty(); added_.pop_back()) waiting_.push_front(std::move(added_.back()));
    if (waiting_.empty()) return false;
    const std::function<void()> step = std::move(waiting_.front());
    waiting_.pop_front();
    step();
    // Steps may yet add others, so each takes a share of what remains, and the figure never goes back.
    progress_ += (1 - progress_) / static_cast<double>(waiting_.size() + added_.size() + unforeseen);
    return true;
  }
  double progress() const { return progress_; }

private:
  static constexpr std::size_t unforeseen = 20;

  std::deque<std::function<void()>> waiting_;
  std::deque<std::function<void()>> added_;
  double progress_ = 0;
};

} // namespace snapyard::learn
