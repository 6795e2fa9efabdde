// ZIP archives in memory, through minizip.
#include "core/export/export.hpp"

#include <new>
#include <zip.h>

namespace snapyard {
namespace {

struct MemoryFile {
  std::string bytes;
  std::size_t at = 0;
};

zlib_filefunc64_def writerTo(MemoryFile& target) {
  static constexpr auto file = [](voidpf stream) -> MemoryFile& { return *static_cast<MemoryFile*>(stream); };
  const auto fine = [](voidpf, voidpf) { return 0; };
  return {
      .zopen64_file = [](voidpf opaque, const void*, int) { return opaque; },
      .zwrite_file =
          [](voidpf, voidpf stream, const void* data, uLong size) {
            file(stream).bytes.replace(file(stream).at, size, static_cast<const char*>(data), size);
            file(stream).at += size;
            return size;
          },
      .ztell64_file = [](voidpf, voidpf stream) -> ZPOS64_T { return file(stream).at; },
      // In writing a new archive, minizip seeks only from its start.
      .zseek64_file =
          [](voidpf, voidpf stream, ZPOS64_T offset, int) {
            file(stream).at = offset;
            return 0L;
          },
      .zclose_file = fine,
      .zerror_file = fine,
      .opaque = &target,
  };
}

} // namespace

std::string zipOf(const std::vector<ExportedFile>& files) {
  constexpr uLong namesAreUtf8 = 0x800;
  constexpr int memoryLevel = 8;
  // A fixed date, so that one map gives one archive.
  const zip_fileinfo info{.tmz_date = {.tm_mday = 1, .tm_year = 1980}};
  const auto succeed = [](int status) {
    if (status != ZIP_OK) throw std::bad_alloc();
  };
  MemoryFile target;
  zlib_filefunc64_def writer = writerTo(target);
  zipFile archive = zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &writer);
  for (const auto& [name, bytes, warnings] : files) {
    succeed(zipOpenNewFileInZip4(archive, name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                 Z_BEST_SPEED, 0, -MAX_WBITS, memoryLevel, Z_DEFAULT_STRATEGY, nullptr, 0, 0,
                                 namesAreUtf8));
    succeed(zipWriteInFileInZip(archive, bytes.data(), static_cast<unsigned>(bytes.size())));
  }
  succeed(zipClose(archive, nullptr));
  return std::move(target.bytes);
}

} // namespace snapyard
