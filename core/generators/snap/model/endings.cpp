#include "core/generators/snap/model/endings.hpp"

namespace snapyard::snap {

std::string pieceLabel(const Map& map, int piece) {
  return map.pieceAt(static_cast<std::size_t>(piece)).name + " #" + std::to_string(piece + 1);
}

End endAtOnePiece(const Map& map) {
  if (doorwaysOf(map.pieceAt(0)) == 0)
    return {EndReason::Complete,
            "The map is its starting piece, " + map.pieceAt(0).name + ", which has no connectors."};
  return {EndReason::Complete, "The map has the one piece that was asked for."};
}

End endByMethod(const MethodDescription& method, const GuideChoice& choice, const std::string& reason) {
  const std::string message = capitalised(explain(method, choice, reason)) + ".";
  if (choice.piece == GuideChoice::complete) return {EndReason::Complete, message};
  return {EndReason::Stalled, message + " Another seed, or pieces with more connectors, may help."};
}

End endAtStuckGuide(const Assembly& map, int guide, int tries, int overlaps) {
  const std::string label = pieceLabel(map.map(), guide);
  const std::string attempt =
      "Nothing joined " + label + " in " + (tries == 1 ? "1 try" : std::to_string(tries) + " tries");
  if (map.map().pieceAt(static_cast<std::size_t>(guide)).connectors.empty())
    return {EndReason::Stalled, label + " has no connectors. Give it one, or take it out of use."};
  if (map.isFull(guide))
    return {EndReason::Stalled, label + " has no free connector to grow from. Another seed may help."};
  if (overlaps == 0)
    return {EndReason::Stalled, attempt + ": no piece drawn had a connector whose pins and colour match a free one. "
                                          "More tries or looser matching may help."};
  return {EndReason::Stalled, attempt + ": every pairing that matched would have touched or overlapped another piece. "
                                        "Another seed may help, or backtracking, where pieces may touch."};
}

std::string obstacleAt(const Assembly& map, int guide, int overlaps) {
  const std::string label = pieceLabel(map.map(), guide);
  if (overlaps > 0)
    return "Whatever matches " + label +
           " would overlap another piece. Smaller colliders or more kinds of piece may help.";
  if (map.isFull(guide)) return label + " has no free connector. Pieces with more connectors may help.";
  return "No piece that is allowed there matches a free connector of " + label +
         ". Looser matching or counts may help.";
}

End endAtBudget(const Assembly& map, std::int64_t turns) {
  return {EndReason::Budget, "The run was stopped after " + counted(turns, "turn") + ", with " +
                                 counted(map.size(), "piece") +
                                 ": it kept returning to guides that nothing joins. Another seed may help."};
}

} // namespace snapyard::snap
