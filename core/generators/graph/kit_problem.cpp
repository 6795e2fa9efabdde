#include "core/generators/graph/kit_problem.hpp"

#include "core/base/error.hpp"
#include "core/kit/piece_geometry.hpp"

namespace snapyard::graph {
namespace {

/// Metres. Doorways that differ by more lie on different levels.
constexpr double leastRise = 0.6;
/// Each is led over or under others, which takes a long corridor.
constexpr int mostCrossingEdges = 8;

bool isCorridor(const Piece& piece) { return piece.role == Role::Structure && contains(piece.tags, "corridor"); }

bool hasTags(const Piece& piece, const Names& tags) {
  return std::all_of(tags.begin(), tags.end(), [&](const std::string& tag) { return contains(piece.tags, tag); });
}

bool rises(const Piece& piece) {
  Bounds doorways;
  for (const Connector& connector : piece.connectors)
    if (connector.reserved.empty()) doorways.include(connector.position);
  return doorways.size().y > leastRise;
}

template <typename Test> Kinds kindsWhere(const Kit& kit, Test test) {
  Kinds kinds;
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind)
    if (kit.pieces[kind].role == Role::Structure && test(kit.pieces[kind])) kinds.push_back(kind);
  return kinds;
}

bool isDrawn(const Piece& piece) {
  return piece.enabled && piece.maxCount > 0 && (piece.weight > 0 || piece.minCount > 0);
}

/// Leaves those that pass, unless none does.
template <typename Test> void prefer(const Kit& kit, Kinds& kinds, Test test) {
  Kinds kept = kinds;
  std::erase_if(kept, [&](std::uint32_t kind) { return !test(kit.pieces[kind]); });
  if (!kept.empty()) kinds = std::move(kept);
}

/// Gives why there is none, if so.
std::string chooseKinds(const Node& node, const Kit& kit, KitProblem::Choice& choice) {
  const auto isOffered = [&](const Piece& piece) {
    return node.pieces.empty() ? isDrawn(piece) : contains(node.pieces, piece.name);
  };
  for (const std::string& tag : node.tags)
    if (kindsWhere(kit, [&](const Piece& piece) { return isOffered(piece) && contains(piece.tags, tag); }).empty())
      return "has the tag " + inQuotes(tag) + ", which no piece " + (node.pieces.empty() ? "in use" : "that it names") +
             " has.";
  Kinds& kinds = choice.kinds =
      kindsWhere(kit, [&](const Piece& piece) { return isOffered(piece) && hasTags(piece, node.tags); });
  if (kinds.empty())
    return node.tags.empty() ? "can be no piece, as none that it may be is a room in use."
                             : "has the tags " + inQuotes(join(node.tags, ", ")) + ", and no piece has them all.";
  if (node.pieces.empty() && node.tags.empty())
    prefer(kit, kinds, [](const Piece& piece) { return !isCorridor(piece); });
  int most = 0;
  for (const std::uint32_t kind : kinds) most = std::max(most, doorwaysOf(kit.pieces[kind]));
  if (most < choice.doorways)
    return "needs " + counted(choice.doorways, "connector") + ", but no piece that it may be has more than " +
           std::to_string(most) + ". Allow it a piece with more, or put some of its neighbours on a further room.";
  prefer(kit, kinds, [&](const Piece& piece) { return doorwaysOf(piece) >= choice.doorways; });
  if (!node.pieces.empty()) return "";
  prefer(kit, kinds, [&](const Piece& piece) { return piece.goal == (node.role == RoomRole::Goal); });
  prefer(kit, kinds, [&](const Piece& piece) {
    return node.role == RoomRole::Start ? piece.starter != Starter::No : piece.starter != Starter::Only;
  });
  return "";
}

/// The mean, over the pieces, of the distance across them between doorways.
double usualSpanOf(const Kit& kit, const Kinds& kinds) {
  double sum = 0;
  for (const std::uint32_t kind : kinds) {
    Bounds bounds;
    for (const Box& box : collidersOf(kit, kind)) bounds.include(OrientedBox::of(box).bounds());
    sum += bounds.empty() ? 0 : std::max(bounds.size().x, bounds.size().z);
  }
  return kinds.empty() ? 0 : sum / static_cast<double>(kinds.size());
}

Problem outlineOf(const Design& design, const Kit& kit) {
  constexpr double corridorsPerEdge = 1.2;
  const auto spanOf = [&](bool corridors) {
    return usualSpanOf(
        kit, kindsWhere(kit, [&](const Piece& piece) { return isDrawn(piece) && isCorridor(piece) == corridors; }));
  };
  const double side = std::max(spanOf(false) + corridorsPerEdge * spanOf(true), 0.1);
  Design plain{.blocks = {{"square", {{0, 0}, {side, 0}, {side, side}, {0, side}}}}, .rotations = {0}, .scales = {1}};
  for (const Node& node : design.nodes) plain.nodes.push_back({.id = node.id, .label = node.label, .at = node.at});
  for (const Edge& edge : design.edges) plain.edges.push_back({edge.a, edge.b});
  return {std::move(plain), Options{.doorWidth = side / 4}};
}

std::optional<Fault> checkCounts(const KitProblem& problem, const Kit& kit) {
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind) {
    const Piece& piece = kit.pieces[kind];
    std::vector<int> only;
    for (int room = 0; room < std::ssize(problem.rooms); ++room)
      if (problem.rooms[room].kinds == Kinds{kind}) only.push_back(room);
    if (std::ssize(only) > piece.maxCount)
      return Fault{piece.name + " is the only piece for " + std::string(only.size() == 1 ? "room " : "rooms ") +
                       namesOf(problem.outline, only) + ", but its most count is " + std::to_string(piece.maxCount) +
                       ".",
                   only};
  }
  return std::nullopt;
}

} // namespace

KitProblem::KitProblem(const Design& design, const Kit& kit, const Options& options)
    : rooms(design.nodes.size()), outline(outlineOf(design, kit)) {
  corridors =
      kindsWhere(kit, [](const Piece& piece) { return isCorridor(piece) && isDrawn(piece) && doorwaysOf(piece) > 1; });
  for (const std::uint32_t kind : corridors) (rises(kit.pieces[kind]) ? stairs : level).push_back(kind);
  EdgeList edges = endsOfEdges(design);
  for (const auto& [a, b] : edges) {
    rooms[a].neighbors.push_back(b);
    rooms[b].neighbors.push_back(a);
    if (design.nodes[a].floor == design.nodes[b].floor) continue;
    hasFloors = true;
    if (stairs.empty())
      fault = {"Rooms " + namesOf(outline, {a, b}) +
                   R"( are on two floors, but no piece with the tag "corridor" rises.)",
               {a, b},
               {{a, b}}};
  }
  if (options.corridors && corridors.empty() && !edges.empty())
    fault = {R"(There are to be corridors between rooms, but no piece in use has the tag "corridor".)", {0}};
  for (int room = 0; room < std::ssize(rooms) && !fault; ++room) {
    const Node& node = design.nodes[room];
    rooms[room].doorways = static_cast<int>(rooms[room].neighbors.size()) + node.exits;
    if (const std::string why = chooseKinds(node, kit, rooms[room]); !why.empty())
      fault = {"Room " + node.quoted() + " " + why, {room}};
  }
  if (!fault) fault = checkCounts(*this, kit);
  for (int crossing = 0; !fault; ++crossing) {
    if (const auto faces = facesOf(static_cast<int>(rooms.size()), edges)) {
      for (const Chain& chain : chainsOf(outline, *faces).list)
        order.insert(order.end(), chain.steps.begin(), chain.steps.end());
      return;
    }
    const auto [a, b] = kuratowskiSubgraph(edges).back();
    std::erase_if(edges, [ends = std::minmax({a, b})](const auto& edge) {
      return std::minmax({edge.first, edge.second}) == ends;
    });
    if (stairs.empty() || crossing == mostCrossingEdges)
      fault = {"The graph is not planar: the edge between " + namesOf(outline, {a, b}) + " must cross another, and " +
                   (stairs.empty() ? "the kit has no stairs to take it over." : "too many others must as well."),
               {a, b},
               {{a, b}}};
  }
}

void checkKitNames(const Design& design, const Kit& kit) {
  if (kit.pieces.empty()) throw InputError("kit", "it has no pieces");
  Names known;
  for (const Piece& piece : kit.pieces) known.push_back(piece.name);
  for (std::size_t room = 0; room < design.nodes.size(); ++room)
    for (const std::string& name : design.nodes[room].pieces)
      if (!contains(known, name))
        throw InputError("graph.nodes[" + std::to_string(room) + "]", unknownName("piece", name, known));
}

} // namespace snapyard::graph
