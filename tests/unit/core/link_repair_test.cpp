#include "core/base/encoding.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/support/support.hpp"

#include <functional>
#include <map>

namespace snapyard::test {
namespace {

using Escaping = std::function<std::string(const std::string&)>;

Escaping swapping(const std::map<char, std::string>& swaps) {
  return [swaps](const std::string& text) {
    std::string result;
    for (const char letter : text) result += swaps.contains(letter) ? swaps.at(letter) : std::string(1, letter);
    return result;
  };
}

/// What programs do to a fragment. Each leaves its meaning certain, whatever text its values hold.
std::map<std::string, Escaping> escapings() {
  const Escaping html = swapping({{'&', "&amp;"}});
  return {{"none", swapping({})},
          {"ampersands", swapping({{'&', "%26"}})},
          {"equals signs", swapping({{'=', "%3d"}})},
          {"as a query's value", percentEncode},
          {"as a value twice", [](const std::string& text) { return percentEncode(percentEncode(text)); }},
          {"HTML", html},
          {"HTML by number", swapping({{'&', "&#38;"}, {'=', "&#x3D;"}})},
          {"HTML twice", [html](const std::string& text) { return html(html(text)); }},
          {"HTML, then as a value", [html](const std::string& text) { return percentEncode(html(text)); }}};
}

Names fragmentsOfEachForm() {
  return {toFragment(preset("paper-a")), toFragment(edited(preset("paper-a"), {"title=a&v=1 &amp; 100%", "note=é=ü"})),
          toFragment(edited(preset("paper-a"), {"note=" + std::string(300, 'n')})),
          fragmentPointingAt("https://example.org/a.json?x=1&y=2")};
}

TEST(LinkRepair, GivesBackTheFragmentAsItWasWritten) {
  for (const std::string& fragment : fragmentsOfEachForm())
    for (const auto& [name, escape] : escapings())
      for (const char* before : {"", "#", "https://example.org/?fbclid=x&v=7#", "See (<https://example.org/#"})
        for (const char* after : {"", ".", ")", " ", ").", "%20", ">", "\"", "/", "。", "%E3%80%82", " and more",
                                  "&utm_source=chat&v=3", "?utm_source=a&s=20", "&amp;fbclid=Iw-_1", "#anchor"}) {
          if (*before == 0 && *after == '#') continue;
          ASSERT_EQ(repairLink(before + escape(fragment) + after).fragment, fragment)
              << name << ": " << before << " " << after;
        }
}

TEST(LinkRepair, EscapedSeparatorsAreToldFromThoseInAValue) {
  const Escaping both = swapping({{'&', "%26"}, {'=', "%3D"}});
  for (const char* title : {"title=Tower & moat", "title=R&D", "title=a=b", "title=100%", "title=1,2:3"}) {
    const Recipe recipe = edited(preset("paper-a"), {title});
    EXPECT_EQ(fromLink(both(toFragment(recipe)) + "&utm_medium=mail)."), recipe) << title;
  }
  const std::string packed = fragmentsOfEachForm()[2];
  ASSERT_TRUE(packed.starts_with("z="));
  EXPECT_EQ(repairLink("z=" + both(packed.substr(2))).fragment, packed);
}

TEST(LinkRepair, OpensALinkThatWasWrappedOrPutInsideAnother) {
  const Recipe recipe = edited(preset("paper-a"), {"note=" + std::string(300, 'n')});
  const std::string link = toLink(recipe, "https://example.org/");
  for (const char* lineEnd : {"\r\n", "\n ", "%20"})
    EXPECT_EQ(fromLink(link.substr(0, 60) + lineEnd + link.substr(60)), recipe);
  EXPECT_EQ(fromLink("https://mail.example.org/?url=" + percentEncode(link) + "&data=05"), recipe);
  EXPECT_TRUE(looksLikeLink(percentEncode(link)) && !looksLikeLink("levels/100% done.json"));
}

TEST(LinkRepair, PutsBackTheNamesThatHtmlReadsAsSigns) {
  EXPECT_EQ(repairLink("#tiles&seed=1®ion=0,0,8,8&title=A%C2%ACe=B&v=1").fragment,
            "tiles&seed=1&region=0,0,8,8&title=A&note=B&v=1");
}

TEST(LinkRepair, NeverMakesALinkThatIsCutShortWhole) {
  for (const std::string& fragment : fragmentsOfEachForm())
    for (const auto& [name, escape] : escapings()) {
      const std::string sent = "#" + escape(fragment);
      for (std::size_t length = 0; length < sent.size(); ++length)
        for (const char* after : {"", ").", "&utm_source=chat"})
          ASSERT_FALSE(repairLink(sent.substr(0, length) + after).fragment.ends_with("&v=1"))
              << name << ": " << sent.substr(0, length) << after;
    }
}

} // namespace
} // namespace snapyard::test
