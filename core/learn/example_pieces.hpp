#pragma once

#include "core/learn/piece_survey.hpp"
#include "core/learn/steps.hpp"

namespace snapyard::learn {

/// A level, taken apart into the pieces that it repeats.
struct Example {
  struct Copy {
    std::size_t kind;
    Transform place;
  };

  Kit kit;
  /// One for each of the kit's pieces.
  std::vector<PieceSurvey> surveys;
  std::vector<Copy> copies;
};

/// Fills in `example` over several steps. It, the pictures and the steps must outlive those. Throws InputError if the
/// level is not one mesh of several objects.
void takeApart(const Piece& level, Example& example, Pictures& pictures, Steps& steps);

} // namespace snapyard::learn
