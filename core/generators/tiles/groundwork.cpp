#include "core/generators/tiles/groundwork.hpp"

namespace snapyard::tiles {
namespace {

/// After so many failures only small windows are tried, which bounds the work on a hopeless recipe.
constexpr int patientFailures = 16;
constexpr int mostPlans = 40;
constexpr std::size_t mostPinsNamed = 8;

} // namespace

Compensation compensationOf(const Settings& settings) {
  const std::string& name = settings.text("compensation");
  return name == "none" ? Compensation::None : name == "rotation" ? Compensation::Rotation : Compensation::Frequency;
}

Groundwork::Groundwork(const GeneratorInput& input)
    : world_(std::make_shared<const Rules>(Catalogue::of(input)),
             {input.seed, compensationOf(input.settings), input.settings.integer("blending")}),
      pins_(pinsOf(input.settings)) {
  // The order in which a recipe lists its pins changes nothing.
  std::stable_sort(pins_.begin(), pins_.end(), [](const Pin& a, const Pin& b) {
    return std::tie(a.at, a.tile, a.group) < std::tie(b.at, b.tile, b.group);
  });
  if (input.settings.flag("requirePath") && input.settings.text("solver") == "blocks")
    route_ = PathQuery::of(input.settings);
  if (const Background& background = world_.background(); !background.found())
    fail(background.impossible ? EndReason::Impossible : EndReason::Budget, background.problem);
}

bool Groundwork::advance() {
  if (!world_.background().found()) return false;
  if (pinsDone_ < pins_.size()) {
    setPin(static_cast<int>(pinsDone_++));
    if (pinsDone_ == pins_.size() && leftOut_.size() > 1) nameFurtherPins();
  } else if (route_) {
    cellsCut_ < cut.size() ? cutNextCell() : planRoute();
  }
  return pinsDone_ < pins_.size() || route_;
}

void Groundwork::fail(EndReason reason, const std::string& message) {
  if (!end.unsatisfied) end = {reason, message, true};
}

std::vector<Demand> Groundwork::heldWithin(const Rect& rect, std::vector<int>* owners) const {
  std::vector<Demand> demands;
  for (int x = rect.x; x < rect.x + rect.width; ++x) {
    for (auto entry = held_.lower_bound({x, rect.z});
         entry != held_.end() && entry->first.x == x && rect.contains(entry->first); ++entry) {
      demands.push_back({entry->first, entry->second.allowed});
      if (owners != nullptr) owners->push_back(entry->second.pin);
    }
  }
  return demands;
}

/// With nothing round them, so that the fault is theirs alone.
bool Groundwork::contradict(const Rect& rect, std::span<const Demand> demands) {
  return world_.solver().candidates(Patch(rect.grown(1), world_.rules().layers), demands).empty();
}

int Groundwork::meet(const Demand& demand) {
  const std::vector<Variant> now = world_.read(Rect::around(demand.cell, 0)).values;
  if (std::all_of(now.begin(), now.end(), [&](Variant variant) { return demand.allowed.has(variant); })) return 0;
  for (int radius = 1; radius <= (failures_ < patientFailures ? widestRepair : 4); radius *= 2) {
    const Rect window = Rect::around(demand.cell, radius);
    std::vector<Demand> demands = heldWithin(window);
    demands.push_back(demand);
    if (world_.amend(window, demands)) return 0;
    if (contradict(window, demands)) return radius;
  }
  ++failures_;
  return -1;
}

/// Drops each pin that the contradiction can do without.
std::vector<int> Groundwork::pinsAgainst(const Demand& demand, int radius) {
  const Rect window = Rect::around(demand.cell, radius);
  std::vector<int> owners;
  std::vector<Demand> demands = heldWithin(window, &owners);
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

Names Groundwork::namesOfPins(std::span<const int> indexes) const {
  Names names;
  for (const int index : indexes.first(std::min(indexes.size(), mostPinsNamed))) names.push_back(pins_[index].text());
  if (indexes.size() > mostPinsNamed) names.push_back(std::to_string(indexes.size() - mostPinsNamed) + " more");
  return names;
}

void Groundwork::nameFurtherPins() {
  end.message += " Also left out: " + join(namesOfPins(std::span(leftOut_).subspan(1)), " and ") + ".";
}

void Groundwork::setPin(int index) {
  const Pin& pin = pins_[index];
  const Rules& rules = world_.rules();
  const Demand demand = pin.demand(*rules.catalogue);
  const int outcome = meet(demand);
  if (outcome == 0) {
    held_.emplace(pin.at, Held{demand.allowed, index});
    return;
  }
  failedPins.push_back(pin.at);
  leftOut_.push_back(index);
  if (leftOut_.size() > mostPinsNamed) return;
  std::vector<int> owners;
  if (outcome > 0) owners = pinsAgainst(demand, outcome);
  for (const int other : owners)
    if (std::find(failedPins.begin(), failedPins.end(), pins_[other].at) == failedPins.end())
      failedPins.push_back(pins_[other].at);
  if (outcome < 0) heldWithin(Rect::around(pin.at, 4), &owners);
  const Names others = namesOfPins(owners);
  if (outcome < 0)
    return fail(EndReason::Budget, "The pin " + pin.text() + " was left out: no way was found to join it to " +
                                       (others.empty() ? "" : "the pins " + join(others, " and ") + ", and to ") +
                                       "the world within " + std::to_string(widestRepair) + " cells.");
  if (!others.empty())
    return fail(EndReason::Impossible, "The pins " + join(others, " and ") + " and " + pin.text() +
                                           " contradict each other, so the last was left out. Move or remove one.");
  std::string cause = "no tile is all that it asks for";
  demand.allowed.forEach([&](Variant variant) {
    if (!rules.live.has(variant) && rules.catalogue->tileOf(variant).name == pin.tile)
      cause = whyNeverPlaced(rules, variant);
  });
  fail(EndReason::Impossible, "The pin " + pin.text() + " can never be met, and was left out: " + cause + ".");
}

void Groundwork::planRoute() {
  const Catalogue& catalogue = *world_.rules().catalogue;
  if (plans_ == 0 && !findPath(catalogue, ground(), *route_).cells.empty()) return route_.reset();
  std::erase_if(held_, [](const auto& entry) { return entry.second.pin < 0; });
  cut = ++plans_ > mostPlans ? std::vector<Cell>() : planPath(catalogue, ground(), *route_, barred_).cells;
  cellsCut_ = 0;
  if (!cut.empty()) return;
  fail(EndReason::Budget, "No passable route from " + route_->from.text() + " to " + route_->to.text() +
                              " could be made in " + counted(plans_ - 1, "attempt") +
                              ". Look for pins in its way, or for borders that cannot be crossed.");
  route_.reset();
}

/// Asks that the cell be open towards the cells before and after it, and within a step of the level before.
void Groundwork::cutNextCell() {
  const Catalogue& catalogue = *world_.rules().catalogue;
  const Grid& grid = catalogue.set.grid;
  const std::size_t index = cellsCut_++;
  const Cell cell = cut[index];
  const bool last = cellsCut_ == cut.size();
  const auto levelAt = [&](Cell at) {
    return catalogue.variants[world_.read(Rect::around(at, 0)).values[0]].elevation;
  };
  const auto opens = [&](Variant variant, Cell towards, bool Border::*way) {
    int side = 0;
    while (cell + grid.step(side) != towards) ++side;
    const Border* border = borderOf(catalogue, variant, side);
    return border == nullptr || border->*way;
  };
  const int before = levelAt(cut[index > 0 ? index - 1 : 0]);
  Demand demand{cell, Mask::where(catalogue.count(), [&](Variant variant) {
                  const int rise =
                      catalogue.tileOf(variant).layer > 0 ? 0 : catalogue.variants[variant].elevation - before;
                  return (last || opens(variant, cut[index + 1], &Border::leave)) &&
                         (index == 0 || (opens(variant, cut[index - 1], &Border::enter) && rise <= route_->climb &&
                                         -rise <= route_->drop));
                })};
  if (meet(demand) != 0) {
    // The ends cannot be avoided, so the next plan comes to them another way.
    barred_.insert(cut[index == 0 ? 1 : last ? index - 1 : index]);
    cut.clear();
    return;
  }
  demand.allowed &= world_.rules().ofLevel[levelAt(cell) - catalogue.lowest];
  held_.emplace(cell, Held{demand.allowed, -1});
  if (last) route_.reset();
}

} // namespace snapyard::tiles
