#pragma once

#include <filesystem>
#include <string_view>

#include "shared/io/files/descriptor.hpp"
#include "shared/text/text_writer.hpp"

namespace restow {

/// A file that appears whole or not at all.
///
/// It is written in its target's folder, without a name where the file system allows, and takes
/// the target's place on commit(). "-", devices and pipes are written directly.
/// Every failure throws OutputError.
class OutputFile {
 public:
  /// Fails now if `path` cannot be written.
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] TextWriter& writer() { return writer_; }
  void commit();

  /// Commits what `write(writer)` writes.
  template <class Write>
  void fill(Write write) {
    write(writer_);
    commit();
  }

 private:
  void open_draft();
  void put(std::string_view block);
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path target_;  // path_ behind any links; empty if it is written directly
  std::filesystem::path draft_;   // the unfinished file's name, while it has one
  Descriptor file_;
  std::int64_t written_ = 0;
  std::int64_t sent_ = 0;  // on their way to the disk
  TextWriter writer_;
};

}  // namespace restow
