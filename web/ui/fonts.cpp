#include "web/ui/fonts.hpp"

#include "web/base/web_assets.hpp"

#include <algorithm>
#include <cmath>
#include <imgui_internal.h>
#include <vector>

namespace snapyard::web {
namespace {

constexpr float nominalFontSize = 16;
/// ImGui's font size is the height of a line, and Inter's line is this many ems.
constexpr float emsInLine = 1.21F;
/// A glyph is drawn in a square of this many ems, with the pen one em from its left and its bottom.
constexpr int emsInSquare = 3;

/// ImGui draws one character at a time, so those that only alter their neighbours are left out.
bool isUnseen(char32_t code) {
  const auto among = [code](char32_t first, char32_t last) { return code >= first && code <= last; };
  const bool joiner = among(0x200b, 0x200f);
  const bool variationSelector = among(0xfe00, 0xfe0f);
  const bool skinTone = among(0x1f3fb, 0x1f3ff);
  return joiner || variationSelector || skinTone || among(0xe0000, 0xe01ef);
}

/// The inked part of a square of RGBA pixels.
struct Ink {
  ImVec2i low{INT_MAX, INT_MAX};
  ImVec2i high{0, 0};
  bool colored = false;
};

Ink inkOf(const std::vector<ImU32>& pixels, int side) {
  Ink ink;
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) {
      const ImU32 pixel = pixels[y * side + x];
      if ((pixel & IM_COL32_A_MASK) == 0) continue;
      ink.low = {std::min(ink.low.x, x), std::min(ink.low.y, y)};
      ink.high = {std::max(ink.high.x, x + 1), std::max(ink.high.y, y + 1)};
      ink.colored = ink.colored || (pixel >= IM_COL32_A_MASK && pixel != IM_COL32_WHITE);
    }
  }
  return ink;
}

template <bool Bold>
bool loadHostGlyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* /*data*/, ImWchar code,
                   ImFontGlyph* glyph, float* advanceOnly) {
  // ImGui makes its own tab out of spaces.
  if (code < ' ') return false;
  const float density = baked->RasterizerDensity;
  const float em = baked->Size * density / emsInLine;
  const int unit = static_cast<int>(std::ceil(em));
  const GlyphRequest request{code, Bold, em, emsInSquare * unit, unit, (emsInSquare - 1) * unit};
  std::vector<ImU32> pixels(static_cast<std::size_t>(request.side * request.side));
  const float advance = isUnseen(code) ? 0 : static_cast<Host*>(atlas->UserData)->drawGlyph(request, pixels) / density;
  if (advanceOnly != nullptr) {
    *advanceOnly = advance;
    return true;
  }
  glyph->AdvanceX = advance;

  const Ink ink = inkOf(pixels, request.side);
  if (ink.high.x == 0) return true;
  // Smoothing mixes in the colour of clear pixels, which would darken a letter's edges.
  if (!ink.colored)
    for (ImU32& pixel : pixels) pixel |= ~IM_COL32_A_MASK;
  glyph->PackId = ImFontAtlasPackAddRect(atlas, ink.high.x - ink.low.x, ink.high.y - ink.low.y);
  if (glyph->PackId == ImFontAtlasRectId_Invalid) return false;
  glyph->X0 = static_cast<float>(ink.low.x - request.penX) / density;
  glyph->X1 = static_cast<float>(ink.high.x - request.penX) / density;
  glyph->Y0 = static_cast<float>(ink.low.y - request.penY) / density + baked->Ascent;
  glyph->Y1 = static_cast<float>(ink.high.y - request.penY) / density + baked->Ascent;
  glyph->Visible = true;
  glyph->Colored = ink.colored;
  const ImU32& corner = pixels[ink.low.y * request.side + ink.low.x];
  ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph, ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                     reinterpret_cast<const unsigned char*>(&corner), ImTextureFormat_RGBA32,
                                     request.side * static_cast<int>(sizeof corner));
  return true;
}

void addFontFile(ImFontAtlas& atlas, std::string_view bytes, ImFontConfig config = {}) {
  config.FontDataOwnedByAtlas = false;
  atlas.AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), nominalFontSize, &config);
}

template <bool Bold> ImFont* addFont(ImFontAtlas& atlas) {
  addFontFile(atlas, findAsset(fontAssets(), Bold ? "bold.ttf" : "regular.ttf"));
  ImFontConfig merged;
  merged.MergeMode = true;
  // The native build, which only runs tests, has no icons.
  if (const std::string_view icons = findAsset(fontAssets(), "icons.ttf"); !icons.empty()) {
    ImFontConfig lowered = merged;
    lowered.GlyphOffset.y = 2.5F;
    addFontFile(atlas, icons, lowered);
  }
  static ImFontLoader loader;
  loader.Name = "host";
  loader.FontBakedLoadGlyph = loadHostGlyph<Bold>;
  merged.FontLoader = &loader;
  return atlas.AddFont(&merged);
}

} // namespace

Fonts loadFonts(ImFontAtlas& atlas, Host& host) {
  atlas.UserData = &host;
  ImFont* regular = addFont<false>(atlas);
  return {regular, addFont<true>(atlas)};
}

} // namespace snapyard::web
