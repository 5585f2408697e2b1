#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace restow {

/// A transport matrix as it is laid out in a file, with titles set aside and labels told from
/// counts.
struct MatrixGrid {
  struct Row {
    std::int64_t line = 0;
    std::string label{};  // empty if rows have none
    std::vector<std::string> cells{};
  };

  int width = 0;   // of the widest row
  int ports = 0;   // from the N: line, if there is one
  int tiers = 0;   // from the R: line, if there is one
  int stacks = 0;  // from the C: line, if there is one
  std::vector<std::string> column_labels;
  std::vector<Row> rows;  // at least one
};

/// Returns nothing if `text` has no rows of numbers.
[[nodiscard]] std::optional<MatrixGrid> read_matrix_grid(std::string_view text);

}  // namespace restow
