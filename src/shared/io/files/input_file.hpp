#pragma once

#include <filesystem>
#include <string>

#include "restow/error.hpp"
#include "shared/io/files/file_name.hpp"

namespace restow {

/// The whole content of a file, or of standard input for "-".
[[nodiscard]] std::string read_bytes(const std::filesystem::path& path);

/// Returns `parse(content of path)`, with the file's name in front of any InputError.
template <class Parse>
auto parse_file(const std::filesystem::path& path, Parse parse) {
  try {
    return parse(read_bytes(path));
  } catch (const InputError& error) {
    throw InputError(input_name(path) + ": " + error.what());
  }
}

}  // namespace restow
