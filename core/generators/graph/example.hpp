#pragma once

// What a recipe gets if it states no rooms, or no blocks. Links depend on every character.
namespace snapyard::graph::example {

inline constexpr const char* nodes = R"([
  {"id": "1", "label": "Gate", "color": "#8fc79a", "at": [0, 20]},
  {"id": "2", "label": "Hall", "color": "#e6c98a", "at": [10, 20]},
  {"id": "3", "at": [14, 11]}, {"id": "4", "at": [24, 10]},
  {"id": "5", "label": "Well", "color": "#8fb8de", "at": [29, 19]},
  {"id": "6", "at": [24, 28]}, {"id": "7", "at": [14, 29]},
  {"id": "8", "label": "Key", "color": "#f0b95c", "at": [10, 2]},
  {"id": "9", "at": [32, 3]}, {"id": "10", "at": [41, 8]}, {"id": "11", "at": [39, 18]},
  {"id": "12", "label": "Boss", "color": "#e08a7e", "at": [47, 24]},
  {"id": "13", "label": "Vault", "color": "#b9a0d9", "at": [47, 34]},
  {"id": "14", "at": [28, 37]}])";

inline constexpr const char* edges = R"([
  ["1", "2"], ["2", "3"], ["3", "4"], ["4", "5"], ["5", "6"], ["6", "7"], ["7", "2"], ["3", "8"],
  ["4", "9"], ["9", "10"], ["10", "11"], ["11", "5"], ["11", "12"], ["12", "13"], ["6", "14"]])";

inline constexpr const char* blocks = R"([
  {"name": "Square", "polygon": [[0, 0], [8, 0], [8, 8], [0, 8]], "doorMargin": 1},
  {"name": "Long", "polygon": [[0, 0], [12, 0], [12, 7], [0, 7]], "doorMargin": 1},
  {"name": "Corner", "polygon": [[0, 0], [11, 0], [11, 6], [6, 6], [6, 11], [0, 11]], "doorMargin": 1},
  {"name": "Octagon", "polygon": [[3, 0], [8, 0], [11, 3], [11, 8], [8, 11], [3, 11], [0, 8], [0, 3]],
   "doorMargin": 1, "doorEdges": [0, 2, 4, 6]},
  {"name": "Apse", "polygon": [[0, 0], [8, 0], [8, 8], [6, 11], [2, 11], [0, 8]],
   "doorMargin": 1, "doorEdges": [0, 1, 5]}])";

} // namespace snapyard::graph::example
