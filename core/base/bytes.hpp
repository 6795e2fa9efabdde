#pragma once

#include "core/base/error.hpp"

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

// Plain values, text and lists of them as bytes: for stored meshes, and for messages between wasm modules.
namespace snapyard {

static_assert(std::endian::native == std::endian::little, "stored bytes are little-endian");

template <typename T>
concept PlainData = std::is_trivially_copyable_v<T>;

class ByteWriter {
public:
  template <typename... Values> void operator()(const Values&... values) { (write(values), ...); }
  std::string take() { return std::exchange(bytes_, {}); }

private:
  template <PlainData T> void write(const T& value) { bytes_.append(reinterpret_cast<const char*>(&value), sizeof(T)); }
  void write(const std::string& text) {
    write(static_cast<std::uint32_t>(text.size()));
    bytes_ += text;
  }
  template <typename T> void write(const std::vector<T>& items) {
    write(static_cast<std::uint32_t>(items.size()));
    if constexpr (PlainData<T>) {
      if (!items.empty()) bytes_.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T));
    } else {
      for (const T& item : items) write(item);
    }
  }

  std::string bytes_;
};

/// Throws InputError if the bytes run out.
class ByteReader {
public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}
  template <typename... Values> void operator()(Values&... values) { (read(values), ...); }
  bool atEnd() const { return rest_.empty(); }

private:
  void require(std::uint64_t size) const {
    if (size > rest_.size()) throw InputError("the data is cut short");
  }
  void copyTo(void* target, std::size_t size) {
    require(size);
    if (size > 0) std::memcpy(target, rest_.data(), size);
    rest_.remove_prefix(size);
  }
  std::size_t readCount(std::size_t leastItemSize) {
    std::uint32_t count = 0;
    read(count);
    require(static_cast<std::uint64_t>(count) * leastItemSize);
    return count;
  }
  template <PlainData T> void read(T& value) { copyTo(&value, sizeof(T)); }
  void read(std::string& text) {
    text.resize(readCount(1));
    copyTo(text.data(), text.size());
  }
  template <typename T> void read(std::vector<T>& items) {
    if constexpr (PlainData<T>) {
      items.resize(readCount(sizeof(T)));
      copyTo(items.data(), items.size() * sizeof(T));
    } else {
      items.resize(readCount(sizeof(std::uint32_t)));
      for (T& item : items) read(item);
    }
  }

  std::string_view rest_;
};

/// Writes or reads a list of items that are not plain, each by `transfer`.
void transferEach(auto& archive, auto& list, auto transfer) {
  auto count = static_cast<std::uint32_t>(list.size());
  archive(count);
  if constexpr (!std::is_const_v<std::remove_reference_t<decltype(list)>>) list.resize(count);
  for (auto& item : list) transfer(item);
}

} // namespace snapyard
