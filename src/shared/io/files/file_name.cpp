#include "shared/io/files/file_name.hpp"

#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {

std::string input_name(const std::filesystem::path& path) {
  return path == "-" ? "standard input" : printable(path.string());
}

bool has_extension(const std::filesystem::path& path, std::string_view extension) {
  return lower_case(path.extension().string()) == extension;
}

FileFormat format_for(const std::filesystem::path& path) {
  return has_extension(path, ".csv") ? FileFormat::csv : FileFormat::json;
}

}  // namespace restow
