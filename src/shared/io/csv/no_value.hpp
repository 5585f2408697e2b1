#pragma once

#include <string_view>

namespace restow::csv {

/// For what a spreadsheet, or the reader of workbooks, puts in the place of a value: the rest of a
/// sentence about the cell. Otherwise empty.
[[nodiscard]] std::string_view why_no_value(std::string_view cell);

/// Whether a row that begins with this cell is a comment.
[[nodiscard]] inline bool begins_comment(std::string_view cell) {
  return cell.starts_with('#') && why_no_value(cell).empty();
}

}  // namespace restow::csv
