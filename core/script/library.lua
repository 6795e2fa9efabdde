-- Makes the globals of a script. Whatever loops is written here and not taken from Lua's own library, so that the
-- budget counts its steps. Nothing that a script can see depends on addresses, the collector or libm.
local host = ...
local type, error, select, next, tostring = type, error, select, next, tostring
local floor, sqrt, abs, pi = math.floor, math.sqrt, math.abs, math.pi

local function only(library, names)
  local kept = {}
  for i = 1, #names do kept[names[i]] = library[names[i]] end
  return kept
end

local script = only(_G, { "assert", "error", "ipairs", "select", "tonumber", "type" })
script.math = only(math, { "abs", "ceil", "deg", "floor", "fmod", "huge", "max", "maxinteger", "min", "mininteger",
  "modf", "pi", "rad", "sqrt", "tointeger", "type" })
script.string = only(string, { "byte", "char", "len", "lower", "reverse", "sub", "upper" })
script.table = {}
script.pcall = host.pcall
getmetatable("").__index = script.string

local function textOf(value)
  local kind = type(value)
  return (kind == "table" or kind == "function") and kind or tostring(value)
end
script.tostring = textOf

local function concat(list, between, first, last)
  local text = ""
  first = first or 1
  for i = first, last or #list do text = text .. (i > first and between or "") .. list[i] end
  return text
end
script.table.concat = concat

local function unpack(list, first, last)
  first, last = first or 1, last or #list
  if first <= last then return list[first], unpack(list, first + 1, last) end
end
script.table.unpack = unpack

function script.print(...)
  local values = { ... }
  for i = 1, select("#", ...) do values[i] = textOf(values[i]) end
  host.print(concat(values, " "))
end

function script.string.rep(text, count, between)
  local whole = count > 0 and text or ""
  for _ = 2, count do whole = whole .. (between or "") .. text end
  return whole
end

function script.string.format(form, ...)
  local values, count = { ... }, select("#", ...)
  for i = 1, count do
    if type(values[i]) ~= "number" or values[i] ~= values[i] then values[i] = textOf(values[i]) end
  end
  local open = false
  for i = 1, #form do
    local letter = string.sub(form, i, i)
    if open and letter == "p" then error("a script has no addresses to show") end
    if letter == "%" then open = not open elseif letter > "9" then open = false end
  end
  return string.format(form, unpack(values, 1, count))
end

function script.table.insert(list, ...)
  local at, value = #list + 1, ...
  if select("#", ...) > 1 then at, value = ... end
  if at < 1 or at > #list + 1 then error("the place to insert at is outside the list") end
  for i = #list, at, -1 do list[i + 1] = list[i] end
  list[at] = value
end

function script.table.remove(list, at)
  local size = #list
  at = at or size
  local removed = list[at]
  for i = at, size do list[i] = list[i + 1] end
  return removed
end

-- A merge sort, so equal items keep their order.
local function sort(list, before)
  local size = #list
  if size < 2 then return end
  local left, right = {}, {}
  for i = 1, size // 2 do left[i] = list[i] end
  for i = size // 2 + 1, size do right[i - size // 2] = list[i] end
  sort(left, before)
  sort(right, before)
  local l, r = 1, 1
  for i = 1, size do
    local a, b = left[l], right[r]
    if a == nil or b ~= nil and (before and before(b, a) or not before and b < a) then
      list[i], r = b, r + 1
    else
      list[i], l = a, l + 1
    end
  end
end
script.table.sort = sort

local ranks = { number = 1, string = 2, boolean = 3 }

local function keyBefore(a, b)
  local first, second = ranks[type(a)], ranks[type(b)]
  if not first or not second then error("only a table whose keys are numbers, text or booleans has an order") end
  if first ~= second then return first < second end
  if first == ranks.boolean then return b and not a end
  return a < b
end

function script.next(items, after)
  local least = nil
  for key in next, items do
    if (after == nil or keyBefore(after, key)) and (least == nil or keyBefore(key, least)) then least = key end
  end
  if least ~= nil then return least, items[least] end
  return nil
end

function script.pairs(items)
  local keys, at = {}, 0
  for key in next, items do keys[#keys + 1] = key end
  sort(keys, keyBefore)
  return function()
    repeat at = at + 1 until keys[at] == nil or items[keys[at]] ~= nil
    if keys[at] ~= nil then return keys[at], items[keys[at]] end
  end
end

local function sin(angle)
  local x = angle - 2 * pi * floor(angle / (2 * pi) + 0.5)
  if abs(x) > pi / 2 then x = (x > 0 and pi or -pi) - x end
  local sum = 1
  for term = 22, 2, -2 do sum = 1 - sum * x * x / (term * (term + 1)) end
  return x * sum
end

local function atan(y, x)
  x = x or 1
  if y == 0 then return x < 0 and pi or 0.0 end
  if x < 0 then return (y > 0 and pi or -pi) - atan(y, -x) end
  -- Each round halves the angle.
  for _ = 1, 4 do x = x + sqrt(1.0 * x * x + 1.0 * y * y) end
  local ratio, sum = y / x, 0
  for term = 15, 1, -2 do sum = 1 / term - sum * ratio * ratio end
  return 16 * ratio * sum
end

script.math.sin, script.math.atan, script.math.exp, script.math.random = sin, atan, host.exp, host.random
function script.math.cos(angle) return sin(angle + pi / 2) end
function script.math.tan(angle) return sin(angle) / sin(angle + pi / 2) end
function script.math.asin(x) return atan(x, sqrt(1 - x * x)) end
function script.math.acos(x) return atan(sqrt(1 - x * x), x) end
function script.math.log(x, base) return host.log(x) / (base and host.log(base) or 1) end

return script
