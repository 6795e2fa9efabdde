#include "web/model/worker_link.hpp"

#include "core/base/json.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::web {

void WorkerLink::send(std::uint32_t channel, std::uint32_t id, JobOptions options, const Recipe& recipe,
                      std::string question) {
  AssetStore store;
  Names unsent = store.add(*recipe.input.kit);
  std::erase_if(unsent, [&](const std::string& hash) { return !sent_.insert(hash).second; });
  Json assets;
  store.write(unsent, assets);
  host_.sendToWorker(encode(Request{channel, id, options, compactJson(recipeToJson(recipe, Assets::Named)),
                                    unsent.empty() ? "" : compactJson(assets), std::move(question)}));
}

void WorkerLink::ask(std::uint32_t channel, std::uint32_t id, std::string question) {
  host_.sendToWorker(encode(Request{.channel = channel, .id = id, .question = std::move(question)}));
}

} // namespace snapyard::web
