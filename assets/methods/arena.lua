-- Arena: fill one piece, then the next.
startsWith = "most"

function nextGuide(map, guide)
  if map[guide].free > 0 then
    return guide, "it still has a free connector"
  elseif guide < map.size then
    return guide + 1, "the last guide is full"
  end
  return false, "every piece is full"
end
