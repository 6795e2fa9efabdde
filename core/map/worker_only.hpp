#pragma once

namespace snapyard {

/// For a generator's `start` and `consult`. The page leaves all runs to its workers, so its own module compiles each
/// generator's description again with these as null, and the linker then drops the solvers from the download.
template <typename Function> static constexpr Function* workerOnly([[maybe_unused]] Function* function) {
#ifdef SNAPYARD_PAGE_MODULE
  return nullptr;
#else
  return function;
#endif
}

} // namespace snapyard
