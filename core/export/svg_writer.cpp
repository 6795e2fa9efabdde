// A plan in metres, with x to the right and z down. Higher pieces are drawn over lower ones.
#include "core/base/encoding.hpp"
#include "core/export/writers.hpp"
#include "core/kit/kit_json.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace snapyard {
namespace {

constexpr double pixelsPerMetre = 10;

std::string metres(double length) { return shortDecimal(length, 2); }
std::string planPoint(const Vec3& point) { return metres(point.x) + " " + metres(point.z); }

/// The faces that look up, from the lowest to the highest. All are outlined first, which leaves the outline of the
/// whole.
std::string drawingOf(const Mesh& mesh) {
  std::map<std::pair<double, Rgb>, std::string> layers;
  std::string all;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    if (mesh.normalOf(triangle).y < 0.05) continue;
    const auto [a, b, c] = mesh.cornersOf(triangle);
    const std::string face = "M" + planPoint(a) + " " + planPoint(b) + " " + planPoint(c) + "Z";
    layers[{std::round(std::max({a.y, b.y, c.y}) * 50), triangle.texture != 0 ? Shape::plainColor : triangle.color}] +=
        face;
    all += face;
  }
  std::string drawing = R"(<path stroke="#3a4150" stroke-width="0.2" d=")" + all + "\"/>";
  for (const auto& [layer, faces] : layers)
    drawing += "<path fill=\"" + rgbText(layer.second) + "\" d=\"" + faces + "\"/>";
  return drawing;
}

/// The height at which it has the most area to be seen from above. A pole or a tower must not lift it over upper
/// floors.
double mainLevelOf(const Mesh& mesh) {
  std::map<double, double> areas{{0, 0}};
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    areas[std::round(std::max({a.y, b.y, c.y}) * 50) / 50] += std::max(0.0, glm::cross(b - a, c - a).y);
  }
  return std::max_element(areas.begin(), areas.end(), [](auto& x, auto& y) { return x.second < y.second; })->first;
}

std::string scaleBar(const Bounds& page) {
  double length = 1;
  while (length * 40 < page.size().x) length *= 10;
  const double unit = page.size().x / 70;
  const Vec3 start(page.low.x + unit, 0, page.high.z - unit);
  return "<path stroke=\"#1b2230\" stroke-width=\"" + metres(unit / 4) + "\" d=\"M" + planPoint(start) + "h" +
         metres(length) + "\"/>\n<text x=\"" + metres(start.x + length + unit / 2) + "\" y=\"" +
         metres(start.z + unit / 3) + R"(" font-family="sans-serif" font-size=")" + metres(unit * 1.2) + "\">" +
         metres(length) + " m</text>\n";
}

} // namespace

std::string writeSvg(const Map& map) {
  const std::vector<Mesh> meshes = meshesOfKinds(map);
  std::string body = "<defs>\n";
  std::vector<Bounds> kindBounds;
  std::vector<double> kindLevels;
  for (std::size_t kind = 0; kind < meshes.size(); ++kind) {
    kindBounds.push_back(meshes[kind].triangles.empty() ? Bounds{Vec3(0), Vec3(0)} : meshes[kind].bounds());
    kindLevels.push_back(mainLevelOf(meshes[kind]));
    body += "<g id=\"kind" + std::to_string(kind) + "\">" + drawingOf(meshes[kind]) + "</g>\n";
  }
  body += "</defs>\n";

  std::vector<std::size_t> order(map.pieces.size());
  std::iota(order.begin(), order.end(), 0);
  const auto levelOf = [&](std::size_t index) {
    return map.pieces[index].pose.position.y + kindLevels[map.pieces[index].kind];
  };
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return levelOf(a) < levelOf(b); });
  Bounds page;
  for (const std::size_t index : order) {
    const auto& [kind, pose] = map.pieces[index];
    page.include(boundsAfter(kindBounds[kind], Transform(pose)));
    body += "<use href=\"#kind" + std::to_string(kind) + "\" transform=\"translate(" + planPoint(pose.position) +
            ") rotate(" + metres(-pose.yaw) + ")\"><title>" + escapeMarkup(nodeName(map, index)) + "</title></use>\n";
  }
  for (const Join& join : map.joins) {
    const Vec3 at = (map.poseOf(join.a).position + map.poseOf(join.b).position) * 0.5;
    body += "<circle cx=\"" + metres(at.x) + "\" cy=\"" + metres(at.z) + "\" r=\"0.3\" fill=\"#2563eb\"/>\n";
  }
  page = page.grown(2 + page.size().x / 25);
  const std::string size = "width=\"" + metres(page.size().x * pixelsPerMetre) + "\" height=\"" +
                           metres(page.size().z * pixelsPerMetre) + "\"";
  return R"(<svg xmlns="http://www.w3.org/2000/svg" )" + size + " viewBox=\"" + planPoint(page.low) + " " +
         planPoint(page.size()) + R"(" stroke-linejoin="round" style="background: white">)" + "\n<title>" +
         escapeMarkup(map.kit->name) + "</title>\n" + body + scaleBar(page) + "</svg>\n";
}

} // namespace snapyard
