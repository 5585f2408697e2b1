#include "io/files/file_name.hpp"

#include "text/utf8.hpp"
#include "text/wording.hpp"

namespace restow {

std::string input_name(const std::filesystem::path& path) {
  return path == "-" ? "standard input" : printable(path.string());
}

bool has_extension(const std::filesystem::path& path, std::string_view extension) {
  return lower_case(path.extension().string()) == extension;
}

}  // namespace restow
