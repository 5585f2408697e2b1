#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace restow::test {

/// A path in the source tree.
std::filesystem::path source_path(std::string_view relative);

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A temporary folder in which to run the real program.
class Sandbox {
 public:
  Sandbox();
  ~Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  /// Runs a line of bash in the folder, with `restow` on the path and $SOURCE at the source tree.
  Outcome run(const std::string& command) const;

  std::filesystem::path path(std::string_view name) const { return root_ / "work" / name; }
  void write(std::string_view name, std::string_view content) const;
  std::string read(std::string_view name) const;
  /// The names in the folder, sorted.
  std::vector<std::string> files() const;

 private:
  std::filesystem::path root_;
};

}  // namespace restow::test
