#include "shared/io/workbook/cells.hpp"

#include <algorithm>
#include <utility>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/wording.hpp"

namespace restow::workbook {

void Cells::add(int row, int column, std::string text) {
  if (rows_.empty() || rows_.back().number != row) {
    const std::size_t likely = rows_.empty() ? 0 : rows_.back().cells.size();
    rows_.push_back({row});
    rows_.back().cells.reserve(likely);
  }
  put(rows_.back(), column, std::move(text));
}

std::string Cells::put(Row& row, int column, std::string text) {
  const int last = row.cells.empty() ? 0 : row.cells.back().column;
  size_ += std::max(column - last, 0) + static_cast<std::int64_t>(sizeof(Cell) + text.size());
  if (size_ > limits::workbook_bytes)
    throw InputError(past_limit("the sheet's text", limits::workbook_bytes >> 20, "MiB"));
  width_ = std::max(width_, column);
  const auto place = column > last ? row.cells.end()
                                   : std::ranges::lower_bound(row.cells, column, {}, &Cell::column);
  if (place != row.cells.end() && place->column == column)
    return std::exchange(place->text, std::move(text));
  row.cells.insert(place, {column, std::move(text)});
  return {};
}

std::string Cells::as_csv(int end) const {
  // Rows are filled up as a spreadsheet would save them, unless a stray cell lies far out.
  constexpr int widest_filled = 256;
  std::string csv;
  int line = 1;
  for (const Row& row : rows_) {
    if (row.number >= end) break;
    csv.append(row.number - std::exchange(line, row.number + 1), '\n');
    int column = 1;
    for (const Cell& cell : row.cells)
      csv.append(cell.column - std::exchange(column, cell.column), ',') += csv::escaped(cell.text);
    csv.append(width_ <= widest_filled ? width_ - column : 0, ',') += '\n';
  }
  return csv;
}

}  // namespace restow::workbook
