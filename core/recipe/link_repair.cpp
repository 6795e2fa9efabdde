#include "core/recipe/link_repair.hpp"

#include "core/base/encoding.hpp"
#include "core/base/text.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace snapyard {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
/// How many programs in a row may have escaped a link.
constexpr int mostEscapings = 4;

std::string replaceAll(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != nowhere; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

/// Undoes what HTML and wrapped lines do. Snapyard writes none of these, so they are never part of a value.
std::string withoutMarkup(std::string text) {
  using Replacement = std::pair<std::string_view, std::string_view>;
  // HTML reads "&reg" and "&not" as signs, even with no semicolon.
  for (const auto& [from, to] :
       {Replacement{"\r", ""}, Replacement{"\n", ""}, Replacement{"&#38;", "&"}, Replacement{"&#x26;", "&"},
        Replacement{"&#61;", "="}, Replacement{"&#x3D;", "="}, Replacement{"%3d", "%3D"},
        Replacement{"®ion=", "&region="}, Replacement{"%C2%AEion=", "&region="}, Replacement{"¬e=", "&note="},
        Replacement{"%C2%ACe=", "&note="}})
    text = replaceAll(text, from, to);
  for (int layer = 0; layer < mostEscapings; ++layer) text = replaceAll(replaceAll(text, "&amp;", "&"), "&amp%3B", "&");
  return text;
}

std::string_view afterHash(std::string_view link) {
  if (const std::size_t hash = link.find('#'); hash != nowhere) return link.substr(hash + 1);
  const std::size_t escaped = link.find("%23");
  const bool inAddress = escaped == 0 || (escaped != nowhere && link.starts_with("http"));
  return inAddress ? link.substr(escaped + 3) : link;
}

bool startsEscapedTwice(std::string_view fragment) {
  return fragment.find("%25") < std::min(fragment.find('='), fragment.find("%3D"));
}

bool firstAmpersandIs(std::string_view spelling, std::string_view fragment) {
  const std::size_t at = fragment.find("%26");
  return at < fragment.find('&') && fragment.substr(at).starts_with(spelling) && !fragment.starts_with("project=");
}

/// How a link spells the signs between its parts, and where its version's key is.
struct Separators {
  std::string ampersand;
  std::string equals;
  std::size_t versionAt;

  std::size_t versionDigitsAt() const { return versionAt + ampersand.size() + 1 + equals.size(); }
};

std::optional<Separators> separatorsOf(std::string_view fragment) {
  std::optional<Separators> first;
  for (const std::string ampersand : {"&", "%26"}) {
    for (const std::string equals : {"=", "%3D"}) {
      const std::size_t at = fragment.find(std::string(ampersand).append("v").append(equals));
      // After a plain sign, this is a value that holds "&v=", and a link cut short there must not pass for whole.
      const bool inValue =
          ampersand != "&" && equals != "=" && fragment.find_first_of("&=") < at && !fragment.starts_with("z=");
      if (at != nowhere && !inValue && (!first || at < first->versionAt)) first = Separators{ampersand, equals, at};
    }
  }
  return first;
}

/// Whether the percent signs of the link's own escapes were escaped along with its separators.
bool isEscapedThroughout(std::string_view body) {
  constexpr std::string_view hex = "0123456789ABCDEFabcdef";
  bool found = false;
  for (std::size_t at = body.find('%'); at != nowhere; at = body.find('%', at + 1)) {
    const std::string code = lowerCase(body.substr(at + 1, 2));
    if (code == "25" && body.size() > at + 4 && body.substr(at + 3, 2).find_first_not_of(hex) == nowhere) {
      found = true;
    } else if (!contains({"26", "3d", "2c", "3a", "3b"}, code)) {
      return false;
    }
  }
  return found;
}

/// Only those round a name are separators. The others belong to values.
std::string withPlainSeparators(std::string_view body, const Separators& escaped) {
  constexpr std::string_view nameLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.";
  std::string plain;
  for (std::string_view before; !body.empty(); before = escaped.ampersand) {
    const std::string_view part = body.substr(before.size(), body.find(escaped.ampersand, 1) - before.size());
    const std::string_view name = part.substr(0, part.find_first_not_of(nameLetters));
    if (!name.empty() && part.substr(name.size()).starts_with(escaped.equals)) {
      plain.append(before.empty() ? "" : "&").append(name).append("=");
      plain.append(part.substr(name.size() + escaped.equals.size()));
    } else {
      plain.append(before).append(part);
    }
    body.remove_prefix(before.size() + part.size());
  }
  return plain;
}

} // namespace

RepairedLink repairLink(std::string_view link) {
  std::string fragment(afterHash(withoutMarkup(std::string(trim(link)))));
  for (int layer = 1; layer < mostEscapings && startsEscapedTwice(fragment); ++layer)
    fragment = percentDecode(fragment).value_or(fragment);
  if (firstAmpersandIs("%26amp%3B", fragment)) fragment = replaceAll(fragment, "%26amp%3B", "%26");
  const std::optional<Separators> separators = separatorsOf(fragment);
  if (!separators) return {fragment, ""};

  std::string body = fragment.substr(0, separators->versionAt);
  // Where a line was wrapped, an address bar puts a space. Packed content has none of its own.
  if (body.starts_with("z=")) body = replaceAll(replaceAll(body, "%20", ""), " ", "");
  if (separators->ampersand != "&" || separators->equals != "=")
    body = isEscapedThroughout(body) ? percentDecode(body).value_or(body) : withPlainSeparators(body, *separators);
  const std::size_t digits = separators->versionDigitsAt();
  const std::size_t end = std::min(fragment.find_first_not_of("0123456789", digits), fragment.size());
  return {body.append(linkVersionKey).append(fragment, digits, end - digits), fragment.substr(end)};
}

bool looksLikeLink(std::string_view text) {
  return text.find_first_of("#&=") != nowhere || text.find("%26") != nowhere || text.find("%2526") != nowhere;
}

} // namespace snapyard
