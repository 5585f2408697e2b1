#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/faults.hpp"

namespace restow::csv {

/// Rows under a header, with their cells found by the reader's own numbers for its columns.
class Table {
 public:
  /// Throws InputError unless a row near the top has every required column, once. `text` and
  /// `columns` must outlive it.
  Table(std::string_view text, std::span<const Column> columns);

  [[nodiscard]] std::span<const Column> columns() const { return columns_; }
  [[nodiscard]] const Header& header() const { return header_; }
  [[nodiscard]] std::int64_t estimate_rows() const { return rows_.estimate_remaining(); }

  /// Moves to the next sound row, past repeats of the header and any row for which `passed_over`
  /// says so. Rows that do not line up with the header, or have a spreadsheet's error in a column
  /// that is used, become faults.
  bool next(const std::function<bool()>& passed_over = {});

  [[nodiscard]] bool has(int column) const { return position(column) != Header::absent; }
  /// Of a column that it has.
  [[nodiscard]] const std::string& heading(int column) const {
    return header_.headings[position(column)];
  }
  /// From now on, it does not have the column.
  void drop(int column) { header_.matches[column].position = Header::absent; }
  /// From now on, what was the column `from` is the column `to`, in place of any other.
  void reassign(int from, int to) {
    header_.matches[to] = std::exchange(header_.matches[from], {});
  }
  /// Records a fault if it does not have the column.
  void require(int column);

  /// The current row's cell in `column`; empty if it has none.
  [[nodiscard]] std::string_view operator[](int column) const {
    const std::string_view cell = at(position(column));
    return cell.empty() && has_twins_ ? twin_of(column) : cell;
  }
  [[nodiscard]] std::string_view at(std::size_t position) const {
    return position < cells().size() ? cells()[position] : "";
  }
  /// Where a column is: in one place at most, unless it is pooled.
  [[nodiscard]] std::vector<std::size_t> positions(int column) const;
  /// Whether any column is taken from there.
  [[nodiscard]] bool uses(std::size_t position) const;
  /// The cells of the rows above the first that next() gives.
  [[nodiscard]] const std::vector<std::string>& preamble() const { return preamble_; }
  [[nodiscard]] const std::vector<std::string_view>& cells() const { return rows_.cells(); }
  /// The cell as a number from `least` to `most`. Anything else, blanks too, becomes a fault.
  [[nodiscard]] std::optional<int> number(int column, int least, int most);

  [[nodiscard]] std::int64_t line() const { return rows_.line(); }
  [[nodiscard]] Faults& faults() { return faults_; }

 private:
  [[nodiscard]] std::size_t position(int column) const { return header_.matches[column].position; }
  [[nodiscard]] bool row_lines_up();
  [[nodiscard]] bool has_values();
  /// Two columns may have one heading, as long as they agree.
  void compare_twins();
  [[nodiscard]] std::string_view twin_of(int column) const;
  [[nodiscard]] bool is_twin(int column, std::size_t rival) const;

  std::span<const Column> columns_;
  Header header_;
  Rows rows_;
  std::vector<std::vector<std::string>> header_rows_;  // as written
  std::vector<std::string> preamble_;
  bool has_twins_ = false;
  bool has_hash_;  // as every mark in the place of a value does
  Faults faults_;
};

}  // namespace restow::csv
