// A plan in metres, with x to the right and z down. Higher pieces are drawn over lower ones.
#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/export/writers.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace snapyard {
namespace {

constexpr double pixelsPerMetre = 10;

std::string metres(double length) { return shortDecimal(length, 2); }
std::string planPoint(const Vec3& point) { return metres(point.x) + " " + metres(point.z); }

/// The colours of faces, with their textures read at their middles.
class FaceColors {
public:
  Rgb of(const Mesh& mesh, const Mesh::Triangle& triangle) {
    if (triangle.texture == 0) return mesh.colorOf(triangle);
    const Image& image = imageOf(*mesh.textures[triangle.texture - 1]);
    const auto [a, b, c] = triangle.corners;
    const Vec2 uv = (Vec2(mesh.uvs[a]) + Vec2(mesh.uvs[b]) + Vec2(mesh.uvs[c])) / 3.0;
    const Sampler& sampler = mesh.materialOf(triangle).sampler;
    const std::size_t pixel = pixelAt(uv.y, image.height, sampler.wrapV) * static_cast<std::size_t>(image.width) +
                              pixelAt(uv.x, image.width, sampler.wrapU);
    const Vec3 texel(image.pixels[4 * pixel], image.pixels[4 * pixel + 1], image.pixels[4 * pixel + 2]);
    return packColor(unpackColor(mesh.colorOf(triangle)) * texel / 255.0);
  }

private:
  static std::size_t pixelAt(double along, int pixels, Sampler::Wrap wrap) {
    if (wrap == Sampler::Wrap::Repeat) along = glm::fract(along);
    if (wrap == Sampler::Wrap::Mirror) along = 1 - std::abs(1 - 2 * glm::fract(along / 2));
    return static_cast<std::size_t>(std::clamp(along * pixels, 0.0, pixels - 1.0));
  }

  /// Only the last is kept, as a picture may take 256 MB.
  const Image& imageOf(const Texture& texture) {
    if (texture.hash == hash_) return image_;
    hash_ = texture.hash;
    try {
      image_ = decodeImage(texture);
    } catch (const InputError&) {
      image_ = {1, 1, {255, 255, 255, 255}};
    }
    return image_;
  }

  std::string hash_;
  Image image_;
};

/// Where the triangles pass through a level, which shows walls as lines and doorways as gaps.
std::string sectionOf(const Mesh& mesh, double height) {
  std::string lines;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const std::array<Vec3, 3> corners = mesh.cornersOf(triangle);
    bool isFirst = true;
    for (std::size_t side = 0; side < 3; ++side) {
      const Vec3& from = corners[side];
      const Vec3& to = corners[(side + 1) % 3];
      if ((from.y < height) == (to.y < height)) continue;
      lines += (std::exchange(isFirst, false) ? "M" : " ") +
               planPoint(glm::mix(from, to, (height - from.y) / (to.y - from.y)));
    }
  }
  if (lines.empty()) return "";
  return R"(<path class="walls" fill="none" stroke="#1b2230" stroke-width="0.2" stroke-linecap="round" d=")" + lines +
         "\"/>";
}

/// The faces that look up, from the lowest to the highest. All are outlined first, which leaves the outline of the
/// whole. With `cut`, those above that height are left out, as in an architect's plan.
std::string drawingOf(Mesh mesh, std::optional<double> cut, FaceColors& colors) {
  std::stable_sort(mesh.triangles.begin(), mesh.triangles.end(),
                   [](const auto& a, const auto& b) { return a.texture < b.texture; });
  std::map<std::pair<double, Rgb>, std::string> layers;
  std::string all;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    if (mesh.normalOf(triangle).y < 0.05 || (cut && std::min({a.y, b.y, c.y}) > *cut)) continue;
    const std::string face = "M" + planPoint(a) + " " + planPoint(b) + " " + planPoint(c) + "Z";
    layers[{std::round(std::max({a.y, b.y, c.y}) * 50), colors.of(mesh, triangle)}] += face;
    all += face;
  }
  std::string drawing =
      std::string(R"(<path stroke="#3a4150" stroke-width=")") + (cut ? "0.04" : "0.2") + "\" d=\"" + all + "\"/>";
  for (const auto& [layer, faces] : layers)
    drawing += "<path fill=\"" + rgbText(layer.second) + "\" d=\"" + faces + "\"/>";
  return cut ? drawing + sectionOf(mesh, *cut) : drawing;
}

/// Imported rooms have roofs and lintels, and one colour for wall and floor, so they are cut at a person's chest.
std::optional<double> cutHeightOf(const Piece& piece, double mainLevel) {
  constexpr double overFloor = 1.2;
  if (std::none_of(piece.shapes.begin(), piece.shapes.end(), [](const Shape& shape) { return shape.asset; })) return {};
  return topFloorOf(piece).value_or(mainLevel) + overFloor;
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
  FaceColors colors;
  for (std::size_t kind = 0; kind < meshes.size(); ++kind) {
    kindBounds.push_back(meshes[kind].triangles.empty() ? Bounds{Vec3(0), Vec3(0)} : meshes[kind].bounds());
    kindLevels.push_back(mainLevelOf(meshes[kind]));
    body += "<g id=\"kind" + std::to_string(kind) + "\">" +
            drawingOf(meshes[kind], cutHeightOf(map.kit->pieces[kind], kindLevels.back()), colors) + "</g>\n";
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
    body += "<use xlink:href=\"#kind" + std::to_string(kind) + "\" transform=\"translate(" + planPoint(pose.position) +
            ") rotate(" + metres(-pose.yaw) + ")\"><title>" + escapeMarkup(nodeName(map, index)) + "</title></use>\n";
  }
  for (const Join& join : map.joins) {
    const Vec3 at = (map.poseOf(join.a).position + map.poseOf(join.b).position) * 0.5;
    body += "<circle cx=\"" + metres(at.x) + "\" cy=\"" + metres(at.z) + "\" r=\"0.3\" fill=\"#2563eb\"/>\n";
  }
  page = page.grown(2 + page.size().x / 25);
  const std::string size = "width=\"" + metres(page.size().x * pixelsPerMetre) + "\" height=\"" +
                           metres(page.size().z * pixelsPerMetre) + "\"";
  return R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )" + size +
         " viewBox=\"" + planPoint(page.low) + " " + planPoint(page.size()) +
         R"(" stroke-linejoin="round" style="background: white">)" + "\n<title>" + escapeMarkup(map.kit->name) +
         "</title>\n" + body + scaleBar(page) + "</svg>\n";
}

} // namespace snapyard
