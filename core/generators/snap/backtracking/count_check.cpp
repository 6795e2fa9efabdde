#include "core/generators/snap/backtracking/count_check.hpp"

namespace snapyard::snap {

std::optional<std::string> whyCountsFail(const Solver& solver, const Kinds& drawn, const Kinds& goals) {
  const std::vector<Piece>& pieces = solver.input.kit->pieces;
  const int size = solver.planned;
  if (!goals.empty() && size == 1)
    return "A map of one piece has no room for both its start and its goal. Ask for a larger map.";
  const auto mayBeDrawn = [&](std::uint32_t kind) {
    return solver.bag.shortfallOf(kind) > 0 || (pieces[kind].weight > 0 && solver.bag.hasRoomFor(kind));
  };
  if (!goals.empty() && std::none_of(goals.begin(), goals.end(), mayBeDrawn))
    return "No goal may be placed: each has a weight or a most count of 0. Raise it, or turn the piece off.";
  const auto joins = [&](std::uint32_t kind) { return doorwaysOf(pieces[kind]) > 0; };
  if (size > solver.map.size() && goals.empty() && std::none_of(drawn.begin(), drawn.end(), joins))
    return "No piece in use has a connector, so none can join another. Add connectors.";
  const int ends = solver.map.size() + (goals.empty() ? 0 : 1);
  std::int64_t needed = 0;
  std::int64_t supply = ends;
  for (const std::uint32_t kind : drawn) {
    needed += pieces[kind].minCount;
    supply += pieces[kind].weight > 0 ? solver.bag.roomFor(kind) : solver.bag.shortfallOf(kind);
  }
  // Another starter might be one of those that are owed, so only the goal and a starter that is never drawn count.
  const bool startsApart = solver.map.map().pieceAt(0).starter == Starter::Only;
  if (needed + (goals.empty() ? 0 : 1) + (startsApart ? 1 : 0) > size)
    return "The least counts add up to " + std::to_string(needed) +
           (needed > size ? "" : " besides the start and the goal") + ", but the map is to have " +
           counted(size, "piece") + ". Lower them, or ask for a larger map.";
  if (supply < size)
    return "The weights and most counts allow " + counted(supply, "piece") + ", but the map is to have " +
           std::to_string(size) + ". Raise them, or ask for a smaller map.";
  return std::nullopt;
}

std::optional<std::string> whyCountIsUnmet(const Solver& solver) {
  const Options& options = solver.options;
  for (std::uint32_t kind = 0; kind < solver.input.kit->pieces.size(); ++kind) {
    const Piece& piece = solver.input.kit->pieces[kind];
    if (solver.bag.shortfallOf(kind) == 0 || !piece.enabled) continue;
    const std::optional<Names>& list = piece.starter == Starter::Only ? options.starterList : options.piecesList;
    if (piece.role == Role::Structure && list && !contains(*list, piece.name)) continue;
    const bool couldStart = options.useStarter || solver.guarantees.meetsStarterCounts;
    const char* cause = piece.role == Role::Cap    ? "caps are turned off"
                        : piece.role == Role::Prop ? "no pass of props draws it"
                        : piece.goal               ? "a map has one goal"
                        : couldStart               ? "it can only start the map, which one piece does"
                                     : "it can only start the map, and \"Start from a separate list\" is off";
    return "The least count of " + piece.name + " cannot be met: " + cause + ".";
  }
  return std::nullopt;
}

} // namespace snapyard::snap
