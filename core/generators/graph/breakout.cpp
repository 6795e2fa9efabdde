#include "core/generators/graph/breakout.hpp"

#include <bit>

namespace snapyard::graph {
namespace {

/// Lengths and costs are multiples of the room spacing.
constexpr double temperature = 0.02;
constexpr double leastCost = 0.1;
constexpr double overlapCost = 1.3;
constexpr double longestSlide = 0.6;
constexpr double newOptionShare = 0.5;
/// In each round a room tries so many moves, and then each rule that is broken gains weight.
constexpr int movesPerRound = 3;
constexpr float gain = 0.5F;
/// Every so many rounds, the weights fade to this share.
constexpr int roundsPerFading = 16;
constexpr float remembered = 0.992F;
/// A room with no fault near it for so many rounds moves only in one round of the second number.
constexpr int roundsOfUnrest = 30;
constexpr int roundsPerCalmMove = 8;
constexpr std::int64_t roundsPerSketch = 6000;
constexpr double unknown = -1;

} // namespace

Breakout::Breakout(const Problem& problem, const Chains& chains, Spaces& spaces, Random& random)
    : problem_(problem), chains_(chains), spaces_(spaces), random_(random), layout_(problem, spaces),
      placer_(problem, layout_, spaces, random) {}

void Breakout::begin(const std::vector<Vec2>& sketch) {
  ++beginnings_;
  roundsLeft_ = roundsPerSketch * (1 + beginnings_ / 8);
  doorWeights_.assign(problem_.doors.size(), 0);
  pairWeights_.assign(std::bit_ceil(16 * sketch.size()), 0);
  costs_.assign(sketch.size(), unknown);
  stirredAt_.assign(sketch.size(), roundsLeft_);
  for (int body = 0; body < std::ssize(sketch); ++body) layout_.put(body, {});
  for (const Chain& chain : chains_.list) {
    for (const Chain::Step& step : chain.steps) {
      Place place;
      for (int tries = 0; tries < 16 && !place.isSet(); ++tries, ++moves_) {
        place = placer_.propose(step.body, placer_.drawOption(step.body), sketch[step.body]).place;
        if (place.isSet() && step.from != noBody && !problem_.bodies[step.body].fixed)
          for (const HalfEdge& halfEdge : problem_.bodies[step.body].halfEdges)
            if (halfEdge.otherBody == step.from)
              place.at = contactNear(halfEdge, place.option, sketch[step.body]).value_or(place.at);
      }
      if (!place.isSet()) {
        roundsLeft_ = 0;
        return;
      }
      layout_.put(step.body, place);
    }
  }
}

std::optional<Vec2> Breakout::contactNear(const HalfEdge& halfEdge, int option, const Vec2& target) const {
  const Vec2& anchor = layout_[halfEdge.otherBody].at;
  const Contact contact =
      nearestContact(layout_.spaceBeside(halfEdge, option), problem_.doors[halfEdge.link].type, target - anchor);
  if (contact.segment == nullptr) return std::nullopt;
  return anchor + contact.segment->at(contact.segment->nearestTo(target - anchor));
}

Place Breakout::drawPlace(int body) {
  const Body& own = problem_.bodies[body];
  const bool changes = problem_.optionCount(body) > 1 && random_.fraction() < newOptionShare;
  const int option = changes ? placer_.drawOption(body) : layout_[body].option;
  if (changes && !layout_.mayTake(body, option)) return {};
  if (own.fixed || own.halfEdges.empty()) return {option, layout_[body].at};

  const HalfEdge& halfEdge = own.halfEdges[random_.below(own.halfEdges.size())];
  const Space& space = layout_.spaceBeside(halfEdge, option);
  if (space.empty()) return {};
  const Vec2& anchor = layout_[halfEdge.otherBody].at;
  const Segment& wall = space[random_.below(space.size())];
  if (wall.from == wall.to) return {option, anchor + wall.at(wall.from)};

  const double slide =
      std::floor(longestSlide * (2 * random_.fraction() - 1) * problem_.roomSpacing / problem_.gridStep + 0.5);
  Vec2 target = layout_[body].at + wall.along * (slide * problem_.gridStep);
  // By way of a second neighbour's wall, it comes to where it touches both.
  if (const HalfEdge& second = own.halfEdges[random_.below(own.halfEdges.size())]; &second != &halfEdge)
    target = contactNear(second, option, anchor + wall.at(wall.nearestTo(target - anchor))).value_or(target);
  return {option, anchor + wall.at(wall.nearestTo(target - anchor))};
}

double Breakout::gapOf(const HalfEdge& halfEdge, const Place& place) const {
  const Contact contact = nearestContact(layout_.spaceBeside(halfEdge, place.option),
                                         problem_.doors[halfEdge.link].type, place.at - layout_[halfEdge.otherBody].at);
  if (contact.touches()) return 0;
  return leastCost + (contact.segment != nullptr ? std::sqrt(contact.squaredDistance) / problem_.roomSpacing : 1);
}

float& Breakout::weightOfPair(int a, int b) {
  const auto hash = static_cast<std::uint32_t>(std::min(a, b) * 8191 + std::max(a, b)) * 0x9E3779B1U;
  return pairWeights_[(hash >> 12U) & (pairWeights_.size() - 1)];
}

double Breakout::costOf(int body, const Place& place, double enough) {
  blamed_.clear();
  double cost = 0;
  for (const HalfEdge& halfEdge : problem_.bodies[body].halfEdges) {
    const double gap = gapOf(halfEdge, place);
    if (gap == 0) continue;
    cost += gap * (1 + doorWeights_[halfEdge.link]);
    if (cost > enough) return cost;
    blamed_.push_back(halfEdge.otherBody);
  }
  layout_.gather(body, place.option, {place.at, place.at}, near_);
  const Variant& variant = problem_.variantOf(body, place.option);
  for (const Layout::Neighbor& other : near_) {
    spaces_.effort += std::ssize(variant.parts) * std::ssize(other.footprint->parts);
    const double depth = penetration(*other.footprint, variant, place.at - other.at);
    if (depth == 0) continue;
    cost += overlapCost * (leastCost + depth / problem_.roomSpacing) * (1 + weightOfPair(body, other.body));
    if (cost > enough) return cost;
    if (other.body >= 0) blamed_.push_back(other.body);
  }
  return cost + layout_.clashingDoors(body, place, &blamed_);
}

void Breakout::tryMove(int body) {
  ++moves_;
  const Place place = drawPlace(body);
  const Place& now = layout_[body];
  if (!place.isSet() || (place.option == now.option && place.at == now.at)) return;
  double& before = costs_[body];
  if (before < 0) before = costOf(body, now, 1e30);
  // Near enough to the exponential draw of the Metropolis rule, and the same on every platform.
  const double allowed = before + temperature * 0.69 * (std::countr_zero(random_.next()) + random_.fraction());
  const double after = costOf(body, place, allowed);
  if (after > allowed) return;
  for (const int other : blamed_) costs_[other] = unknown;
  if (before > 0) {
    costOf(body, now, 1e30);
    for (const int other : blamed_) costs_[other] = unknown;
  }
  layout_.put(body, place);
  costs_[body] = after;
}

bool Breakout::raiseWeights() {
  if (roundsLeft_ % roundsPerFading == 0)
    for (std::vector<float>* weights : {&doorWeights_, &pairWeights_})
      for (float& weight : *weights) weight = weight < 0.01F ? 0 : weight * remembered;
  bool isBroken = false;
  for (int body = 0; body < std::ssize(costs_); ++body) {
    if (costs_[body] == 0) continue;
    const Place& place = layout_[body];
    costs_[body] = costOf(body, place, 1e30) > 0 ? unknown : 0;
    if (costs_[body] == 0) continue;
    isBroken = true;
    stirredAt_[body] = roundsLeft_;
    for (const HalfEdge& halfEdge : problem_.bodies[body].halfEdges) stirredAt_[halfEdge.otherBody] = roundsLeft_;
    // Each of a rule's two bodies adds half.
    for (const HalfEdge& halfEdge : problem_.bodies[body].halfEdges)
      if (gapOf(halfEdge, place) > 0) doorWeights_[halfEdge.link] += gain / 2;
    for (const Layout::Neighbor& other : near_)
      if (penetration(*other.footprint, problem_.variantOf(body, place.option), place.at - other.at) > 0)
        weightOfPair(body, other.body) += gain / 2;
  }
  return isBroken;
}

bool Breakout::advance(std::int64_t mostSteps) {
  constexpr std::int64_t stepsPerTurn = 500;
  const std::int64_t last = steps() + std::min(mostSteps, stepsPerTurn);
  for (; !isStale() && steps() < last; --roundsLeft_) {
    for (int body = 0; body < std::ssize(costs_); ++body)
      if (stirredAt_[body] - roundsLeft_ <= roundsOfUnrest || (roundsLeft_ + body) % roundsPerCalmMove == 0)
        for (int move = 0; move < movesPerRound; ++move) tryMove(body);
    if (raiseWeights()) continue;
    // Doors can come to clash through a third room's move, so all are looked at once more.
    costs_.assign(costs_.size(), unknown);
    if (raiseWeights()) continue;
    roundsLeft_ = 0;
    return true;
  }
  return false;
}

} // namespace snapyard::graph
