#ifdef _WIN32
#define SNAPYARD_API __declspec(dllexport)
#else
#define SNAPYARD_API __attribute__((used, visibility("default")))
#endif

#include "core/navigation/pathfinder.hpp"
#include "core/navigation/survey.hpp"
#include "core/snapyard.hpp"
#include "shell/runtime/snapyard.h"

#include <algorithm>
#include <cmath>

// NOLINTBEGIN(readability-identifier-naming): the names are C's
struct snapyard_recipe {
  snapyard::Recipe recipe;
};

struct snapyard_level {
  snapyard::Outcome outcome;
  snapyard::navigation::Agent agent;
  std::string hash;
  std::vector<std::uint32_t> kinds;
  std::vector<double> poses;
  std::string json;
  std::string glb;
  std::unique_ptr<snapyard::navigation::Pathfinder> pathfinder;
  std::vector<double> path;
};

namespace {

using namespace snapyard;

thread_local std::string message;

snapyard_status refuse(snapyard_status status, const char* why) noexcept {
  try {
    message = why;
  } catch (const std::bad_alloc&) {
    message.clear();
  }
  return status;
}

/// No exception leaves it. `needed` are the pointers that must not be null.
template <typename Action>
snapyard_status guarded(std::initializer_list<const void*> needed, const Action& action) noexcept {
  if (std::find(needed.begin(), needed.end(), nullptr) != needed.end())
    return refuse(SNAPYARD_BAD_INPUT, "an argument is null");
  try {
    return action();
  } catch (const InputError& error) {
    return refuse(SNAPYARD_BAD_INPUT, error.what());
  } catch (const std::bad_alloc&) {
    return refuse(SNAPYARD_OUT_OF_MEMORY, "there is not enough memory");
  } catch (const std::exception& error) {
    return refuse(SNAPYARD_FAILED, error.what());
  }
}

snapyard_status makeLevel(Recipe recipe, std::int32_t seed, unsigned flags, snapyard_level** given) {
  recipe.input.seed = seed;
  auto level = std::make_unique<snapyard_level>();
  level->agent = navigation::Agent::of(recipe.navigation);
  level->outcome = Job(std::move(recipe), {.navigate = (flags & SNAPYARD_NAVIGATION) != 0}).finish();
  const Map& map = level->outcome.map;
  level->hash = hashOf(map);
  for (std::size_t piece = 0; piece < map.pieces.size(); ++piece) {
    const auto& [position, yaw] = map.pieces[piece].pose;
    level->kinds.push_back(map.originalKindAt(piece));
    level->poses.insert(level->poses.end(), {position.x, position.y, position.z, yaw});
  }
  *given = level.release();
  return map.end.unsatisfied ? refuse(SNAPYARD_UNSATISFIED, map.end.message.c_str()) : SNAPYARD_OK;
}

const navigation::Pathfinder& pathfinderOf(snapyard_level& level) {
  if (level.pathfinder) return *level.pathfinder;
  std::shared_ptr<const navigation::Report> report = level.outcome.navigation;
  if (!report) {
    navigation::Survey survey(level.outcome.map, level.agent, false, nullptr);
    while (survey.advance()) {
    }
    report = std::make_shared<const navigation::Report>(survey.takeReport());
  }
  if (!report->skipped.empty()) throw InputError(report->skipped);
  level.pathfinder = std::make_unique<navigation::Pathfinder>(report->baked);
  return *level.pathfinder;
}

} // namespace

const char* snapyard_message() { return message.c_str(); }

snapyard_status snapyard_open(const char* source, size_t size, snapyard_recipe** recipe) {
  if (recipe != nullptr) *recipe = nullptr;
  return guarded({source, recipe}, [&] {
    Recipe read = recipeFromText({source, size});
    check(read);
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): `guarded` refuses null, in a search that it cannot follow.
    *recipe = new snapyard_recipe{std::move(read)};
    return SNAPYARD_OK;
  });
}

snapyard_status snapyard_set(snapyard_recipe* recipe, const char* path, const char* value) {
  return guarded({recipe, path, value}, [&] {
    setFromText(recipe->recipe, path, value);
    return SNAPYARD_OK;
  });
}

int32_t snapyard_seed(const snapyard_recipe* recipe) { return recipe != nullptr ? recipe->recipe.input.seed : 0; }

void snapyard_close(snapyard_recipe* recipe) { delete recipe; }

snapyard_status snapyard_generate(const snapyard_recipe* recipe, int32_t seed, unsigned flags, snapyard_level** level) {
  if (level != nullptr) *level = nullptr;
  return guarded({recipe, level}, [&] { return makeLevel(recipe->recipe, seed, flags, level); });
}

snapyard_status snapyard_window(const snapyard_recipe* recipe, int32_t seed, int32_t x, int32_t z, int32_t width,
                                int32_t depth, unsigned flags, snapyard_level** level) {
  if (level != nullptr) *level = nullptr;
  return guarded({recipe, level}, [&] {
    Recipe window = recipe->recipe;
    if (window.input.settings.find("region") == nullptr) throw InputError("only an endless world has windows");
    setFromText(window, "region",
                join({std::to_string(x), std::to_string(z), std::to_string(width), std::to_string(depth)}, ","));
    return makeLevel(std::move(window), seed, flags, level);
  });
}

void snapyard_free(snapyard_level* level) { delete level; }

size_t snapyard_piece_count(const snapyard_level* level) { return level != nullptr ? level->kinds.size() : 0; }
const uint32_t* snapyard_kinds(const snapyard_level* level) { return level != nullptr ? level->kinds.data() : nullptr; }
const double* snapyard_poses(const snapyard_level* level) { return level != nullptr ? level->poses.data() : nullptr; }
const char* snapyard_hash(const snapyard_level* level) { return level != nullptr ? level->hash.c_str() : nullptr; }

const char* snapyard_kind_name(const snapyard_level* level, uint32_t kind) {
  if (level == nullptr || kind >= level->outcome.map.kit->pieces.size()) return nullptr;
  return level->outcome.map.kit->pieces[kind].name.c_str();
}

snapyard_status snapyard_json(snapyard_level* level, const char** text, size_t* size) {
  return guarded({level, text, size}, [&] {
    level->json = mapToJsonText(level->outcome);
    *text = level->json.c_str();
    *size = level->json.size();
    return SNAPYARD_OK;
  });
}

snapyard_status snapyard_glb(snapyard_level* level, unsigned flags, const uint8_t** bytes, size_t* size) {
  return guarded({level, bytes, size}, [&] {
    if ((flags & (SNAPYARD_GLB_NAVMESH | SNAPYARD_GLB_GODOT)) != 0 && !level->outcome.navigation)
      throw InputError("this GLB needs a level that was made with navigation");
    const ExportOptions options{.navmesh = (flags & SNAPYARD_GLB_NAVMESH) != 0,
                                .engine = (flags & SNAPYARD_GLB_GODOT) != 0 ? Engine::Godot : Engine::Any,
                                .instancing = (flags & SNAPYARD_GLB_INSTANCING) != 0};
    level->glb = std::move(exportMap(level->outcome, "level.glb", options).front().bytes);
    *bytes = reinterpret_cast<const uint8_t*>(level->glb.data());
    *size = level->glb.size();
    return SNAPYARD_OK;
  });
}

snapyard_status snapyard_path(snapyard_level* level, const double from[3], const double to[3], const double** points,
                              size_t* count) {
  return guarded({level, from, to, points, count}, [&] {
    constexpr double reach = 2;
    const Vec3 first(from[0], from[1], from[2]);
    const Vec3 last(to[0], to[1], to[2]);
    if (!std::isfinite(glm::distance(first, last))) throw InputError("a point of the path is not a number");
    *count = 0;
    const navigation::Pathfinder& pathfinder = pathfinderOf(*level);
    const auto start = pathfinder.locate(first, reach);
    const auto end = pathfinder.locate(last, reach);
    if (!start || !end) return refuse(SNAPYARD_NO_PATH, "there is no floor within 2 m of one of the points");
    const auto path = pathfinder.findPath(*start, *end);
    if (!path) return refuse(SNAPYARD_NO_PATH, "no way leads from the first point to the second");
    level->path.clear();
    for (const Vec3& point : *path) level->path.insert(level->path.end(), {point.x, point.y, point.z});
    *points = level->path.data();
    *count = path->size();
    return SNAPYARD_OK;
  });
}
// NOLINTEND(readability-identifier-naming)
