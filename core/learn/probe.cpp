#include "core/learn/probe.hpp"

#include "core/base/error.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

constexpr std::size_t mostPictureBytes = 128 << 20;
/// Rays are moved aside by this, so that none runs along an edge of a model built on round numbers.
constexpr Vec3 aside{1.3e-5, 1.1e-5, 0.7e-5};

/// The weights of a triangle's corners at a point in plan. Any below 0 means that the point is outside.
Vec3 weightsInPlan(const std::array<Vec3, 3>& corners, const Vec3& point) {
  const auto area = [&](const Vec3& from, const Vec3& to) { return glm::cross(from - point, to - point).y; };
  const Vec3 areas{area(corners[1], corners[2]), area(corners[2], corners[0]), area(corners[0], corners[1])};
  const double whole = areas.x + areas.y + areas.z;
  return std::abs(whole) < 1e-12 ? Vec3(-1) : areas / whole;
}

/// The range of x over which a triangle crosses the plane z = 0, between y = 0 and `height`.
std::optional<std::pair<double, double>> spanInPlane(const std::array<Vec3, 3>& corners, double height) {
  std::array<Vec3, 2> ends{};
  std::size_t count = 0;
  for (std::size_t corner = 0; corner < 3; ++corner) {
    const Vec3& a = corners[corner];
    const Vec3& b = corners[(corner + 1) % 3];
    if ((a.z < 0) != (b.z < 0)) ends[count++] = a + (b - a) * (a.z / (a.z - b.z));
  }
  if (ends[0].y > ends[1].y) std::swap(ends[0], ends[1]);
  const auto [low, high] = ends;
  if (count == 0 || high.y < 0 || low.y > height) return std::nullopt;
  const double first = low.y < 0 ? low.x - (high.x - low.x) * low.y / (high.y - low.y) : low.x;
  const double last = high.y > height ? low.x + (high.x - low.x) * (height - low.y) / (high.y - low.y) : high.x;
  return std::pair(std::min(first, last), std::max(first, last));
}

} // namespace

Vec3 Pictures::colorAt(const Texture& texture, const Vec2& uv) {
  if (!images_.contains(texture.hash)) {
    if (bytes_ > mostPictureBytes) *this = {};
    Image& decoded = images_[texture.hash];
    try {
      decoded = decodeImage(texture);
    } catch (const InputError&) {
      decoded = {};
    }
    bytes_ += decoded.pixels.size();
  }
  const Image& image = images_[texture.hash];
  if (image.pixels.empty() || !std::isfinite(uv.x + uv.y)) return Vec3(1);
  const auto pixel = [](double at, int count) {
    return static_cast<std::size_t>(std::min(static_cast<int>((at - std::floor(at)) * count), count - 1));
  };
  const std::uint8_t* rgba = &image.pixels[4 * (pixel(uv.y, image.height) * image.width + pixel(uv.x, image.width))];
  return Vec3(rgba[0], rgba[1], rgba[2]) / 255.0;
}

Probe::Probe(const Piece& piece) : mesh_(meshOf(piece)), bounds_(mesh_.bounds()) {
  std::vector<Bounds> boxes(mesh_.triangles.size());
  for (std::size_t index = 0; index < boxes.size(); ++index)
    for (const Vec3& corner : mesh_.cornersOf(mesh_.triangles[index])) boxes[index].include(corner);
  tree_ = navigation::BoxTree(boxes);
}

std::optional<double> Probe::sweep(const Vec3& from, double height, const Vec3& direction, double reach) const {
  const Vec3 foot = from + aside;
  Bounds swept;
  swept.include(foot);
  swept.include(foot + direction * reach + up * height);
  swept = swept.grown(1e-6);
  std::optional<double> nearest;
  tree_.any(
      [&](const Bounds& node) { return node.touches(swept); },
      [&](std::uint32_t index) {
        auto corners = mesh_.cornersOf(mesh_.triangles[index]);
        for (Vec3& corner : corners)
          corner = {glm::dot(corner - foot, direction), corner.y - foot.y, glm::dot(corner - foot, across(direction))};
        const auto span = spanInPlane(corners, height);
        if (span && span->second >= 0 && span->first <= nearest.value_or(reach)) nearest = std::max(span->first, 0.0);
        return false;
      });
  return nearest;
}

struct Probe::Crossing {
  Top at;
  bool facesUp;
};

std::vector<Probe::Crossing> Probe::crossingsAt(const Vec3& point, double low, double high) const {
  const Vec3 at = point + aside;
  const Bounds line = Bounds{{at.x, low, at.z}, {at.x, high, at.z}}.grown(1e-3);
  std::vector<Crossing> crossings;
  tree_.any([&](const Bounds& node) { return node.touches(line); },
            [&](std::uint32_t index) {
              const auto corners = mesh_.cornersOf(mesh_.triangles[index]);
              const Vec3 weights = weightsInPlan(corners, at);
              if (weights.x < 0 || weights.y < 0 || weights.z < 0) return false;
              const double y = roundedTo(glm::dot(weights, Vec3(corners[0].y, corners[1].y, corners[2].y)), 1e4);
              const bool facesUp = glm::cross(corners[1] - corners[0], corners[2] - corners[0]).y > 0;
              if (y >= low && y <= high) crossings.push_back({{{at.x, y, at.z}, index}, facesUp});
              return false;
            });
  // Of faces in one plane, undersides come first, and then the one that is drawn last.
  std::sort(crossings.begin(), crossings.end(), [](const Crossing& a, const Crossing& b) {
    return std::tuple(b.at.point.y, a.facesUp, b.at.triangle) < std::tuple(a.at.point.y, b.facesUp, a.at.triangle);
  });
  return crossings;
}

std::optional<Probe::Top> Probe::groundAt(const Vec3& point, double headroom) const {
  std::optional<Top> ground;
  double ceiling = std::numeric_limits<double>::infinity();
  int solids = 0;
  for (const auto& [at, facesUp] : crossingsAt(point, bounds_.low.y - 1, bounds_.high.y + 1)) {
    if (facesUp && solids == 0 && ceiling - at.point.y >= headroom) ground = at;
    if (solids > 0) ceiling = at.point.y;
    solids = std::max(0, solids + (facesUp ? 1 : -1));
  }
  return ground;
}

std::optional<Probe::Top> Probe::topNear(const Vec3& point, double reach) const {
  for (const auto& [at, facesUp] : crossingsAt(point, point.y - reach, point.y + reach))
    if (facesUp) return at;
  return std::nullopt;
}

std::optional<Probe::Top> Probe::floorNear(const Vec3& point, double reach) const {
  const std::optional<Top> top = topNear(point, reach);
  return top && mesh_.normalOf(mesh_.triangles[top->triangle]).y > leastFloorNormal ? top : std::nullopt;
}

Vec3 Probe::colorOf(const Top& top, Pictures& pictures) const {
  const Mesh::Triangle& triangle = mesh_.triangles[top.triangle];
  Vec3 color = unpackColor(mesh_.colorOf(triangle)) * 255.0;
  if (triangle.texture == 0 || mesh_.uvs.empty()) return color;
  const Vec3 weights = weightsInPlan(mesh_.cornersOf(triangle), top.point);
  Vec2 uv(0);
  for (int corner = 0; corner < 3; ++corner) uv += Vec2(mesh_.uvs[triangle.corners[corner]]) * weights[corner];
  return color * pictures.colorAt(*mesh_.textures[triangle.texture - 1], uv);
}

bool areAlike(const Vec3& first, const Vec3& second) {
  constexpr double tolerance = 24;
  const Vec3 difference = first - second;
  const double brightness = (difference.x + difference.y + difference.z) / 3;
  const Vec3 hue = difference - brightness;
  return glm::dot(hue, hue) + brightness * brightness / 3 <= tolerance * tolerance;
}

} // namespace snapyard::learn
