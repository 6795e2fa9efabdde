#include "core/inspection/checks.hpp"

namespace snapyard::inspection {

Check floorCheck(Subject& subject) {
  const Map& map = subject.map;
  std::vector<std::vector<std::uint32_t>> copies(map.kit->pieces.size());
  for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece)
    if (auto& own = copies[map.pieces[piece].kind]; own.size() < Subject::mostOfOneKind) own.push_back(piece);
  const auto inspect = [&subject, copies = std::move(copies)](std::uint32_t kind) {
    if (copies[kind].empty()) return;
    const std::uint32_t first = copies[kind].front();
    if (!subject.shapeAt(first).floorFacesDown()) return;
    subject.report({Flaw::Kind::Floor,
                    "The faces of the floor of " + subject.map.pieceAt(first).name +
                        " point down, so it cannot be walked on. Flip them in the program that made the mesh.",
                    copies[kind],
                    Transform(subject.map.pieces[first].pose)(subject.shapeAt(first).faceBounds().center())});
  };
  return {map.kit->pieces.size(), inspect, 64};
}

} // namespace snapyard::inspection
