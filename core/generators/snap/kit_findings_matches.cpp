#include "core/generators/snap/kit_findings_matches.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

bool hasKind(const Kinds& kinds, std::uint32_t kind) { return std::binary_search(kinds.begin(), kinds.end(), kind); }

} // namespace

KitMatches::KitMatches(const GeneratorInput& input) : pieces_(input.kit->pieces), order_(pieces_.size(), SIZE_MAX) {
  const Options& options = optionsOf(input);
  const bool backtracking = options.backtracks();
  if (backtracking)
    for (const Locked& locked : *options.locked) roots_.push_back(kindNamed(*input.kit, locked.piece, ""));
  if (roots_.empty() && backtracking) roots_ = requiredStarters(input);
  if (roots_.empty()) roots_ = backtracking ? starterList(input) : starterCandidates(input);
  addHosts(roots_);

  const MatchingRules& rules = options.matching;
  addStep(piecesList(input), rules, "", true);
  if (backtracking) {
    addStep(goalList(input), rules, "", false);
    const std::vector<Pass>& passes = *options.passes;
    for (const Pass& pass : passes)
      if (pass.type == Pass::Type::Structure) addStep(passList(input, pass), pass.matching, pass.on, true);
    if (options.minLoops > 0) addStep(piecesList(input), rules, "", true);
    if (options.caps) addStep(capList(*input.kit), rules, std::nullopt, false);
    for (const Pass& pass : passes)
      if (pass.type == Pass::Type::Props) addStep(passList(input, pass), pass.matching, pass.on, false);
  }
  for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind)
    if (order_[kind] != SIZE_MAX || isDrawn(kind))
      for (const Connector& connector : pieces_[kind].connectors) ++counts_[typeOf(connector)];
}

KitMatches::Types KitMatches::typesOf(const Kinds& kinds) const {
  Types types;
  for (const std::uint32_t kind : kinds)
    for (const Connector& connector : pieces_[kind].connectors) types.insert(typeOf(connector));
  return types;
}

bool KitMatches::fits(const Step& step, const Type& own, const Type& target) const {
  const auto connectorOf = [](const Type& type) {
    return Connector{.pins = std::get<0>(type), .color = std::get<1>(type), .reserved = std::get<2>(type)};
  };
  // A step's pieces all have one role.
  return mayFit(step.rules, pieces_[step.kinds.front()], connectorOf(own), connectorOf(target));
}

void KitMatches::addHosts(const Kinds& kinds) {
  for (const std::uint32_t kind : kinds) {
    if (pieces_[kind].role != Role::Structure || order_[kind] != SIZE_MAX) continue;
    order_[kind] = hosts_.size();
    hosts_.push_back(kind);
  }
}

void KitMatches::addStep(Kinds kinds, const MatchingRules& rules, std::optional<std::string> on, bool grows) {
  if (kinds.empty()) return;
  std::sort(kinds.begin(), kinds.end());
  Step& step = steps_.emplace_back(Step{std::move(kinds), rules, std::move(on), grows, hosts_.size()});
  const Types hostTypes = typesOf(hosts_);
  const Types ownTypes = typesOf(step.kinds);
  for (const Type& own : ownTypes) {
    for (const Type& target : hostTypes) {
      if ((step.on && std::get<2>(target) != *step.on) || !fits(step, own, target)) continue;
      step.ownPartners[own].insert(target);
      step.hostPartners[target].insert(own);
    }
    for (const Type& target : ownTypes) {
      if (!grows || !std::get<2>(target).empty() || !fits(step, own, target)) continue;
      step.ownPartners[own].insert(target);
      step.ownPartners[target].insert(own);
    }
  }
  addHosts(step.kinds);
}

bool KitMatches::isDrawn(std::uint32_t kind) const {
  return std::any_of(steps_.begin(), steps_.end(), [&](const Step& step) { return hasKind(step.kinds, kind); });
}

bool KitMatches::growsRoomsOn(const std::string& reservation) const {
  return std::any_of(steps_.begin(), steps_.end(),
                     [&](const Step& step) { return step.grows && step.on == reservation; });
}

std::set<std::uint32_t> KitMatches::reachableFrom(const Kinds& roots) const {
  std::set<std::uint32_t> reached(roots.begin(), roots.end());
  Types free = typesOf(roots);
  for (const Step& step : steps_) {
    Types targets = free;
    std::erase_if(targets, [&](const Type& type) { return step.on && std::get<2>(type) != *step.on; });
    for (std::vector<Type> untried(targets.begin(), targets.end()); !untried.empty();) {
      const Type target = untried.back();
      untried.pop_back();
      for (const std::uint32_t kind : step.kinds) {
        const Piece& piece = pieces_[kind];
        for (const Connector& entrance : piece.connectors) {
          if (!fits(step, typeOf(entrance), target)) continue;
          reached.insert(kind);
          for (const Connector& exit : piece.connectors) {
            if (&exit == &entrance || piece.role != Role::Structure) continue;
            free.insert(typeOf(exit));
            if (step.grows && exit.reserved.empty() && targets.insert(typeOf(exit)).second)
              untried.push_back(typeOf(exit));
          }
        }
      }
    }
  }
  return reached;
}

bool KitMatches::isOffered(std::uint32_t kind, const Connector& connector) const {
  if (pieces_[kind].role != Role::Structure) return isDrawn(kind);
  if (connector.reserved.empty()) return order_[kind] != SIZE_MAX;
  return std::any_of(steps_.begin(), steps_.end(),
                     [&](const Step& step) { return isHostOf(step, kind) && step.on == connector.reserved; });
}

KitMatches::Types KitMatches::partnerTypesOf(std::uint32_t kind, const Connector& connector) const {
  Types types;
  const auto addFrom = [&](const std::map<Type, Types>& partners) {
    if (const auto found = partners.find(typeOf(connector)); found != partners.end())
      types.insert(found->second.begin(), found->second.end());
  };
  for (const Step& step : steps_) {
    if (hasKind(step.kinds, kind)) addFrom(step.ownPartners);
    if (isHostOf(step, kind)) addFrom(step.hostPartners);
  }
  return types;
}

int KitMatches::partnersOf(std::uint32_t kind, const Connector& connector) const {
  int partners = 0;
  for (const Type& type : partnerTypesOf(kind, connector)) partners += counts_.at(type);
  return partners;
}

bool KitMatches::matchesItself(std::uint32_t kind, const Connector& connector) const {
  return partnerTypesOf(kind, connector).contains(typeOf(connector));
}

} // namespace snapyard::snap
