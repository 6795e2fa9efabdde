#pragma once

#include "core/parameters/parameter.hpp"
#include "icons.hpp"
#include "web/ui/theme.hpp"

#include "web/base/notices.hpp"
#include "web/ui/banner_space.hpp"
#include "web/ui/outline.hpp"
#include <imgui_internal.h>

namespace snapyard::web {

/// A control that is on screen. Tests, lessons and screen readers find controls by these.
struct Widget {
  using Role = Outline::Role;

  std::string label;
  ImRect rect;
  /// Text only shows something, such as the step number. A picture is anything that only a pointer can work.
  Role role = Role::Picture;

  bool takesText() const { return role == Role::TextField || role == Role::TextArea; }
};

struct TextStyle {
  /// The palette's text colour if not given.
  std::optional<Rgb> color;
  bool bold = false;
  /// A multiple of the usual size.
  float size = 1;
};

struct ButtonStyle {
  /// For a command's button, null takes the command's icon and "" takes none.
  const char* icon = nullptr;
  /// Shown in place of the label; "" leaves the icon alone.
  const char* caption = nullptr;
  std::string tooltip;
  /// 0 fits the caption.
  float width = 0;
  bool primary = false;
  /// No background until it is hovered.
  bool quiet = false;
  bool on = false;
  bool disabled = false;
  bool leftAligned = false;
};

struct TextEdit {
  std::string text;
  /// The visitor has left the field.
  bool finished = false;
};

/// Snapyard's controls, drawn with Dear ImGui. No text given to it is ever read as a format or as markup.
class Ui {
public:
  Ui(Fonts fonts, Notices& notices) : fonts_(fonts), notices_(notices) {}

  /// Call before ImGui's own new frame.
  void beginFrame(const Theme& theme);
  const Theme& theme() const { return theme_; }
  const Palette& palette() const { return theme_.palette(); }
  float px(float size) const { return size * theme_.scale(); }
  float row() const { return theme_.rowHeight(); }
  /// The window is narrow: the panels are one sheet.
  bool compact() const { return ImGui::GetIO().DisplaySize.x < px(900); }
  static float room() { return ImGui::GetContentRegionAvail().x; }
  /// The width of each of `count` controls that share a row.
  static float column(int count);

  // Text. It wraps at the edge of its panel.
  void text(std::string_view text, const TextStyle& style = {});
  void muted(std::string_view words, float size = 1) { text(words, {.color = palette().muted, .size = size}); }
  void heading(std::string_view words);
  /// A label on the left and its value on the right.
  void fact(std::string_view label, std::string_view value, const std::string& help = "");
  /// A label at the start of a row, which leaves `width` at its end for the next control.
  void labelBefore(std::string_view label, float width, const TextStyle& style = {});
  void message(const char* icon, Rgb color, std::string_view words);
  void space(float size) const { ImGui::Dummy({0, px(size)}); }
  ImVec2 measure(std::string_view text, const TextStyle& style = {}, float wrap = 0) const;
  void drawText(ImVec2 at, std::string_view text, const TextStyle& style = {}, float wrap = 0);
  /// For the last control.
  void tooltip(const std::string& words);

  // Controls. Each reports what the visitor did and keeps no value of its own.
  bool button(const std::string& label, const ButtonStyle& style = {});
  float buttonWidth(const std::string& label, const ButtonStyle& style) const;
  bool checkbox(const std::string& label, bool checked, const std::string& help = "", std::optional<Rgb> swatch = {});
  /// A row of choices, `width` wide in all. Gives the name of the one that was picked.
  std::optional<std::string> choices(const std::vector<Choice>& options, const std::string& current, float width);
  /// A heading that folds what follows. True while it is open.
  bool fold(const std::string& label, bool openAtFirst);
  /// Shares run from 0 to 1. `inWords` is the value, for a screen reader.
  std::optional<double> slider(const std::string& label, double share, const std::string& inWords, float width,
                               float height);
  /// `unit` is shown faintly inside it.
  std::optional<TextEdit> textField(const std::string& label, std::string text, float width,
                                    const std::string& unit = "");
  /// For code: as tall as its text, with numbered lines. `markedLine` counts from 1, and 0 marks none.
  std::optional<TextEdit> textArea(const std::string& label, std::string text, int markedLine = 0);
  /// Says why what was entered in the control of this label is not allowed. See `Notices::refuse`.
  void refuse(const std::string& label, const std::string& why) { notices_.refuse(why, {label}); }
  struct Entry {
    std::string label;
    bool finished = false;
    /// With Escape.
    bool cancelled = false;
  };
  /// Of the text field that reported an edit in this frame, if one did.
  const std::optional<Entry>& entry() const { return entry_; }
  /// Whether a text field has been typed in, and has not yet reported that it is finished.
  bool isTyping() const { return typedIn_ != 0; }
  /// An area that can be pressed, for the caller to draw in.
  bool area(const std::string& label, ImVec2 size, Widget::Role role = Widget::Role::Button);

  // Containers. Call the matching `end` only for a dialog or menu that began.
  /// Its id is its name for screen readers. A card with no height grows to fit. `endCard` gives where it was.
  void beginCard(const char* id, const ImRect& rect, std::optional<ImVec2> padding = {}, bool flush = false);
  /// It grows no taller than `rect`, and then scrolls.
  void beginScrollingCard(const char* id, const ImRect& rect, ImVec2 padding);
  ImRect endCard();
  /// Fills the rest of its card, and scrolls by wheel or finger.
  void beginScroll(const char* id, float height = 0);
  void endScroll();
  /// Clears `open` when the visitor closes it.
  bool beginDialog(const std::string& title, float width, bool& open);
  void endDialog();
  /// Hangs from the last control, and opens when `opening`.
  bool beginMenu(const char* id, bool opening);
  bool menuItem(const std::string& label, const char* icon, bool disabled = false);
  void endMenu() { endDialog(); }

  /// Lists the last control. Ours do so themselves.
  void record(const std::string& label, Widget::Role role = Widget::Role::Picture);
  const std::vector<Widget>& widgets() const { return widgets_; }
  /// A lesson points at a control by its label: it is ringed, unfolded and scrolled to. While it is hidden, the control
  /// that `leadsThere` is ringed.
  void pointAt(const std::string& label, const std::string& leadsThere = "");
  const std::string& pointedAt() const { return pointed_; }
  /// The controls with these labels are ringed, as the subjects of a message.
  void ring(Names labels) { toRing_ = std::move(labels); }
  /// Rings the last item if its label is among them. `record` does so itself.
  void ringIfNamed(const std::string& label);
  /// Those that have been ringed in this frame.
  const Names& ringed() const { return ringed_; }

  Outline outline;
  BannerSpace banners;
  /// The labels that lie over the 3D view in this frame.
  std::vector<Widget> tags;

private:
  ImFont* fontFor(const TextStyle& style) const { return style.bold ? fonts_.bold : fonts_.regular; }
  /// A popup hides the controls under it from the pointer, so they are no longer listed.
  void coverWidgets() { widgets_.clear(); }
  /// Draws text that the outline has in another form.
  void paintText(ImVec2 at, std::string_view text, const TextStyle& style = {}, float wrap = 0) const;
  void wrapText(std::string_view text, const TextStyle& style, Outline::Role role);
  /// After ImGui's field, which has or has not `changed` the text.
  std::optional<TextEdit> reportEdit(const std::string& label, const std::string& text, bool changed, ImGuiID id);
  void scrollByTouch();
  void beginCardWindow(const char* id, const ImRect& rect, ImVec2 padding, bool flush, ImGuiWindowFlags flags);

  Fonts fonts_;
  Notices& notices_;
  Theme theme_;
  std::vector<Widget> widgets_;
  std::string pointed_;
  std::string leadsThere_;
  int framesToScroll_ = 0;
  int menuLastDrawn_ = -2;
  ImVec2 window_;
  std::string typed_;
  ImGuiID typedIn_ = 0;
  int typedFieldLastDrawn_ = 0;
  std::optional<Entry> entry_;
  Names toRing_;
  Names ringed_;
  ImGuiID touchScrolling_ = 0;
};

} // namespace snapyard::web
