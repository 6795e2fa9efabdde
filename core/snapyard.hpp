#pragma once

// What a program needs to read a recipe, make its map and write it out. docs/library.md has an example.
#include "core/base/error.hpp"
#include "core/export/export.hpp"
#include "core/export/map_json.hpp"
#include "core/import/recipe_files.hpp"
#include "core/job/job.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
