#pragma once

#include <map>
#include <memory>
#include <mutex>

namespace snapyard {

/// Values worked out once from an object that no longer changes. A copy is made to be edited, so it starts empty.
template <typename Value> class Memo {
public:
  Memo() = default;
  Memo(const Memo& /*other*/) noexcept {}
  Memo& operator=(const Memo& other) noexcept {
    if (this != &other) values_.clear();
    return *this;
  }
  ~Memo() = default;

  template <typename Make> const Value& at(std::size_t key, Make&& make) const {
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<const Value>& value = values_[key];
    if (!value) value = std::make_shared<const Value>(make());
    return *value;
  }

  /// It is no part of its owner's value.
  bool operator==(const Memo& /*other*/) const { return true; }

private:
  mutable std::mutex mutex_;
  mutable std::map<std::size_t, std::shared_ptr<const Value>> values_;
};

} // namespace snapyard
