#include "core/generators/snap/input_check.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/model/piece_lists.hpp"

#include <algorithm>
#include <set>

namespace snapyard::snap {
namespace {

void checkNames(const Kit& kit, const std::optional<Names>& names, const std::string& path) {
  if (names)
    for (const std::string& name : *names) kindNamed(kit, name, path);
}

std::int64_t largestSizeOf(const MethodOptions& options, const Kit& kit, const Kinds& starters) {
  const auto method = methodOf(options).create(options);
  std::int64_t size = 0;
  for (const std::uint32_t kind : starters) size = std::max(size, method->largestSize(doorwaysOf(kit.pieces[kind])));
  return size;
}

void checkReservation(const Kit& kit, const std::string& name, const std::string& path) {
  Names known;
  for (const Piece& piece : kit.pieces)
    for (const Connector& connector : piece.connectors)
      if (!connector.reserved.empty() && !contains(known, connector.reserved)) known.push_back(connector.reserved);
  if (name.empty() || contains(known, name)) return;
  throw InputError(path,
                   known.empty() ? "the kit has no reserved connectors" : unknownName("reservation", name, known));
}

} // namespace

std::int64_t checkPass(const GeneratorInput& input, const Pass& pass, const std::string& path) {
  checkNames(*input.kit, pass.piecesList, path + ".piecesList");
  checkReservation(*input.kit, pass.on, path + ".on");
  const bool props = pass.type == Pass::Type::Props;
  const Kinds kinds = passList(input, pass);
  if (kinds.empty())
    throw InputError(path, std::string("it has no piece whose role is ") + (props ? "prop" : "structure"));
  return props ? 0 : largestSizeOf(pass.method, *input.kit, kinds);
}

void checkLocked(const GeneratorInput& input) {
  std::vector<const Piece*> pieces;
  std::set<Socket> used;
  for (const Locked& locked : *optionsOf(input).locked) {
    const auto index = static_cast<std::uint32_t>(pieces.size());
    const std::string path = "snap.locked[" + std::to_string(index) + "]";
    pieces.push_back(&input.kit->pieces[kindNamed(*input.kit, locked.piece, path)]);
    if (pieces.back()->role != Role::Structure) throw InputError(path, "only a piece of structure can be locked");
    if (index == 0) continue;
    for (const Socket& socket : {locked.on, Socket{index, locked.by}}) {
      const std::string name = inQuotes(pieces[socket.piece]->name);
      if (socket.connector >= pieces[socket.piece]->connectors.size())
        throw InputError(path, name + " has no connector " + std::to_string(socket.connector) + ", counting from 0");
      if (!used.insert(socket).second)
        throw InputError(path, "connector " + std::to_string(socket.connector) + " of " + name + " is already used");
    }
  }
}

void checkInput(const GeneratorInput& input) {
  const Kit& kit = *input.kit;
  const Options& options = optionsOf(input);
  if (kit.pieces.empty()) throw InputError("kit", "the kit has no pieces. Add at least one");
  checkNames(kit, options.piecesList, "snap.piecesList");
  checkNames(kit, options.starterList, "snap.starterList");
  if (piecesList(input).empty())
    throw InputError("snap.piecesList",
                     "no piece is in use. Choose at least one that is not a starter only, a goal, a cap or a prop");
  const Kinds starters = options.backtracks() ? starterList(input) : starterCandidates(input);
  if (starters.empty())
    throw InputError("snap.useStarter", "no piece is a starter. Mark one as a starter, or turn this off");
  std::int64_t size = largestSizeOf(options.method, kit, starters);
  if (options.backtracks()) {
    checkLocked(input);
    size = std::max(size, largestSizeOf(options.method, kit, requiredStarters(input)));
    if (const std::vector<Locked>& locked = *options.locked; !locked.empty())
      size = largestSizeOf(options.method, kit, {kindNamed(kit, locked[0].piece, "")});
    const std::vector<Pass>& passes = *options.passes;
    for (std::size_t index = 0; index < passes.size(); ++index)
      size += checkPass(input, passes[index], "snap.passes[" + std::to_string(index) + "]");
  }
  if (size > largestMap)
    throw InputError("snap", "these lengths allow " + counted(size, "piece") + ", and the limit is " +
                                 std::to_string(largestMap));
}

} // namespace snapyard::snap
