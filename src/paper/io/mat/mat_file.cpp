#include "paper/io/mat/mat_file.hpp"

#include <fmt/core.h>

#include <cmath>

#include "restow/error.hpp"

namespace restow {
namespace {

using namespace std::string_view_literals;

/// The version and the byte order, at the end of the header.
std::string_view mark_of(std::string_view bytes) {
  return bytes.size() < mat_header_size ? "" : bytes.substr(mat_header_size - 4, 4);
}

bool is_version5(std::string_view mark) {
  return mark == "\0\1IM"sv || mark == "\1\0MI"sv;
}

bool is_version73(std::string_view mark) {
  return mark == "\0\2IM"sv || mark == "\2\0MI"sv;
}

}  // namespace

bool looks_like_mat(std::string_view bytes) {
  return is_version5(mark_of(bytes)) || is_version73(mark_of(bytes)) ||
         bytes.starts_with("MATLAB 5.0 MAT-file") || bytes.starts_with("MATLAB 7.3 MAT-file");
}

std::unique_ptr<MatFile> open_mat(std::string_view bytes) {
  const std::string_view mark = mark_of(bytes);
  if (is_version73(mark)) return open_mat_version73(bytes);
  if (!is_version5(mark)) refuse_damaged_mat();
  return open_mat_version5(bytes, mark.ends_with("MI"));
}

std::int64_t whole_mat_number(double value, std::string_view variable) {
  if (value != std::floor(value) || std::abs(value) > 0x1p53)
    throw InputError(fmt::format("{} holds {}; only whole numbers can be used", variable, value));
  return static_cast<std::int64_t>(value);
}

void refuse_damaged_mat() {
  throw InputError("the .mat file is damaged or cut off; save it again");
}

void refuse_as_no_matrix(std::string_view variable, bool in_cell) {
  throw InputError(fmt::format("{}{} is not a full matrix of real numbers; save it as one",
                               in_cell ? "a cell of " : "", variable));
}

void refuse_dimensions(std::string_view variable) {
  throw InputError(fmt::format("{} has more than two dimensions", variable));
}

}  // namespace restow
