// Caps and props: one piece on each free connector, with nothing growing from it.
#include "core/generators/snap/backtracking/stages.hpp"
#include "core/generators/snap/model/endings.hpp"
#include "core/kit/piece_geometry.hpp"

namespace snapyard::snap {
namespace {

class Fittings final : public Stage {
public:
  /// Without `reserved`, they are caps, and take every free connector. `later` are the kinds that a later pass draws
  /// too.
  Fittings(Solver& solver, Kinds kinds, double share, const std::string* reserved, const Kinds& later = {})
      : solver_(solver), kinds_(std::move(kinds)), share_(share), areCaps_(reserved == nullptr),
        sockets_(solver.map.freeSockets()) {
    std::erase_if(sockets_, [&](const Socket& socket) {
      return areCaps_ ? closesItself(solver.map.map().pieceAt(socket.piece), socket.connector)
                      : solver.map.connectorAt(socket).reserved != *reserved;
    });
    // So that pieces with counts do not all stand at the start.
    shuffle(sockets_, solver.random);
    Kinds owed = kinds_;
    std::erase_if(owed, [&](std::uint32_t kind) {
      return solver.bag.shortfallOf(kind) > 0 && std::find(later.begin(), later.end(), kind) != later.end() &&
             !hasSocketFor(solver.input.kit->pieces[kind]);
    });
    solver.bag.owe(owed);
  }

  Status step() override {
    if (sockets_.empty()) {
      if (hole_)
        return fail(solver_, solver_.guard.explainHole(pieceLabel(solver_.map.map(), static_cast<int>(hole_->piece)),
                                                       solver_.map.map().pieceAt(hole_->piece), hole_->connector));
      const Piece* owed = solver_.bag.firstOwed();
      return owed == nullptr ? Status::Done : fail(solver_, unmetCountOf(*owed));
    }
    const Socket socket = sockets_.back();
    sockets_.pop_back();
    if (solver_.random.fraction() >= share_ && solver_.bag.owed() == 0) return Status::Working;
    if (solver_.fitOneOf(socket, kinds_)) return Status::Working;
    if (areCaps_ && solver_.guard.mustClose(solver_.map.connectorAt(socket))) hole_ = socket;
    return Status::Working;
  }

private:
  bool hasSocketFor(const Piece& piece) {
    for (const Socket& socket : sockets_) {
      ++solver_.work;
      for (const Connector& own : piece.connectors)
        if (mayFit(*solver_.rules, piece, own, solver_.map.connectorAt(socket))) return true;
    }
    return false;
  }

  Solver& solver_;
  Kinds kinds_;
  double share_;
  bool areCaps_;
  std::vector<Socket> sockets_;
  std::optional<Socket> hole_;
};

} // namespace

std::unique_ptr<Stage> capsStage(Solver& solver) {
  solver.log.record(StageBegan{StageKind::Caps});
  return std::make_unique<Fittings>(solver, capList(*solver.input.kit), 1, nullptr);
}

std::unique_ptr<Stage> propsStage(Solver& solver, const Pass& pass, int number) {
  solver.rules = &pass.matching;
  solver.log.record(StageBegan{StageKind::Props, number});
  const std::vector<Pass>& passes = *solver.options.passes;
  Kinds later;
  for (auto next = passes.begin() + number; next != passes.end(); ++next)
    for (const std::uint32_t kind : passList(solver.input, *next)) later.push_back(kind);
  return std::make_unique<Fittings>(solver, passList(solver.input, pass), pass.share, &pass.on, later);
}

} // namespace snapyard::snap
