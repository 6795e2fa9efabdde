#include "core/generators/snap/count_check.hpp"
#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/stages/plan_filler.hpp"

namespace snapyard::snap {
namespace {

/// After so many starts, a piece that was preferred for its few connectors may have too few.
constexpr int mostPreferredStarts = 32;

class FirstPass final : public PlanFiller {
public:
  explicit FirstPass(Site& on)
      : PlanFiller(on, on.input.settings, piecesList(on.input)), locked_(lockedOf(on.input.settings)) {
    goals = goalList(on.input);
    floor = static_cast<int>(locked_.size());
  }

private:
  Status begin() override {
    if (const auto problem = locked_.empty() ? start() : startLocked()) return refuse(*problem);
    impossible_ = whyCountsFail(site, kinds, goals);
    // A full plan may never get stuck, so it is not waited for.
    return impossible_ && site.map.size() == site.planned ? refuse(*impossible_) : Status::Working;
  }

  Status whenStuck(std::uint32_t /*failures*/) override { return impossible_ ? refuse(*impossible_) : Status::Working; }

  Status refuse(const std::string& message) {
    site.giveUp(EndReason::Impossible, message);
    return Status::Failed;
  }

  /// One that is required and can only start comes first. Another stands in only if none of the method's choice may.
  std::optional<std::uint32_t> drawStarter(const Kinds& preferred) {
    const Kinds starters = starterList(site.input);
    Kinds required = starters;
    std::erase_if(required, [&](std::uint32_t kind) {
      return site.input.kit->pieces[kind].starter != Starter::Only || site.bag.shortfallOf(kind) == 0;
    });
    const bool givesWay =
        ++starts_ > mostPreferredStarts && methodOf(site.input.settings).startsWith == StartsWith::FewestConnectors;
    for (const Kinds* from : std::array<const Kinds*, 3>{&required, givesWay ? &starters : &preferred, &starters}) {
      site.bag.refillOnce(*from);
      while (const auto kind = site.bag.draw(site.random))
        if (!site.fences.breachBy(site.map.collidersOf(*kind), {})) return kind;
    }
    return std::nullopt;
  }

  /// These two say why the map cannot start, if it cannot.
  std::optional<std::string> start() {
    const Kinds preferred = starterCandidates(site.input);
    const auto kind = drawStarter(preferred);
    site.tentative = {kind.value_or(preferred.front())};
    if (site.removed == 0)
      site.map.reserve(method->largestSize(doorwaysOf(site.input.kit->pieces[site.tentative.kind])));
    site.placeStarter();
    makePlan(~site.input.seed);
    site.record(EventType::Started, {static_cast<int>(preferred.size()), site.planned});
    if (kind) return std::nullopt;
    return "No piece may start the map: each starter has a weight or a most count of 0, or crosses the bounds or a "
           "keep-out box at the origin.";
  }

  std::optional<std::string> startLocked() {
    for (const Locked& locked : locked_) {
      auto problem = site.placeLocked(locked);
      if (&locked == locked_.data()) site.record(EventType::Started);
      if (problem) return problem;
      if (site.input.kit->pieces[site.tentative.kind].goal) goals.clear();
    }
    makePlan(~site.input.seed);
    return std::nullopt;
  }

  std::vector<Locked> locked_;
  int starts_ = 0;
  /// Why the counts cannot be met. The map is still built as far as it goes, to show.
  std::optional<std::string> impossible_;
};

} // namespace

std::unique_ptr<Stage> firstPassStage(Site& site) { return std::make_unique<FirstPass>(site); }

} // namespace snapyard::snap
