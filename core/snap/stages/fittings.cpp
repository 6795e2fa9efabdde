// Caps and props: one piece on each free connector, with nothing growing from it.
#include "core/snap/stages/stages.hpp"

namespace snapyard::snap {
namespace {

class Fittings final : public Stage {
public:
  /// Without `reserved`, it takes every free connector.
  Fittings(Site& site, Kinds kinds, double share, const std::string* reserved)
      : site_(site), kinds_(std::move(kinds)), share_(share), sockets_(site.map.freeSockets()) {
    if (reserved != nullptr)
      std::erase_if(sockets_, [&](const Socket& socket) { return site.map.connectorAt(socket).reserved != *reserved; });
    // So that pieces with counts do not all stand at the start.
    shuffle(sockets_, site.random);
    site.bag.owe(kinds_);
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
  return std::make_unique<Fittings>(site, passList(site.input, pass), pass.number("share"), &pass.text("on"));
}

} // namespace snapyard::snap
