#pragma once

#include "web/model/document.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The title and note that a link carries, as a banner that can be folded or closed.
class NoteCard {
public:
  NoteCard(Ui& ui, const Document& document) : ui_(ui), document_(document) {}

  void draw(ImRect& stage);
  /// There is a title or a note, and the visitor has closed it.
  bool isClosed() const { return state_ == State::Closed; }
  void reopen() { state_ = State::Open; }

private:
  enum class State : std::uint8_t { Open, Folded, Closed };

  Ui& ui_;
  const Document& document_;
  State state_ = State::Open;
  /// The title and note that the state is about. Others are shown afresh.
  std::pair<std::string, std::string> words_;
};

} // namespace snapyard::web
