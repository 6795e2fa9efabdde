#include "core/generators/snap/run.hpp"

namespace snapyard::snap {

Run::Run(const GeneratorInput& input, Trace* recorder, double leastApart)
    : rules(input.settings), pieceDistance(input.settings.number("pieceDistance")),
      checkOverlaps(input.settings.flag("checkOverlaps")), clearance(leastApart), random(input.seed), map(input.kit),
      trace_(recorder) {}

bool Run::advance() {
  constexpr int workPerSlice = 4096;
  for (const std::int64_t limit = work + workPerSlice; !end && work < limit;) takeTurn();
  return !end;
}

void Run::listPairings() {
  ++work;
  map.listPairings(guide, tentative.kind, rules, pairings);
  record(EventType::PairingsListed);
}

void Run::drawPairing() {
  ++work;
  const auto drawn = pairings.begin() + static_cast<std::ptrdiff_t>(random.below(pairings.size()));
  usePairing(*drawn);
  pairings.erase(drawn);
  record(EventType::PairingDrawn);
}

void Run::usePairing(Pairing chosen, double push) {
  pairing = chosen;
  const Map& placed = map.map();
  const auto index = static_cast<std::size_t>(guide);
  tentative.pose = snappedPose(placed.pieces[index].pose, placed.pieceAt(index).connectors[pairing.guide],
                               placed.kit->pieces[tentative.kind].connectors[pairing.tentative], pieceDistance + push);
}

std::optional<Collision> Run::findOverlap() {
  const auto collision = checkOverlaps ? map.findCollision(tentative, guide, clearance) : std::nullopt;
  if (collision) record(EventType::Overlapped, std::bit_cast<std::array<std::int32_t, 3>>(*collision));
  return collision;
}

void Run::snapTentative(const std::array<std::int32_t, 3>& extra) {
  map.snap(guide, tentative, pairing);
  record(EventType::Snapped, extra);
}

void Run::finish(End how, std::optional<int> pieceCount) {
  end = std::move(how);
  if (trace_ != nullptr)
    trace_->add(makeEvent(EventType::Ended, pieceCount.value_or(map.size()), {.failCount = failCount}));
}

} // namespace snapyard::snap
