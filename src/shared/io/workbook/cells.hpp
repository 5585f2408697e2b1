#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace restow::workbook {

/// The cells of a sheet that hold something. Rows and columns count from 1.
class Cells {
 public:
  struct Cell {
    int column;
    std::string text;
  };
  struct Row {
    int number;
    std::vector<Cell> cells{};  // from left to right
  };

  /// `row` must be the last so far, or a later one.
  void add(int row, int column, std::string text);
  /// Gives a cell of one of rows() its text, and returns what it had.
  std::string put(Row& row, int column, std::string text);

  [[nodiscard]] std::vector<Row>& rows() { return rows_; }
  /// The rows before `end`. Each line has the number of its row.
  [[nodiscard]] std::string as_csv(int end) const;

 private:
  std::vector<Row> rows_;
  int width_ = 1;
  std::int64_t size_ = 0;
};

}  // namespace restow::workbook
