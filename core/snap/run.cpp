#include "core/snap/run.hpp"

namespace snapyard::snap {

Run::Run(const GeneratorInput& input, Trace* recorder, double clearance)
    : description(methodOf(input.settings)), method(description.create(input.settings)), rules(input.settings),
      pieceDistance(input.settings.number("pieceDistance")), random(input.seed), map(input.kit),
      checkOverlaps_(input.settings.flag("checkOverlaps")), clearance_(clearance), trace_(recorder) {}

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
  pairing_ = *drawn;
  pairings.erase(drawn);
  const Map& placed = map.map();
  const auto index = static_cast<std::size_t>(guide);
  tentative.pose = snappedPose(placed.pieces[index].pose, placed.pieceAt(index).connectors[pairing_.guide],
                               placed.kit->pieces[tentative.kind].connectors[pairing_.tentative], pieceDistance);
  record(EventType::PairingDrawn);
}

std::optional<Collision> Run::findOverlap() {
  const auto collision = checkOverlaps_ ? map.findCollision(tentative, guide, clearance_) : std::nullopt;
  if (collision) record(EventType::Overlapped, std::bit_cast<std::array<std::int32_t, 3>>(*collision));
  return collision;
}

void Run::snapTentative() {
  map.snap(guide, tentative, pairing_);
  record(EventType::Snapped);
}

void Run::finish(End how, std::optional<int> pieceCount) {
  end = std::move(how);
  if (trace_ != nullptr)
    trace_->add(makeEvent(EventType::Ended, pieceCount.value_or(map.size()), {.failCount = failCount}));
}

} // namespace snapyard::snap
