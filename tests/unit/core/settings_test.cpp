#include "core/base/error.hpp"
#include "core/parameters/binding.hpp"
#include "core/parameters/revision.hpp"
#include "core/parameters/settings.hpp"

#include <gtest/gtest.h>

namespace snapyard::test {
namespace {

enum class Roof : std::uint8_t { Flat, Gabled };

struct DoorOptions {
  bool locked = false;
  double width = 1;
};

struct HouseOptions {
  int revision = 2;
  int floors = 3;
  Roof roof = Roof::Gabled;
  DoorOptions door{.width = 1.5};
  std::optional<Names> guests;
  Immutable<std::vector<int>> windows = std::vector{4, 2};
};

std::vector<int> readWindows(const Field& field) {
  std::vector<int> counts;
  for (const Field& item : field.items(8)) counts.push_back(item.integer(0, 9));
  return counts;
}

const ParameterSet& houseParameters() {
  static const ParameterSet set = [] {
    ParameterSet all =
        nestedIn(&HouseOptions::door, {{.name = "locked", .field = boundTo(&DoorOptions::locked)},
                                       {.name = "width", .field = boundTo(&DoorOptions::width), .most = 5}});
    all.insert(all.end(), {revisionParameter(boundTo(&HouseOptions::revision)),
                           {.name = "floors", .field = boundTo(&HouseOptions::floors), .least = 1, .most = 9},
                           {.name = "roof", .field = boundTo(&HouseOptions::roof, {{"flat"}, {"gabled"}})},
                           {.name = "guests", .field = boundTo(&HouseOptions::guests)},
                           {.name = "windows",
                            .field = boundTo(&HouseOptions::windows, readWindows,
                                             [](const std::vector<int>& counts) { return Json(counts); })}});
    return all;
  }();
  return set;
}

TEST(TypedSettings, TypesAndDefaultsComeFromTheStruct) {
  const Settings settings(houseParameters());
  EXPECT_EQ(settings.parameterOf(&HouseOptions::floors).initial, Value(3.0));
  EXPECT_EQ(settings.parameterOf(&HouseOptions::roof).initial, Value(std::string("gabled")));
  EXPECT_EQ(settings.find("width")->type, ValueType::Number);
  EXPECT_EQ(settings.find("width")->initial, Value(1.5));
  EXPECT_EQ(compactJson(settings.toJson()), R"({"revision":2})");
}

TEST(TypedSettings, JsonReachesTheFieldsAndComesBack) {
  const std::string text =
      R"({"locked":true,"width":2.5,"revision":1,"floors":7,"roof":"flat","guests":["Ann"],"windows":[1]})";
  Settings settings(houseParameters());
  settings.read(Field(parseJson(text), "house"));
  const auto& house = settings.as<HouseOptions>();
  EXPECT_TRUE(house.door.locked);
  EXPECT_EQ(house.door.width, 2.5);
  EXPECT_EQ(house.revision, 1);
  EXPECT_EQ(house.floors, 7);
  EXPECT_EQ(house.roof, Roof::Flat);
  EXPECT_EQ(house.guests, Names{"Ann"});
  EXPECT_EQ(*house.windows, std::vector{1});
  Settings other(houseParameters());
  other.assign(house);
  EXPECT_EQ(compactJson(other.toJson()), text);
  EXPECT_TRUE(other == settings);
}

TEST(TypedSettings, CopiesShareDataAndAreIndependent) {
  const Settings first(houseParameters());
  Settings second = first;
  second.set(&HouseOptions::floors, 5);
  EXPECT_EQ(first.as<HouseOptions>().floors, 3);
  EXPECT_EQ(&*first.as<HouseOptions>().windows, &*second.as<HouseOptions>().windows);
}

TEST(TypedSettings, ARefusedValueChangesNothing) {
  Settings settings(houseParameters());
  HouseOptions house;
  house.floors = 4;
  house.windows = std::vector{10};
  EXPECT_THROW(settings.assign(house), InputError);
  EXPECT_THROW(settings.set(&HouseOptions::revision, 3), InputError);
  EXPECT_TRUE(settings == Settings(houseParameters()));
  EXPECT_EQ(settings.as<HouseOptions>().floors, 3);
}

} // namespace
} // namespace snapyard::test
