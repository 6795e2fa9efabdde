#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace snapyard {

/// SplitMix64's finaliser: every input bit reaches every output bit.
constexpr std::uint64_t mixBits(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31U);
}

/// A 64-bit hash that is the same on every platform. It names content; it is not cryptographic.
class Hasher {
public:
  void add(std::int64_t number) {
    state_ = mixBits(state_ + 0x9e3779b97f4a7c15ULL + static_cast<std::uint64_t>(number));
  }

  void add(std::string_view text) {
    add(static_cast<std::int64_t>(text.size()));
    for (const char byte : text) add(static_cast<unsigned char>(byte));
  }

  std::uint64_t value() const { return state_; }

  std::string hex() const {
    std::string digits(16, '0');
    for (unsigned i = 0; i < 16; ++i) digits[15 - i] = "0123456789abcdef"[(state_ >> (4 * i)) & 15U];
    return digits;
  }

private:
  std::uint64_t state_ = 0;
};

} // namespace snapyard
