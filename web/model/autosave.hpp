#pragma once

#include "core/kit/asset_store.hpp"
#include "core/recipe/recipe.hpp"
#include "web/base/host.hpp"

namespace snapyard::web {

/// Keeps recipes with a kit of the visitor's own in the browser's store.
///
/// An entry's key is the hash of its recipe. A save names the entry that this tab last had for the same piece of work,
/// and the store replaces that one unless another tab has it too: see shell/page/scripts/work-rules.js.
class Autosave {
public:
  struct Entry {
    std::string key;
    /// No two entries have the same.
    std::string name;
    std::string contents;
    /// The date and time, in words.
    std::string saved;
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

  /// From the store's answer to `Host::listWork`.
  void takeList(std::string_view json);
  /// Newest first.
  const std::vector<Entry>& entries() const { return entries_; }
  bool isEntryOf(const Entry& entry, std::uint32_t work) const;
  bool hasSaved() const { return hasSaved_; }

  /// The browser will not promise to keep the store.
  bool mayBeCleared = false;
  /// Why the last save failed.
  std::string failure;

private:
  Host& host_;
  AssetStore assets_;
  std::map<std::uint32_t, std::string> keys_;
  std::vector<Entry> entries_;
  bool hasSaved_ = false;
};

} // namespace snapyard::web
