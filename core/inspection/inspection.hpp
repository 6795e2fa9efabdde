#pragma once

#include "core/map/map.hpp"

namespace snapyard::inspection {

/// Lists a finished map's flaws.
class Inspection {
public:
  explicit Inspection(const Map& map) : flaws_(map.knownFlaws) {}

  /// False once the list is ready.
  bool advance() { return false; }
  std::vector<Flaw> takeFlaws() { return std::move(flaws_); }

private:
  std::vector<Flaw> flaws_;
};

} // namespace snapyard::inspection
