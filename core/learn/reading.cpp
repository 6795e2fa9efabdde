#include "core/learn/reading.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/learn/measures.hpp"
#include "core/learn/piece_edits.hpp"

namespace snapyard::learn {

void Reading::surveyTiles(Pictures& pictures, Steps& steps) {
  grid = commonGridOf(boundsOfPieces(kit));
  if (grid && (grid->size < 0.1 || grid->size > 100)) grid.reset();
  tiles.assign(kit.pieces.size(), std::nullopt);
  if (grid)
    steps.addForEach(tiles.size(), [this, &pictures, cell = *grid](std::size_t index) {
      tiles[index] = surveyTile(kit.pieces[index], cell, pictures);
    });
}

void Reading::surveyPieces(Pictures& pictures, Steps& steps) {
  surveys.assign(kit.pieces.size(), {});
  steps.addForEach(surveys.size(), [this, &pictures](std::size_t index) {
    surveys[index] = surveyPiece(scaled(kit.pieces[index], magnified), pictures);
  });
}

int Reading::tileCount() const {
  return static_cast<int>(std::count_if(tiles.begin(), tiles.end(), [](const auto& tile) { return tile.has_value(); }));
}

int Reading::passageCount() const {
  return static_cast<int>(std::count_if(surveys.begin(), surveys.end(), [](const PieceSurvey& survey) {
    return survey.isEnclosed() && survey.openingsUpTo(Opening::Kind::Framed).size() > 1;
  }));
}

int Reading::platformCount() const {
  return static_cast<int>(std::count_if(surveys.begin(), surveys.end(), [](const PieceSurvey& survey) {
    return !survey.isEnclosed() && survey.isPlatform();
  }));
}

bool Reading::suitsTiles() const {
  const int count = tileCount();
  if (!grid || count < 2) return false;
  int large = 0;
  int enclosed = 0;
  bool forks = false;
  for (std::size_t index = 0; index < surveys.size(); ++index) {
    const PieceSurvey& survey = surveys[index];
    if (!kit.pieces[index].connectors.empty()) return false;
    if (survey.isEnclosed() || (!survey.bounds.empty() && widthInPlan(survey.bounds) >= 0.9 * grid->size * magnified))
      ++large;
    if (!survey.isEnclosed()) continue;
    ++enclosed;
    forks = forks || survey.openingsUpTo(Opening::Kind::Framed).size() != 2;
  }
  // Rooms and corridors make a sealed level, and a track with its scenery a circuit, though they would tile too.
  if (10 * enclosed >= 7 * count && passageCount() > 0) return false;
  if (!grid->hex && enclosed >= 2 && 4 * enclosed >= count && !forks) return false;
  return grid->hex || 10 * count >= 6 * large;
}

std::vector<Bounds> boundsOfPieces(const Kit& kit) {
  std::vector<Bounds> bounds;
  bounds.reserve(kit.pieces.size());
  for (const Piece& piece : kit.pieces) bounds.push_back(meshOf(piece).bounds());
  return bounds;
}

double typicalSizeOf(const std::vector<Bounds>& pieces) {
  std::vector<double> sizes;
  for (const Bounds& bounds : pieces) {
    if (bounds.empty()) continue;
    // The middle one of its three measures is a width under either axis, and a pole or a beam has none to speak of.
    sizes.push_back(medianOf({bounds.size().x, bounds.size().y, bounds.size().z}));
  }
  std::sort(sizes.begin(), sizes.end());
  return sizes.empty() ? 0 : sizes[sizes.size() * 3 / 4];
}

double unitFor(double typicalSize) {
  if (typicalSize > 2500) return 0.001;
  if (typicalSize > 80) return 0.01;
  return typicalSize > 0 && typicalSize < 0.25 ? 100 : 1;
}

bool mayBeZUp(const std::vector<Bounds>& pieces) {
  int standOnY = 0;
  int standOnZ = 0;
  for (const Bounds& bounds : pieces) {
    if (bounds.empty()) continue;
    const Vec3 offCentre = glm::abs(bounds.center()) / glm::max(bounds.size(), Vec3(1e-9));
    standOnY += offCentre.y > offCentre.z + 0.15 ? 1 : 0;
    standOnZ += offCentre.z > offCentre.y + 0.15 ? 1 : 0;
  }
  return standOnY <= 2 * standOnZ || 2 * standOnY < std::ssize(pieces);
}

} // namespace snapyard::learn
