/* Makes a level, walks it from its first piece to its second, and writes it as level.glb.
 *   cc level.c -I ARCHIVE/include -L ARCHIVE/lib -lsnapyard -Wl,-rpath,ARCHIVE/lib -o level && ./level quest 7 */
#include <snapyard.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(snapyard_status status) {
  if (status == SNAPYARD_OK) return;
  fprintf(stderr, "%s\n", snapyard_message());
  exit((int)status);
}

int main(int count, char** words) {
  const char* source = count > 1 ? words[1] : "quest";
  snapyard_recipe* recipe;
  snapyard_level* level;
  require(snapyard_open(source, strlen(source), &recipe));
  require(snapyard_generate(recipe, count > 2 ? atoi(words[2]) : snapyard_seed(recipe), 0, &level));
  printf("%s: %zu pieces, starting with %s\n", snapyard_hash(level), snapyard_piece_count(level),
         snapyard_kind_name(level, snapyard_kinds(level)[0]));

  const double* poses = snapyard_poses(level);
  const double* points;
  size_t length;
  if (snapyard_piece_count(level) > 1 && snapyard_path(level, poses, poses + 4, &points, &length) == SNAPYARD_OK)
    printf("%zu points lead to the second piece\n", length);

  const uint8_t* bytes;
  size_t size;
  require(snapyard_glb(level, 0, &bytes, &size));
  FILE* file = fopen("level.glb", "wb");
  if (file == NULL || fwrite(bytes, 1, size, file) != size || fclose(file) != 0) {
    perror("level.glb");
    return EXIT_FAILURE;
  }
  snapyard_free(level);
  snapyard_close(recipe);
  return EXIT_SUCCESS;
}
