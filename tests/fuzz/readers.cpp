// A libFuzzer target for each reader, picked by the READER variable. Any end but success or InputError is a fault.
#include "core/base/json.hpp"
#include "core/import/file_bag.hpp"
#include "core/import/import.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/generators.hpp"
#include "core/snapyard.hpp"

#include <cstdlib>
#include <map>

namespace snapyard::fuzz {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

/// What was read must be written and read back the same, and its run must begin well. A short run is seen to its end.
void use(const Recipe& recipe) {
  const std::string saved = compactJson(recipeToJson(recipe));
  try {
    require(compactJson(recipeToJson(parseRecipe(saved))) == saved, "a saved recipe reads back the same");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a saved recipe is refused: ") + error.what());
  }
  Job job(recipe, {.navigate = false, .trace = true});
  for (int slice = 0; slice < 3; ++slice) job.advance();
  const Outcome& outcome = job.outcome();
  if (job.stage() != Job::Stage::Done || outcome.map.pieces.size() > 2000) return;
  require(Json::accept(mapToJsonText(outcome)), "a map is valid JSON");
  const auto narrator = makeNarrator(recipe, outcome.map, outcome.trace);
  const std::size_t steps = outcome.trace.events().size();
  for (std::size_t step = 0; step < steps; step += steps / 16 + 1) {
    narrator->sentence(step);
    narrator->moment(step);
  }
}

/// The input is the file with that ending, and `recipe` any JSON file.
ReadFile filesOf(const std::string& ending, std::string_view bytes, const std::string& recipe = "") {
  return [=](const std::string& path) {
    if (endingOf(path) == ending) return std::string(bytes);
    return endingOf(path) == ".json" ? recipe : throw InputError("there is no such file");
  };
}

void readProject(std::string_view bytes) { use(readRecipeFile("input.json", filesOf(".json", bytes))); }

void readXml(std::string_view bytes) {
  const std::string recipe = R"({"generator": "tiles", "tiles": {"set": "input.xml", "region": [0, 0, 4, 4]}})";
  use(readRecipeFile("recipe.json", filesOf(".xml", bytes, recipe)));
}

void readScript(std::string_view bytes) {
  Recipe recipe(*generators().front());
  setFromText(recipe, "method", "script");
  setFromText(recipe, "rules", bytes.size() % 4 == 0 ? "backtracking" : "published");
  setFromText(recipe, "script", bytes);
  use(recipe);
}

void readMesh(const std::string& ending, std::string_view bytes) {
  Recipe recipe(*generators().front());
  const Piece piece = importMesh("input" + ending, filesOf(ending, bytes)).asPiece();
  collidersOf(piece);
  recipe.input.kit = std::make_shared<const Kit>(Kit{"imported", {piece}});
  use(recipe);
}

void readArchive(std::string_view bytes) {
  FileBag files;
  files.add("input.zip", std::string(bytes));
  for (const std::string& path : files.paths())
    require(path.starts_with("input.zip"), "an archive's paths stay inside it");
  importFiles(files);
}

/// Recipes, kits, graphs and tile sets come in by one door, and differ in their seeds.
const std::map<std::string, void (*)(std::string_view)> readers{
    {"link", [](std::string_view bytes) { use(fromLink(bytes)); }},
    {"recipe", readProject},
    {"kit", readProject},
    {"graph", readProject},
    {"tiles", readProject},
    {"lesson", readProject},
    {"script", readScript},
    {"xml", readXml},
    {"gltf", [](std::string_view bytes) { readMesh(bytes.starts_with("glTF") ? ".glb" : ".gltf", bytes); }},
    {"obj", [](std::string_view bytes) { readMesh(".obj", bytes); }},
    {"zip", readArchive},
};

} // namespace
} // namespace snapyard::fuzz

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  static const char* const name = std::getenv("READER");
  static const auto read = snapyard::fuzz::readers.at(name != nullptr ? name : "recipe");
  try {
    read({bytes, size});
  } catch (const snapyard::InputError&) {
    return 0;
  }
  return 0;
}
