#include "core/generators/snap/stages/plan_filler.hpp"

namespace snapyard::snap {
namespace {

/// After so many retreats without a longer map, the earlier passes are taken to be in the way.
constexpr std::uint32_t mostFailures = 64;

class LaterPass final : public PlanFiller {
public:
  LaterPass(Site& on, const Settings& pass, int number)
      : PlanFiller(on, pass, passList(on.input, pass)), reserved_(pass.text("on")), number_(number),
        sockets_(on.map.freeSockets()) {
    std::erase_if(sockets_, [&](const Socket& socket) { return on.map.connectorAt(socket).reserved != reserved_; });
    on.work += on.map.size();
    on.rules = MatchingRules(pass);
    on.record(EventType::StageBegan, {static_cast<int>(StageKind::Structure), number});
  }

private:
  /// A locked piece on one of its connectors stands for the pass.
  bool isLockedIn() const {
    const std::vector<Locked> locked = lockedOf(site.input.settings);
    for (std::size_t index = 1; index < locked.size(); ++index)
      if (!reserved_.empty() && site.map.connectorAt(locked[index].on).reserved == reserved_) return true;
    return false;
  }

  Status begin() override {
    if (isLockedIn()) return Status::Done;
    const auto size = static_cast<int>(method->largestSize(1));
    for (std::size_t left = sockets_.size(); left > 0; --left) {
      std::swap(sockets_[left - 1], sockets_[site.random.below(left)]);
      site.bag.refill(kinds, size, size > 1, false, site.random);
      while (const auto kind = site.bag.draw(site.random)) {
        if (!site.fitAt(sockets_[left - 1], *kind)) continue;
        makePlan(~site.input.seed ^ number_);
        return Status::Working;
      }
    }
    const std::string connector =
        reserved_.empty() ? "free connector" : "free connector reserved for " + inQuotes(reserved_);
    return fail(site, "Later pass " + std::to_string(number_) + " could not begin: " +
                          (sockets_.empty()
                               ? "the map has no " + connector + ". A least count for a piece that has one may help."
                               : "none of its pieces matches and fits a " + connector + "."));
  }

  Status whenStuck(std::uint32_t failures) override {
    return failures < mostFailures ? Status::Working : Status::Failed;
  }

  std::string reserved_;
  int number_;
  std::vector<Socket> sockets_;
};

} // namespace

std::unique_ptr<Stage> laterPassStage(Site& site, const Settings& pass, int number) {
  return std::make_unique<LaterPass>(site, pass, number);
}

} // namespace snapyard::snap
