#include "core/generators/snap/recipe_edits.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/backtracking/solver.hpp"
#include "core/generators/snap/input_check.hpp"
#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/model/level.hpp"
#include "core/kit/built_in_kits.hpp"

namespace snapyard::snap {
namespace {

/// Gives where each of the map's pieces is in `locked`, or -1.
std::vector<int> lockWithAncestors(const Map& map, const std::vector<std::uint32_t>& pieces,
                                   std::vector<Locked>& locked) {
  std::vector<bool> wanted(map.pieces.size());
  for (std::uint32_t piece : pieces)
    for (wanted[0] = true; !wanted[piece]; piece = map.joins[piece - 1].a.piece) wanted[piece] = true;
  const std::size_t before = locked.size();
  std::vector<int> places(map.pieces.size(), -1);
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
    if (piece >= before && !wanted[piece]) continue;
    places[piece] = static_cast<int>(piece < before ? piece : locked.size());
    if (piece < before) continue;
    Locked& added = locked.emplace_back(Locked{map.pieceAt(piece).name});
    if (piece == 0) continue;
    const auto& [on, by] = map.joins[piece - 1];
    added.on = {static_cast<std::uint32_t>(places[on.piece]), on.connector};
    added.by = by.connector;
  }
  for (const Gap& gap : gapsOf(map))
    if (const int place = places[gap.join + 1]; place >= 0) locked[place].gap = std::round(gap.width * 1e6) / 1e6;
  return places;
}

bool canStand(Solver& solver, const std::vector<Locked>& locked) {
  solver.takeBackTo(0);
  return std::none_of(locked.begin(), locked.end(),
                      [&](const Locked& each) { return solver.placeLocked(each).has_value(); });
}

/// Tries the piece's connectors from `from` on, `count` of them.
bool findFit(const GeneratorInput& input, std::vector<Locked>& locked, std::size_t piece, std::size_t from,
             std::size_t count) {
  const auto connectorsOf = [&](std::size_t index) -> const std::vector<Connector>& {
    return input.kit->pieces[kindNamed(*input.kit, locked[index].piece, "")].connectors;
  };
  const std::vector<Connector>& own = connectorsOf(piece);
  const Connector& target = connectorsOf(locked[piece].on.piece)[locked[piece].on.connector];
  Solver solver(input, nullptr);
  for (std::size_t turn = 0; turn < count; ++turn) {
    const std::uint32_t by = locked[piece].by = static_cast<std::uint32_t>((from + turn) % own.size());
    if (own[by].reserved.empty() && solver.rules->match(target, own[by]) && canStand(solver, locked)) return true;
  }
  return false;
}

template <typename Check> bool passes(Check check) {
  try {
    check();
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// Whether the piece of that name is still structure, with each of its connectors where locks expect it.
bool staysLockable(const Kit& before, const std::string& oldName, const Kit& now, const std::string& name) {
  bool stays = false;
  return passes([&] {
           const Piece& piece = now.pieces[kindNamed(now, name, "")];
           stays = piece.role == Role::Structure &&
                   piece.connectors.size() >= before.pieces[kindNamed(before, oldName, "")].connectors.size();
         }) &&
         stays;
}

/// The name itself while some connector has it, and then the one that the last of them was given.
std::string reservationNow(const Kit& before, const Kit& now, const std::string& name) {
  std::string renamed = name;
  for (std::size_t kind = 0; kind < now.pieces.size() && now.pieces.size() == before.pieces.size(); ++kind) {
    const std::vector<Connector>& old = before.pieces[kind].connectors;
    const std::vector<Connector>& connectors = now.pieces[kind].connectors;
    for (std::size_t index = 0; index < connectors.size(); ++index) {
      const std::string& reserved = connectors[index].reserved;
      if (reserved == name) return name;
      if (old.size() == connectors.size() && old[index].reserved == name && !reserved.empty()) renamed = reserved;
    }
  }
  return renamed;
}

} // namespace

std::vector<Locked> lockedWith(const GeneratorInput& input, const Map& map, const std::vector<std::uint32_t>& pieces) {
  std::vector<Locked> locked = *optionsOf(input).locked;
  lockWithAncestors(map, pieces, locked);
  return locked;
}

std::vector<Locked> lockedWithout(const std::vector<Locked>& locked, std::uint32_t piece) {
  std::vector<Locked> kept;
  std::vector<std::uint32_t> places(locked.size(), UINT32_MAX);
  for (std::uint32_t index = 0; index < locked.size(); ++index) {
    if (index == piece || (index > 0 && places[locked[index].on.piece] == UINT32_MAX)) continue;
    places[index] = static_cast<std::uint32_t>(kept.size());
    kept.push_back(locked[index]);
    kept.back().on.piece = places[locked[index].on.piece];
  }
  return kept;
}

std::optional<std::vector<Locked>> lockedWithAttached(const GeneratorInput& input, const Map& map, const Socket& socket,
                                                      std::uint32_t kind, std::vector<std::uint32_t> others) {
  std::vector<Locked> locked = *optionsOf(input).locked;
  others.push_back(socket.piece);
  Socket on{static_cast<std::uint32_t>(lockWithAncestors(map, others, locked)[socket.piece]), socket.connector};
  if (on.piece > 0 && locked[on.piece].by == on.connector) return std::nullopt;
  // What stood on the socket makes way. It comes later in the list, so the socket keeps its index.
  for (std::uint32_t index = 1; index < locked.size(); ++index)
    if (locked[index].on == on) locked = lockedWithout(locked, index);
  const Piece& piece = input.kit->pieces[kind];
  locked.push_back({piece.name, on});
  return findFit(input, locked, locked.size() - 1, 0, piece.connectors.size()) ? std::optional(locked) : std::nullopt;
}

std::optional<std::vector<Locked>> lockedWithTurned(const GeneratorInput& input, std::uint32_t piece) {
  std::vector<Locked> locked = *optionsOf(input).locked;
  if (piece == 0 || lockedWithout(locked, piece).size() + 1 < locked.size()) return std::nullopt;
  const std::size_t count = input.kit->pieces[kindNamed(*input.kit, locked[piece].piece, "")].connectors.size();
  locked[piece].gap = 0;
  return findFit(input, locked, piece, locked[piece].by + 1, count - 1) ? std::optional(locked) : std::nullopt;
}

bool followKit(GeneratorInput& input, const Kit& before) {
  const std::vector<Piece>& now = input.kit->pieces;
  const auto follow = [&](std::string& name) {
    for (std::size_t kind = 0; now.size() == before.pieces.size() && kind < now.size(); ++kind) {
      if (before.pieces[kind].name != name) continue;
      name = now[kind].name;
      return;
    }
  };
  std::vector<Locked> locked = *optionsOf(input).locked;
  const std::size_t lockedBefore = locked.size();
  for (std::uint32_t index = 0; index < locked.size();) {
    const std::string oldName = locked[index].piece;
    follow(locked[index].piece);
    if (staysLockable(before, oldName, *input.kit, locked[index].piece)) {
      ++index;
    } else {
      locked = lockedWithout(locked, index);
    }
  }
  input.settings.set(&Options::locked, locked);
  if (!passes([&] { checkLocked(input); })) input.settings.set(&Options::locked, {});

  std::vector<Pass> later = *optionsOf(input).passes;
  for (Pass& pass : later) {
    if (!pass.on.empty()) pass.on = reservationNow(before, *input.kit, pass.on);
    if (!pass.piecesList) continue;
    Names& names = *pass.piecesList;
    for (std::string& name : names) follow(name);
    std::erase_if(names, [&](const std::string& name) { return !passes([&] { kindNamed(*input.kit, name, ""); }); });
  }
  const auto dropped =
      std::erase_if(later, [&](const Pass& pass) { return !passes([&] { checkPass(input, pass, ""); }); });
  input.settings.set(&Options::passes, later);
  return dropped == 0 && optionsOf(input).locked->size() == lockedBefore;
}

void startOnKit(GeneratorInput& input) {
  Names reservations;
  bool hasStarterOnly = false;
  for (const Piece& piece : input.kit->pieces) {
    hasStarterOnly = hasStarterOnly || (piece.enabled && piece.starter == Starter::Only);
    for (const Connector& connector : piece.connectors)
      if (piece.enabled && piece.role == Role::Prop && !connector.reserved.empty() &&
          !contains(reservations, connector.reserved))
        reservations.push_back(connector.reserved);
  }
  std::vector<Pass> later;
  for (const std::string& reservation : reservations)
    if (later.size() < mostPasses) later.push_back({.type = Pass::Type::Props, .on = reservation});
  Options options = optionsOf(input);
  options.revision = Options().revision;
  if (!isBuiltIn(input.kit)) options.rules = Rules::Backtracking;
  options.passes = later;
  options.locked = {};
  options.useStarter = options.useStarter || hasStarterOnly;
  input.settings.assign(options);
}

} // namespace snapyard::snap
