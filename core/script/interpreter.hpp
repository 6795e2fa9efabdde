#pragma once

// Lua's headers, as interpreter.cc builds it.
#include <luaconf.h>

// One instruction can copy the whole stack, so a small stack keeps every instruction short.
#undef LUAI_MAXSTACK
#define LUAI_MAXSTACK 4000

#include <lauxlib.h>
#include <lua.h>
#include <lualib.h>
