#include "core/base/compression.hpp"

#include "core/base/error.hpp"

#include <algorithm>
#include <new>
#include <zlib.h>

namespace snapyard {

std::string compressBytes(std::string_view bytes) {
  uLongf size = compressBound(static_cast<uLong>(bytes.size()));
  std::string stream(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(stream.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
                static_cast<uLong>(bytes.size()), Z_BEST_COMPRESSION) != Z_OK)
    throw std::bad_alloc();
  stream.resize(size);
  return stream;
}

std::string decompressBytes(std::string_view stream, std::size_t limit) {
  for (std::size_t room = stream.size() * 16 + 1024;; room *= 4) {
    std::string bytes(std::min(room, limit), '\0');
    auto size = static_cast<uLongf>(bytes.size());
    auto consumed = static_cast<uLong>(stream.size());
    const int status = uncompress2(reinterpret_cast<Bytef*>(bytes.data()), &size,
                                   reinterpret_cast<const Bytef*>(stream.data()), &consumed);
    if (status == Z_OK && consumed == stream.size()) {
      bytes.resize(size);
      return bytes;
    }
    if (status != Z_BUF_ERROR) throw InputError("its compressed content is damaged or incomplete");
    if (room >= limit) throw InputError("it unpacks to more than " + std::to_string(limit >> 20U) + " MB");
  }
}

} // namespace snapyard
