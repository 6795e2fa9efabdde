-- Uses every part of the library to choose its guides, so that a difference between platforms changes the map.
function firstPiece(kinds) return #kinds // 2 + 1 end

function nextGuide(map, guide)
  local scores, holes = {}, { [map] = 1, [nextGuide] = 2 }
  for i, piece in ipairs(map) do
    local turn = math.atan(piece.x, piece.z) + math.sin(piece.yaw) * math.cos(i) + math.tan(i) ^ 2
    local text = ("%.17g %s"):format(math.exp(turn % 3) + math.log(i, 3) + 1.7 ^ math.acos(1 / i), 0 / 0)
    holes[text:byte(-6) % 9] = true
    if piece.free > 0 and piece.fails == 0 then scores[text:sub(-9):reverse() .. tostring(piece):rep(2)] = i end
  end
  local order = {}
  for _, i in pairs(scores) do table.insert(order, 1, i) end
  table.sort(order, function(a, b) return map[a].depth > map[b].depth end)
  print(pcall(error, table.concat(order, " ", 1, math.min(#order, 3))), table.remove(order), next(scores))
  return order[(#holes + math.random(2)) % (#order + 1)] or map.size
end
