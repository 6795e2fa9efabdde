#pragma once

#include <nlohmann/json_fwd.hpp>

namespace snapyard {

/// Objects keep their fields in the order written.
using Json = nlohmann::ordered_json;

} // namespace snapyard
