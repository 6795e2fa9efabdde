#include "tests/unit/support/snap_support.hpp"

#include "core/generators/snap/model/options.hpp"

#include <algorithm>
#include <set>

namespace snapyard::test {

const std::string tile = R"("colliders": [{"size": [4, 1, 4]}], "connectors": [{"position": [2, 0, 0], "heading": 90},
    {"position": [-2, 0, 0], "heading": 270}, {"position": [0, 0, 2], "heading": 0}, {"position": [0, 0, -2], "heading": 180}]})";

Recipe backtracking(const Recipe& recipe, Names edits) {
  edits.emplace_back("rules=backtracking");
  return edited(recipe, edits);
}

Recipe withPiece(Recipe recipe, std::size_t kind, const std::function<void(Piece&)>& change) {
  Kit kit = *recipe.input.kit;
  change(kit.pieces[kind]);
  recipe.input.kit = std::make_shared<const Kit>(kit);
  return recipe;
}

int countOf(const Map& map, std::uint32_t kind) {
  return static_cast<int>(
      std::count_if(map.pieces.begin(), map.pieces.end(), [&](const Placement& piece) { return piece.kind == kind; }));
}

Recipe tiles(const Names& edits) { return backtracking(withPieces(R"({"name": "A", )" + tile), edits); }

Recipe withAnother(Recipe recipe, const Piece& piece) {
  Kit kit = *recipe.input.kit;
  kit.pieces.push_back(piece);
  recipe.input.kit = std::make_shared<const Kit>(kit);
  return recipe;
}

std::string faultOfShape(const Settings& settings, const Map& map) {
  const snap::MethodOptions& options = settings.as<snap::Options>().method;
  const std::string& method = options.name;
  const auto size = static_cast<int>(map.pieces.size());
  if (map.end.reason != EndReason::Complete) return map.end.message;
  if ((method == "arena" || method == "corridor") && size != options.maxPieces) return "its size is wrong";
  if (method == "arena") return "";
  // A piece goes on the line of its guide if it is the guide's first follower, and otherwise begins a line.
  std::vector<int> lengths;
  std::vector<std::size_t> lineOf(map.pieces.size());
  std::set<std::uint32_t> followed{0};
  for (const Join& join : map.joins) {
    const bool goesOn = followed.insert(join.a.piece).second;
    if (!goesOn && method == "star" && join.a.piece != 0) return "an arm forks";
    if (!goesOn) lengths.push_back(0);
    ++lengths[lineOf[join.b.piece] = goesOn ? lineOf[join.a.piece] : lengths.size() - 1];
  }
  if (method == "corridor") return lengths.size() <= 1 ? "" : "the corridor forks";
  const bool star = method == "star";
  if (lengths.size() != (star ? map.pieceAt(0).connectors.size() : static_cast<std::size_t>(options.branchCount)))
    return "a line is missing";
  const int mean = star ? options.armLength : options.branchLength;
  const int variation = star ? options.armLengthVar : options.branchLengthVar;
  return std::all_of(lengths.begin(), lengths.end(), [&](int length) { return std::abs(length - mean) <= variation; })
             ? ""
             : "a line's length is wrong";
}

Recipe withoutSolidProps(Recipe recipe) {
  Kit kit = *recipe.input.kit;
  for (Piece& piece : kit.pieces) piece.solid = piece.role != Role::Prop;
  recipe.input.kit = std::make_shared<const Kit>(std::move(kit));
  return recipe;
}

} // namespace snapyard::test
