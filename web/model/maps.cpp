#include "web/model/maps.hpp"

namespace snapyard::web {

std::shared_ptr<const Generated> Maps::ownMap() const {
  const auto& generated = feed_.generated();
  return generated && generated->generator == document_.recipe().generator ? generated : nullptr;
}

std::shared_ptr<const KitMeshes> Maps::kitMeshes() {
  const auto& kit = document_.recipe().input.kit;
  if (!kitMeshes_ || kitMeshes_->kit != kit) kitMeshes_ = std::make_shared<const KitMeshes>(kit, kitMeshes_.get());
  return kitMeshes_;
}

void Maps::setPinned(bool pin) {
  if (pin) return this->pin(document_.recipe(), "Pinned");
  pinned_.clear();
  rig_.frame();
}

void Maps::pin(const Recipe& recipe, const char* name) {
  pinned_.clear();
  pinned_.request(recipe);
  pinnedName_ = name;
  rig_.frame();
}

void Maps::wantHeatMap(bool wanted) {
  for (MapFeed* feed : {&feed_, &pinned_}) feed->wantHeatMap(wanted);
}

void Maps::receive(Reply& reply) {
  for (MapFeed* feed : {&feed_, &pinned_}) feed->receive(reply);
}

void Maps::fail(const std::string& message) {
  for (MapFeed* feed : {&feed_, &pinned_}) feed->fail(message);
}

void Maps::clear() {
  for (MapFeed* feed : {&feed_, &pinned_}) feed->clear();
}

} // namespace snapyard::web
