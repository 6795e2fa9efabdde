#include "web/ui/theme.hpp"

namespace snapyard::web {
namespace {

// clang-format off
//                          panel     border    field     hover     text      muted     accent    onAccent  accentSoft good      warning   bad       ground    sky
constexpr Palette light    {0xffffff, 0xdde0e6, 0xf1f3f6, 0xe4e8ee, 0x1b2230, 0x586272, 0x1d58d8, 0xffffff, 0xe2ebfd, 0x147a3a, 0xa15505, 0xc42430, 0xe9ecf0, 0xd6e4f2};
constexpr Palette night    {0x20252e, 0x353c49, 0x2c333f, 0x394251, 0xe9edf3, 0xa8b2c2, 0x82aeff, 0x0d1526, 0x2b3d61, 0x5ad68a, 0xf2b24e, 0xff8189, 0x191d25, 0x11141b};
constexpr Palette lightBold{0xffffff, 0x3a4150, 0xe6e9ef, 0xd2d8e2, 0x000000, 0x252b36, 0x0b3fb8, 0xffffff, 0xcfdeff, 0x075c28, 0x7a3d00, 0x9c0c18, 0xf7f8fa, 0xe6eef8};
constexpr Palette nightBold{0x000000, 0xc3cad6, 0x232833, 0x3a4252, 0xffffff, 0xdde3ec, 0x9dc0ff, 0x000000, 0x233b6b, 0x7df0a8, 0xffcd75, 0xffa3a9, 0x0e1015, 0x050608};
// clang-format on

} // namespace

const Palette& Theme::palette() const {
  if (presenting) return dark ? nightBold : lightBold;
  return dark ? night : light;
}

void Theme::applyTo(ImGuiStyle& style) const {
  const float unit = scale();
  style.FontSizeBase = fontSize();
  style.WindowPadding = ImVec2(14, 12) * unit;
  style.ItemSpacing = ImVec2(6, 6) * unit;
  style.FramePadding = {8 * unit, (rowHeight() - fontSize()) / 2};
  style.CellPadding = ImVec2(4, 3) * unit;
  style.FrameRounding = style.ScrollbarRounding = 7 * unit;
  style.WindowRounding = style.ChildRounding = style.PopupRounding = 11 * unit;
  style.ScrollbarSize = 10 * unit;
  style.WindowBorderSize = style.PopupBorderSize = 1;
  style.ChildBorderSize = 0;
  style.HoverDelayShort = 0.35F;
  style.HoverFlagsForTooltipMouse = ImGuiHoveredFlags_DelayShort | ImGuiHoveredFlags_AllowWhenDisabled;

  const Palette& colors = palette();
  const auto paint = [&](std::initializer_list<ImGuiCol> parts, Rgb color, ImU32 alpha = 255) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(opaque(color, alpha));
  };
  paint({ImGuiCol_Text, ImGuiCol_InputTextCursor}, colors.text);
  paint({ImGuiCol_TextDisabled}, colors.muted);
  paint({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, colors.panel);
  paint({ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow}, 0, 0);
  paint({ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderLight}, colors.border);
  paint({ImGuiCol_FrameBg}, colors.field);
  paint({ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive}, colors.hover);
  paint({ImGuiCol_ScrollbarGrab}, colors.muted, 90);
  paint({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive}, colors.muted, 170);
  paint({ImGuiCol_NavCursor}, colors.accent);
  paint({ImGuiCol_TextSelectedBg}, colors.accent, 70);
  paint({ImGuiCol_ModalWindowDimBg}, 0x0c1018, 120);
}

} // namespace snapyard::web
