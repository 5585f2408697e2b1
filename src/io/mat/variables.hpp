#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/mat/screen.hpp"

namespace restow {

/// A MATLAB matrix of whole numbers, or a cell array of them, in column-major order.
struct MatArray {
  std::size_t rows = 0;
  std::size_t columns = 0;
  bool is_cell = false;
  std::vector<std::int64_t> numbers;
  std::vector<MatArray> cells;
};

/// Those of `names` that the .mat file `bytes` holds, read by libmatio.
[[nodiscard]] std::map<std::string, MatArray> read_mat_variables(std::string_view bytes,
                                                                 std::span<const char* const> names,
                                                                 const MatSizeCheck& check);

}  // namespace restow
