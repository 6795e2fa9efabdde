#pragma once

#include "core/base/random.hpp"
#include "core/base/text.hpp"

#include <memory>

struct lua_State;

namespace snapyard::script {

inline constexpr std::size_t longestSource = 20'000;
inline constexpr std::int64_t firstSteps = 20'000'000;
inline constexpr std::size_t mostMemory = 64U << 20U;
inline constexpr std::size_t longestText = 1000;

/// Runs a stranger's Lua. The script can reach nothing outside, does the same on every platform, and cannot catch the
/// end of a budget. Whatever goes wrong is an InputError that reads "WHERE: line 3: ...", after which it is of no use.
class Sandbox {
public:
  /// Runs the source's top level. `random` must outlive every call.
  Sandbox(std::string where, std::string_view source, Random& random);
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  lua_State* state() const { return state_.get(); }
  /// Empties the stack, pushes one of the script's globals, and gives its Lua type.
  int pushGlobal(const char* name);
  /// Calls the function that was pushed with all that was pushed after it, and leaves two results.
  void call();
  /// Blames the function that was called last.
  [[noreturn]] void fail(const std::string& problem) const;
  /// A value on the stack as one line of valid text. Empty unless it is text or a number.
  std::string textAt(int index) const;

  void grantSteps(std::int64_t steps) { budget_ += steps; }
  std::int64_t steps() const { return steps_; }
  Names takePrinted();

private:
  static Sandbox& of(lua_State* state);
  static void* allocate(void* self, void* block, std::size_t oldSize, std::size_t size);
  static int protectedCall(lua_State* state);
  static int drawRandom(lua_State* state);
  static int print(lua_State* state);
  void openLibrary();
  [[noreturn]] void failWithError(int line);

  std::string where_;
  Random& random_;
  std::int64_t steps_ = 0;
  std::int64_t budget_ = firstSteps;
  std::size_t memory_ = 0;
  /// Which budget has been passed, if any.
  const char* excess_ = nullptr;
  int functionLine_ = 1;
  Names printed_;
  /// The last member, for closing it counts the memory down.
  std::unique_ptr<lua_State, void (*)(lua_State*)> state_;
};

} // namespace snapyard::script
