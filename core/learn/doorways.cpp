#include "core/learn/doorways.hpp"

#include "core/learn/measures.hpp"
#include "core/learn/widths.hpp"

#include <set>

namespace snapyard::learn {
namespace {

using Evidence = Opening::Kind;

constexpr std::size_t mostConnectors = 256;

std::vector<Opening> sureOpeningsOf(const PieceSurvey& survey, Evidence evidence) {
  if (survey.isEnclosed()) return survey.openingsUpTo(Evidence::Framed);
  return evidence != Evidence::Framed && survey.isPlatform() ? survey.openingsUpTo(evidence) : std::vector<Opening>();
}

/// The best under which the pieces make more than a straight line, or as much as they can. Stairs alone make no level.
Evidence evidenceFor(const std::vector<PieceSurvey>& surveys) {
  const auto platforms = std::count_if(surveys.begin(), surveys.end(), [](const PieceSurvey& survey) {
    return !survey.isEnclosed() && survey.isPlatform();
  });
  for (const Evidence evidence : {Evidence::Framed, Evidence::Marked}) {
    int straights = 0;
    for (const PieceSurvey& survey : surveys) {
      const std::vector<Opening> openings = sureOpeningsOf(survey, evidence);
      if (openings.size() < 2 || (openings.size() == 2 && riseOf(openings) > walkerStep)) continue;
      if (openings.size() > 2 || glm::dot(openings[0].outward(), openings[1].outward()) > -0.99 ||
          ++straights >= platforms)
        return evidence;
    }
  }
  return platforms > 0 ? Evidence::Bare : Evidence::Framed;
}

WidthClasses classesOf(const std::vector<std::vector<Opening>>& ofPiece) {
  std::vector<double> widths;
  for (const std::vector<Opening>& openings : ofPiece)
    for (const Opening& opening : openings) widths.push_back(opening.width);
  return WidthClasses(std::move(widths));
}

/// Those of a piece that is not enclosed, if they are as wide as the sure ones: its frames, or else the two ends of a
/// ramp or a bridge with no rails.
std::vector<Opening> likelyOpeningsOf(const PieceSurvey& survey, const WidthClasses& classes) {
  std::vector<Opening> likely = survey.openingsUpTo(Evidence::Framed);
  std::erase_if(likely, [&](const Opening& opening) { return !classes.has(opening.width); });
  if (!likely.empty() && survey.unframed <= 1.5 * survey.framed()) return likely;
  likely = survey.openings;
  std::erase_if(likely, [&](const Opening& opening) { return !classes.has(opening.width); });
  const bool areEnds =
      survey.isPlatform() && likely.size() == 2 && glm::dot(likely[0].outward(), likely[1].outward()) < -0.99 &&
      (riseOf(likely) > walkerStep || glm::distance(likely[0].position, likely[1].position) > 1.5 * likely[0].width);
  return areEnds ? likely : std::vector<Opening>();
}

const Connector* connectorAt(const Piece& piece, const Opening& opening) {
  for (const Connector& connector : piece.connectors) {
    const Vec3 offset = connector.position - opening.position;
    if (glm::length(inPlan(offset)) <= std::max(1.0, opening.width / 2) && offset.y >= -0.6 && offset.y <= 2.5 &&
        glm::dot(Turn::ofDegrees(connector.heading).forward(), opening.outward()) > 0.5)
      return &connector;
  }
  return nullptr;
}

/// A size takes after a connector that someone has put at a doorway of that size, or else gets pins of its own.
std::vector<DoorwaySize> sizesOf(const Kit& kit, const Doorways& doorways, const WidthClasses& classes) {
  std::vector<DoorwaySize> sizes(classes.all().size(), {.pins = -1});
  std::set<int> taken;
  for (std::size_t index = 0; index < kit.pieces.size(); ++index) {
    for (const Connector& connector : kit.pieces[index].connectors)
      if (isDoorway(connector)) taken.insert(connector.pins);
    for (const Opening& opening : doorways.ofPiece[index]) {
      DoorwaySize& size = sizes[classes.classOf(opening.width)];
      const double height = std::max(size.largest.height, opening.height);
      if (opening.width > size.largest.width) size.largest = opening;
      size.largest.height = height;
      size.lowest = std::min(size.lowest, std::max(opening.height, walkerStep));
      ++size.count;
      const Connector* authored = connectorAt(kit.pieces[index], opening);
      if (authored == nullptr || !isDoorway(*authored)) continue;
      size.color = size.pins < 0 || size.color == authored->color ? authored->color : 0;
      if (size.pins >= 0) continue;
      size.pins = authored->pins;
      size.lift = roundedTo(authored->position.y - opening.position.y, 1000);
    }
  }
  int next = 1;
  for (DoorwaySize& size : sizes) {
    while (taken.contains(next)) ++next;
    if (size.pins < 0) size.pins = next++;
  }
  return sizes;
}

} // namespace

std::string metres(double length) { return shortDecimal(length, length < 1 ? 2 : 1) + " m"; }

Doorways addConnectors(Kit& kit, const std::vector<PieceSurvey>& surveys, std::uint32_t onlyPiece, Review& review) {
  Doorways doorways{evidenceFor(surveys)};
  const auto isStructure = [&](std::size_t index) { return kit.pieces[index].role == Role::Structure; };
  for (std::size_t index = 0; index < surveys.size(); ++index) {
    doorways.hadConnectors = doorways.hadConnectors || !kit.pieces[index].connectors.empty();
    std::vector<Opening>& openings = doorways.ofPiece.emplace_back();
    if (isStructure(index)) openings = sureOpeningsOf(surveys[index], doorways.evidence);
  }
  const WidthClasses sure = classesOf(doorways.ofPiece);
  std::vector<bool> unsure(surveys.size());
  for (std::size_t index = 0; index < surveys.size(); ++index) {
    std::vector<Opening>& openings = doorways.ofPiece[index];
    if (!openings.empty() || !isStructure(index)) continue;
    openings = likelyOpeningsOf(surveys[index], sure);
    // Someone who asks about one piece wants the best that there is.
    if (openings.empty() && index == onlyPiece) openings = surveys[index].openingsUpTo(Evidence::Framed);
    if (openings.empty() && index == onlyPiece) openings = surveys[index].openings;
    unsure[index] = true;
  }
  const WidthClasses classes = classesOf(doorways.ofPiece);
  doorways.sizes = sizesOf(kit, doorways, classes);

  for (std::size_t index = 0; index < surveys.size(); ++index) {
    if (onlyPiece != Options::everyPiece && index != onlyPiece) continue;
    Piece& piece = kit.pieces[index];
    const Piece authored{.connectors = piece.connectors};
    for (const Opening& opening : doorways.ofPiece[index]) {
      if (connectorAt(authored, opening) != nullptr || piece.connectors.size() >= mostConnectors) continue;
      const DoorwaySize& size = doorways.sizes[classes.classOf(opening.width)];
      const Vec3 position = opening.position + up * size.lift;
      piece.connectors.push_back({position, opening.heading, size.pins, size.color});
      const char* doubt =
          unsure[index]                  ? "The floor is open elsewhere too, so this may be no doorway."
          : !authored.connectors.empty() ? "The piece came with connectors, but with none at this doorway."
          : size.count == 1              ? "No other doorway is as wide as this one, so nothing but a cap can join it."
                                         : nullptr;
      if (doubt != nullptr) review.push_back({doubt, true, piece.name, position});
    }
  }
  return doorways;
}

} // namespace snapyard::learn
