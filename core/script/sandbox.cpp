#include "core/script/sandbox.hpp"

#include "core/base/assets.hpp"
#include "core/base/error.hpp"
#include "core/script/exact_math.hpp"
#include "core/script/interpreter.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <utf8.h>
#include <utility>

namespace snapyard::script {
namespace {

constexpr int stepsPerCheck = 100;
constexpr std::size_t mostLinesPerCall = 100;
/// What Lua stores with a text, so that its length counts the same with 32 and 64 bits.
constexpr std::size_t textOverhead = 2 * sizeof(void*) + 9;
/// Lua shares shorter texts, so whether one of those is made depends on the collector.
constexpr std::size_t longestSharedText = 40;
constexpr const char* globalsKey = "globals";
constexpr const char* tooManySteps = "the script has used up its budget of steps. Does a loop never end?";

template <double (*Function)(double)> int ofNumber(lua_State* state) {
  lua_pushnumber(state, Function(luaL_checknumber(state, 1)));
  return 1;
}

/// Of the innermost call that is in the script itself, or 0.
int runningLine(lua_State* state) {
  lua_Debug frame{};
  for (int level = 0; lua_getstack(state, level, &frame) != 0; ++level)
    if (lua_getinfo(state, "Sl", &frame) != 0 && std::string_view(frame.source) == "=script") return frame.currentline;
  return 0;
}

} // namespace

Sandbox::Sandbox(std::string where, std::string_view source, Random& random)
    : where_(std::move(where)), random_(random), state_(lua_newstate(allocate, this), lua_close) {
  if (!state_) throw std::bad_alloc();
  // An error outside a call, such as no memory for the next piece.
  lua_atpanic(state(), [](lua_State* failed) -> int { of(failed).failWithError(of(failed).functionLine_); });
  openLibrary();
  const auto countSteps = [](lua_State* running, lua_Debug* /*frame*/) {
    Sandbox& self = of(running);
    self.steps_ += stepsPerCheck;
    if (self.steps_ > self.budget_ && self.excess_ == nullptr) self.excess_ = tooManySteps;
    if (self.excess_ == nullptr) return;
    lua_pushnil(running);
    lua_error(running);
  };
  lua_sethook(state(), countSteps, LUA_MASKCOUNT, stepsPerCheck);
  if (source.starts_with("\xEF\xBB\xBF")) source.remove_prefix(3);
  if (luaL_loadbufferx(state(), source.data(), source.size(), "=script", "t") != LUA_OK) failWithError(0);
  lua_getfield(state(), LUA_REGISTRYINDEX, globalsKey);
  lua_setupvalue(state(), 1, 1);
  call();
}

void Sandbox::openLibrary() {
  luaL_requiref(state(), LUA_GNAME, luaopen_base, 1);
  luaL_requiref(state(), LUA_MATHLIBNAME, luaopen_math, 1);
  luaL_requiref(state(), LUA_STRLIBNAME, luaopen_string, 1);
  // An error names a function by looking through this table in the order of its hashes.
  lua_newtable(state());
  lua_setfield(state(), LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
  lua_settop(state(), 0);
  const std::string_view library = findAsset(scriptAssets(), "library.lua");
  luaL_loadbufferx(state(), library.data(), library.size(), "=library", "t");
  const std::array<luaL_Reg, 6> host{{{"pcall", protectedCall},
                                      {"print", print},
                                      {"random", drawRandom},
                                      {"exp", ofNumber<exponential>},
                                      {"log", ofNumber<logarithm>},
                                      {}}};
  lua_newtable(state());
  luaL_setfuncs(state(), host.data(), 0);
  lua_call(state(), 1, 1);
  lua_setfield(state(), LUA_REGISTRYINDEX, globalsKey);
}

Sandbox& Sandbox::of(lua_State* state) {
  void* self = nullptr;
  lua_getallocf(state, &self);
  return *static_cast<Sandbox*>(self);
}

void* Sandbox::allocate(void* self, void* block, std::size_t oldSize, std::size_t size) {
  Sandbox& sandbox = *static_cast<Sandbox*>(self);
  // For a new block, Lua passes its type in place of the old size.
  const std::size_t held = block != nullptr ? oldSize : 0;
  if (block == nullptr && oldSize == LUA_TSTRING && size > textOverhead + longestSharedText) {
    sandbox.steps_ += static_cast<std::int64_t>(size - textOverhead) / 8;
    if (size - textOverhead > longestText) sandbox.excess_ = "a text is longer than the limit of 1,000 bytes";
  }
  if (size > held && size - held > mostMemory - sandbox.memory_)
    sandbox.excess_ = "the script has used up its budget of memory";
  if (size > held && sandbox.excess_ != nullptr && sandbox.excess_ != tooManySteps) return nullptr;
  sandbox.memory_ += size - held;
  // NOLINTBEGIN(cppcoreguidelines-no-malloc): Lua asks for realloc
  if (size > 0) return std::realloc(block, size);
  std::free(block);
  // NOLINTEND(cppcoreguidelines-no-malloc)
  return nullptr;
}

int Sandbox::protectedCall(lua_State* state) {
  luaL_checkany(state, 1);
  const int status = lua_pcall(state, lua_gettop(state) - 1, LUA_MULTRET, 0);
  if (of(state).excess_ != nullptr) return lua_error(state);
  // Unwinding takes as long as many instructions.
  if (status != LUA_OK) of(state).steps_ += 1000;
  luaL_checkstack(state, 1, nullptr);
  lua_pushboolean(state, status == LUA_OK ? 1 : 0);
  lua_insert(state, 1);
  return lua_gettop(state);
}

int Sandbox::drawRandom(lua_State* state) {
  Random& random = of(state).random_;
  const int count = lua_gettop(state);
  if (count == 0) {
    lua_pushnumber(state, random.fraction());
    return 1;
  }
  const lua_Integer least = count > 1 ? luaL_checkinteger(state, 1) : 1;
  const lua_Integer most = luaL_checkinteger(state, count > 1 ? 2 : 1);
  luaL_argcheck(state, least <= most, count, "there is no number in that range");
  const lua_Unsigned span = static_cast<lua_Unsigned>(most) - static_cast<lua_Unsigned>(least);
  luaL_argcheck(state, span < INT32_MAX, count, "the range is too wide");
  lua_pushinteger(state, least + random.below(static_cast<std::size_t>(span) + 1));
  return 1;
}

int Sandbox::print(lua_State* state) {
  Sandbox& self = of(state);
  if (self.printed_.size() < mostLinesPerCall) self.printed_.push_back(self.textAt(1));
  return 0;
}

Names Sandbox::takePrinted() { return std::exchange(printed_, {}); }

std::string Sandbox::textAt(int index) const {
  if (lua_isstring(state(), index) == 0) return "";
  return onOneLine(utf8::replace_invalid(std::string(lua_tostring(state(), index))));
}

int Sandbox::pushGlobal(const char* name) {
  lua_settop(state(), 0);
  lua_getfield(state(), LUA_REGISTRYINDEX, globalsKey);
  const int type = lua_getfield(state(), 1, name);
  lua_remove(state(), 1);
  return type;
}

void Sandbox::call() {
  lua_Debug function{};
  lua_pushvalue(state(), 1);
  lua_getinfo(state(), ">S", &function);
  functionLine_ = std::string_view(function.source) == "=script" ? std::max(function.linedefined, 1) : 1;
  // Unlike a protected call, this leaves the stack as it was at an error of any kind, to read the line from.
  int results = 0;
  if (lua_resume(state(), nullptr, lua_gettop(state()) - 1, &results) != LUA_OK) failWithError(runningLine(state()));
  lua_settop(state(), 2);
}

void Sandbox::fail(const std::string& problem) const {
  throw InputError(where_, "line " + std::to_string(functionLine_) + ": " + problem);
}

void Sandbox::failWithError(int line) {
  std::string message = excess_ != nullptr ? excess_ : lua_type(state(), -1) == LUA_TSTRING ? textAt(-1) : "";
  if (message.starts_with("script:") || message.starts_with("library:")) {
    const std::size_t digits = message.find(':') + 1;
    if (line == 0 && message[0] == 's') std::from_chars(&message[digits], message.data() + message.size(), line);
    if (const std::size_t end = message.find(": ", digits); end != std::string::npos) message.erase(0, end + 2);
  }
  // Lua names only the first byte of a character that it does not know.
  if (message.find("near '<\\") != std::string::npos)
    message += ". Is there a curly quote, a no-break space or an accent outside a string?";
  if (line > 0) functionLine_ = line;
  fail(message.empty() ? "the script raised an error with no text" : message);
}

} // namespace snapyard::script
