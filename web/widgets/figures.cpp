#include "web/widgets/figures.hpp"

namespace snapyard::web {

void drawBar(Ui& ui, double share, Rgb color) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 size(Ui::room(), ui.px(5));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(at, at + size, opaque(ui.palette().hover), size.y);
  if (share > 0)
    canvas.AddRectFilled(at, at + size * ImVec2(ImSaturate(static_cast<float>(share)), 1), opaque(color), size.y);
  ImGui::Dummy(size + ImVec2(0, ui.px(3)));
}

} // namespace snapyard::web
