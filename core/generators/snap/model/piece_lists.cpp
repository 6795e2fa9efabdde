#include "core/generators/snap/model/piece_lists.hpp"

#include "core/base/error.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

int connectorCount(const Kit& kit, std::uint32_t kind) { return doorwaysOf(kit.pieces[kind]); }

/// In the kit's order: the pieces of that role that `names` has or, if it is unset, whose mark is not `leftOut`.
Kinds listed(const Kit& kit, Role role, const std::optional<Names>& names, Starter leftOut = Starter::Only) {
  Kinds kinds;
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind) {
    const Piece& piece = kit.pieces[kind];
    if (piece.role == role && (names ? contains(*names, piece.name) : piece.enabled && piece.starter != leftOut))
      kinds.push_back(kind);
  }
  return kinds;
}

Kinds withoutGoals(const GeneratorInput& input, Kinds kinds) {
  std::erase_if(kinds,
                [&](std::uint32_t kind) { return input.kit->pieces[kind].goal && optionsOf(input).backtracks(); });
  return kinds;
}

} // namespace

Kinds piecesList(const GeneratorInput& input) {
  Kinds kinds = withoutGoals(input, listed(*input.kit, Role::Structure, optionsOf(input).piecesList));
  std::stable_sort(kinds.begin(), kinds.end(), [&](std::uint32_t a, std::uint32_t b) {
    return connectorCount(*input.kit, a) > connectorCount(*input.kit, b);
  });
  return kinds;
}

Kinds starterList(const GeneratorInput& input) {
  if (!optionsOf(input).useStarter) return piecesList(input);
  return withoutGoals(input, listed(*input.kit, Role::Structure, optionsOf(input).starterList, Starter::No));
}

Kinds starterCandidates(const GeneratorInput& input) { return candidatesAmong(starterList(input), input, {}); }

Kinds candidatesAmong(const Kinds& starters, const GeneratorInput& input, const StartWish& wish) {
  if (wish.kind) return {*wish.kind};
  if (starters.empty()) return starters;
  const Options& options = optionsOf(input);
  const int tolerance = options.starterConTol;
  const auto count = [&](std::uint32_t kind) { return connectorCount(*input.kit, kind); };
  if (wish.among.value_or(methodOf(options.method).startsWith) == StartsWith::MostConnectors) {
    const int least = count(starters.front()) - tolerance;
    return {starters.begin(),
            std::find_if(starters.begin(), starters.end(), [&](auto kind) { return count(kind) < least; })};
  }
  const int most = count(starters.back()) + tolerance;
  return {std::find_if(starters.rbegin(), starters.rend(), [&](auto kind) { return count(kind) > most; }).base(),
          starters.end()};
}

Kinds requiredStarters(const GeneratorInput& input) {
  const Options& options = optionsOf(input);
  Kinds kinds = starterList(input);
  const auto isOptional = [&](std::uint32_t kind) {
    return input.kit->pieces[kind].starter != Starter::Only || input.kit->pieces[kind].minCount == 0;
  };
  std::erase_if(kinds, isOptional);
  if (!kinds.empty() || !guaranteesOf(options.revision).meetsStarterCounts) return kinds;
  kinds = withoutGoals(input, listed(*input.kit, Role::Structure, options.starterList, Starter::No));
  std::erase_if(kinds, isOptional);
  return kinds;
}

Kinds goalList(const GeneratorInput& input) {
  Kinds kinds = listed(*input.kit, Role::Structure, optionsOf(input).piecesList);
  std::erase_if(kinds, [&](std::uint32_t kind) { return !input.kit->pieces[kind].goal; });
  return kinds;
}

Kinds capList(const Kit& kit) { return listed(kit, Role::Cap, std::nullopt); }

Kinds passList(const GeneratorInput& input, const Pass& pass) {
  if (pass.type == Pass::Type::Props) return listed(*input.kit, Role::Prop, pass.piecesList);
  return pass.piecesList ? withoutGoals(input, listed(*input.kit, Role::Structure, pass.piecesList))
                         : piecesList(input);
}

std::uint32_t kindNamed(const Kit& kit, const std::string& name, const std::string& path) {
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind)
    if (kit.pieces[kind].name == name) return kind;
  Names known;
  for (const Piece& piece : kit.pieces) known.push_back(piece.name);
  throw InputError(path, unknownName("piece", name, known));
}

} // namespace snapyard::snap
