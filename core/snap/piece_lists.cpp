#include "core/snap/piece_lists.hpp"

#include "core/base/error.hpp"
#include "core/snap/parameters.hpp"
#include "core/snap/selection_method.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

int connectorCount(const Kit& kit, std::uint32_t kind) { return static_cast<int>(kit.pieces[kind].connectors.size()); }

/// In the kit's order: the pieces that the list names or, while it is unset, those whose mark is not `leftOut`.
Kinds listed(const GeneratorInput& input, std::string_view list, Starter leftOut) {
  const Names* names = input.settings.nameList(list);
  Kinds kinds;
  for (std::uint32_t kind = 0; kind < input.kit->pieces.size(); ++kind) {
    const Piece& piece = input.kit->pieces[kind];
    if (names != nullptr ? contains(*names, piece.name) : piece.enabled && piece.starter != leftOut)
      kinds.push_back(kind);
  }
  return kinds;
}

void checkNames(const GeneratorInput& input, const std::string& list) {
  const Names* names = input.settings.nameList(list);
  if (names == nullptr) return;
  Names known;
  for (const Piece& piece : input.kit->pieces) known.push_back(piece.name);
  for (const std::string& name : *names)
    if (!contains(known, name)) throw InputError("snap." + list, unknownName("piece", name, known));
}

} // namespace

Kinds piecesList(const GeneratorInput& input) {
  Kinds kinds = listed(input, "piecesList", Starter::Only);
  std::stable_sort(kinds.begin(), kinds.end(), [&](std::uint32_t a, std::uint32_t b) {
    return connectorCount(*input.kit, a) > connectorCount(*input.kit, b);
  });
  return kinds;
}

Kinds starterList(const GeneratorInput& input) {
  return input.settings.flag("useStarter") ? listed(input, "starterList", Starter::No) : piecesList(input);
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

void checkInput(const GeneratorInput& input) {
  if (input.kit->pieces.empty()) throw InputError("kit", "the kit has no pieces. Add at least one");
  checkNames(input, "piecesList");
  checkNames(input, "starterList");
  if (piecesList(input).empty())
    throw InputError("snap.piecesList", "no piece is in use. Choose at least one that is not a starter only");
  if (starterList(input).empty())
    throw InputError("snap.useStarter", "no piece is a starter. Choose a starting piece, or turn useStarter off");
  const auto method = methodOf(input.settings).create(input.settings);
  const bool anyMayStart = input.settings.text("rules") == "backtracking";
  for (const std::uint32_t kind : anyMayStart ? starterList(input) : starterCandidates(input)) {
    const std::int64_t size = method->largestSize(connectorCount(*input.kit, kind));
    if (size > largestMap)
      throw InputError("snap", "these lengths allow " + counted(size, "piece") + ", and the limit is " +
                                   std::to_string(largestMap));
  }
}

} // namespace snapyard::snap
