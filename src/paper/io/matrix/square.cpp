#include "paper/io/matrix/square.hpp"

#include <algorithm>

#include "shared/io/load_list/route.hpp"
#include "shared/text/numbers.hpp"

namespace restow {
namespace {

bool is_nothing(const std::string& cell) {
  return cell.empty() || cell == "-" || whole_number(cell) == 0;
}

bool is_filled(const MatrixGrid::Row& row, int column) {
  return column < std::ssize(row.cells) && !is_nothing(row.cells[column]);
}

int filled_on_diagonal(const MatrixGrid& grid) {
  int filled = 0;
  for (int row = 0; row < std::ssize(grid.rows); ++row)
    filled += is_filled(grid.rows[row], row) ? 1 : 0;
  return filled;
}

/// Whether it is square, with nothing under the diagonal.
bool is_triangle(const MatrixGrid& grid) {
  for (int row = 0; row < std::ssize(grid.rows); ++row) {
    for (int column = 0; column < row; ++column) {
      if (is_filled(grid.rows[row], column)) return false;
    }
  }
  return std::ssize(grid.rows) == grid.width;
}

/// Whether a row is for a port that has no column, while the first column is for one with cargo.
bool is_pivot_table(const MatrixGrid& grid) {
  if (grid.column_labels.empty() || grid.rows.front().label.empty()) return false;
  const auto has_column = [&](const MatrixGrid::Row& row) {
    return std::ranges::count(grid.column_labels, port_key(row.label), port_key) > 0;
  };
  return !std::ranges::all_of(grid.rows, has_column) &&
         std::ranges::any_of(grid.rows, [](const auto& row) { return is_filled(row, 0); });
}

void order_by_labels(MatrixGrid& grid, std::vector<std::string> names) {
  PortLabels labels;
  std::vector<Passage> passages;
  std::vector<std::string> counts;  // of each passage
  for (const MatrixGrid::Row& row : grid.rows) {
    const int origin = labels.number_of(row.label, row.line);
    for (int column = 0; column < grid.width; ++column) {
      const int destination = labels.number_of(grid.column_labels[column], row.line);
      if (!is_filled(row, column)) continue;
      passages.push_back({origin, destination, row.line});
      counts.push_back(row.cells[column]);
    }
  }
  // Columns that are not in the order of the alphabet were put in theirs on purpose.
  if (names.empty() && labels.size() == grid.width + 1 && is_triangle(grid) &&
      !std::ranges::is_sorted(grid.column_labels, {}, port_key)) {
    names = grid.column_labels;
    names.insert(names.begin(), grid.rows.front().label);
  }
  const Route route(names, labels, passages);
  grid.ports = grid.width = route.ports();
  grid.column_labels = route.port_names();
  grid.rows.assign(grid.ports, {.cells = std::vector<std::string>(grid.ports, "0")});
  Faults faults;
  for (std::size_t at = 0; at < passages.size(); ++at) {
    const auto calls = route.resolve(passages[at], faults);
    if (!calls) continue;
    if (calls->origin == Route::aboard)
      faults.stop("line {}: a matrix cannot place cargo on board; use a load list",
                  passages[at].line);
    MatrixGrid::Row& row = grid.rows[calls->origin];
    if (row.cells[calls->destination] != "0")
      faults.add("line {}: a port has two rows or two columns; keep one", passages[at].line);
    row.cells[calls->destination] = counts[at];
    row.line = passages[at].line;
  }
  faults.throw_if_any();
}

}  // namespace

bool is_meant_as_matrix(const MatrixGrid& grid) {
  if (grid.ports > 0 || grid.tiers > 0 || grid.stacks > 0) return true;
  std::ptrdiff_t numbers = 0;
  std::ptrdiff_t words = 0;
  for (const MatrixGrid::Row& row : grid.rows) {
    for (const std::string& cell : row.cells) {
      if (!cell.empty()) ++(cell == "-" || whole_number(cell) ? numbers : words);
    }
  }
  const auto rows = std::ssize(grid.rows);
  const bool shaped = 2 * filled_on_diagonal(grid) < std::min<std::ptrdiff_t>(rows, grid.width) ||
                      (rows > 1 && is_triangle(grid)) ||
                      (!grid.column_labels.empty() &&
                       std::ranges::any_of(
                           grid.rows,
                           [&](const MatrixGrid::Row& row) {
                             return std::ranges::count(grid.column_labels, row.label) > 0;
                           }));
  return shaped && numbers >= 2 * words && rows <= grid.width + 2;
}

void make_square(MatrixGrid& grid, const ReadOptions& options) {
  const auto warn = [&](const std::string& warning) {
    if (options.on_warning) options.on_warning(warning);
  };
  const bool one_short = grid.ports == grid.width + 1;
  if (is_pivot_table(grid) &&
      (is_meant_as_matrix(grid) || (grid.width == 1 && grid.rows.size() == 1))) {
    order_by_labels(grid, options.route);
    return;
  }
  if (!options.route.empty()) warn("ignoring --route, which is for load lists and pivot tables");
  const bool full_diagonal =
      grid.ports == 0 && grid.width > 1 && filled_on_diagonal(grid) == grid.width;
  if (is_triangle(grid) && (one_short || full_diagonal)) {
    if (full_diagonal) {
      warn(
          fmt::format("line {0}: the diagonal is full, so the columns are taken as ports 2 to {1}; "
                      "the line \"N: {1}\" says so",
                      grid.rows.front().line, grid.width + 1));
    }
    for (MatrixGrid::Row& row : grid.rows) row.cells.insert(row.cells.begin(), "");
    grid.ports = ++grid.width;
  }
  if (grid.ports == 0) grid.ports = grid.width;
  if (std::ssize(grid.column_labels) != grid.ports) grid.column_labels.clear();
}

}  // namespace restow
