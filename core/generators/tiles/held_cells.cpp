#include "core/generators/tiles/held_cells.hpp"

namespace snapyard::tiles {
namespace {

/// After so many failures only small windows are tried, which bounds the work on a hopeless recipe.
constexpr int patientFailures = 16;
constexpr int hastyRepair = 4;

} // namespace

void HeldCells::releasePath() {
  std::erase_if(held_, [](const auto& entry) { return entry.second.owner == ofPath; });
}

std::vector<Demand> HeldCells::within(const Rect& rect, std::vector<int>* owners) const {
  std::vector<Demand> demands;
  for (int x = rect.x; x < rect.x + rect.width; ++x) {
    for (auto entry = held_.lower_bound({x, rect.z});
         entry != held_.end() && entry->first.x == x && rect.contains(entry->first); ++entry) {
      demands.push_back({entry->first, entry->second.allowed});
      if (owners != nullptr) owners->push_back(entry->second.owner);
    }
  }
  return demands;
}

std::vector<int> HeldCells::ownersWithin(const Rect& rect) const {
  std::vector<int> owners;
  within(rect, &owners);
  return owners;
}

/// With nothing round them, so that the fault is theirs alone.
bool HeldCells::contradict(const Rect& rect, std::span<const Demand> demands) {
  return world_.solver().candidates(Patch(rect.grown(1), world_.rules().layers), demands).empty();
}

HeldCells::Outcome HeldCells::meet(const Demand& demand) {
  const std::vector<Variant> now = world_.read(Rect::around(demand.cell, 0)).values;
  if (std::all_of(now.begin(), now.end(), [&](Variant variant) { return demand.allowed.has(variant); })) return {};
  for (int radius = 1; radius <= (failures_ < patientFailures ? widestRepair : hastyRepair); radius *= 2) {
    const Rect window = Rect::around(demand.cell, radius);
    std::vector<Demand> demands = within(window);
    demands.push_back(demand);
    if (world_.amend(window, demands)) return {};
    if (contradict(window, demands)) return {Outcome::Kind::Contradicted, radius};
  }
  ++failures_;
  return {Outcome::Kind::GaveUp};
}

/// Drops each demand that the contradiction can do without.
std::vector<int> HeldCells::ownersAgainst(const Demand& demand, int radius) {
  const Rect window = Rect::around(demand.cell, radius);
  std::vector<int> owners;
  std::vector<Demand> demands = within(window, &owners);
  demands.push_back(demand);
  for (auto run = static_cast<std::ptrdiff_t>(std::bit_floor(owners.size())); run > 0; run /= 2) {
    for (auto first = std::ssize(owners) - run; first >= 0; first -= run) {
      std::vector<Demand> fewer = demands;
      fewer.erase(fewer.begin() + first, fewer.begin() + first + run);
      if (!contradict(window, fewer)) continue;
      demands = std::move(fewer);
      owners.erase(owners.begin() + first, owners.begin() + first + run);
    }
  }
  return owners;
}

} // namespace snapyard::tiles
