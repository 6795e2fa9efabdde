-- Star: an arm from each connector of piece 1.
startsWith = "most"
local armLength = 6
local armLengthVar = 0

local function drawLength()
  return armLength + math.random(-armLengthVar, armLengthVar)
end

local turns, length = 0, drawLength()

function nextGuide(map, guide)
  turns = turns + 1
  if turns < length and map[map.size].free > 0 then
    return map.size, "the arm goes on"
  end
  turns, length = 0, drawLength()
  if map[1].free > 0 then
    return 1, "a new arm begins"
  end
  return nil, "every connector has its arm"
end
