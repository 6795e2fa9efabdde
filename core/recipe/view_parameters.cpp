#include "core/recipe/view_parameters.hpp"

namespace snapyard {

const ParameterSet& viewParameters() {
  static const ParameterSet set{
      {.name = "title",
       .label = "Title",
       .help = "Shown over the map, as plain text.",
       .type = ValueType::Text,
       .initial = std::string(),
       .most = 200},
      {.name = "note",
       .label = "Note",
       .help = "Shown under the title, as plain text.",
       .type = ValueType::Text,
       .initial = std::string(),
       .most = 2000},
      {.name = "camera",
       .label = "Camera",
       .help = "The x, y and z looked at, the camera's heading and pitch in degrees, and its distance. "
               "Unset, the whole map is framed.",
       .type = ValueType::NumberList,
       .least = -1e9,
       .most = 1e9,
       .count = 6},
      {.name = "coloring",
       .label = "Colour by",
       .help = "What a piece's colour shows.",
       .type = ValueType::Choice,
       .initial = std::string("material"),
       .choices = {{"material", "Material", "The colours that the kit gives its shapes."},
                   {"piece", "Piece", "One colour for each kind of piece."},
                   {"order", "Order", "From dark to light in the order of placement, as in the paper's Figure 3."}}},
      {.name = "overlays",
       .label = "Overlays",
       .help = "What is drawn over the map.",
       .type = ValueType::NameList,
       .initial = Names{"points"},
       .choices =
           {{"points", "Points", "The navigation points. Green dots lie in the largest region, red crosses elsewhere."},
            {"navmesh", "Navmesh", "The surface that the walker can stand on."},
            {"connectors", "Connectors",
             "Each connector in its colour, with a stud for each pin. A free one has an arrow along its heading."},
            {"colliders", "Colliders", "The boxes that other pieces must keep out of."},
            {"exposure", "Heat map", "Exposure: how much of the walkable area sees each place, from eye to eye."},
            {"longestPath", "Longest path", "The way between the two places that are furthest apart."}}},
      {.name = "step",
       .label = "Timeline step",
       .help = "The step of the log to open on. 0 is the finished map.",
       .initial = 0.0,
       .most = 1e9},
      {.name = "mode",
       .label = "Mode",
       .help = "How much of the page is shown.",
       .type = ValueType::Choice,
       .initial = std::string("full"),
       .choices = {{"full", "Full", "All panels."},
                   {"embed", "Embed", "The map alone, for a frame in another page."},
                   {"present", "Present", "Large text and high contrast, for a projector."}}},
  };
  return set;
}

} // namespace snapyard
