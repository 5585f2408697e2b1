#pragma once

// Delimited text, as RFC 4180 defines it and as spreadsheets bend it.

#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace restow::csv {

/// Splits text into rows of cells. Lines may end in LF, CRLF or CR, and blank rows are skipped.
/// Space around a cell is dropped unless it is inside quotation marks.
class Rows {
 public:
  /// The delimiter ' ' stands for any run of spaces and tabs.
  Rows(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  /// Moves to the next row, if there is one. Throws InputError at a quotation that never ends.
  bool next();

  /// The rows after the current one, counted quickly; a stray quotation mark makes it too low.
  [[nodiscard]] std::int64_t estimate_remaining() const;

  /// The current row. The views last until the next call of next().
  [[nodiscard]] const std::vector<std::string_view>& cells() const { return cells_; }
  /// The line, from 1, on which the current row begins.
  [[nodiscard]] std::int64_t line() const { return row_line_; }
  /// Whether the text ends in the current row, with no line break after it.
  [[nodiscard]] bool unterminated() const { return unterminated_; }

 private:
  void read_row();
  std::string_view read_cell();
  std::string_view read_quoted();
  [[nodiscard]] bool ends_cell(char c) const {
    return c == delimiter_ || c == '\n' || c == '\r' || (delimiter_ == ' ' && c == '\t');
  }

  std::string_view text_;
  char delimiter_;
  std::size_t at_ = 0;
  std::int64_t line_ = 1;
  std::int64_t row_line_ = 0;
  bool unterminated_ = false;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unescaped_;  // the cells of this row that are not plain views of the text
};

/// Of `delimiters`, the one whose first rows have the highest total `score`, and on a tie the
/// first. If none scores, the last.
[[nodiscard]] char likeliest_delimiter(
    std::string_view text, std::string_view delimiters,
    const std::function<std::ptrdiff_t(const std::vector<std::string_view>&)>& score);

/// What makes two headings the same: their letters and digits, in lower case.
[[nodiscard]] std::string heading_key(std::string_view heading);

/// Whether `label` is that of a row or column of sums: "Total", "Grand Total", "Kiel subtotal".
[[nodiscard]] bool means_total(std::string_view label);

/// `text` as a cell that a spreadsheet shows as text. What it would run as a formula gets an
/// apostrophe in front, which unguarded() takes off again.
[[nodiscard]] std::string cell(std::string_view text);
/// `text` in quotation marks if it needs them, and otherwise as it is.
[[nodiscard]] std::string escaped(std::string_view text);
[[nodiscard]] std::string_view unguarded(std::string_view cell);

}  // namespace restow::csv
