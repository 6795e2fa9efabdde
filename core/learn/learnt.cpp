#include "core/learn/learnt.hpp"

#include "core/base/bytes.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::learn {
namespace {

void transferRemark(auto& archive, auto& remark) {
  archive(remark.text, remark.doubtful, remark.piece, remark.connector, remark.offeredScale);
}

} // namespace

std::string toBytes(const Learnt& learnt, const Kit& source) {
  AssetStore store;
  const Names known = store.add(source);
  Names made = store.add(*learnt.recipe.input.kit);
  std::erase_if(made, [&](const std::string& hash) { return contains(known, hash); });
  Json assets = Json::object();
  store.write(made, assets);
  ByteWriter write;
  write(compactJson(assets), compactJson(recipeToJson(learnt.recipe, Assets::Named)), learnt.scale);
  for (const Remark& remark : learnt.review) transferRemark(write, remark);
  return write.take();
}

Learnt learntFromBytes(std::string_view bytes, const Kit& source) {
  ByteReader read(bytes);
  std::string assets;
  std::string recipe;
  read(assets, recipe);
  AssetStore store;
  store.add(source);
  store.read(Field(parseJson(assets), ""));
  Learnt learnt{parseRecipe(recipe, store)};
  read(learnt.scale);
  while (!read.atEnd()) transferRemark(read, learnt.review.emplace_back());
  return learnt;
}

} // namespace snapyard::learn
