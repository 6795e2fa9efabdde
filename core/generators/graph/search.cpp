#include "core/generators/graph/search.hpp"

#include "core/base/hash.hpp"

#include <bit>

namespace snapyard::graph {
namespace {

constexpr int triesBeforeBacktracking = 3;
/// The share of backtracking that takes back a chain that was in the way, and not one that the failed chain hangs on.
constexpr double blameShare = 0.4;
/// Nearly every graph that chains can solve takes far fewer steps than this.
constexpr std::int64_t stepsOfChains = 120'000;
constexpr std::int64_t stepsPerBody = 400;
/// After those, the breakout search takes this many steps for each one of theirs.
constexpr std::int64_t breakoutShare = 8;

double forksOf(const Problem& problem) {
  double forks = 0;
  for (const Body& body : problem.bodies) forks += std::max(static_cast<double>(body.halfEdges.size()) - 2, 0.0);
  return forks;
}

/// In degrees. The more a graph forks, the less room it has to wander.
double bendFor(const Problem& problem) {
  const double spare = std::min(8 / (forksOf(problem) + 1), 1.0);
  return 60 * spare * spare;
}

} // namespace

std::int32_t mixedSeed(std::int32_t seed) {
  return static_cast<std::int32_t>(mixBits(static_cast<std::uint32_t>(seed) + 1ULL) >> 33U);
}

Search::Search(const Problem& problem, const Chains& chains, Spaces& spaces, Trace* trace, std::int32_t seed,
               const Options& options)
    : problem_(problem), chains_(chains), trace_(trace), random_(mixedSeed(seed)), layout_(problem, spaces),
      chainLayout_(problem, chains, layout_, spaces, random_, trace), sketcher_(problem, random_),
      followDrawing_(options.followDrawing) {
  if (options.triesHarder()) breakout_.emplace(problem, chains, spaces, random_);
  restart();
}

bool Search::breakOut(std::int64_t mostSteps) {
  if (breakout_->isStale()) {
    breakout_->begin(sketcher_.draw(random_, sketches_));
    sketching_ += sketcher_.cost();
  }
  if (!breakout_->advance(mostSteps)) return false;
  clear();
  record(trace_, Sketched{++sketches_});
  chainLayout_.adopt(breakout_->places());
  laid_.assign(laid_.size(), true);
  next_ = static_cast<int>(laid_.size());
  return true;
}

bool Search::advance(std::int64_t mostSteps) {
  if (breakout_ && steps() > stepsOfChains + stepsPerBody * std::ssize(problem_.bodies) &&
      breakoutSteps_ < breakoutShare * (steps() - breakoutSteps_)) {
    const std::int64_t before = steps();
    const bool isWhole = breakOut(mostSteps);
    breakoutSteps_ += steps() - before;
    return isWhole;
  }
  if (chainLayout_.add(next_, failures_[next_], mostSteps)) {
    laid_[next_] = true;
    while (next_ < std::ssize(laid_) && laid_[next_]) ++next_;
    if (next_ > furthest_) {
      furthest_ = next_;
      failuresSince_ = 0;
    }
    return next_ == std::ssize(laid_);
  }
  if (layout_.placedCount() > fullestCount_) {
    fullest_ = layout_.places();
    fullestCount_ = layout_.placedCount();
    stuckChain_ = next_;
  }
  ++failures_[next_];
  // Patience with a sketch doubles now and then, so that neither a bad sketch nor a hard problem is left too late.
  const std::int64_t patience = std::min<std::int64_t>(8 + std::ssize(laid_) / 2, 48) * (sketches_ & -sketches_);
  if (++failuresSince_ > patience) {
    restart();
  } else if (failures_[next_] % triesBeforeBacktracking == 0) {
    backtrack();
  }
  return false;
}

void Search::beginAnother(bool keepHalf) {
  followDrawing_ = false;
  // A graph that chains have solved soon keeps to them.
  if (breakoutSteps_ == 0) breakout_.reset();
  fullestCount_ = -1;
  sketches_ = keepHalf ? 1 : 0;
  if (!keepHalf) {
    if (trace_ != nullptr) *trace_ = {};
    return restart();
  }
  for (int chain = next_ - 1; chain >= 0 && 2 * layout_.placedCount() > std::ssize(problem_.bodies); --chain)
    takeBack(chain, std::nullopt);
  furthest_ = next_;
  failuresSince_ = 0;
  failures_.assign(failures_.size(), 0);
  chainLayout_.bend = std::max(chainLayout_.bend, bendFor(problem_));
}

void Search::clear() {
  for (int body = 0; body < std::ssize(problem_.bodies); ++body) layout_.put(body, {});
  laid_.assign(chains_.list.size(), false);
  failures_.assign(chains_.list.size(), 0);
  next_ = furthest_ = 0;
  failuresSince_ = 0;
}

void Search::restart() {
  clear();
  constexpr int triesWithDrawing = 4;
  std::vector<Vec2>& sketch = chainLayout_.sketch;
  sketch = followDrawing_ && sketches_ < triesWithDrawing ? sketcher_.trace(random_) : std::vector<Vec2>();

  chainLayout_.bend = sketch.empty() ? bendFor(problem_) / (1 + sketches_) : 0;
  chainLayout_.stride = 1 + std::min(forksOf(problem_) / 300 + 0.2 * sketches_, 0.6);
  if (sketch.empty()) sketch = sketcher_.draw(random_, sketches_);
  sketching_ += sketcher_.cost();
  ++sketches_;
  record(trace_, Sketched{sketches_});
}

int Search::drawParent(int chain) {
  int parent = chain;
  std::size_t seen = 0;
  for (const Chain::Step& step : chains_.list[chain].steps)
    for (const HalfEdge& halfEdge : problem_.bodies[step.body].halfEdges)
      if (const int other = chains_.chainOf[halfEdge.otherBody]; other < chain && random_.below(++seen) == 0)
        parent = other;
  return parent;
}

void Search::backtrack() {
  const int failed = next_;
  const std::vector<int>& blamed = chainLayout_.blamed();
  // The paper steps back one chain. Here it is one that was in the way, or one that this hangs on; and every second
  // time the step is longer by one, every fourth time by two, and so on.
  const auto drawBlamed = [&] { return chains_.chainOf[blamed[random_.below(blamed.size())]]; };
  int chain = drawParent(failed);
  if (!blamed.empty()) {
    if (random_.fraction() < blameShare) chain = drawBlamed();
    // Less hangs on a later chain, so less is lost with it.
    chain = std::max(chain, drawBlamed());
  }
  for (int longer = std::countr_zero(static_cast<unsigned>(failures_[failed] / triesBeforeBacktracking)); longer > 0;
       --longer)
    chain = drawParent(chain);
  takeBack(chain, failed);
}

void Search::takeBack(int chain, std::optional<int> failed) {
  std::vector<int> toLift{chain};
  while (!toLift.empty()) {
    const int own = toLift.back();
    toLift.pop_back();
    if (!laid_[own]) continue;
    laid_[own] = false;
    next_ = std::min(next_, own);
    record(trace_, TakenBack{own, failed});
    for (const Chain::Step& step : chains_.list[own].steps) {
      layout_.put(step.body, {});
      for (const HalfEdge& halfEdge : problem_.bodies[step.body].halfEdges)
        if (chains_.chainOf[halfEdge.otherBody] > own) toLift.push_back(chains_.chainOf[halfEdge.otherBody]);
    }
  }
}

} // namespace snapyard::graph
