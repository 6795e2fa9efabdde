#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace snapyard {

bool isUtf8(std::string_view text);

/// A text file as UTF-8, whether it was saved as UTF-8 or UTF-16, with a byte-order mark or without.
/// Throws InputError, naming the line, for any other encoding.
std::string decodeTextFile(std::string_view bytes);

/// The same, but other bytes are read as Latin-1, in which many OBJ exporters write.
std::string decodeTextOrLatin1(std::string_view bytes);
/// At most `longest` bytes, cut between characters.
std::string_view cutUtf8(std::string_view text, std::size_t longest);
/// For an attribute or an element of HTML or XML. Characters that XML forbids become spaces.
std::string escapeMarkup(std::string_view text);

/// The URL-safe alphabet, without padding.
std::string toBase64(std::string_view bytes);
std::optional<std::string> fromBase64(std::string_view text);

/// Escapes all but letters, digits and "-_.".
std::string percentEncode(std::string_view text);
/// Nothing if an escape is broken or the result is not UTF-8.
std::optional<std::string> percentDecode(std::string_view text);

} // namespace snapyard
