#include "tests/bench/heap_meter.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

/// Each block begins with its size.
constexpr std::size_t headerSize = alignof(std::max_align_t);
std::size_t held = 0;
std::size_t heldAtReset = 0;
std::size_t peak = 0;

} // namespace

void* operator new(std::size_t size) {
  auto* header = static_cast<std::size_t*>(std::malloc(size + headerSize));
  if (header == nullptr) throw std::bad_alloc();
  *header = size;
  peak = std::max(peak, held += size);
  return header + headerSize / sizeof(std::size_t);
}

void operator delete(void* block) noexcept {
  if (block == nullptr) return;
  std::size_t* header = static_cast<std::size_t*>(block) - headerSize / sizeof(std::size_t);
  held -= *header;
  std::free(header);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

namespace snapyard::bench {

void resetPeakHeap() { peak = heldAtReset = held; }
std::size_t peakHeap() { return peak - heldAtReset; }

} // namespace snapyard::bench
