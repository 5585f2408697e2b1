#pragma once

#include <filesystem>
#include <string>

#include "restow/error.hpp"
#include "restow/io.hpp"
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

/// Returns `parse(content of path, name, options)`, with the file's name in front of any InputError
/// or warning. `name` is for an instance whose file gives none.
template <class Parse>
auto parse_named_file(const std::filesystem::path& path, const ReadOptions& options, Parse parse) {
  ReadOptions located = options;
  if (options.on_warning) {
    located.on_warning = [&](const std::string& warning) {
      options.on_warning(input_name(path) + ": " + warning);
    };
  }
  return parse_file(path, [&](std::string bytes) {
    return parse(std::move(bytes), path == "-" ? "stdin" : path.stem().string(), located);
  });
}

}  // namespace restow
