#include "web/model/worker_link.hpp"

#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::web {

void WorkerLink::send(std::uint32_t channel, std::uint32_t id, JobOptions options, const Recipe& recipe,
                      std::string question) {
  send({.channel = channel, .id = id, .options = options, .question = std::move(question)}, recipe);
}

void WorkerLink::send(Request request, const Recipe& recipe) {
  AssetStore store;
  Names unsent = store.add(*recipe.input.kit);
  std::erase_if(unsent, [&](const std::string& hash) { return !sent_.insert(hash).second; });
  Json assets;
  store.write(unsent, assets);
  request.recipeJson = compactJson(recipeToJson(recipe, Assets::Named));
  request.assetsJson = unsent.empty() ? "" : compactJson(assets);
  host_.sendToWorker(encode(request));
}

void WorkerLink::cancel(std::uint32_t channel) {
  host_.sendToWorker(encode(Request{.channel = channel, .cancels = true}));
}

void WorkerLink::ask(std::uint32_t channel, std::uint32_t id, std::string question) {
  host_.sendToWorker(encode(Request{.channel = channel, .id = id, .question = std::move(question)}));
}

} // namespace snapyard::web
