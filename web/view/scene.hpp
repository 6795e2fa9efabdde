#pragma once

#include "core/geometry/image.hpp"
#include "web/camera/camera.hpp"

#include <memory>

// What the renderer draws. It knows nothing of kits, maps or generators.
namespace snapyard::web {

struct Instance {
  /// From the chunk's origin.
  glm::vec3 position{0};
  /// Degrees.
  float yaw = 0;
  glm::vec3 scale{1};
  /// 0xAARRGGBB: a colour, and how far it replaces the mesh's own.
  std::uint32_t tint = 0;
  /// Drawn while the scene's `time` is in [from, until). Scrubbing then uploads nothing.
  float from = 0;
  float until = 1e30F;
};

constexpr std::uint32_t tinted(Rgb color, std::uint32_t strength = 255) { return strength << 24U | color; }

enum class Finish : std::uint8_t {
  /// Lit, with shadows and edges.
  Solid,
  /// Lit simply, and never smaller on screen than the batch asks.
  Marker,
  /// See-through faces with firm edges.
  Glass,
};

/// What is left out, so that an indoor level can be seen into.
struct CutAway {
  static constexpr float never = 1e9F;

  /// All above this height in the world.
  double height = never;
  /// All that is this far above a piece's top floor.
  double headroom = never;

  bool operator==(const CutAway&) const = default;
};

/// The copies of one mesh.
struct Batch {
  std::shared_ptr<const Mesh> mesh;
  std::vector<Instance> instances;
  Finish finish = Finish::Solid;
  /// For a marker: it grows so that a metre of its mesh covers at least this many CSS pixels, up to a limit.
  float leastPixelsPerMetre = 0;
  float mostGrowth = 1;
  /// For glass.
  float opacity = 0;
  /// For a piece: the height in its mesh from which `CutAway::headroom` counts.
  float topFloor = CutAway::never;
};

/// Instances round a local origin. A chunk never changes, so its address identifies it and it is uploaded once.
struct Chunk {
  Vec3 origin{0};
  std::vector<Batch> batches;
};

struct Scene {
  std::vector<std::shared_ptr<const Chunk>> chunks;
  /// Round all that is solid. The ground lies at its foot.
  Bounds bounds;
  float time = 0;
  Rgb ground = 0;
  Rgb sky = 0;
  /// For a world with no end: all fades into the horizon by this far from the place, in plan. 0 is clear air.
  double hazeRadius = 0;
  Vec3 hazeCenter{0};
  CutAway cutAway;
};

/// A texture that ImGui can show.
using Picture = std::uint64_t;

class Renderer {
public:
  virtual ~Renderer() = default;
  /// Each `slot` keeps its own picture, which is drawn again only if something changed. Its rows run bottom to top.
  virtual Picture draw(int slot, const Scene& scene, const Camera& camera, const Lens& lens, double pixelRatio) = 0;
  /// The slot's last picture.
  virtual Image read(int slot) = 0;
  /// The draw calls of the last picture that was drawn, shadows included.
  virtual int drawCalls() const = 0;
};

} // namespace snapyard::web
