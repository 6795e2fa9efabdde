-- Corridor: always grow from the newest piece.
startsWith = "fewest"

function nextGuide(map, guide)
  return map.size, "it is the newest piece"
end
