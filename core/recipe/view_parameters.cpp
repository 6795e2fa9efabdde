#include "core/recipe/view_parameters.hpp"

#include "core/parameters/binding.hpp"

namespace snapyard {

const ParameterSet& viewParameters() {
  static const ParameterSet set{
      {.name = "title",
       .field = boundTo(&ViewOptions::title),
       .label = "Title",
       .help = "Shown over the map, as plain text.",
       .most = 200},
      {.name = "note",
       .field = boundTo(&ViewOptions::note),
       .label = "Note",
       .help = "Shown under the title, as plain text.",
       .most = 2000},
      {.name = "camera",
       .field = boundTo(&ViewOptions::camera),
       .label = "Camera",
       .help = "The x, y and z looked at, the camera's heading and pitch in degrees, and its distance. "
               "Unset, the whole map is framed.",
       .least = -1e9,
       .most = 1e9,
       .count = 6},
      {.name = "coloring",
       .field =
           boundTo(&ViewOptions::coloring,
                   {{"material", "Material", "The colours that the kit gives its shapes."},
                    {"piece", "Piece", "One colour for each kind of piece."},
                    {"order", "Order", "From dark to light in the order of placement, as in the paper's Figure 3."}}),
       .label = "Colour by",
       .help = "What a piece's colour shows."},
      {.name = "overlays",
       .field = boundTo(
           &ViewOptions::overlays,
           {{"points", "Points", "The navigation points. Green dots lie in the largest region, red crosses elsewhere."},
            {"navmesh", "Navmesh", "The surface that the walker can stand on."},
            {"connectors", "Connectors",
             "Each connector in its colour, with a stud for each pin. A free one has an arrow along its heading."},
            {"colliders", "Colliders", "The boxes that other pieces must keep out of."},
            {"exposure", "Heat map", "Exposure: how much of the walkable area sees each place, from eye to eye."},
            {"longestPath", "Longest path", "The way between the two places that are furthest apart."}}),
       .label = "Overlays",
       .help = "What is drawn over the map."},
      {.name = "hideRoofs",
       .field = boundTo(&ViewOptions::hideRoofs),
       .label = "Hide roofs",
       .help = "Cuts each piece off at the walker's height above its highest doorway, so that rooms can be seen into."},
      {.name = "cutAway",
       .field = boundTo(&ViewOptions::cutAway),
       .label = "Cut away",
       .help = "How much of the map's height is cut off its top, to show the lower floors.",
       .most = 100,
       .unit = "%"},
      {.name = "step",
       .field = boundTo(&ViewOptions::step),
       .label = "Timeline step",
       .help = "The step of the log to open on. 0 is the finished map.",
       .most = 1e9},
      {.name = "mode",
       .field = boundTo(&ViewOptions::mode, {{"full", "Full", "All panels."},
                                             {"embed", "Embed", "The map alone, for a frame in another page."},
                                             {"present", "Present", "Large text and high contrast, for a projector."}}),
       .label = "Mode",
       .help = "How much of the page is shown."},
      {.name = "viewpoint",
       .field = boundTo(&ViewOptions::viewpoint,
                        {{"keep", "Keep", "What the link does not state stays as it is."},
                         {"orbit", "Orbit", "From outside."},
                         {"walk", "Walk", "From behind a walker, whose eyes are where the camera looks."},
                         {"firstPerson", "First person", "Through that walker's eyes."},
                         {"fly", "Fly", "Flying over an endless map."},
                         {"roam", "Roam", "On foot in an endless map."},
                         {"play", "Play", "At the start of a level that has a goal, ready to play it."}}),
       .label = "Viewpoint",
       .help = "Where the map is seen from. A link that states it sets the whole view, defaults too."},
  };
  return set;
}

} // namespace snapyard
