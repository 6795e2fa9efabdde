#include "core/generators/snap/backtracking/plan_filler.hpp"

#include <utility>

namespace snapyard::snap {
namespace {

/// After so many retreats without a longer map, the earlier passes are taken to be in the way.
constexpr std::uint32_t mostFailures = 64;

class LaterPass final : public PlanFiller {
public:
  LaterPass(Solver& on, const Pass& pass, int number)
      : PlanFiller(on, pass.method, passList(on.input, pass)), reserved_(pass.on), number_(number),
        sockets_(on.map.freeSockets()) {
    std::erase_if(sockets_, [&](const Socket& socket) { return on.map.connectorAt(socket).reserved != reserved_; });
    on.work += on.map.size();
    on.rules = &pass.matching;
    on.log.record(StageBegan{StageKind::Structure, number});
  }

private:
  /// A locked piece on one of its connectors stands for the pass.
  bool isLockedIn() const {
    const std::vector<Locked>& locked = *solver.options.locked;
    for (std::size_t index = 1; index < locked.size(); ++index)
      if (!reserved_.empty() && solver.map.connectorAt(locked[index].on).reserved == reserved_) return true;
    return false;
  }

  Status begin() override {
    if (isLockedIn()) return Status::Done;
    const auto size = static_cast<int>(method->largestSize(1));
    const Growth rest{&kinds, solver.rules, size - 1,
                      [&](std::uint32_t piece) { return std::cmp_equal(piece, first) ? size - 1 : 0; }};
    for (std::size_t left = sockets_.size(); left > 0; --left) {
      std::swap(sockets_[left - 1], sockets_[solver.random.below(left)]);
      solver.bag.refill(kinds, size, size > 1, false, solver.random);
      while (const auto kind = solver.bag.draw(solver.random)) {
        if (!solver.growAt(sockets_[left - 1], *kind, rest)) continue;
        makePlan(~solver.input.seed ^ number_);
        return Status::Working;
      }
    }
    const std::string connector =
        reserved_.empty() ? "free connector" : "free connector reserved for " + inQuotes(reserved_);
    return fail(solver, "Later pass " + std::to_string(number_) + " could not begin: " +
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

std::unique_ptr<Stage> laterPassStage(Solver& solver, const Pass& pass, int number) {
  return std::make_unique<LaterPass>(solver, pass, number);
}

} // namespace snapyard::snap
