#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace restow {

/// Is shown the declared size of each wanted variable, and of each of its cells, before any memory
/// is set aside for it. Throws InputError to refuse it.
using MatSizeCheck = std::function<void(std::string_view name, bool in_cell, std::uint64_t rows,
                                        std::uint64_t columns)>;

/// A version 5 .mat file (MATLAB's -v6 and -v7) cut down to the variables in `names`, uncompressed.
///
/// libmatio allocates whatever a header declares, and fills in zeros for data that is missing. So
/// it is only given a copy in which every size has been checked, against the limits and against the
/// data.
[[nodiscard]] std::string screened_mat(std::string_view bytes, std::span<const char* const> names,
                                       const MatSizeCheck& check);

}  // namespace restow
