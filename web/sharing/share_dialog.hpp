#pragma once

#include "web/base/host.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"
#include "web/model/links.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

#include <tuple>

namespace snapyard::web {

/// The link, its QR code, and what the link should carry.
class ShareDialog {
public:
  ShareDialog(Ui& ui, Host& host, const Surroundings& surroundings, Notices& notices, Document& document, Links& links,
              PanelState& panels, const Commands& commands)
      : ui_(ui), host_(host), surroundings_(surroundings), notices_(notices), document_(document), links_(links),
        panels_(panels), commands_(commands) {}

  void draw();
  /// The code alone, as large as the window allows.
  void drawLargeCode();

private:
  void refresh();
  void drawSizeAdvice();
  void drawCode(Ui& ui, float side) const;
  void drawOptions();
  /// Share has copied the link, and the clipboard must not fall behind what the visitor then changes.
  void copyAgainIfChanged();

  Ui& ui_;
  Host& host_;
  const Surroundings& surroundings_;
  Notices& notices_;
  Document& document_;
  Links& links_;
  PanelState& panels_;
  const Commands& commands_;
  /// What the link was made from, so that a large kit is not compressed again every frame.
  std::optional<Recipe> recipe_;
  /// The title, the note, whether the view is included and the project's address, when the link was last copied.
  std::tuple<std::string, std::string, bool, std::string> copiedWith_;
  /// Where the visitor has put the project file, if the link is to point there.
  std::string projectAddress_;
  /// Empty if the recipe is too large.
  std::string link_;
  std::size_t fullLength_ = 0;
  std::string addressError_;
  /// Empty if the link is too long for a QR code.
  std::vector<std::uint8_t> code_;
};

/// The link that Share offers, or nothing after a notice that says why there is none.
std::optional<std::string> shareLink(Notices& notices, const Links& links, const char* mode = "full");

/// HTML that shows the link in a frame.
std::string iframeSnippet(const std::string& link, const std::string& title);

} // namespace snapyard::web
