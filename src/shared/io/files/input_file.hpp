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

/// Returns `parse(content of path, name, options)`, with the file's name in front of any InputError
/// or warning. `name` is for an instance whose file gives none.
template <class Parse>
auto parse_named_file(const std::filesystem::path& path, const ReadOptions& options, Parse parse) {
  return naming_file(input_name(path), options, [&](const ReadOptions& located) {
    return parse(read_bytes(path), path == "-" ? "stdin" : path.stem().string(), located);
  });
}

}  // namespace restow
