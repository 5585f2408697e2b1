#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace restow::cli {

/// An instance that `compare` runs over.
struct ComparedFile {
  std::filesystem::path path;
  /// What the table and the kept plans call it: the file's name without its extension or, where
  /// files share that, as much of the path as tells them apart.
  std::string name;
};

/// The files named, and the instances in the folders named, with "9" before "10". Each comes once.
[[nodiscard]] std::vector<ComparedFile> compared_files(const std::vector<std::string>& operands);

/// Judged by its first lines, which a pipe cannot spare.
[[nodiscard]] bool is_for_vessel(const ComparedFile& file);

}  // namespace restow::cli
