// Lua as one C++ source, so that its errors are exceptions, and with nothing left that depends on the platform.
// Its libraries for files, the system, modules, coroutines and debugging are not compiled.
#define LUA_CORE
#define LUA_LIB
#include "core/script/exact_math.hpp"
#include "core/script/interpreter.hpp"

#include <cstdio>
#include <cstring>

#define luai_makeseed(state) 0
#define luai_numpow(state, base, exponent) snapyard::script::power(base, exponent)
#define strcoll strcmp
// The sign of a NaN is the processor's choice.
#undef lua_number2str
#define lua_number2str(text, size, number) \
  ((number) != (number) ? snprintf(text, size, "nan") : snprintf(text, size, LUA_NUMBER_FMT, number))

#include <ltable.c>

/// The length of a table with holes would depend on its layout, and so on addresses. This one depends on its contents.
static lua_Unsigned lengthByContents(Table* table) {
  lua_Unsigned present = 0;
  lua_Unsigned absent = 1;
  for (; absent < LUA_MAXINTEGER / 2 && !isempty(luaH_getint(table, absent)); absent *= 2) present = absent;
  while (absent - present > 1) {
    const lua_Unsigned middle = present + (absent - present) / 2;
    (isempty(luaH_getint(table, middle)) ? absent : present) = middle;
  }
  return present;
}
#define luaH_getn lengthByContents

#include <lapi.c>
#include <lauxlib.c>
#include <lbaselib.c>
#include <lcode.c>
#include <lctype.c>
#include <ldebug.c>
#include <ldo.c>
#include <ldump.c>
#include <lfunc.c>
#include <lgc.c>
#include <llex.c>
#include <lmathlib.c>
#include <lmem.c>
#include <lobject.c>
#include <lopcodes.c>
#include <lparser.c>
#include <lstate.c>
#include <lstring.c>
#include <lstrlib.c>
#include <ltm.c>
#include <lundump.c>
#include <lvm.c>
#include <lzio.c>
