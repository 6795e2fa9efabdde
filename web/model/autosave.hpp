#pragma once

#include "core/kit/asset_store.hpp"
#include "core/recipe/recipe.hpp"
#include "web/base/host.hpp"

namespace snapyard::web {

/// Keeps recipes with a kit of the visitor's own in the browser's store.
///
/// An entry's key is the hash of its recipe, and a save replaces only the entry that this tab last had for the same
/// piece of work. So a link or another tab can add an entry, but never overwrite one that it did not start from.
class Autosave {
public:
  struct Entry {
    std::string key;
    std::string name;
    std::string summary;
  };

  explicit Autosave(Host& host) : host_(host) {}

  /// Notes where a piece of work starts from, without saving it.
  void opened(const Recipe& recipe, std::uint32_t work);
  /// For a new document, which numbers its pieces of work from the start again.
  void forgetWork() { keys_.clear(); }
  /// Gives the entry's key.
  std::string save(const Recipe& recipe, std::uint32_t work);

  /// A mesh or texture of a saved recipe as JSON, for the store to keep apart.
  std::string assetJson(const std::string& hash) const;
  /// From the store's JSON: the recipe's text, and the text of each asset. Throws InputError.
  Recipe restore(std::string_view json);

  /// What the store holds, newest first.
  std::vector<Entry> entries;
  /// Why the last save failed.
  std::string failure;

private:
  Host& host_;
  AssetStore assets_;
  std::map<std::uint32_t, std::string> keys_;
};

} // namespace snapyard::web
