#include "core/generators/tiles/set_check.hpp"

#include "core/base/error.hpp"
#include "core/generators/tiles/held_cells.hpp"
#include "core/generators/tiles/patterns.hpp"
#include "core/generators/tiles/tile_pieces.hpp"

namespace snapyard::tiles {
namespace {

/// One square of the world is solved for each of so many seeds.
constexpr int trialSeeds = 2;
/// A variant is given up after failing on so many cells of the background.
constexpr int mostFailuresOfVariant = 4;
/// After so many failures of one tile, or of all, windows as wide as a pin's are no longer tried.
constexpr int wideFailuresOfTile = 4;
constexpr int wideFailures = 48;

Finding aboutSet(Finding::Kind kind, const std::string& problem, const std::string& advice) {
  return {kind, Finding::noPiece, {}, problem, advice, "The set"};
}

void checkGroups(const TileSet& set, std::vector<Finding>& findings) {
  for (const Group& group : set.groups) {
    const auto isMember = [&](const Tile& tile) { return contains(tile.groups, group.name); };
    const auto member = std::find_if(set.tiles.begin(), set.tiles.end(), isMember);
    const auto note = [&](const std::string& subject, const std::string& problem, const char* advice) {
      findings.push_back({Finding::Kind::Unpaired, Finding::noPiece, {}, problem, advice, subject});
    };
    if (member == set.tiles.end()) {
      note(group.name, "This group has no tiles, so any tile may stand in it.", "Put tiles in it.");
    } else if (set.groups.size() == 1) {
      for (const Tile& tile : set.tiles)
        if (!isMember(tile) && tile.layer == member->layer && tile.weight > 0)
          note(tile.name,
               "The only group, " + inQuotes(group.name) +
                   ", covers the world, so it stands only where no tile of that fits.",
               "Put it in that group, or in a second one.");
    }
  }
}

void checkPieces(const Catalogue& catalogue, const std::shared_ptr<const Kit>& kit, std::vector<Finding>& findings) {
  const TilePieces pieces(catalogue, kit);
  std::vector<bool> used(pieces.kit->pieces.size());
  for (int variant = 0; variant < catalogue.count(); ++variant)
    if (pieces.pieceOf(variant) >= 0) used[pieces.pieceOf(variant)] = true;
  for (std::uint32_t piece = 0; piece < kit->pieces.size(); ++piece)
    if (!used[piece] && kit->pieces[piece].enabled)
      findings.push_back(
          {Finding::Kind::Unpaired, piece, {}, "No tile shows this piece.", "Make it a tile, and give it borders."});
}

/// First it solves some worlds. Then it tries each tile that they lack, as a pin would, on every kind of background.
class SetCheck final : public RuleCheck {
public:
  explicit SetCheck(GeneratorInput input) : input_(std::move(input)) {}

  bool advance() override {
    if (!rules_) return begin();
    if (seedsTried_ < trialSeeds) {
      solveWorld();
    } else if (nextVariant_ < rules_->count) {
      tryVariant(static_cast<Variant>(nextVariant_++));
    } else {
      report();
      return false;
    }
    return true;
  }

  std::vector<Finding> takeFindings() override { return std::move(findings_); }

private:
  int tileOf(Variant variant) const { return rules_->catalogue->variants[variant].tile; }

  bool begin() {
    try {
      rules_ = std::make_shared<const Rules>(Catalogue::of(input_));
    } catch (const InputError& error) {
      findings_.push_back(aboutSet(Finding::Kind::NoBackground, error.what() + std::string("."), ""));
      return false;
    }
    placed_.resize(rules_->catalogue->set.tiles.size());
    failuresOfTile_.resize(placed_.size());
    open_ = Mask(rules_->count);
    return true;
  }

  void notePlaced(const Patch& patch) {
    for (const Variant variant : patch.values) placed_[tileOf(variant)] = true;
  }

  void solveWorld() {
    samples_.clear();
    world_ = std::make_unique<World>(rules_, ++seedsTried_, Options::of(input_.settings));
    if (!world_->background().found()) {
      seedsTried_ = trialSeeds;
      nextVariant_ = rules_->count;
      return;
    }
    notePlaced(world_->read({World::firstLine, World::firstLine, World::period, World::period}));
    statistics_.blocks += world_->statistics().blocks;
    statistics_.fallbacks += world_->statistics().fallbacks;
    samples_ = world_->background().samples();
    for (const Background::Sample& sample : samples_) {
      Mask shown = world_->background().variants();
      for (const Cell cell : sample.cells)
        shown |= Mask::of(rules_->count, sample.ground(Rect::around(cell, 0)).values);
      open_ |= openWithin(shown, *rules_);
    }
  }

  /// What arc consistency leaves on a cell of a sample, inside the widest window.
  const Mask& candidatesAt(std::size_t sample, Cell cell) {
    const auto [entry, isNew] = candidates_.try_emplace({sample, cell});
    if (isNew)
      entry->second =
          world_->solver().candidatesAt(samples_[sample].ground(Rect::around(cell, HeldCells::widestRepair + 1)), cell);
    return entry->second;
  }

  void tryVariant(Variant variant) {
    if (placed_[tileOf(variant)] || !open_.has(variant)) return;
    for (std::size_t sample = 0; sample < samples_.size(); ++sample) {
      int failures = 0;
      for (const Cell cell : samples_[sample].cells) {
        if (failures == mostFailuresOfVariant || !candidatesAt(sample, cell).has(variant)) continue;
        const bool wide = failuresOfTile_[tileOf(variant)] < wideFailuresOfTile && wideFailures_ < wideFailures;
        if (const auto window = tryToMeet({cell, rules_->cellsWith(variant)}, samples_[sample].ground, world_->solver(),
                                          wide ? HeldCells::widestRepair : usualTrialRadius))
          return notePlaced(*window);
        ++failures;
        ++failuresOfTile_[tileOf(variant)];
        wideFailures_ += wide ? 1 : 0;
      }
    }
  }

  void reportTile(int tile, const Background& background) {
    const Catalogue& catalogue = *rules_->catalogue;
    const Mask own = Mask::where(rules_->count, [&](Variant variant) { return tileOf(variant) == tile; });
    const std::string& name = catalogue.set.tiles[tile].name;
    const auto note = [&](const std::string& cause, const std::string& advice) {
      const auto piece = static_cast<std::uint32_t>(indexOf(input_.kit->pieces, catalogue.set.tiles[tile].pieceName()));
      findings_.push_back(
          {Finding::Kind::NeverPlaced, piece, {}, "It can never be placed: " + cause + ".", advice, name});
    };
    if ((own & rules_->live).count() == 0)
      return note(rules_->whyNotLive(own.members()[0]), "Add a tile that fits there, or let that border fit another.");
    if (!background.found()) return;
    if ((own & open_).count() == 0)
      return note("nothing leads to it from the background, " +
                      inQuotes(catalogue.nameOf(background.pattern().values[0])),
                  "Add tiles that join it to the others.");
    note("each of its sides fits some tile, but no way was found to fill all the cells round it, up to " +
             std::to_string(HeldCells::widestRepair) + " cells away",
         "Look for a line that it starts and no tile ends, or a slope that none leads back from, and add that tile.");
  }

  void report() {
    const Background& background = world_->background();
    if (!background.found())
      findings_.push_back(
          aboutSet(Finding::Kind::NoBackground, background.problem(), "Until then its maps may have conflicts."));
    if (statistics_.mostFellBack() && Options::of(input_.settings).solver == Solver::Blocks)
      findings_.push_back(
          aboutSet(Finding::Kind::NoMap, statistics_.fallbackWarning(),
                   "Remove the tiles that can never be placed, or add tiles that end what others start."));
    for (int tile = 0; tile < std::ssize(placed_); ++tile)
      if (!placed_[tile]) reportTile(tile, background);
    checkGroups(rules_->catalogue->set, findings_);
    if (Options::of(input_.settings).subset.empty()) checkPieces(*rules_->catalogue, input_.kit, findings_);
  }

  GeneratorInput input_;
  std::shared_ptr<const Rules> rules_;
  std::unique_ptr<World> world_;
  World::Statistics statistics_;
  std::vector<Background::Sample> samples_;
  /// What some chain of neighbours joins to some sample.
  Mask open_;
  std::map<std::pair<std::size_t, Cell>, Mask> candidates_;
  /// Both by tile.
  std::vector<bool> placed_;
  std::vector<int> failuresOfTile_;
  int wideFailures_ = 0;
  int seedsTried_ = 0;
  int nextVariant_ = 0;
  std::vector<Finding> findings_;
};

} // namespace

std::unique_ptr<RuleCheck> checkSet(const GeneratorInput& input) { return std::make_unique<SetCheck>(input); }

} // namespace snapyard::tiles
