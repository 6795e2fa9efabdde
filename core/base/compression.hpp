#pragma once

#include <string>
#include <string_view>

namespace snapyard {

/// A zlib stream, which ends with a checksum of its content.
std::string compressBytes(std::string_view bytes);

/// Throws InputError if the stream is cut short, is damaged or holds more than `limit` bytes.
std::string decompressBytes(std::string_view stream, std::size_t limit);

} // namespace snapyard
