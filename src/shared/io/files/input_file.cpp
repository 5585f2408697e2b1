#include "shared/io/files/input_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <array>

#include "restow/limits.hpp"
#include "shared/io/files/descriptor.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

void require_size(std::int64_t bytes) {
  if (bytes <= limits::file_bytes) return;
  throw InputError(past_limit("its size", limits::file_bytes >> 30, "GiB"));
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO)
                                    : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status{};
  if (!file || ::fstat(file.get(), &status) != 0) {
    throw InputError("cannot be opened: " + system_reason());
  }
  if (S_ISDIR(status.st_mode)) throw InputError("it is a folder; name a file in it");
  require_size(status.st_size);

  std::string bytes;
  bytes.reserve(status.st_size);
  // On AMD processors the kernel copies several times slower to just past the start of a page.
  alignas(64) std::array<char, 1 << 16> block;
  while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw InputError("cannot be read: " + system_reason());
    require_size(std::ssize(bytes) + count);
    bytes.append(block.data(), count);
  }
  return bytes;
}

std::string InputFile::label() const {
  return memory_ != nullptr ? printable(memory_->name) : input_name(path_);
}

std::string InputFile::name() const {
  if (memory_ != nullptr) return memory_->name;
  return path_ == "-" ? "stdin" : path_.stem().string();
}

}  // namespace restow
