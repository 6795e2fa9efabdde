#pragma once

#include <vector>

namespace snapyard::cli {

/// While it lives, a signal that would end the program, such as Ctrl-C, is only noted. It takes effect in the
/// destructor, after whatever was made later has cleaned up. Signals that are ignored or have a handler stay as they
/// are.
class HeldSignals {
public:
  HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals();

  static bool anyArrived();

private:
  std::vector<int> held_;
};

} // namespace snapyard::cli
