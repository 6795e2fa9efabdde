#pragma once

#include "core/job/job.hpp"

namespace snapyard {

/// The map as JSON text, a piece or a join to a line. Without `withTiming`, the same recipe gives the same bytes.
std::string mapToJsonText(const Outcome& outcome, bool withTiming = false);

} // namespace snapyard
