#include "core/import/zip_reader.hpp"

#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

#include <algorithm>
#include <unzip.h>

namespace snapyard {
namespace {

class OpenArchive {
public:
  explicit OpenArchive(std::string_view bytes) : bytes_(bytes) {
    static constexpr auto self = [](voidpf stream) -> OpenArchive& { return *static_cast<OpenArchive*>(stream); };
    const auto fine = [](voidpf, voidpf) { return 0; };
    zlib_filefunc64_def reader{
        .zopen64_file = [](voidpf opaque, const void*, int) { return opaque; },
        .zread_file = [](voidpf, voidpf stream, void* data, uLong size) { return self(stream).read(data, size); },
        .ztell64_file = [](voidpf, voidpf stream) -> ZPOS64_T { return self(stream).at_; },
        .zseek64_file = [](voidpf, voidpf stream, ZPOS64_T offset,
                           int from) { return self(stream).seek(offset, from); },
        .zclose_file = fine,
        .zerror_file = fine,
        .opaque = this,
    };
    handle_ = unzOpen2_64("", &reader);
    if (handle_ == nullptr) throw InputError("this is not a ZIP archive, or it is cut short");
  }
  OpenArchive(const OpenArchive&) = delete;
  OpenArchive& operator=(const OpenArchive&) = delete;
  ~OpenArchive() { unzClose(handle_); }

  unzFile handle() const { return handle_; }

private:
  uLong read(void* data, uLong size) {
    const std::size_t count = bytes_.copy(static_cast<char*>(data), size, at_);
    at_ += count;
    return static_cast<uLong>(count);
  }

  long seek(ZPOS64_T offset, int from) {
    const std::size_t base = from == ZLIB_FILEFUNC_SEEK_SET ? 0 : from == ZLIB_FILEFUNC_SEEK_CUR ? at_ : bytes_.size();
    if (offset > bytes_.size() - base) return -1;
    at_ = base + static_cast<std::size_t>(offset);
    return 0;
  }

  std::string_view bytes_;
  std::size_t at_ = 0;
  unzFile handle_ = nullptr;
};

void requireOk(int status) {
  if (status != UNZ_OK) throw InputError("the archive is damaged");
}

} // namespace

std::vector<ZipEntry> listZip(std::string_view archive, std::size_t mostEntries) {
  const OpenArchive open(archive);
  unz_global_info64 whole{};
  requireOk(unzGetGlobalInfo64(open.handle(), &whole));
  if (whole.number_entry > mostEntries)
    throw InputError("the archive has over " + std::to_string(mostEntries) + " files");
  std::vector<ZipEntry> entries;
  for (std::size_t index = 0; index < whole.number_entry; ++index) {
    requireOk(index == 0 ? unzGoToFirstFile(open.handle()) : unzGoToNextFile(open.handle()));
    std::string name(1024, '\0');
    unz_file_info64 info{};
    requireOk(unzGetCurrentFileInfo64(open.handle(), &info, name.data(), static_cast<uLong>(name.size()), nullptr, 0,
                                      nullptr, 0));
    name.resize(std::min<std::size_t>(info.size_filename, name.size()));
    if (name.empty() || name.ends_with('/') || name.ends_with('\\')) continue;
    entries.push_back({onOneLine(replaceInvalidUtf8(name)), info.uncompressed_size, unzGetOffset64(open.handle())});
  }
  return entries;
}

std::string unzip(std::string_view archive, const ZipEntry& entry) {
  const OpenArchive open(archive);
  unz_file_info64 info{};
  requireOk(unzSetOffset64(open.handle(), entry.offset));
  requireOk(unzGetCurrentFileInfo64(open.handle(), &info, nullptr, 0, nullptr, 0, nullptr, 0));
  if ((info.flag & 1U) != 0 || (info.compression_method != 0 && info.compression_method != Z_DEFLATED))
    throw InputError("it has a password, or is not compressed by Deflate. Unpack the archive first");
  requireOk(unzOpenCurrentFile(open.handle()));
  std::string bytes(static_cast<std::size_t>(entry.size), '\0');
  const int count = unzReadCurrentFile(open.handle(), bytes.data(), static_cast<unsigned>(bytes.size()));
  requireOk(count == static_cast<int>(bytes.size()) ? unzCloseCurrentFile(open.handle()) : UNZ_ERRNO);
  return bytes;
}

} // namespace snapyard
