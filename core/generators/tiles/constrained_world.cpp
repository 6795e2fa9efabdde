#include "core/generators/tiles/constrained_world.hpp"

namespace snapyard::tiles {
namespace {

constexpr std::size_t mostPinsNamed = 8;
/// A pin that was given up on is said to be too near the pins within so many cells.
constexpr int nearbyPinRadius = 4;

/// The order in which a recipe lists its pins changes nothing.
std::vector<Pin> inPlaceOrder(std::vector<Pin> pins) {
  std::stable_sort(pins.begin(), pins.end(), [](const Pin& a, const Pin& b) {
    return std::tie(a.at, a.tile, a.group) < std::tie(b.at, b.tile, b.group);
  });
  return pins;
}

std::vector<Demand> demandsOf(const std::vector<Pin>& pins, const Catalogue& catalogue) {
  std::vector<Demand> demands;
  demands.reserve(pins.size());
  for (const Pin& pin : pins) demands.push_back(demandOf(pin, catalogue));
  return demands;
}

} // namespace

ConstrainedWorld::ConstrainedWorld(const GeneratorInput& input)
    : input_(input), rules_(std::make_shared<const Rules>(Catalogue::of(input))),
      pins_(inPlaceOrder(*Options::of(input.settings).pins)), demands_(demandsOf(pins_, *rules_->catalogue)),
      world_(rules_, input.seed, Options::of(input.settings), demands_) {
  if (const Background& background = world_.background(); !background.found())
    fail(background.impossible() ? EndReason::Impossible : EndReason::Budget, background.problem());
}

bool ConstrainedWorld::advance() {
  if (!world_.background().found()) return false;
  if (pinsDone_ == pins_.size()) return Options::of(input_.settings).requiresPath() && cutPath();
  setPin(static_cast<int>(pinsDone_++));
  if (pinsDone_ == pins_.size() && leftOut_.size() > 1)
    end.message += " Also left out: " + join(namesOfPins(std::span(leftOut_).subspan(1)), " and ") + ".";
  return true;
}

void ConstrainedWorld::fail(EndReason reason, const std::string& message) {
  if (!end.unsatisfied) end = {reason, message, true};
}

Names ConstrainedWorld::namesOfPins(std::span<const int> indexes) const {
  Names names;
  for (const int index : indexes.first(std::min(indexes.size(), mostPinsNamed))) names.push_back(pins_[index].text());
  if (indexes.size() > mostPinsNamed) names.push_back(std::to_string(indexes.size() - mostPinsNamed) + " more");
  return names;
}

std::string ConstrainedWorld::whyNeverMet(int index) const {
  std::string cause = "no tile is all that it asks for";
  demands_[index].allowed.forEach([&](Variant variant) {
    if (!rules_->live.has(variant) && rules_->catalogue->tileOf(variant).name == pins_[index].tile)
      cause = rules_->whyNotLive(variant);
  });
  return cause;
}

void ConstrainedWorld::setPin(int index) {
  const Pin& pin = pins_[index];
  const HeldCells::Outcome outcome = held_.meet(demands_[index]);
  if (outcome.met()) return held_.hold(demands_[index], index);
  failedPins.push_back(pin.at);
  leftOut_.push_back(index);
  if (leftOut_.size() > mostPinsNamed) return;
  if (outcome.kind == HeldCells::Outcome::Kind::GaveUp) {
    const Names near = namesOfPins(held_.ownersWithin(Rect::around(pin.at, nearbyPinRadius)));
    return fail(EndReason::Budget, "The pin " + pin.text() + " was left out: no way was found to join it to " +
                                       (near.empty() ? "" : "the pins " + join(near, " and ") + ", and to ") +
                                       "the world within " + std::to_string(HeldCells::widestRepair) + " cells.");
  }
  const std::vector<int> others = held_.ownersAgainst(demands_[index], outcome.radius);
  for (const int other : others)
    if (std::find(failedPins.begin(), failedPins.end(), pins_[other].at) == failedPins.end())
      failedPins.push_back(pins_[other].at);
  fail(EndReason::Impossible,
       others.empty() ? "The pin " + pin.text() + " can never be met, and was left out: " + whyNeverMet(index) + "."
                      : "The pins " + join(namesOfPins(others), " and ") + " and " + pin.text() +
                            " contradict each other, so the last was left out. Move or remove one.");
}

bool ConstrainedWorld::cutPath() {
  if (!cutter_) cutter_.emplace(world_, held_, input_);
  if (cutter_->advance()) return true;
  if (const auto query = PathQuery::of(Options::of(input_.settings)); query && cutter_->path().cells.empty())
    fail(EndReason::Budget, "No passable route from " + query->from.text() + " to " + query->to.text() +
                                " could be made in " + counted(cutter_->attempts(), "attempt") +
                                ". Look for pins in its way, or for borders that cannot be crossed.");
  return false;
}

} // namespace snapyard::tiles
