// What the readers of all versions of the .mat format share.

#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace restow {

inline constexpr std::size_t mat_header_size = 128;

struct MatHeader {
  bool hdf5;  // version 7.3; otherwise version 5, which MATLAB's -v6 and -v7 write
  bool big_endian;
};

/// What the mark at the end of the header says, if `bytes` have one.
[[nodiscard]] std::optional<MatHeader> read_mat_header(std::string_view bytes);

// Each of these throws InputError.
[[noreturn]] void refuse_damaged_mat();
[[noreturn]] void refuse_as_no_matrix(std::string_view variable);
[[noreturn]] void refuse_unpacked_size(std::string_view variable);

}  // namespace restow
