#include "core/base/text.hpp"
#include "core/recipe/generators.hpp"
#include "core/search/metrics.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/schema.hpp"

#include <CLI/CLI.hpp>
#include <iostream>

namespace snapyard::cli {
namespace {

std::string metricsHelp() {
  std::string help = join(search::namesOf(search::layoutMetrics()), ", ") + ", " +
                     join(search::namesOf(search::navigationMetrics()), ", ");
  for (const Generator* generator : generators()) {
    Names own;
    for (const Metric& metric : generator->metrics) own.push_back(metric.name);
    if (!own.empty()) help += "; for " + generator->name + " also " + join(own, ", ");
  }
  return help;
}

class CommandLine {
public:
  CommandLine() {
    app_.set_version_flag("--version", "snapyard " SNAPYARD_VERSION);
    app_.require_subcommand(1);
    app_.footer("Exit status: 0 for a map, 1 if no map satisfies the recipe, 2 for bad input.");

    CLI::App& generate = addRecipeCommand("generate", "Make a map and write it as JSON",
                                          [this] { return runGenerate(input_, generate_); });
    generate.add_flag("--no-navigation", generate_.noNavigation, "Skip the navmesh and its metrics");
    generate.add_flag("--timing", generate_.timing, "Add how long each stage took");
    generate.add_flag("--explain", generate_.explain, "Print every decision in words; the map then goes only to -o");
    generate.add_flag("--navmesh", generate_.navmesh, "Add the navmesh to a GLB or OBJ file");
    generate
        .add_option("--engine", generate_.engine, "With godot, add collision and a navigation region to a GLB file")
        ->type_name("godot");
    generate.add_flag("--instancing", generate_.instancing, "Use GPU instancing in a GLB file, for large tile regions");
    generate.add_option("-o,--output", generate_.output, "Write the map to this .json, .glb, .obj or .svg file")
        ->type_name("FILE");

    addRecipeCommand("link", "Print the share link", [this] { return runLink(input_, base_); })
        .add_option("--base", base_, "The address of the page")
        ->type_name("URL")
        ->capture_default_str();
    addRecipeCommand("recipe", "Print the recipe, with any kit and meshes inside it",
                     [this] { return runRecipe(input_, output_); })
        .add_option("-o,--output", output_, "Write it to this file")
        ->type_name("FILE");
    addRecipeCommand("check", "Look for faults in a kit or tile set; exits with 1 if there are any",
                     [this] { return runCheck(input_); });

    CLI::App& search = addRecipeCommand("search", "Print a line of JSON for each seed that qualifies",
                                        [this] { return runSearch(input_, search_); });
    search.add_option("--seeds", search_.seeds, "The seeds to try, both ends included")->type_name("A..B")->required();
    search
        .add_option("--require", search_.requirements, "With >=, <= or =; may be repeated. Metrics: " + metricsHelp())
        ->type_name("METRIC>=N")
        ->allow_extra_args(false);
    search.add_flag("--no-navigation", search_.noNavigation, "Leave out the navigation metrics unless one is required");
    search.add_flag("--no-screening", search_.noScreening, "Bake a map even if it has too many flaws already");
    search.add_option("--csv", search_.csv, "Also write a table of every seed tried")->type_name("FILE");
    search.add_option("--threads", search_.threads, "By default, one for each core")->check(CLI::Range(1, 1024));

    CLI::App& import =
        addCommand("import", "Make a kit from mesh files, a piece for each", [this] { return runImport(import_); });
    import.add_option("MESH", import_.files, "GLB, glTF or OBJ files, or folders or ZIP archives of them")->required();
    import.add_option("-o,--output", import_.output, "Write the kit to this .json file")->type_name("KIT");
    import.add_option("--scale", import_.scale, "Metres for each unit of the files")->capture_default_str();
    import.add_option("--up", import_.up, "The files' up axis, y or z")->capture_default_str();
    import.add_option("--hide", import_.hidden, "Hide the node of this name; may be repeated")->allow_extra_args(false);
    import.add_flag("--split", import_.split, "Make a piece of each top node of a file");
    import.add_option("--lock", import_.lock, "This piece stands for a lock in exports, and is not placed")
        ->type_name("PIECE");
    import.add_option("--key", import_.key, "This piece stands for a key in exports, and is not placed")
        ->type_name("PIECE");

    CLI::App& learn = addCommand("learn", "Make a recipe from bare meshes, by finding their connectors or borders",
                                 [this] { return runLearn(learn_); });
    learn.add_option("MESH_OR_FOLDER", learn_.files, "GLB, glTF or OBJ files, or folders or ZIP archives of them");
    learn.add_flag("--split", learn_.split, "Make a piece of each top node of a file");
    learn.add_option("--example", learn_.example, "Learn from this one level instead")->type_name("LEVEL");
    learn.add_option("-o,--output", learn_.output, "Write the recipe to this .json file")->type_name("RECIPE");
    learn.add_option("--as", learn_.as, "snap or tiles; by default it is guessed");
    learn.add_option("--scale", learn_.scale, "Metres for each unit of the files; by default it is guessed");
    learn.add_option("--up", learn_.up, "The files' up axis, y or z; by default it is guessed");

    addCommand("schema", "Print a JSON Schema", [this] { return runSchema(format_); })
        .add_option("FORMAT", format_, "recipe, kit, set or map")
        ->required();
    addCommand("presets", "List the presets", runPresets);
    addCommand("parameters", "List every parameter, as Markdown", runParameters);
  }

  int run(int count, char** words) {
    if (count > 1 && words[1][0] != '-' && !contains(commands_, words[1]))
      return refuse(unknownName("command", words[1], commands_));
    try {
      app_.parse(count, words);
    } catch (const CLI::Success& helpOrVersion) {
      return app_.exit(helpOrVersion);
    } catch (const CLI::ExtrasError& error) {
      return refuse(explainExtras(error));
    } catch (const CLI::ParseError& error) {
      return refuse(count > 1 ? error.what() + std::string(". See --help") : "no command given\n" + app_.help());
    }
    return status_;
  }

  static int refuse(const std::string& message) {
    std::cerr << "snapyard: " << message << '\n';
    return exitBadInput;
  }

private:
  CLI::App& addCommand(const std::string& name, const std::string& help, const std::function<int()>& action) {
    commands_.push_back(name);
    return *app_.add_subcommand(name, help)->callback([this, action] { status_ = action(); });
  }

  CLI::App& addRecipeCommand(const std::string& name, const std::string& help, const std::function<int()>& action) {
    CLI::App& command = addCommand(name, help, action);
    command
        .add_option("INPUT", input_.source,
                    "A recipe, kit or tile set file (- for standard input), a preset's name or a link")
        ->required();
    command
        .add_option_function<std::string>(
            "--seed", [this](const std::string& seed) { input_.seed = seed; }, "Use this seed")
        ->type_name("N");
    command.add_option("--set", input_.edits, "Change a setting, such as snap.maxPieces=40; may be repeated")
        ->type_name("PATH=VALUE")
        ->allow_extra_args(false);
    return command;
  }

  std::string explainExtras(const CLI::ExtrasError& error) const {
    const CLI::App& command = app_.get_subcommands().empty() ? app_ : *app_.get_subcommands().front();
    Names known;
    for (const CLI::Option* option : command.get_options())
      for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
    for (const std::string& word : app_.remaining(true))
      if (word.starts_with('-')) return unknownName("option", word.substr(0, word.find('=')), known);
    return error.what();
  }

  CLI::App app_{"Procedural 3D levels: snappable meshes, graph layout and tile worlds.", "snapyard"};
  Names commands_;
  InputOptions input_;
  GenerateOptions generate_;
  SearchOptions search_;
  ImportCommand import_;
  LearnCommand learn_;
  std::string base_ = "http://localhost:8080/";
  std::string output_;
  std::string format_;
  int status_ = 0;
};

} // namespace
} // namespace snapyard::cli

int main(int count, char** words) {
  using snapyard::cli::CommandLine;
  try {
    return CommandLine().run(count, words);
  } catch (const std::bad_alloc&) {
    return CommandLine::refuse("there is not enough memory for this recipe");
  } catch (const std::exception& error) {
    return CommandLine::refuse(error.what());
  }
}
