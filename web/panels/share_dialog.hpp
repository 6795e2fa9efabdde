#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The link, its QR code, and what the link should carry.
class ShareDialog {
public:
  void draw(Screen& screen);
  /// The code alone, as large as the window allows.
  void drawLargeCode(Screen& screen);

private:
  void refresh(Screen& screen);
  void drawSizeAdvice(Screen& screen);
  void drawCode(Ui& ui, float side) const;
  void drawOptions(Screen& screen);

  /// What the link was made from, so that a large kit is not compressed again every frame.
  std::optional<Recipe> recipe_;
  /// Where the visitor has put the project file, if the link is to point there.
  std::string projectAddress_;
  /// Empty if the recipe is too large.
  std::string link_;
  std::size_t fullLength_ = 0;
  std::string addressError_;
  /// Empty if the link is too long for a QR code.
  std::vector<std::uint8_t> code_;
};

/// HTML that shows the link in a frame.
std::string iframeSnippet(const std::string& link, const std::string& title);

} // namespace snapyard::web
