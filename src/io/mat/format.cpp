#include "io/mat/format.hpp"

#include <fmt/core.h>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "text/wording.hpp"

namespace restow {

std::optional<MatHeader> read_mat_header(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.size() < mat_header_size) return std::nullopt;
  const std::string_view mark = bytes.substr(mat_header_size - 4, 4);
  const bool hdf5 = mark == "\0\2IM"sv || mark == "\2\0MI"sv;
  if (!hdf5 && mark != "\0\1IM"sv && mark != "\1\0MI"sv) return std::nullopt;
  return MatHeader{hdf5, mark.ends_with("MI")};
}

void refuse_damaged_mat() {
  throw InputError("the .mat file is damaged or cut off; save it again");
}

void refuse_as_no_matrix(std::string_view variable) {
  throw InputError(
      fmt::format("{} is not a full matrix of real numbers; save it as one", variable));
}

void refuse_unpacked_size(std::string_view variable) {
  throw InputError(
      past_limit(fmt::format("unpacked, {}", variable), limits::file_bytes >> 30, "GiB"));
}

}  // namespace restow
