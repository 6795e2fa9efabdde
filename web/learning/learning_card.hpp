#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/model/learning.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The banner that shows learning's progress, and then its review, a doubt at a time.
class LearningCard {
public:
  LearningCard(Ui& ui, const Document& document, Learning& learning, PanelState& panels, PieceEditor& editor)
      : ui_(ui), document_(document), learning_(learning), panels_(panels), editor_(editor) {}

  void draw(ImRect& stage);

private:
  void drawTitle(const char* title);
  void drawProgress();
  void drawOffer();
  void drawFailure();
  void drawReview();
  void drawOtherWay();
  void drawDoubt(const learn::Remark& doubt, std::size_t count);
  void drawRemedies(const learn::Remark& doubt);
  /// Goes on in the same row while there is room.
  bool button(const std::string& label, const ButtonStyle& style = {});

  Ui& ui_;
  const Document& document_;
  Learning& learning_;
  PanelState& panels_;
  PieceEditor& editor_;
  std::size_t doubt_ = 0;
  bool rowBegun_ = false;
};

} // namespace snapyard::web
