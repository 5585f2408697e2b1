#include "shared/io/workbook/archive.hpp"

#include <minizip/unzip.h>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"

namespace restow::workbook {
namespace {

[[noreturn]] void refuse_damaged() {
  throw InputError("this workbook or zip archive is damaged or cut off; save it again");
}

}  // namespace

Archive::Archive(std::string_view bytes) : bytes_(bytes), zip_(nullptr, unzClose) {
  zlib_filefunc64_def access{};
  access.opaque = this;
  access.zopen64_file = [](voidpf self, const void*, int) { return self; };
  access.zclose_file = access.zerror_file = [](voidpf, voidpf) { return 0; };
  access.ztell64_file = [](voidpf self, voidpf) -> ZPOS64_T {
    return static_cast<Archive*>(self)->at_;
  };
  access.zread_file = [](voidpf self, voidpf, void* target, uLong size) -> uLong {
    Archive& archive = *static_cast<Archive*>(self);
    const std::size_t count = archive.bytes_.copy(static_cast<char*>(target), size, archive.at_);
    archive.at_ += count;
    return count;
  };
  access.zseek64_file = [](voidpf self, voidpf, ZPOS64_T offset, int origin) -> long {
    Archive& archive = *static_cast<Archive*>(self);
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += archive.at_;
    if (origin == ZLIB_FILEFUNC_SEEK_END) offset += archive.bytes_.size();
    if (offset > archive.bytes_.size()) return -1;
    archive.at_ = offset;
    return 0;
  };
  zip_.reset(unzOpen2_64("", &access));
  if (!zip_) refuse_damaged();
}

std::optional<std::string> Archive::read(const std::string& name) {
  constexpr int in_any_case = 2;
  if (unzLocateFile(zip_.get(), name.c_str(), in_any_case) != UNZ_OK) return std::nullopt;
  unz_file_info64 about{};
  if (unzGetCurrentFileInfo64(zip_.get(), &about, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
    refuse_damaged();
  if (about.uncompressed_size > limits::workbook_bytes - unpacked_)
    throw InputError(
        past_limit("the workbook's unpacked size", limits::workbook_bytes >> 20, "MiB"));
  unpacked_ += about.uncompressed_size;

  // minizip stops at the size that is declared, but that may be more than there is.
  constexpr unsigned block = 1 << 16;
  std::string content;
  if (unzOpenCurrentFile(zip_.get()) != UNZ_OK) refuse_damaged();
  for (int count = 1; count > 0;) {
    const std::size_t size = content.size();
    content.resize(size + block);
    count = unzReadCurrentFile(zip_.get(), &content[size], block);
    content.resize(size + std::max(count, 0));
  }
  if (unzCloseCurrentFile(zip_.get()) != UNZ_OK || content.size() != about.uncompressed_size)
    refuse_damaged();
  return content;
}

}  // namespace restow::workbook
