#pragma once

#include <cstddef>

// Counts what passes through operator new.
namespace snapyard::bench {

void resetPeakHeap();
/// The most bytes that were held at once since the reset, beyond those held then.
std::size_t peakHeap();

} // namespace snapyard::bench
