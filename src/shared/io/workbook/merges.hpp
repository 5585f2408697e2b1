#pragma once

#include <string>
#include <vector>

#include "shared/io/workbook/cells.hpp"
#include "shared/io/workbook/workbook.hpp"

namespace restow::workbook {

/// The first column of a merged cell that covers several rows.
struct Merge {
  std::string name;  // such as "F2:F3"
  int column;
  int top;
  int bottom;
};

/// Repeats each merged cell below the header in those of its rows that have cells of their own.
/// Returns warnings.
[[nodiscard]] std::vector<std::string> fill_merged(Cells& cells, std::vector<Merge> merges,
                                                   HeaderTest known);

}  // namespace restow::workbook
