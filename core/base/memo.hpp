#pragma once

#include <map>
#include <memory>
#include <mutex>

namespace snapyard {

/// Values worked out once from an object that no longer changes. A copy is made to be edited, so it starts empty.
class Memo {
public:
  Memo() = default;
  Memo(const Memo& /*other*/) noexcept {}
  Memo& operator=(const Memo& other) noexcept {
    if (this != &other) values_.clear();
    return *this;
  }
  ~Memo() = default;

  /// It keeps one value for each type and key, and makes that again if it no longer `serves`.
  template <typename Value, typename Make, typename Serves>
  std::shared_ptr<const Value> find(std::size_t key, const Make& make, const Serves& serves) const {
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<const void>& value = values_[{&tagOf<Value>, key}];
    if (!value || !serves(*static_cast<const Value*>(value.get()))) value = std::make_shared<const Value>(make());
    return std::static_pointer_cast<const Value>(value);
  }
  template <typename Value, typename Make> const Value& at(std::size_t key, const Make& make) const {
    return *find<Value>(key, make, [](const Value& /*value*/) { return true; });
  }

  /// It is no part of its owner's value.
  bool operator==(const Memo& /*other*/) const { return true; }

private:
  /// Only its address is used. It is not constant, so that no linker merges two.
  template <typename Value> static inline char tagOf = 0;

  mutable std::recursive_mutex mutex_;
  mutable std::map<std::pair<const char*, std::size_t>, std::shared_ptr<const void>> values_;
};

} // namespace snapyard
