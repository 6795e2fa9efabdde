#include "core/snap/count_check.hpp"
#include "core/snap/level_data.hpp"
#include "core/snap/stages/plan_filler.hpp"

namespace snapyard::snap {
namespace {

class FirstPass final : public PlanFiller {
public:
  explicit FirstPass(Site& on)
      : PlanFiller(on, on.input.settings, piecesList(on.input)), locked_(lockedOf(on.input.settings)) {
    goals = goalList(on.input);
    floor = static_cast<int>(locked_.size());
  }

private:
  Status begin() override {
    const Kinds preferred = starterCandidates(site.input);
    const auto kind = locked_.empty() ? drawStarter(preferred) : kindNamed(*site.input.kit, locked_[0].piece, "");
    site.tentative = {kind.value_or(preferred.front())};
    if (site.removed == 0)
      site.map.reserve(method->largestSize(doorwaysOf(site.input.kit->pieces[site.tentative.kind])));
    site.map.place(site.tentative);
    site.bag.notePlaced(site.tentative.kind);
    site.guide = 0;
    if (locked_.empty()) makePlan(~site.input.seed);
    site.record(EventType::Started, {static_cast<int>(preferred.size()), locked_.empty() ? site.planned : 0});
    if (!kind)
      return refuse("No piece may start the map: each starter has a weight or a most count of 0, or crosses the bounds "
                    "or a keep-out box at the origin.");
    if (!locked_.empty()) {
      if (const auto problem = placeLocked()) return refuse(*problem);
      makePlan(~site.input.seed);
    }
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
    for (const Kinds* from : std::array<const Kinds*, 3>{&required, &preferred, &starters}) {
      site.bag.refillOnce(*from);
      while (const auto kind = site.bag.draw(site.random))
        if (!site.fences.breachBy(site.map.collidersOf(*kind), {})) return kind;
    }
    return std::nullopt;
  }

  /// Says what is wrong with the first that cannot stand. The matching rules do not bind what was put there by hand.
  std::optional<std::string> placeLocked() {
    for (std::size_t index = 0; index < locked_.size(); ++index) {
      const Locked& locked = locked_[index];
      const auto problem = [&](const std::string& text) {
        return "The locked piece " + locked.piece + " #" + std::to_string(index + 1) + " " + text + ". Unlock it.";
      };
      const std::uint32_t kind = site.tentative.kind = kindNamed(*site.input.kit, locked.piece, "");
      if (site.input.kit->pieces[kind].goal) goals.clear();
      if (index > 0) {
        site.guide = static_cast<int>(locked.on.piece);
        site.usePairing({static_cast<std::uint16_t>(locked.on.connector), static_cast<std::uint16_t>(locked.by)});
      }
      if (const auto breach = site.fences.breachBy(site.map.collidersOf(kind), site.tentative.pose))
        return problem("would " + breach->inWords());
      if (index == 0) continue;
      if (!site.bag.hasRoomFor(kind)) return problem("is one more than its most count");
      if (!site.snapIfClear(Cause::Locked)) return problem("would overlap another");
    }
    return std::nullopt;
  }

  std::vector<Locked> locked_;
  /// Why the counts cannot be met. The map is still built as far as it goes, to show.
  std::optional<std::string> impossible_;
};

} // namespace

std::unique_ptr<Stage> firstPassStage(Site& site) { return std::make_unique<FirstPass>(site); }

} // namespace snapyard::snap
