#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/import/import.hpp"
#include "core/kit/kit_json.hpp"
#include "core/learn/learner.hpp"
#include "core/recipe/recipe_json.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/files.hpp"
#include "shell/cli/mesh_paths.hpp"

#include <iostream>

namespace snapyard::cli {
namespace {

learn::Options optionsOf(const LearnCommand& command) {
  using As = learn::Options::As;
  if (command.files.empty() == command.example.empty())
    throw InputError("learn takes mesh files and folders, or --example and one level. See --help");
  if (command.scale && !(*command.scale >= 0.001 && *command.scale <= 1000))
    throw InputError("--scale", "expected a number from 0.001 to 1000");
  if (!contains({"", "y", "z"}, lowerCase(command.up)))
    throw InputError("--up", unknownName("axis", command.up, {"y", "z"}));
  const std::string as = lowerCase(command.as);
  if (!contains({"", "snap", "tiles"}, as))
    throw InputError("--as", unknownName("generator", command.as, {"snap", "tiles"}));
  if (!command.example.empty() && as == "tiles")
    throw InputError("--as", "an example is learnt for snapping, not as tiles");
  return {!command.example.empty() ? As::Example
          : as.empty()             ? As::Guess
          : as == "snap"           ? As::Snap
                                   : As::Tiles,
          command.scale.value_or(0), command.up.empty()};
}

} // namespace

int runLearn(const LearnCommand& command) {
  const learn::Options options = optionsOf(command);
  const bool toFile = !command.output.empty() && command.output != "-";
  if (toFile && endingOf(command.output) != ".json")
    throw InputError(command.output, "a recipe file must end in .json");
  checkDestination(command.output);
  Kit kit{toFile ? stemOf(command.output) : "learnt"};
  Names names;
  for (const Imported& imported :
       importPaths(command.example.empty() ? command.files : Names{command.example},
                   {1, lowerCase(command.up) == "z", command.split && command.example.empty()})) {
    Piece& piece = kit.pieces.emplace_back(imported.asPiece());
    piece.name = names.emplace_back(uniqueName(piece.name, names));
  }
  const learn::Learnt learnt = learn::learnFrom(std::move(kit), options);
  writeOutput(command.output, prettyJson(recipeToJson(learnt.recipe)));
  for (const learn::Remark& remark : learnt.review) {
    std::string line = remark.piece;
    if (remark.connector) line += ", connector at " + compactJson(vectorToJson(*remark.connector));
    line += (line.empty() ? "" : ": ") + remark.text;
    if (remark.offeredScale > 0) line += " --scale " + numberText(remark.offeredScale) + " changes that.";
    std::cerr << (remark.doubtful ? "doubt: " : "") << onOneLine(line) << '\n';
  }
  return 0;
}

} // namespace snapyard::cli
