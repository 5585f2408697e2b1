#pragma once

#include <filesystem>
#include <string>

#include "restow/error.hpp"
#include "restow/io.hpp"
#include "shared/io/files/file_name.hpp"

namespace restow {

/// The whole content of a file, or of standard input for "-".
[[nodiscard]] std::string read_bytes(const std::filesystem::path& path);

/// Returns `job(options)`, with `file` in front of any InputError or warning.
template <class Job>
auto naming_file(const std::string& file, const ReadOptions& options, Job job) {
  ReadOptions located = options;
  if (options.on_warning)
    located.on_warning = [file, warn = options.on_warning](const std::string& warning) {
      warn(file + ": " + warning);
    };
  try {
    return job(located);
  } catch (const InputError& error) {
    throw InputError(file + ": " + error.what());
  }
}

/// Returns `parse(content of path)`, with the file's name in front of any InputError.
template <class Parse>
auto parse_file(const std::filesystem::path& path, Parse parse) {
  return naming_file(input_name(path), {},
                     [&](const ReadOptions& /*options*/) { return parse(read_bytes(path)); });
}

/// A file on disk, or one in memory, which must outlive this.
class InputFile {
 public:
  InputFile(std::filesystem::path path) : path_(std::move(path)) {}
  InputFile(const MemoryFile& file) : memory_(&file) {}

  /// What messages call it.
  [[nodiscard]] std::string label() const;
  /// For an instance whose file gives none.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::string bytes() const {
    return memory_ != nullptr ? memory_->bytes : read_bytes(path_);
  }

 private:
  std::filesystem::path path_;
  const MemoryFile* memory_ = nullptr;
};

/// Returns `parse(bytes, name, options)`, with the file's label in front of any InputError or
/// warning.
template <class Parse>
auto parse_named_file(const InputFile& file, const ReadOptions& options, Parse parse) {
  return naming_file(file.label(), options, [&](const ReadOptions& located) {
    return parse(file.bytes(), file.name(), located);
  });
}

}  // namespace restow
