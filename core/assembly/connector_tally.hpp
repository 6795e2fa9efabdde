#pragma once

#include "core/map/map.hpp"

namespace snapyard {

/// The connectors of the structure. `joined`, `capped` and `open` add up to `all`.
struct ConnectorTally {
  int all = 0;
  int joined = 0;
  int capped = 0;
  int open = 0;
  /// How many of the open ones are reserved.
  int reserved = 0;
};

ConnectorTally tallyConnectors(const Map& map);
/// As the field `connectors` of the map's JSON.
void writeConnectorTally(const Map& map, JsonWriter& json);

} // namespace snapyard
