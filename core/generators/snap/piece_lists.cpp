#include "core/generators/snap/piece_lists.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/selection_method.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

int connectorCount(const Kit& kit, std::uint32_t kind) { return doorwaysOf(kit.pieces[kind]); }

/// In the kit's order: the pieces of that role that `names` has or, if it is null, whose mark is not `leftOut`.
Kinds listed(const Kit& kit, Role role, const Names* names, Starter leftOut = Starter::Only) {
  Kinds kinds;
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind) {
    const Piece& piece = kit.pieces[kind];
    if (piece.role == role &&
        (names != nullptr ? contains(*names, piece.name) : piece.enabled && piece.starter != leftOut))
      kinds.push_back(kind);
  }
  return kinds;
}

Kinds withoutGoals(const GeneratorInput& input, Kinds kinds) {
  std::erase_if(kinds, [&](std::uint32_t kind) { return input.kit->pieces[kind].goal && backtracks(input.settings); });
  return kinds;
}

} // namespace

bool backtracks(const Settings& settings) { return settings.text("rules") == "backtracking"; }

Kinds piecesList(const GeneratorInput& input) {
  Kinds kinds = withoutGoals(input, listed(*input.kit, Role::Structure, input.settings.nameList("piecesList")));
  std::stable_sort(kinds.begin(), kinds.end(), [&](std::uint32_t a, std::uint32_t b) {
    return connectorCount(*input.kit, a) > connectorCount(*input.kit, b);
  });
  return kinds;
}

Kinds starterList(const GeneratorInput& input) {
  if (!input.settings.flag("useStarter")) return piecesList(input);
  return withoutGoals(input, listed(*input.kit, Role::Structure, input.settings.nameList("starterList"), Starter::No));
}

Kinds starterCandidates(const GeneratorInput& input) {
  Kinds kinds = starterList(input);
  if (kinds.empty()) return kinds;
  const int tolerance = input.settings.integer("starterConTol");
  const auto count = [&](std::uint32_t kind) { return connectorCount(*input.kit, kind); };
  if (methodOf(input.settings).startsWith == StartsWith::MostConnectors) {
    const int least = count(kinds.front()) - tolerance;
    return {kinds.begin(), std::find_if(kinds.begin(), kinds.end(), [&](auto kind) { return count(kind) < least; })};
  }
  const int most = count(kinds.back()) + tolerance;
  return {std::find_if(kinds.rbegin(), kinds.rend(), [&](auto kind) { return count(kind) > most; }).base(),
          kinds.end()};
}

Kinds goalList(const GeneratorInput& input) {
  Kinds kinds = listed(*input.kit, Role::Structure, input.settings.nameList("piecesList"));
  std::erase_if(kinds, [&](std::uint32_t kind) { return !input.kit->pieces[kind].goal; });
  return kinds;
}

Kinds capList(const Kit& kit) { return listed(kit, Role::Cap, nullptr); }

Kinds passList(const GeneratorInput& input, const Settings& pass) {
  const Names* names = pass.nameList("piecesList");
  if (pass.text("type") == "props") return listed(*input.kit, Role::Prop, names);
  return names == nullptr ? piecesList(input) : withoutGoals(input, listed(*input.kit, Role::Structure, names));
}

std::uint32_t kindNamed(const Kit& kit, const std::string& name, const std::string& path) {
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind)
    if (kit.pieces[kind].name == name) return kind;
  Names known;
  for (const Piece& piece : kit.pieces) known.push_back(piece.name);
  throw InputError(path, unknownName("piece", name, known));
}

} // namespace snapyard::snap
