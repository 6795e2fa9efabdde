#pragma once

#include "web/model/autosave.hpp"
#include "web/model/links.hpp"

namespace snapyard::web {

/// Stands in the address for a recipe that is too large for a link. Only this browser can open it.
inline constexpr std::string_view workKey = "work=";

/// Keeps the browser's address and the autosave up to date with the document.
class Saver {
public:
  Saver(Host& host, const History& history, const Look& look, const Links& links, Autosave& autosave)
      : host_(host), history_(history), look_(look), links_(links), autosave_(autosave) {}

  void changed(History::Change change);
  /// A kit of one's own is slow to pack, so the address and the autosave wait for this, which comes after any drag.
  void flush();
  void writeAddress(bool newEntry);
  /// What the next `flush` does to the address, whatever has changed.
  void setUnwritten(History::Change change) { unwritten_ = change; }

  /// The document is a piece of work as it was opened, which needs no saving.
  void opened();
  /// Autosaves what was opened, before any edit.
  void keepWork() { unsaved_ = true; }

private:
  Host& host_;
  const History& history_;
  const Look& look_;
  const Links& links_;
  Autosave& autosave_;
  /// What `flush` has yet to do.
  History::Change unwritten_ = History::Change::None;
  bool unsaved_ = false;
};

} // namespace snapyard::web
