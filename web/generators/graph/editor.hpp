#pragma once

#include "web/base/notices.hpp"
#include "web/generators/graph/canvas.hpp"
#include "web/generators/graph/draft.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// One tab of the graph layout's editor: a row of tools, a canvas, and fields under it.
/// An edit goes to the document, and comes back in the draft at the next frame.
class Editor {
public:
  struct Tool {
    const char* label;
    const char* icon;
    const char* hint;
  };

  Editor(Ui& ui, Notices& notices, const Document& document, const Maps& maps, Draft& draft)
      : ui_(ui), notices_(notices), document_(document), maps_(maps), draft_(draft) {}
  virtual ~Editor() = default;

  virtual Choice tab() const = 0;
  virtual std::vector<Tool> tools() const = 0;
  virtual void drawCanvas(ImVec2 size) = 0;
  virtual void drawFields() = 0;

  void chooseTool(std::string_view label);

  /// An index into `tools`.
  std::size_t tool = 0;
  Canvas canvas;

protected:
  /// Edits of one drag are one undo step.
  static constexpr Document::Gesture drag = 0x67726170;

  Ui& ui_;
  Notices& notices_;
  const Document& document_;
  const Maps& maps_;
  Draft& draft_;
};

std::unique_ptr<Editor> makeGraphEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft);
std::unique_ptr<Editor> makeMissionEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                          Draft& draft);
std::unique_ptr<Editor> makeBlockEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft);
std::unique_ptr<Editor> makeSiteEditor(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                       Draft& draft);
std::unique_ptr<Editor> makeSpaceFigure(Ui& ui, Notices& notices, const Document& document, const Maps& maps,
                                        Draft& draft);

/// A row with a label and a text field. Gives what was typed.
std::optional<TextEdit> labelledField(Ui& ui, const std::string& label, const std::string& text,
                                      const std::string& help, const std::string& unit = "");
/// A row with a caption, and buttons that step to the one before and the one after. Gives -1, 0 or 1.
int stepper(Ui& ui, const std::string& caption, const std::string& before, const std::string& after);

inline constexpr Rgb obstacleColor = 0x7fa6c4;

} // namespace snapyard::web
