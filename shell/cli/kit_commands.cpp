#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/check/kit_check.hpp"
#include "core/import/import.hpp"
#include "core/kit/kit_json.hpp"
#include "core/map/generator.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/files.hpp"
#include "shell/cli/mesh_paths.hpp"

#include <algorithm>

namespace snapyard::cli {

int runImport(const ImportCommand& command) {
  if (!(command.scale >= 1e-6 && command.scale <= 1e6))
    throw InputError("--scale", "expected a number from 0.000001 to 1000000");
  if (!contains({"y", "z"}, lowerCase(command.up)))
    throw InputError("--up", unknownName("axis", command.up, {"y", "z"}));
  const bool toFile = !command.output.empty() && command.output != "-";
  if (toFile && endingOf(command.output) != ".json") throw InputError(command.output, "a kit file must end in .json");
  Kit kit{toFile ? stemOf(command.output) : "imported"};
  Names names;
  Names nodes;
  for (const Imported& imported :
       importPaths(command.files, {command.scale, lowerCase(command.up) == "z", command.split})) {
    Piece& piece = kit.pieces.emplace_back(imported.asPiece());
    piece.name = names.emplace_back(uniqueName(piece.name, names));
    for (const MeshNode& node : imported.asset->nodes)
      if (contains(command.hidden, nodes.emplace_back(node.name))) piece.shapes[0].hidden.push_back(node.name);
  }
  for (const auto& [name, what] : {std::pair{command.lock, StandsFor::Lock}, {command.key, StandsFor::Key}}) {
    if (name.empty()) continue;
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
      throw InputError(what == StandsFor::Lock ? "--lock" : "--key", unknownName("piece", name, names));
    Piece& piece = kit.pieces[static_cast<std::size_t>(found - names.begin())];
    piece.standsFor = what;
    piece.enabled = false;
  }
  for (const std::string& name : command.hidden)
    if (!contains(nodes, name)) throw InputError("--hide", unknownName("node", name, nodes));
  writeOutput(command.output, prettyJson(kitToJson(kit)));
  return 0;
}

int runCheck(const InputOptions& input) {
  // For a kit of connectors, that no run can begin is one of the findings.
  const Recipe recipe = loadUncheckedInput(input);
  if (!recipe.generator->joinsByConnectors || !recipe.generator->needsKit()) check(recipe);
  const Kit& kit = *recipe.input.kit;
  const std::vector<Finding> findings = checkKit(recipe);
  const auto problems =
      std::count_if(findings.begin(), findings.end(), [](const Finding& finding) { return !finding.isNote(); });
  const auto& format = recipe.generator->ownFormat;
  std::string text;
  for (const Finding& finding : findings)
    text += (finding.isNote() ? "note: " : "problem: ") + onOneLine(subjectOf(finding, kit)) + ": " + finding.problem +
            " " + finding.advice + '\n';
  writeOutput("",
              text + counted(problems, "problem") + " in " +
                  (format ? "the " + format->name : counted(static_cast<std::int64_t>(kit.pieces.size()), "piece")) +
                  ".\n");
  return problems > 0 ? exitUnsatisfied : 0;
}

} // namespace snapyard::cli
