#include "core/generators/graph/chain_layout.hpp"

namespace snapyard::graph {
namespace {

// Lengths are multiples of the room spacing.
/// How far from the sketch a room aims at the first try, and how much further at each of the next few.
constexpr double firstNoise = 0.3;
constexpr double furtherNoise = 0.1;
/// A place this near its target will do, and that distance grows with each further variant that is tried.
constexpr double nearEnough = 0.4;
constexpr double nearEnoughPerTry = 0.1;
constexpr int mostVariantsTried = 12;
/// The temperature falls from the first to the second while the energy finds no new low.
constexpr double hottest = 0.3;
constexpr double coolest = 0.1;
/// How many moves annealing waits for a new low: more for a chain that has often failed, up to a limit.
constexpr int firstPatience = 20;
constexpr int furtherPatience = 10;
constexpr int mostPatience = 320;
/// The shares of moves that draw a variant afresh, and that pass on to a neighbour.
constexpr double variantShare = 0.7;
constexpr double neighborShare = 0.25;

/// Near enough to exp(-x) for x of 0 or more. libm's differs between platforms.
double decay(double x) {
  double power = 1 / (1 + x / 16);
  for (int doubling = 0; doubling < 4; ++doubling) power *= power;
  return power;
}

/// Rounded, so that what is left of a sum of energies reads as 0.
float toMillimetre(double metres) { return static_cast<float>(std::floor(std::min(metres, 1e9) * 1000 + 0.5) / 1000); }

} // namespace

ChainLayout::ChainLayout(const Problem& problem, const Chains& chains, Layout& layout, Spaces& spaces, Random& random,
                         Trace* trace)
    : problem_(problem), chains_(chains), layout_(layout), random_(random), trace_(trace),
      placer_(problem, layout, spaces, random), movedAt_(problem.bodies.size()), undone_(chains.list.size()),
      turns_(problem.bodies.size()) {}

bool ChainLayout::add(int chain, int failures, std::int64_t mostSteps) {
  lastStep_ = placer_.steps() + mostSteps;
  chain_ = chain;
  energy_ = temperature_ = 0;
  suspects_.clear();
  history_.clear();
  blamed_.clear();
  record(trace_, ChainBegun{chain, failures + 1});
  shrinkage_ = shrinkageOf(chains_.list[chain], failures);
  const double noise = firstNoise + furtherNoise * (failures % 8);
  const std::vector<Chain::Step>& steps = chains_.list[chain].steps;
  const bool placed = std::all_of(steps.begin(), steps.end(), [&](const Chain::Step& step) {
    return placer_.steps() < lastStep_ && place(step, noise);
  });
  if (!placed || !anneal()) {
    undo();
    return false;
  }
  record(trace_, ChainDone{chain});
  return true;
}

void ChainLayout::adopt(const std::vector<Place>& places) {
  energy_ = temperature_ = 0;
  for (chain_ = 0; chain_ < std::ssize(chains_.list); ++chain_) {
    record(trace_, ChainBegun{chain_, 1});
    for (const Chain::Step& step : chains_.list[chain_].steps) move<Placed>(step.body, places[step.body]);
    record(trace_, ChainDone{chain_});
  }
}

double ChainLayout::shrinkageOf(const Chain& chain, int failures) const {
  constexpr std::size_t longLoop = 12;
  if (chain.kind != Chain::Kind::Loop || chain.steps.size() < longLoop) return 1;
  double sketched = 1e-9;
  double usual = 0;
  for (const Chain::Step& step : chain.steps) {
    sketched += glm::distance(sketch[step.body], sketch[step.from]);
    usual += problem_.bodies[step.body].radius + problem_.bodies[step.from].radius;
  }
  return std::min(usual / sketched, 1.0) * (0.9 - 0.1 * (failures % 4));
}

Vec2 ChainLayout::jitter(double reach) {
  const double x = 2 * random_.fraction() - 1;
  return Vec2(x, 2 * random_.fraction() - 1) * reach;
}

Vec2 ChainLayout::targetOf(const Chain::Step& step, double noise) {
  const double radius = problem_.bodies[step.body].radius;
  if (step.from == noBody) return sketch[step.body] + jitter(2 * radius * noise);
  // A sketch is stretched out straight, so branches wander from it. A loop keeps its shape, or it would not close.
  Turn& turn = turns_[step.body] = turns_[step.from];
  if (step.towards == noBody) turn = turn * Turn::ofDegrees(bend * (2 * random_.fraction() - 1));
  const auto sketched = [&](int body) {
    const bool leads = step.towards == noBody && problem_.bodies[body].halfEdges.size() > 1;
    const Vec2 offset = (sketch[body] - sketch[step.from]) * (leads ? stride : shrinkage_);
    const Vec3 turned = turn({offset.x, 0, offset.y});
    return layout_[step.from].at + Vec2(turned.x, turned.z);
  };
  Vec2 target = sketched(step.body) + jitter((radius + problem_.bodies[step.from].radius) * noise);
  // Each room of a loop makes up its share of what the far end is off by.
  if (step.towards != noBody)
    target += (layout_[step.towards].at - sketched(step.towards)) / static_cast<double>(step.gaps);
  return target;
}

Place ChainLayout::nearestValidPlace(const Chain::Step& step, const Vec2& target) {
  const int count = problem_.optionCount(step.body);
  const int first = placer_.drawOption(step.body);
  // A prime skip visits every option, and leaves the block of the first one soon.
  const int skip = count % 7 == 0 ? 1 : 7;
  Place best;
  double nearest = 1e30;
  for (int tried = 0; tried < (problem_.hasWeights ? mostVariantsTried : std::min(count, mostVariantsTried)); ++tried) {
    const int option =
        problem_.hasWeights && tried > 0 ? placer_.drawOption(step.body) : (first + tried * skip) % count;
    const Place place = placer_.validPlace(step.body, option, target);
    if (place.isSet() && squared(place.at - target) < nearest) {
      nearest = squared(place.at - target);
      best = place;
    }
    const double enough = problem_.roomSpacing * (nearEnough + nearEnoughPerTry * tried);
    if (nearest < enough * enough) break;
  }
  return best;
}

bool ChainLayout::place(const Chain::Step& step, double noise) {
  const Vec2 target = targetOf(step, noise);
  if (const Place valid = nearestValidPlace(step, target); valid.isSet()) {
    move<Placed>(step.body, valid);
    return true;
  }
  Placer::Offer best{{}, 1e30};
  for (int tried = 0; tried < (best.place.isSet() ? 2 : 16); ++tried)
    if (const auto offer = placer_.propose(step.body, placer_.drawOption(step.body), target);
        offer.place.isSet() && offer.energy < best.energy)
      best = offer;
  if (!best.place.isSet()) return false;
  energy_ += best.energy;
  suspects_.push_back(step.body);
  move<Forced>(step.body, best.place);
  return true;
}

bool ChainLayout::anneal() {
  const int patience = std::min(firstPatience + furtherPatience * undone_[chain_], mostPatience);
  double lowest = energy_;
  for (int idle = 0; !suspects_.empty() && idle < patience && placer_.steps() < lastStep_; ++idle) {
    const std::size_t drawn = random_.below(suspects_.size());
    int body = suspects_[drawn];
    blamed_.clear();
    const double energy = placer_.energyOf(body, &blamed_);
    if (energy == 0) {
      suspects_[drawn] = suspects_.back();
      suspects_.pop_back();
      --idle;
      continue;
    }
    // Either body of a fault may move, or a neighbour that holds one of them in place.
    const int suspect = body;
    if (!blamed_.empty() && random_.below(2) == 0) body = blamed_[random_.below(blamed_.size())];
    while (random_.fraction() < neighborShare && !problem_.bodies[body].halfEdges.empty()) {
      const std::vector<HalfEdge>& halfEdges = problem_.bodies[body].halfEdges;
      if (const int other = halfEdges[random_.below(halfEdges.size())].otherBody; layout_[other].isSet()) body = other;
    }
    temperature_ = (hottest + (coolest - hottest) * idle / patience) * problem_.roomSpacing;
    perturb(body, body == suspect ? energy : placer_.energyOf(body, nullptr));
    if (energy_ < lowest - 0.01 * problem_.roomSpacing) {
      lowest = energy_;
      idle = 0;
    }
  }
  blamed_.clear();
  bool valid = true;
  for (const int body : suspects_) valid = placer_.energyOf(body, &blamed_) == 0 && valid;
  return valid;
}

void ChainLayout::perturb(int body, double energy) {
  const Place now = layout_[body];
  const int option = random_.fraction() < variantShare ? placer_.drawOption(body) : now.option;
  const Placer::Offer offer = placer_.propose(body, option, now.at + jitter(problem_.roomSpacing));
  if (!offer.place.isSet() || (option == now.option && offer.place.at == now.at)) return;
  const double rise = offer.energy - energy;
  if (rise > 0 && random_.fraction() >= decay(rise / temperature_))
    return record(trace_, MoveRefused{describe(body, offer.place), toMillimetre(energy_ + rise)});
  energy_ += rise;
  if (offer.energy > 0 && std::find(suspects_.begin(), suspects_.end(), body) == suspects_.end())
    suspects_.push_back(body);
  move<Moved>(body, offer.place);
}

template <typename Kind> void ChainLayout::move(int body, const Place& place) {
  history_.emplace_back(body, layout_[body]);
  layout_.put(body, place);
  movedAt_[body] = nextMoveTime();
  if (trace_ != nullptr) record(trace_, Kind{describe(body, place)});
}

Move ChainLayout::describe(int body, const Place& place) const {
  return {.chain = chain_,
          .body = body,
          .option = place.option,
          .x = toMillimetre(place.at.x),
          .z = toMillimetre(place.at.y),
          .energy = toMillimetre(std::max(energy_, 0.0)),
          .temperature = toMillimetre(temperature_)};
}

ChainLayout::MoveTime ChainLayout::nextMoveTime() {
  return {++moves_, trace_ != nullptr ? trace_->events().size() : 0};
}

void ChainLayout::undo() {
  undone_[chain_] = std::min(undone_[chain_] + 1, mostPatience);
  const MoveTime now = nextMoveTime();
  for (; !history_.empty(); history_.pop_back()) {
    layout_.put(history_.back().first, history_.back().second);
    movedAt_[history_.back().first] = now;
  }
  std::erase_if(blamed_, [&](int body) { return !layout_[body].isSet(); });
  record(trace_, ChainUndone{chain_, toMillimetre(energy_)});
}

} // namespace snapyard::graph
