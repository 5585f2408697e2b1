#include "shared/io/workbook/archive.hpp"

#include <minizip/unzip.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::workbook {
namespace {

[[noreturn]] void refuse_damaged() {
  throw InputError("this workbook or zip archive is damaged or cut off; save it again");
}

/// One spelling for all that writers make of a file's name.
std::string key_of(std::string_view name) {
  std::string path = "/";
  for (std::size_t at = 0; at < name.size(); ++at) {
    unsigned char sign = name[at];
    if (sign == '%' && at + 2 < name.size()) {
      const std::string_view digits = name.substr(at + 1, 2);
      unsigned char coded = 0;
      if (std::from_chars(digits.data(), digits.data() + digits.size(), coded, 16).ptr ==
          digits.data() + digits.size()) {
        sign = coded;
        at += 2;
      }
    }
    const char plain = sign == '\\' ? '/' : static_cast<char>(sign);
    if (plain != '/' || !path.ends_with('/')) path += plain;
  }
  return lower_case(std::filesystem::path(path).lexically_normal().generic_string());
}

/// The number in `size` bytes, of which the lowest comes first.
std::uint64_t number_at(std::string_view bytes, std::size_t start, std::size_t size) {
  if (start > bytes.size() || size > bytes.size() - start) refuse_damaged();
  std::uint64_t number = 0;
  for (std::size_t at = start + size; at > start; --at)
    number = number << 8 | static_cast<unsigned char>(bytes[at - 1]);
  return number;
}

// Places in an entry of the directory.
constexpr std::size_t packed_size_at = 20;
constexpr std::size_t unpacked_size_at = 24;
constexpr std::size_t name_size_at = 28;
constexpr std::size_t extras_size_at = 30;
constexpr std::size_t offset_at = 42;
constexpr std::size_t name_at = 46;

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
  list_files();
}

void Archive::list_files() {
  for (int status = unzGoToFirstFile(zip_.get()); status == UNZ_OK;
       status = unzGoToNextFile(zip_.get())) {
    const std::uint64_t start = unzGetOffset64(zip_.get());
    if (start >= bytes_.size() || bytes_.compare(start, 4, "PK\1\2") != 0) refuse_damaged();
    narrow_entry(start);
    entries_.emplace(key_of(std::string_view(bytes_).substr(
                         start + name_at, number_at(bytes_, start + name_size_at, 2))),
                     start);
  }
}

/// Some writers put even small numbers in zip64's extra field, which minizip 1.1 overlooks on a
/// 64-bit machine. This copies them to their usual places.
void Archive::narrow_entry(std::size_t start) {
  constexpr std::uint64_t elsewhere = 0xFFFF'FFFF;
  constexpr std::uint64_t zip64 = 1;
  if (bytes_.size() - start < name_at) refuse_damaged();
  std::size_t extra = start + name_at + number_at(bytes_, start + name_size_at, 2);
  const std::size_t end = extra + number_at(bytes_, start + extras_size_at, 2);
  while (extra + 4 <= end && number_at(bytes_, extra, 2) != zip64)
    extra += 4 + number_at(bytes_, extra + 2, 2);
  extra += 4;
  for (const std::size_t field : {unpacked_size_at, packed_size_at, offset_at}) {
    if (extra + 8 > end || number_at(bytes_, start + field, 4) != elsewhere) continue;
    if (number_at(bytes_, extra, 8) < elsewhere)
      std::copy_n(&bytes_[extra], 4, &bytes_[start + field]);
    extra += 8;
  }
}

std::optional<std::string> Archive::read(const std::string& name) {
  const auto entry = entries_.find(key_of(name));
  if (entry == entries_.end()) return std::nullopt;
  if (unzSetOffset64(zip_.get(), entry->second) != UNZ_OK) refuse_damaged();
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
