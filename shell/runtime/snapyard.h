/* Snapyard's runtime library: levels inside a game. docs/library.md has an example.
 *
 * Text is UTF-8. Lengths are metres, with Y up, and a yaw is degrees about +Y. What a level gives out stays valid until
 * the level is freed. Different handles may be used on different threads at once. */
#ifndef SNAPYARD_H
#define SNAPYARD_H

#include <stddef.h>
#include <stdint.h>

#ifndef SNAPYARD_API
#define SNAPYARD_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct snapyard_recipe snapyard_recipe;
typedef struct snapyard_level snapyard_level;

typedef enum snapyard_status {
  SNAPYARD_OK = 0,
  /* No map satisfies the recipe. The best partial level is given all the same, and must be freed. */
  SNAPYARD_UNSATISFIED = 1,
  SNAPYARD_BAD_INPUT = 2,
  SNAPYARD_NO_PATH = 3,
  SNAPYARD_OUT_OF_MEMORY = 4,
  SNAPYARD_FAILED = 5
} snapyard_status;

/* Flags for making a level. With navigation, its JSON has the navmesh's figures and all flaws. */
enum { SNAPYARD_NAVIGATION = 1 };
/* Flags for a GLB. The first two need a level with navigation. */
enum { SNAPYARD_GLB_NAVMESH = 1, SNAPYARD_GLB_GODOT = 2, SNAPYARD_GLB_INSTANCING = 4 };

/* Why this thread's last call gave a status other than SNAPYARD_OK. */
SNAPYARD_API const char* snapyard_message(void);

/* `source` is a preset's name, a link, or the JSON of a recipe or project file. No file is read. */
SNAPYARD_API snapyard_status snapyard_open(const char* source, size_t size, snapyard_recipe** recipe);
/* As the command line's --set. After an error the recipe is as it was. */
SNAPYARD_API snapyard_status snapyard_set(snapyard_recipe* recipe, const char* path, const char* value);
SNAPYARD_API int32_t snapyard_seed(const snapyard_recipe* recipe);
/* Its levels stay valid. Takes NULL too. */
SNAPYARD_API void snapyard_close(snapyard_recipe* recipe);

SNAPYARD_API snapyard_status snapyard_generate(const snapyard_recipe* recipe, int32_t seed, unsigned flags,
                                               snapyard_level** level);
/* A rectangle of an endless world, in cells. All the windows of one seed fit together. */
SNAPYARD_API snapyard_status snapyard_window(const snapyard_recipe* recipe, int32_t seed, int32_t x, int32_t z,
                                             int32_t width, int32_t depth, unsigned flags, snapyard_level** level);
/* Takes NULL too. */
SNAPYARD_API void snapyard_free(snapyard_level* level);

SNAPYARD_API size_t snapyard_piece_count(const snapyard_level* level);
/* For each piece: its kind; and its x, y, z and yaw. */
SNAPYARD_API const uint32_t* snapyard_kinds(const snapyard_level* level);
SNAPYARD_API const double* snapyard_poses(const snapyard_level* level);
/* NULL past the last kind. */
SNAPYARD_API const char* snapyard_kind_name(const snapyard_level* level, uint32_t kind);
SNAPYARD_API const char* snapyard_hash(const snapyard_level* level);

/* What each of these three gives stays valid until it is called again for the level. */
SNAPYARD_API snapyard_status snapyard_json(snapyard_level* level, const char** text, size_t* size);
SNAPYARD_API snapyard_status snapyard_glb(snapyard_level* level, unsigned flags, const uint8_t** bytes, size_t* size);
/* The shortest way between the floors within 2 m of two points, as x, y and z for each of `count` points. It takes no
 * notice of locks. The first call bakes the navmesh, unless the level has one. */
SNAPYARD_API snapyard_status snapyard_path(snapyard_level* level, const double from[3], const double to[3],
                                           const double** points, size_t* count);

#ifdef __cplusplus
}
#endif

#endif
