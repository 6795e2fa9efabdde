// A method that the visitor writes in Lua. docs/scripts.md says what it sees.
#include "core/generators/snap/methods/selection_method.hpp"
#include "core/parameters/binding.hpp"
#include "core/script/interpreter.hpp"
#include "core/script/sandbox.hpp"

#include <utility>

namespace snapyard::snap {
namespace {

constexpr std::int64_t stepsPerPiece = 2000;
constexpr int connectorsOfPlannedPiece = 3;
/// Starting an interpreter, and this many of its steps, take about as long as so many steps of the search.
constexpr std::int64_t effortOfStart = 300;
constexpr std::int64_t stepsPerEffort = 100;

/// Sets a field of the table that is on top of the stack.
template <typename Content> void setField(lua_State* state, const char* name, const Content& content) {
  if constexpr (std::is_integral_v<Content>) {
    lua_pushinteger(state, content);
  } else if constexpr (std::is_floating_point_v<Content>) {
    lua_pushnumber(state, content);
  } else {
    lua_pushlstring(state, content.data(), content.size());
  }
  lua_setfield(state, -2, name);
}

int refuseUnplanned(lua_State* state) {
  const std::string_view name = lua_type(state, 2) == LUA_TSTRING ? lua_tostring(state, 2) : "";
  for (const char* field : {"kind", "x", "y", "z", "yaw"})
    if (name == field)
      luaL_error(state, "backtracking plans the map before any piece stands, so none has its '%s' yet", field);
  return 0;
}

class Script final : public SelectionMethod {
public:
  explicit Script(const MethodOptions& options) : source_(options.script), maxPieces_(options.maxPieces) {}

  std::int64_t largestSize(int /*starterConnectors*/) const override { return maxPieces_; }

  void begin(Random& random) override {
    sandbox_.emplace("snap.script", source_, random);
    pieces_.clear();
    if (sandbox_->pushGlobal("nextGuide") != LUA_TFUNCTION)
      sandbox_->fail("the script must define a function nextGuide(map, guide)");
    lua_newtable(state());
    lua_setfield(state(), LUA_REGISTRYINDEX, "map");
    lua_newtable(state());
    lua_setfield(state(), LUA_REGISTRYINDEX, "pieces");
  }

  StartWish wishAmong(const Kinds& starters, const Kit& kit) override {
    if (sandbox().pushGlobal("firstPiece") == LUA_TFUNCTION) return {.kind = askForStarter(starters, kit)};
    if (sandbox().pushGlobal("startsWith") == LUA_TNIL) return {};
    const std::string wish = sandbox().textAt(1);
    if (wish != "most" && wish != "fewest") sandbox().fail(R"(startsWith must be "most" or "fewest")");
    return {wish == "most" ? StartsWith::MostConnectors : StartsWith::FewestConnectors};
  }

  GuideChoice nextGuide(const Assembly& map, int guide, Random& /*random*/) override {
    if (map.size() >= maxPieces_) return {GuideChoice::complete, Reached, maxPieces_};
    if (std::ssize(pieces_) == map.size()) ++pieces_[guide].fails;
    for (int piece = static_cast<int>(pieces_.size()); piece < map.size(); ++piece) {
      const Placement& placement = map.map().pieces[piece];
      addPiece(piece > 0 ? guide : -1, map.freeConnectors(piece));
      setField(state(), "kind", map.map().kit->pieces[placement.kind].name);
      for (int axis = 0; axis < 3; ++axis)
        setField(state(), std::array{"x", "y", "z"}[axis], placement.pose.position[axis]);
      setField(state(), "yaw", placement.pose.yaw);
    }
    pieces_[guide].free = map.freeConnectors(guide);
    return ask(guide);
  }

  /// It runs the script on a map in which every turn places a piece.
  std::vector<Place> plan(const std::vector<FixedPiece>& fixed, Random& random) override {
    begin(random);
    std::vector<Place> places = placesOf(fixed);
    for (const FixedPiece& piece : fixed) addPlannedPiece(piece.guide, piece.freeConnectors);
    for (int guide = std::max(fixed.back().guide, 0); std::ssize(places) < maxPieces_;) {
      guide = ask(guide).piece;
      if (guide < 0) break;
      if (pieces_[guide].free == 0)
        sandbox().fail("nextGuide chose piece " + std::to_string(guide + 1) + ", which has no free connector");
      --pieces_[guide].free;
      growFrom(guide, places);
      addPlannedPiece(guide, connectorsOfPlannedPiece - 1);
    }
    reason_.clear();
    return places;
  }

  Remarks takeRemarks() override { return {sandbox().takePrinted(), std::exchange(reason_, {})}; }
  std::int64_t effort() const override { return effortOfStart + (sandbox_ ? sandbox_->steps() : 0) / stepsPerEffort; }

private:
  enum Why : std::uint8_t { Reached, Chosen, Ended };

  struct Seen {
    int depth;
    int free;
    int fails = 0;
  };

  script::Sandbox& sandbox() { return sandbox_.value(); }
  lua_State* state() { return sandbox().state(); }

  /// Leaves its table on top of the stack. A second list holds it too, which the script cannot change.
  void addPiece(int parent, int free) {
    pieces_.push_back({parent < 0 ? 0 : pieces_[parent].depth + 1, free});
    sandbox().grantSteps(stepsPerPiece);
    lua_settop(state(), 0);
    lua_createtable(state(), 0, 8);
    for (const char* list : {"map", "pieces"}) {
      lua_getfield(state(), LUA_REGISTRYINDEX, list);
      lua_pushvalue(state(), 1);
      lua_rawseti(state(), 2, std::ssize(pieces_));
      lua_pop(state(), 1);
    }
    if (parent >= 0) setField(state(), "parent", parent + 1);
    setField(state(), "depth", pieces_.back().depth);
    setField(state(), "free", free);
    setField(state(), "fails", 0);
  }

  void addPlannedPiece(int parent, int free) {
    addPiece(parent, free);
    if (luaL_newmetatable(state(), "planned piece") != 0) {
      lua_pushcfunction(state(), refuseUnplanned);
      lua_setfield(state(), -2, "__index");
    }
    lua_setmetatable(state(), 1);
  }

  /// The first result, as an index from 0 into a list of so many.
  int indexGiven(const std::string& function, std::size_t count) {
    int isWhole = 0;
    const lua_Integer number = lua_type(state(), 1) == LUA_TNUMBER ? lua_tointegerx(state(), 1, &isWhole) : 0;
    if (isWhole == 0 || number < 1 || std::cmp_greater(number, count))
      sandbox().fail(
          function + " must give a whole number from 1 to " + std::to_string(count) + ", but gave " +
          (lua_type(state(), 1) == LUA_TNUMBER ? sandbox().textAt(1) : std::string("a ") + luaL_typename(state(), 1)));
    return static_cast<int>(number - 1);
  }

  std::uint32_t askForStarter(const Kinds& starters, const Kit& kit) {
    lua_newtable(state());
    lua_Integer count = 0;
    for (const std::uint32_t kind : starters) {
      lua_newtable(state());
      setField(state(), "kind", kit.pieces[kind].name);
      setField(state(), "free", doorwaysOf(kit.pieces[kind]));
      lua_rawseti(state(), -2, ++count);
    }
    sandbox().call();
    return starters[indexGiven("firstPiece", starters.size())];
  }

  GuideChoice ask(int guide) {
    if (sandbox().pushGlobal("nextGuide") != LUA_TFUNCTION) sandbox().fail("nextGuide is no longer a function");
    lua_getfield(state(), LUA_REGISTRYINDEX, "pieces");
    lua_rawgeti(state(), -1, guide + 1);
    setField(state(), "free", pieces_[guide].free);
    setField(state(), "fails", pieces_[guide].fails);
    lua_settop(state(), 1);
    lua_getfield(state(), LUA_REGISTRYINDEX, "map");
    setField(state(), "size", pieces_.size());
    lua_pushinteger(state(), guide + 1);
    sandbox().call();
    reason_ = sandbox().textAt(2);
    if (lua_toboolean(state(), 1) != 0) return {indexGiven("nextGuide", pieces_.size()), Chosen};
    return {lua_isnil(state(), 1) ? GuideChoice::complete : GuideChoice::stalled, Ended};
  }

  std::string source_;
  int maxPieces_;
  std::optional<script::Sandbox> sandbox_;
  std::vector<Seen> pieces_;
  std::string reason_;
};

} // namespace

MethodDescription scriptMethod() {
  return {.choice = {"script", "Script", "A method of your own, written in Lua."},
          .startsWith = StartsWith::MostConnectors,
          .parameters = {maxPiecesParameter(),
                         {.name = "script",
                          .field = boundTo(&MethodOptions::script),
                          .label = "Script editor",
                          .help = "Lua that defines nextGuide(map, guide), which gives the piece to grow from next.",
                          .most = script::longestSource}},
          .explanations = {"the map has all {a} pieces that were asked for", "the script chose it",
                           "the script ended the run"},
          .create = createMethod<Script>};
}

} // namespace snapyard::snap
