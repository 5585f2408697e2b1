#include "shared/io/files/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <cstdio>

#include "restow/error.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

namespace fs = std::filesystem;

constexpr mode_t default_mode = 0666;  // less the umask

fs::path behind_links(fs::path path) {
  constexpr int most_links = 40;  // as in Linux
  std::error_code error;
  for (int link = 0; link < most_links && fs::is_symlink(path, error); ++link) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

/// Offers `create` hidden names beside `target` until one is free. Returns it, or nothing with
/// errno set.
template <class Create>
fs::path claim_name(const fs::path& target, Create create) {
  for (int attempt = 0;; ++attempt) {
    fs::path name = target.parent_path() / fmt::format(".restow-{}-{}.tmp", ::getpid(), attempt);
    if (create(name)) return name;
    if (errno != EEXIST) return {};
  }
}

}  // namespace

OutputFile::OutputFile(fs::path path)
    : path_(std::move(path)), writer_([this](std::string_view block) { put(block); }) {
  struct stat earlier{};
  const bool exists = path_ != "-" && ::stat(path_.c_str(), &earlier) == 0;
  if (path_ == "-") {
    file_ = Descriptor(::dup(STDOUT_FILENO));
  } else if (exists && !S_ISREG(earlier.st_mode)) {
    file_ = Descriptor(::open(path_.c_str(), O_WRONLY | O_CLOEXEC));
  } else if (exists ? ::access(path_.c_str(), W_OK) == 0
                    : errno == ENOENT && path_.has_filename()) {
    target_ = behind_links(path_);
    open_draft();
    if (file_ && exists) ::fchmod(file_.get(), earlier.st_mode & ACCESSPERMS);
  }
  if (!file_) fail();
}

void OutputFile::open_draft() {
#ifdef O_TMPFILE
  const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
  file_ = Descriptor(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, default_mode));
  if (file_ && ::access(file_.path().c_str(), F_OK) == 0) return;
#endif
  draft_ = claim_name(target_, [&](const fs::path& name) {
    file_ = Descriptor(::open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, default_mode));
    return static_cast<bool>(file_);
  });
}

OutputFile::~OutputFile() {
  if (!draft_.empty()) ::unlink(draft_.c_str());
}

void OutputFile::put(std::string_view block) {
  if (!file_.write(block)) fail();
  // The disk gets each stretch while the next is being made, so that commit() has little to wait
  // for.
  constexpr std::int64_t stretch = 1 << 20;
  written_ += std::ssize(block);
  for (; !target_.empty() && sent_ + stretch <= written_; sent_ += stretch)
    ::sync_file_range(file_.get(), sent_, stretch, SYNC_FILE_RANGE_WRITE);
}

void OutputFile::commit() {
  writer_.flush();
  if (target_.empty()) return;
  // Some file systems only report a full disk here. EINVAL: this one has nothing to flush.
  if (::fsync(file_.get()) != 0 && errno != EINVAL) fail();
  if (draft_.empty()) {
    draft_ = claim_name(target_, [&](const fs::path& name) {
      return ::linkat(AT_FDCWD, file_.path().c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) ==
             0;
    });
  }
  if (draft_.empty() || std::rename(draft_.c_str(), target_.c_str()) != 0) fail();
  draft_.clear();
}

void OutputFile::fail() const {
  const std::string reason = system_reason();
  throw OutputError(fmt::format(
      "cannot write {}: {}", path_ == "-" ? "standard output" : printable(path_.string()), reason));
}

}  // namespace restow
