#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "restow/io.hpp"

namespace restow {

/// How messages name an input.
[[nodiscard]] std::string input_name(const std::filesystem::path& path);

/// Whether the file's name ends in `extension`, given in lower case, whatever its own case.
[[nodiscard]] bool has_extension(const std::filesystem::path& path, std::string_view extension);

/// What is written to `path`.
[[nodiscard]] FileFormat format_for(const std::filesystem::path& path);

}  // namespace restow
