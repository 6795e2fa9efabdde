#include "core/assembly/connector_tally.hpp"

#include "core/map/json_writer.hpp"

namespace snapyard {

ConnectorTally tallyConnectors(const Map& map) {
  ConnectorTally tally;
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    if (map.pieceAt(piece).role != Role::Structure) continue;
    for (const Connector& connector : map.pieceAt(piece).connectors) {
      ++tally.all;
      tally.reserved += connector.reserved.empty() ? 0 : 1;
    }
  }
  for (const Join& join : map.joins) {
    for (const Socket& end : {join.a, join.b}) {
      if (map.pieceAt(end.piece).role != Role::Structure) continue;
      ++(map.pieceAt(join.b.piece).role == Role::Cap ? tally.capped : tally.joined);
      tally.reserved -= map.pieceAt(end.piece).connectors[end.connector].reserved.empty() ? 0 : 1;
    }
  }
  tally.open = tally.all - tally.joined - tally.capped;
  return tally;
}

void writeConnectorTally(const Map& map, JsonWriter& json) {
  const ConnectorTally tally = tallyConnectors(map);
  json.field("connectors", [&] {
    json.field("all", tally.all).field("joined", tally.joined).field("capped", tally.capped);
    json.field("open", tally.open).field("openReserved", tally.reserved);
  });
}

} // namespace snapyard
