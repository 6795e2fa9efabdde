#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace snapyard {

bool isUtf8(std::string_view text);

/// A file's text without its byte-order mark. The mark alone tells UTF-16, which becomes UTF-8; other bytes are kept.
std::string decodeText(std::string_view bytes);
/// The same, but throws InputError, naming the line, unless all of it is then UTF-8 text.
std::string decodeTextFile(std::string_view bytes);
/// "line 12".
std::string lineAt(std::string_view text, std::size_t offset);

/// With U+FFFD for each byte that is not UTF-8.
std::string replaceInvalidUtf8(std::string_view text);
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
