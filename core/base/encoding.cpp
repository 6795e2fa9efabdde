#include "core/base/encoding.hpp"

#include "core/base/error.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

namespace snapyard {
namespace {

constexpr std::string_view base64Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::uint32_t byteAt(std::string_view text, std::size_t index) { return static_cast<unsigned char>(text[index]); }

/// The length of the longest prefix that is valid UTF-8.
std::size_t validUtf8Length(std::string_view text) {
  constexpr std::array<std::uint32_t, 4> smallest{0, 0x80, 0x800, 0x10000};
  std::size_t at = 0;
  while (at < text.size()) {
    const std::uint32_t lead = byteAt(text, at);
    if (lead < 0x80) {
      ++at;
      continue;
    }
    const std::size_t extra = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc0 || lead > 0xf4 || at + extra >= text.size()) return at;
    std::uint32_t code = lead & (0x3fU >> extra);
    for (std::size_t i = 1; i <= extra; ++i) {
      if ((byteAt(text, at + i) & 0xc0U) != 0x80) return at;
      code = code << 6U | (byteAt(text, at + i) & 0x3fU);
    }
    if (code < smallest[extra] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return at;
    at += extra + 1;
  }
  return at;
}

void appendUtf8(std::string& text, std::uint32_t code) {
  constexpr std::array<std::uint32_t, 4> leads{0, 0xc0, 0xe0, 0xf0};
  const std::uint32_t extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(leads[extra] | code >> (6 * extra));
  for (std::uint32_t i = extra; i-- > 0;) text += static_cast<char>(0x80U | (code >> (6 * i) & 0x3fU));
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unit = [&](std::size_t at) {
    return byteAt(bytes, at + (bigEndian ? 0 : 1)) << 8U | byteAt(bytes, at + (bigEndian ? 1 : 0));
  };
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >> 10U == 0x36 && at + 3 < bytes.size() && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3ffU) << 10U | (unit(at) & 0x3ffU));
    }
    appendUtf8(text, code);
  }
  return text;
}

} // namespace

bool isUtf8(std::string_view text) { return validUtf8Length(text) == text.size(); }

std::string decodeTextFile(std::string_view bytes) {
  // Without a mark, UTF-16 shows as a zero byte beside the first letter.
  const bool bigEndian = bytes.starts_with("\xfe\xff") || (bytes.size() > 1 && bytes[0] == 0);
  const bool littleEndian = bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0);
  std::string text = bigEndian || littleEndian ? fromUtf16(bytes, bigEndian) : std::string(bytes);
  if (text.starts_with("\xef\xbb\xbf")) text.erase(0, 3);
  const std::string_view valid = std::string_view(text).substr(0, validUtf8Length(text));
  if (valid.size() < text.size()) {
    throw InputError("line " + std::to_string(std::count(valid.begin(), valid.end(), '\n') + 1),
                     "this is not UTF-8 or UTF-16 text. Save the file as UTF-8");
  }
  return text;
}

std::string decodeTextOrLatin1(std::string_view bytes) {
  try {
    return decodeTextFile(bytes);
  } catch (const InputError&) {
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) appendUtf8(text, byteAt(bytes, at));
    return text;
  }
}

std::string_view cutUtf8(std::string_view text, std::size_t longest) {
  return text.substr(0, validUtf8Length(text.substr(0, longest)));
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
