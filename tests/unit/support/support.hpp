#pragma once

#include "core/base/error.hpp"
#include "core/base/paths.hpp"
#include "core/recipe/recipe.hpp"

#include <gtest/gtest.h>
#include <map>

namespace snapyard::test {

Recipe preset(std::string_view name);
Recipe recipeOf(std::string_view json);
/// Each edit is PATH=VALUE.
Recipe edited(Recipe recipe, const Names& edits);
/// A recipe for a kit whose pieces are given as JSON.
Recipe withPieces(const std::string& pieces, const Names& edits = {});

/// The message of the InputError that `action` throws, or a note that it threw none.
template <typename Action> std::string errorOf(Action&& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(no error)";
}

testing::AssertionResult mentions(const std::string& text, const Names& parts);

/// Files that exist only in a test, by path.
using Files = std::map<std::string, std::string>;
ReadFile readerOf(const Files& files);

/// Throws InputError if there is no such file.
std::string readWholeFile(const std::string& path);
/// Other people's data, which lies beside the project if it is there at all.
std::string sharedData(const std::string& path);
bool hasSharedData();

} // namespace snapyard::test

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
  if (!snapyard::test::hasSharedData()) GTEST_SKIP() << "skipped: ../shared/data is not there"
