// Caps and props: one piece on each free connector, with nothing growing from it.
#include "core/generators/snap/stages/stages.hpp"

namespace snapyard::snap {
namespace {

class Fittings final : public Stage {
public:
  /// Without `reserved`, it takes every free connector. `later` are the kinds that a later pass draws too.
  Fittings(Site& site, Kinds kinds, double share, const std::string* reserved, const Kinds& later = {})
      : site_(site), kinds_(std::move(kinds)), share_(share), sockets_(site.map.freeSockets()) {
    if (reserved != nullptr)
      std::erase_if(sockets_, [&](const Socket& socket) { return site.map.connectorAt(socket).reserved != *reserved; });
    // So that pieces with counts do not all stand at the start.
    shuffle(sockets_, site.random);
    Kinds owed = kinds_;
    std::erase_if(owed, [&](std::uint32_t kind) {
      return site.bag.shortfallOf(kind) > 0 && std::find(later.begin(), later.end(), kind) != later.end() &&
             !hasSocketFor(site.input.kit->pieces[kind]);
    });
    site.bag.owe(owed);
  }

  Status step() override {
    if (sockets_.empty()) {
      const Piece* owed = site_.bag.firstOwed();
      return owed == nullptr ? Status::Done : fail(site_, unmetCountOf(*owed));
    }
    const Socket socket = sockets_.back();
    sockets_.pop_back();
    if (site_.random.fraction() >= share_ && site_.bag.owed() == 0) return Status::Working;
    site_.bag.refillOnce(kinds_);
    while (const auto kind = site_.bag.draw(site_.random))
      if (site_.fitAt(socket, *kind)) break;
    return Status::Working;
  }

private:
  bool hasSocketFor(const Piece& piece) {
    for (const Socket& socket : sockets_) {
      ++site_.work;
      for (const Connector& own : piece.connectors)
        if (site_.mayFit(piece, own, site_.map.connectorAt(socket))) return true;
    }
    return false;
  }

  Site& site_;
  Kinds kinds_;
  double share_;
  std::vector<Socket> sockets_;
};

} // namespace

std::unique_ptr<Stage> capsStage(Site& site) {
  site.rules = MatchingRules(site.input.settings);
  site.record(EventType::StageBegan, {static_cast<int>(StageKind::Caps)});
  return std::make_unique<Fittings>(site, capList(*site.input.kit), 1, nullptr);
}

std::unique_ptr<Stage> propsStage(Site& site, const Settings& pass, int number) {
  site.rules = MatchingRules(pass);
  site.record(EventType::StageBegan, {static_cast<int>(StageKind::Props), number});
  const std::vector<Settings> passes = passesOf(site.input.settings);
  Kinds later;
  for (auto next = passes.begin() + number; next != passes.end(); ++next)
    for (const std::uint32_t kind : passList(site.input, *next)) later.push_back(kind);
  return std::make_unique<Fittings>(site, passList(site.input, pass), pass.number("share"), &pass.text("on"), later);
}

} // namespace snapyard::snap
