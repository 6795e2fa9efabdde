-- Branch: lines that fork from earlier pieces.
startsWith = "fewest"
local branchCount = 4
local branchLength = 8
local branchLengthVar = 0
local pieceSkip = 0
local pieceSkipVar = 0

local spacing = math.max(1, branchLength // branchCount)

local function about(mean, variation)
  return mean + math.random(-variation, variation)
end

local begun, turns, landing = 1, 0, 1
local length = about(branchLength, branchLengthVar)

local function findRoot(map)
  local skip = spacing
  if pieceSkip > 0 then skip = about(pieceSkip, pieceSkipVar) end
  landing = landing + math.max(skip, 0)
  local centre = landing
  if centre > map.size then
    centre = math.max(1, map.size - spacing + math.random(spacing))
  end
  -- Look to either side for a piece that is not full.
  local root = centre
  for tried = 0, spacing - 1 do
    if map[root].free > 0 then break end
    local reach = tried // 2 + 1
    if tried % 2 == 1 then reach = -reach end
    root = math.max(1, math.min(centre + reach, map.size))
  end
  return root
end

function nextGuide(map, guide)
  if turns < length and map[map.size].free > 0 then
    turns = turns + 1
    return map.size, "the branch goes on"
  end
  if begun >= branchCount then
    return nil, "that was the last branch"
  end
  local root = findRoot(map)
  begun, turns = begun + 1, 0
  length = about(branchLength, branchLengthVar)
  if map[root].free == 0 then
    return false, "the branch has no root"
  end
  return root, "branch " .. begun .. " begins here"
end
