// The frame, and the list of what is on screen.
#include "web/ui/ui.hpp"

#include <utility>

namespace snapyard::web {
namespace {

/// Folds open, and panels take their new size, a frame at a time.
constexpr int framesForScrolling = 4;

} // namespace

void Ui::beginFrame(const Theme& theme) {
  theme_ = theme;
  theme.applyTo(ImGui::GetStyle());
  widgets_.clear();
  tags.clear();
  outline.beginFrame();
  ringed_.clear();
  entry_.reset();
  // A field that went from the screen while it was typed in must not report its text when it comes back.
  if (typedFieldLastDrawn_ != ImGui::GetFrameCount()) typedIn_ = 0;
  if (framesToScroll_ > 0) --framesToScroll_;
  // A phone that is turned keeps the lesson's control in sight.
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  if (std::exchange(window_, window) != window) framesToScroll_ = framesForScrolling;
}

float Ui::column(int count) {
  return (room() - ImGui::GetStyle().ItemSpacing.x * static_cast<float>(count - 1)) / static_cast<float>(count);
}

void Ui::record(const std::string& label, Widget::Role role) {
  ImRect rect = GImGui->LastItemData.Rect;
  if (role != Widget::Role::Text) outline.addControl(role, label);
  if (!label.empty() && label == pointed_ && framesToScroll_ > 0 && !ImGui::GetCurrentWindow()->ClipRect.Contains(rect))
    ImGui::SetScrollHereY(ImGui::GetWindowHeight() < px(300) ? 0.05F : 0.4F);
  ringIfNamed(label);
  rect.ClipWithFull(ImGui::GetCurrentWindow()->ClipRect);
  if (rect.GetArea() > 0) widgets_.push_back({label, rect, role});
}

void Ui::ringIfNamed(const std::string& label) {
  if (label.empty() || (label != pointed_ && label != leadsThere_ && !contains(toRing_, label))) return;
  const ImRect& rect = GImGui->LastItemData.Rect;
  const ImVec2 margin(px(1.5F), px(1.5F));
  ImGui::GetWindowDrawList()->AddRect(rect.Min - margin, rect.Max + margin, opaque(0xf59e0b), px(8), 0, px(2.5F));
  ringed_.push_back(label);
}

void Ui::pointAt(const std::string& label, const std::string& leadsThere) {
  if (label == pointed_ && leadsThere == leadsThere_) return;
  leadsThere_ = leadsThere;
  pointed_ = label;
  framesToScroll_ = framesForScrolling;
}

} // namespace snapyard::web
