#include "core/base/encoding.hpp"

#include "core/base/error.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <utf8.h>

namespace snapyard {
namespace {

constexpr std::string_view base64Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::uint32_t byteAt(std::string_view text, std::size_t index) { return static_cast<unsigned char>(text[index]); }

} // namespace

bool isUtf8(std::string_view text) { return utf8::is_valid(text); }

std::string decodeText(std::string_view bytes) {
  const bool bigEndian = bytes.starts_with("\xfe\xff");
  if (!bigEndian && !bytes.starts_with("\xff\xfe"))
    return std::string(bytes.substr(utf8::starts_with_bom(bytes) ? 3 : 0));
  std::u16string units;
  for (std::size_t at = 2; at + 1 < bytes.size(); at += 2)
    units +=
        static_cast<char16_t>(byteAt(bytes, at + (bigEndian ? 0 : 1)) << 8U | byteAt(bytes, at + (bigEndian ? 1 : 0)));
  try {
    return utf8::utf16to8(units);
  } catch (const utf8::exception&) {
    throw InputError("its UTF-16 text is damaged. Save the file as UTF-8");
  }
}

std::string decodeTextFile(std::string_view bytes) {
  std::string text = decodeText(bytes);
  const std::size_t wrong = std::min(utf8::find_invalid(text), text.find('\0'));
  if (wrong != std::string::npos)
    throw InputError(lineAt(text, wrong),
                     "this is not UTF-8 text, nor UTF-16 with a byte-order mark. Save the file as UTF-8");
  return text;
}

std::string lineAt(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return "line " + std::to_string(std::count(before.begin(), before.end(), '\n') + 1);
}

std::string replaceInvalidUtf8(std::string_view text) { return utf8::replace_invalid(text); }

std::string_view cutUtf8(std::string_view text, std::size_t longest) {
  return text.substr(0, std::min(longest, utf8::find_invalid(text.substr(0, longest))));
}

std::string escapeMarkup(std::string_view text) {
  std::string escaped;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.substr(at, 3) == "\xef\xbf\xbe" || text.substr(at, 3) == "\xef\xbf\xbf") {
      escaped += ' ';
      at += 2;
    } else if (std::string_view("&<>\"'").find(text[at]) != std::string_view::npos) {
      escaped += text[at] == '&' ? "&amp;" : "&#" + std::to_string(text[at]) + ";";
    } else {
      escaped += byteAt(text, at) < ' ' ? ' ' : text[at];
    }
  }
  return escaped;
}

std::string toBase64(std::string_view bytes) {
  std::string text;
  std::uint32_t pending = 0;
  std::uint32_t bits = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    pending = pending << 8U | byteAt(bytes, at);
    for (bits += 8; bits >= 6; bits -= 6) text += base64Alphabet[pending >> (bits - 6) & 63U];
  }
  if (bits > 0) text += base64Alphabet[pending << (6 - bits) & 63U];
  return text;
}

std::optional<std::string> fromBase64(std::string_view text) {
  std::string bytes;
  std::uint32_t pending = 0;
  std::uint32_t bits = 0;
  std::array<int, 256> digits{};
  digits.fill(-1);
  for (std::size_t digit = 0; digit < base64Alphabet.size(); ++digit)
    digits[byteAt(base64Alphabet, digit)] = static_cast<int>(digit);
  for (std::size_t at = 0; at < text.size(); ++at) {
    const int digit = digits[byteAt(text, at)];
    if (digit < 0) return std::nullopt;
    pending = pending << 6U | static_cast<std::uint32_t>(digit);
    for (bits += 6; bits >= 8; bits -= 8) bytes += static_cast<char>(pending >> (bits - 8) & 0xffU);
  }
  return bytes;
}

std::string percentEncode(std::string_view text) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string encoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '.' || base64Alphabet.find(text[at]) != std::string_view::npos) {
      encoded += text[at];
    } else {
      encoded += {'%', hex[byteAt(text, at) >> 4U], hex[byteAt(text, at) & 15U]};
    }
  }
  return encoded;
}

std::optional<std::string> percentDecode(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '%') {
      decoded += text[at];
      continue;
    }
    if (at + 2 >= text.size()) return std::nullopt;
    unsigned byte = 0;
    const char* end = text.data() + at + 3;
    if (std::from_chars(end - 2, end, byte, 16).ptr != end) return std::nullopt;
    decoded += static_cast<char>(byte);
    at += 2;
  }
  if (!isUtf8(decoded)) return std::nullopt;
  return decoded;
}

} // namespace snapyard
