#include "core/learn/learner.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/learn/doorways.hpp"
#include "core/learn/example_recipes.hpp"
#include "core/learn/piece_edits.hpp"
#include "core/learn/snap_recipes.hpp"
#include "core/navigation/agent.hpp"

namespace snapyard::learn {
namespace {

constexpr std::size_t mostPiecesLearnt = 2000;
constexpr double largestPiece = 2000;
/// Pieces that are narrower than this are too small for the walker to pass through.
constexpr double leastRoomySize = 3;
constexpr int levelTrials = 6;

/// A power of two, so that the way back is exact.
double magnificationFor(double size) {
  double factor = 2;
  while (factor < 16 && size * factor < leastRoomySize) factor *= 2;
  return factor;
}

void shrinkWalker(Recipe& recipe, double factor) {
  navigation::Options options = recipe.navigation.as<navigation::Options>();
  options.agent.radius = std::max(options.agent.radius / factor, 0.05);
  options.agent.height = std::max(options.agent.height / factor, 0.15);
  options.agent.step /= factor;
  recipe.navigation.assign(options);
}

} // namespace

Learner::Learner(Kit kit, const Options& options) : kit_(std::move(kit)), options_(options) {
  steps_.add([this] {
    if (kit_.pieces.empty()) throw InputError("There are no meshes to learn from. Give GLB, glTF or OBJ files");
    if (kit_.pieces.size() > mostPiecesLearnt)
      throw InputError("There are over " + counted(mostPiecesLearnt, "piece") +
                       " to learn from. Choose those of one kit");
    if (options_.onlyPiece != Options::everyPiece) return learnOnePiece();
    correctUnit();
    options_.as == Options::As::Example ? learnExample() : readKit();
  });
}

Learnt Learner::take() {
  // What was found comes before what is in doubt.
  std::stable_sort(review_.begin(), review_.end(),
                   [](const Remark& a, const Remark& b) { return !a.doubtful && b.doubtful; });
  return {std::move(recipe_.value()), std::move(review_), unit_};
}

void Learner::correctUnit() {
  const double size = typicalSizeOf(boundsOfPieces(kit_));
  // A whole level is some ten pieces across.
  unit_ = options_.scale > 0 ? options_.scale : unitFor(options_.as == Options::As::Example ? size / 10 : size);
  if (options_.as == Options::As::Example && options_.scale == 0) unit_ = std::min(unit_, 1.0);
  if (options_.scale == 0 && unit_ != 1)
    review_.push_back({"The meshes are about " + shortDecimal(size, 3) +
                           " units across, which cannot be metres, so they were scaled by " + shortDecimal(unit_, 3) +
                           ".",
                       true,
                       "",
                       {},
                       1});
  for (Piece& piece : kit_.pieces) piece = scaled(std::move(piece), unit_);
  for (const Bounds& bounds : boundsOfPieces(kit_))
    if (!bounds.empty() && !(glm::length(glm::max(-bounds.low, bounds.high)) <=
                             largestPiece * (options_.as == Options::As::Example ? 10 : 1)))
      throw InputError("A mesh reaches kilometres from its origin. Give a smaller scale, or leave that file out");
}

void Learner::addReading(bool zUp, double magnified) {
  Reading& reading = readings_.emplace_back(Reading{.kit = kit_, .zUp = zUp, .magnified = magnified});
  if (zUp)
    steps_.addForEach(kit_.pieces.size(), [&reading](std::size_t index) {
      reading.kit.pieces[index] = stoodUp(reading.kit.pieces[index]);
    });
  steps_.add([this, &reading] {
    if (options_.as != Options::As::Snap) reading.surveyTiles(pictures_, steps_);
    if (options_.as != Options::As::Tiles) reading.surveyPieces(pictures_, steps_);
  });
}

/// Other readings are tried only while none explains half of the pieces.
void Learner::readKit() {
  const std::vector<Bounds> bounds = boundsOfPieces(kit_);
  const double size = typicalSizeOf(bounds);
  const bool hasConnectors =
      std::any_of(kit_.pieces.begin(), kit_.pieces.end(), [](const Piece& piece) { return !piece.connectors.empty(); });
  for (const bool zUp : {false, true}) {
    if (zUp && (!options_.guessesUp || hasConnectors || !mayBeZUp(bounds))) break;
    steps_.add([this, zUp, size] {
      const auto isExplained = [&](int count) { return 2 * count > std::ssize(kit_.pieces); };
      if (zUp && isExplained(bestReading().tileCount())) return;
      addReading(zUp, 1);
      steps_.add([this, zUp, size] {
        const bool isCramped = size < leastRoomySize || (readings_.back().passageCount() == 0 &&
                                                         size < 4 * leastRoomySize && !readings_.back().suitsTiles());
        if (isCramped && options_.as != Options::As::Tiles) addReading(zUp, magnificationFor(size));
      });
    });
  }
  steps_.add([this] { chooseRecipe(); });
}

/// A later reading must be clearly better than the meshes as they came.
Reading& Learner::bestReading() {
  const auto scoreOf = [&](const Reading& reading) {
    const int tiles = options_.as == Options::As::Tiles || reading.suitsTiles() ? reading.tileCount() : 0;
    // Corridors fill a grid too, so a passage says more than a tile. Any wall is a platform when it lies on its side,
    // so platforms speak only for the meshes as they came.
    return 3 * reading.passageCount() + 2 * tiles + (reading.zUp ? 0 : reading.platformCount());
  };
  Reading* best = &readings_.front();
  for (Reading& reading : readings_)
    if (4 * scoreOf(reading) > 5 * scoreOf(*best)) best = &reading;
  return *best;
}

void Learner::chooseRecipe() {
  Reading& reading = bestReading();
  if (reading.zUp) review_.push_back({"The meshes lay on their sides, as with Z up, so they were stood upright."});
  if (options_.as == Options::As::Tiles || (options_.as == Options::As::Guess && reading.suitsTiles())) {
    if (!reading.grid || reading.tileCount() == 0)
      throw InputError("No piece's ground fills a square or a hex of 0.1 to 100 m, so these are not tiles. Check the "
                       "scale and the up axis, or learn them for snapping");
    const double magnified = reading.grid->size < 1.5 ? magnificationFor(reading.grid->size) : 1;
    return learnTiles(reading.kit, *reading.grid, reading.tiles, review_, steps_,
                      [this, magnified](Candidate chosen) { finishWith(std::move(chosen), magnified); });
  }
  for (Piece& piece : reading.kit.pieces) piece = scaled(std::move(piece), reading.magnified);
  chooseByTrials(snapRecipesFor(reading.kit, reading.surveys, reading.magnified, review_), levelTrials, steps_,
                 [this, magnified = reading.magnified](Candidate chosen) { finishWith(std::move(chosen), magnified); });
}

void Learner::finishWith(Candidate chosen, double magnified) {
  review_.insert(review_.end(), chosen.remarks.begin(), chosen.remarks.end());
  if (magnified > 1) {
    shrinkWalker(chosen.recipe, magnified);
    review_.push_back({"The pieces are too small for a walker of 1.8 m, so the walker was shrunk. At a scale of " +
                           shortDecimal(magnified * unit_, 3) + " they would fit a person.",
                       true,
                       "",
                       {},
                       magnified * unit_});
  }
  recipe_ = std::move(chosen.recipe);
}

void Learner::learnOnePiece() {
  if (options_.onlyPiece >= kit_.pieces.size()) throw InputError("There is no such piece");
  // The others show which pins go with which width.
  Reading& reading = readings_.emplace_back(Reading{.surveys = std::vector<PieceSurvey>(kit_.pieces.size())});
  steps_.addForEach(kit_.pieces.size(), [this, &reading](std::size_t index) {
    const Piece& piece = kit_.pieces[index];
    if (index == options_.onlyPiece || (piece.role == Role::Structure && !piece.connectors.empty()))
      reading.surveys[index] = surveyPiece(piece, pictures_);
  });
  steps_.add([this, &reading] {
    if (reading.surveys[options_.onlyPiece].openings.empty())
      throw InputError("No floor with room for the walker comes up to an open side of this piece. Check its scale, or "
                       "hide its doors");
    addConnectors(kit_, reading.surveys, options_.onlyPiece, review_);
    recipe_ = recipeOf("snap", Json::object(), std::make_shared<const Kit>(std::move(kit_)));
  });
}

void Learner::learnExample() {
  if (kit_.pieces.size() != 1) throw InputError("An example must be one mesh file");
  takeApart(kit_.pieces[0], example_, pictures_, steps_);
  steps_.add([this] {
    chooseByTrials(recipesLike(std::move(example_), review_), levelTrials, steps_,
                   [this](Candidate chosen) { finishWith(std::move(chosen), 1); });
  });
}

Learnt learnFrom(Kit kit, const Options& options) {
  Learner learner(std::move(kit), options);
  while (learner.advance()) {
  }
  return learner.take();
}

} // namespace snapyard::learn
