#pragma once

// The page never runs a generator, and its workers never explain a run. So each wasm module compiles the generators'
// descriptions again with the other's functions as null, and the linker drops those from the download.
namespace snapyard {

template <typename Function> static constexpr Function* workerOnly([[maybe_unused]] Function* function) {
#ifdef SNAPYARD_MODULE_app
  return nullptr;
#else
  return function;
#endif
}

template <typename Function> static constexpr Function* pageOnly([[maybe_unused]] Function* function) {
#ifdef SNAPYARD_MODULE_core
  return nullptr;
#else
  return function;
#endif
}

} // namespace snapyard
