#include "core/base/assets.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/generators/tiles/tile_set.hpp"

#include <algorithm>
#include <set>

namespace snapyard::tiles {
namespace {

constexpr std::size_t longestName = 190;
constexpr std::size_t mostNeighbors = 200'000;
constexpr int highest = TileSet::highestLevel;

std::vector<Field> listAt(const Field& object, const char* name, std::size_t most) {
  const auto list = object.find(name);
  return list ? list->items(most) : std::vector<Field>();
}

/// The names of one kind of thing, each given once.
class Register {
public:
  explicit Register(const char* what) : what_(what) {}

  std::string add(const Field& field) {
    std::string name = field.text(longestName);
    if (trim(name).empty()) field.failExpecting("a name");
    if (!names_.insert(name).second) field.fail("there is already a " + what_ + " named " + inQuotes(name));
    return name;
  }
  bool has(const std::string& name) const { return names_.contains(name); }
  std::string known(const Field& field, const std::string& name) const {
    if (!has(name)) field.fail(unknownName(what_, name, {names_.begin(), names_.end()}));
    return name;
  }
  std::string known(const Field& field) const { return known(field, field.text(longestName)); }

private:
  std::string what_;
  std::set<std::string> names_;
};

class SetReader {
public:
  TileSet read(const Field& field) {
    field.allowFields({"name", "grid", "size", "levelHeight", "borders", "groups", "tiles", "neighbors", "subsets"});
    if (const auto name = field.find("name")) set_.name = name->text(longestName);
    if (const auto grid = field.find("grid")) set_.grid.hex = grid->choice({"square", "hex"}) == 1;
    if (const auto size = field.find("size")) set_.grid.size = size->number(0.1, 100);
    if (const auto height = field.find("levelHeight")) set_.levelHeight = height->number(0.01, 100);
    set_.listsNeighbors = field.find("neighbors").has_value();
    if (set_.listsNeighbors && (set_.grid.hex || field.find("borders")))
      field.require("neighbors").fail("a set that lists its neighbours is square, and has no borders");
    declaresBorders_ = field.find("borders").has_value();
    const std::vector<Field> borders = listAt(field, "borders", TileSet::mostBorders);
    for (const Field& border : borders) readBorder(border);
    for (std::size_t index = 0; index < borders.size(); ++index) readFits(borders[index], set_.borders[index].name);
    for (const Field& group : listAt(field, "groups", TileSet::mostGroups)) readGroup(group);
    for (const Field& tile : field.require("tiles").items(TileSet::mostVariants)) readTile(tile);
    for (const Field& pair : listAt(field, "neighbors", mostNeighbors)) {
      const std::vector<Field> sides = pair.items(2);
      if (sides.size() != 2) pair.failExpecting("the left tile and the right one");
      set_.neighbors.push_back({readOriented(sides[0]), readOriented(sides[1])});
    }
    if (const auto subsets = field.find("subsets")) {
      for (const std::string& name : subsets->fieldNames()) {
        Names& members = set_.subsets.emplace_back(name, Names()).second;
        for (const Field& tile : subsets->require(name).items(TileSet::mostVariants))
          members.push_back(tiles_.known(tile));
      }
    }
    return std::move(set_);
  }

private:
  void readBorder(const Field& field) {
    Border& border = set_.borders.emplace_back();
    if (!field.isText()) field.allowFields({"name", "fits", "enter", "leave", "slack"});
    border.name = borders_.add(field.isText() ? field : field.require("name"));
    if (field.isText()) return;
    if (const auto enter = field.find("enter")) border.enter = enter->flag();
    if (const auto leave = field.find("leave")) border.leave = leave->flag();
    if (const auto slack = field.find("slack")) border.slack = slack->integer(0, highest);
  }

  /// Either border of a pair may state it.
  void readFits(const Field& field, const std::string& name) {
    const auto add = [&](const Field& at, const std::string& other, double weight) {
      if (set_.fit(name, borders_.known(at, other)).value_or(weight) != weight)
        at.fail(inQuotes(other) + " gives this pair another weight");
      set_.setFit(name, other, weight);
    };
    const auto fits = field.isText() ? std::nullopt : field.find("fits");
    if (!fits) return add(field, name, 1);
    if (fits->isList()) {
      for (const Field& other : fits->items(TileSet::mostBorders)) add(other, other.text(longestName), 1);
      return;
    }
    for (const std::string& other : fits->fieldNames()) add(*fits, other, fits->require(other).number(0, 1e6));
  }

  /// Where the set declares no borders, each name makes one that fits only itself.
  std::string borderAt(const Field& field) {
    if (!declaresBorders_ && !borders_.has(field.text(longestName))) {
      if (set_.borders.size() == TileSet::mostBorders)
        field.fail("a set may have " + counted(TileSet::mostBorders, "border"));
      readBorder(field);
      readFits(field, set_.borders.back().name);
    }
    return borders_.known(field);
  }

  void readGroup(const Field& field) {
    field.allowFields({"name", "size", "frequency", "middle", "spread", "ruggedness"});
    Group& group = set_.groups.emplace_back(Group{groups_.add(field.require("name"))});
    if (const auto size = field.find("size")) group.size = size->number(1, 10'000);
    if (const auto frequency = field.find("frequency")) group.frequency = frequency->number(0, 1000);
    if (const auto middle = field.find("middle")) group.middle = middle->number(-highest, highest);
    if (const auto spread = field.find("spread")) group.spread = spread->number(0, highest);
    if (const auto ruggedness = field.find("ruggedness")) group.ruggedness = ruggedness->number(0, 1);
  }

  void readTile(const Field& field) {
    field.allowFields(set_.listsNeighbors ? Names{"name", "piece", "symmetry", "weight", "groups", "cost"}
                                          : Names{"name", "piece", "borders", "heights", "weight", "groups",
                                                  "rotations", "elevation", "layer", "top", "below", "offset", "cost"});
    Tile& tile = set_.tiles.emplace_back(Tile{tiles_.add(field.require("name"))});
    if (const auto piece = field.find("piece")) tile.piece = piece->text(longestName + 10);
    if (const auto weight = field.find("weight")) tile.weight = weight->number(0, 1e6);
    if (const auto cost = field.find("cost")) tile.cost = cost->number(0.01, 1000);
    for (const Field& group : listAt(field, "groups", TileSet::mostGroups)) tile.groups.push_back(groups_.known(group));
    if (const auto symmetry = field.find("symmetry"))
      tile.symmetry = symmetries[symmetry->choice({"X", "I", "\\", "T", "L", "F"})].letter;
    if (set_.listsNeighbors) return;
    readSides(field, tile);
    if (const auto rotations = field.find("rotations"))
      tile.rotations =
          rotations->json().is_boolean() ? (rotations->flag() ? 0 : 1) : rotations->integer(1, set_.grid.sides());
    if (const auto layer = field.find("layer")) tile.layer = layer->integer(0, TileSet::mostLayers - 1);
    if (const auto elevation = field.find("elevation")) {
      const std::vector<Field> ends = elevation->isList() ? elevation->items(2) : std::vector{*elevation, *elevation};
      if (ends.size() != 2) elevation->failExpecting("a level, or the lowest and the highest");
      if (tile.layer > 0) elevation->fail("a tile of an upper layer takes its elevation from the ground");
      tile.lowest = ends[0].integer(-highest, highest);
      tile.highest = ends[1].integer(tile.lowest, highest);
    }
    if (const auto top = field.find("top")) tile.top = borderAt(*top);
    if (const auto below = field.find("below")) tile.below = borderAt(*below);
    if (const auto offset = field.find("offset")) {
      const std::vector<double> numbers = offset->numbers(3, -1000, 1000);
      tile.offset = {numbers[0], numbers[1], numbers[2]};
    }
  }

  void readSides(const Field& field, Tile& tile) {
    const auto sides = static_cast<std::size_t>(set_.grid.sides());
    const auto eachSide = [&](const Field& list) {
      if (!list.isList()) return std::vector(sides, list);
      if (list.json().size() != sides)
        list.failExpecting("one for all sides, or a list of " + std::to_string(sides) + ", from +x towards -z");
      return list.items(sides);
    };
    for (const Field& border : eachSide(field.require("borders"))) tile.borders.push_back(borderAt(border));
    if (const auto heights = field.find("heights"))
      for (const Field& height : eachSide(*heights)) tile.heights.push_back(height.integer(-highest, highest));
    tile.heights.resize(sides);
  }

  /// "name" or "name 3".
  Oriented readOriented(const Field& field) const {
    const std::string text(trim(field.text(longestName + 10)));
    const std::size_t space = text.rfind(' ');
    const bool numbered =
        space != std::string::npos && space + 2 == text.size() && text.back() >= '0' && text.back() <= '7';
    const std::string name(trim(std::string_view(text).substr(0, space)));
    if (numbered && (tiles_.has(name) || !tiles_.has(text))) return {tiles_.known(field, name), text.back() - '0'};
    return {tiles_.known(field, text)};
  }

  TileSet set_;
  bool declaresBorders_ = false;
  Register borders_{"border"};
  Register groups_{"group"};
  Register tiles_{"tile"};
};

} // namespace

Names builtInSetNames() {
  Names names;
  for (const Asset& asset : coreAssets())
    if (asset.path.starts_with("sets/")) names.push_back(stemOf(std::string(asset.path)));
  return names;
}

TileSet readSet(const Field& field) {
  if (field.isObject()) return SetReader().read(field);
  if (!field.isText()) field.failExpecting("a built-in set's name, a set object or a path");
  const std::string name = field.text(4096);
  const std::string_view bytes = findAsset(coreAssets(), "sets/" + lowerCase(name) + ".json");
  if (bytes.empty()) field.fail(unknownName("built-in set", name, builtInSetNames()));
  // The pieces come last and are most of the file, so they are not parsed for this.
  const Json json = parseJson(std::string(bytes.substr(0, bytes.find("\"pieces\""))) + "}");
  return SetReader().read(Field(json, name));
}

TileSet parseSet(const std::string& json) { return readSet(Field(parseJson(json), "tiles.set")); }

} // namespace snapyard::tiles
