#include "paper/io/matrix/grid.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/no_value.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

using Row = MatrixGrid::Row;

constexpr int most_rows = 200;  // the largest matrix under a long title

bool is_number(std::string_view cell) {
  return whole_number(cell).has_value();
}

/// Reads a line such as "R: 10" into `grid`, if that is what `row` is.
bool read_setting(const Row& row, MatrixGrid& grid) {
  std::string line;
  for (const std::string& cell : row.cells) line += cell + " ";
  const std::size_t mark = line.find_first_of(":=");
  if (mark == std::string::npos) return false;
  const std::string key = lower_case(trimmed(std::string_view(line).substr(0, mark)));
  const std::string_view text = trimmed(std::string_view(line).substr(mark + 1));
  const auto set = [&](int& target, int limit, std::string_view unit) {
    const std::optional<std::int64_t> value = whole_number(text);
    if (!value || *value < 1) {
      throw InputError(
          fmt::format("line {}: {} is not a number of {}", row.line, quote(text), unit));
    }
    if (*value > limit)
      throw InputError(
          fmt::format("line {}: {}", row.line, past_limit(grouped(*value), limit, unit)));
    if (target != 0)
      throw InputError(fmt::format("line {}: the {} are given a second time", row.line, unit));
    target = static_cast<int>(*value);
    return true;
  };
  if (key == "n") return set(grid.ports, limits::ports, "ports");
  if (key == "r") return set(grid.tiers, limits::tiers, "tiers");
  if (key == "c") return set(grid.stacks, limits::ship_stacks, "ship stacks");
  return key == "seed";
}

std::vector<std::string> filled_cells(const Row& row) {
  std::vector<std::string> filled = row.cells;
  std::erase(filled, "");
  return filled;
}

/// Whether the row is meant as counts, even if one of them is mistyped, and not as a title.
bool holds_counts(const Row& row, const Row& last) {
  const std::vector<std::string> filled = filled_cells(row);
  const auto numbers = std::ranges::count_if(filled, is_number) + std::ranges::count(filled, "-");
  const bool labelled = !is_number(filled.front());
  const auto words = std::ssize(filled) - numbers - (labelled ? 1 : 0);
  const bool full_width = row.cells.size() >= last.cells.size();
  if (full_width && whole_number(filled.front()) == 0) return true;
  return numbers > words && (numbers > 1 || !labelled || full_width);
}

/// The first row of counts. One that has only its label, since it is all empty, counts too.
std::vector<Row>::iterator first_of_counts(std::vector<Row>& rows) {
  auto first =
      std::ranges::find_if(rows, [&](const Row& row) { return holds_counts(row, rows.back()); });
  const auto is_bare_label = [&](std::vector<Row>::iterator row) {
    return filled_cells(*row).size() == 1 && std::any_of(rows.begin(), row, [&](const Row& above) {
             return std::ranges::count(above.cells, filled_cells(*row).front()) > 0;
           });
  };
  while (first != rows.begin() && first != rows.end() && is_bare_label(first - 1)) --first;
  return first;
}

/// Whether the first row numbers the columns 1, 2, ..., or 0, 1, ... over rows numbered likewise,
/// or 2, 3, ... over rows numbered from 1.
bool numbers_the_columns(const Row& first, const Row& second) {
  std::vector<std::string> cells = filled_cells(first);
  const bool has_corner = !is_number(first.cells.front());
  if (!is_number(cells.front())) cells.erase(cells.begin());
  if (!cells.empty() && csv::means_total(cells.back())) cells.pop_back();
  const std::int64_t base = cells.size() < 2 ? -1 : whole_number(cells.front()).value_or(-1);
  if (base < 0 || base > 2) return false;
  for (std::size_t at = 0; at < cells.size(); ++at) {
    if (whole_number(cells[at]) != base + static_cast<std::int64_t>(at)) return false;
  }
  if (base == 2)
    return whole_number(second.cells.front()) == 1 &&
           (has_corner || second.cells.size() > first.cells.size());
  return has_corner ? whole_number(second.cells.front()) >= base : base == 1;
}

/// Nothing is ever sent to the first port, so a first column with no value twice holds labels.
bool rows_have_labels(const std::vector<Row>& rows) {
  std::set<std::string> firsts;
  for (const Row& row : rows) firsts.insert(row.cells.front());
  const bool all_words = std::ranges::none_of(firsts, is_number) && !firsts.contains("-");
  if (rows.size() == 2 && rows[1].cells.front() == "0") return false;  // the foot of a triangle
  return !firsts.contains("") && (all_words || (rows.size() > 1 && firsts.size() == rows.size()));
}

/// Drops the empty columns to the left of a matrix that begins with labels or with a zero.
void drop_margin(std::vector<Row>& rows) {
  const auto indent = [](const Row& row) {
    return std::ranges::find_if_not(row.cells, &std::string::empty) - row.cells.begin();
  };
  const auto margin = indent(rows.front());
  if (std::ranges::any_of(rows, [&](const Row& row) { return indent(row) != margin; })) return;
  if (whole_number(rows.front().cells[margin]) > 0) return;
  for (Row& row : rows) row.cells.erase(row.cells.begin(), row.cells.begin() + margin);
}

std::size_t widest(const std::vector<Row>& rows) {
  std::size_t width = 0;
  for (const Row& row : rows) {
    const auto last =
        std::ranges::find_if_not(row.cells.rbegin(), row.cells.rend(), &std::string::empty);
    width = std::max<std::size_t>(width, row.cells.rend() - last);
  }
  return width;
}

bool means_total(const std::string& label) {
  return csv::means_total(label) || label == "All";  // as pandas has it
}

/// Whether the column is each row's sum, over a last row of zeros. It would pass for one more port.
bool looks_like_totals(const std::vector<Row>& rows, std::size_t column) {
  int filled_rows = 0;
  double sum = 0;
  for (const Row& row : rows) {
    if (row.cells.size() <= column) return false;
    const auto value = [&](std::size_t at) {
      return static_cast<double>(whole_number(row.cells[at]).value_or(0));
    };
    sum = 0;
    for (std::size_t at = 0; at < column; ++at) sum += value(at);
    if (sum != value(column)) return false;
    filled_rows += sum > 0 ? 1 : 0;
  }
  return filled_rows > 1 && sum == 0 && rows.size() == column;
}

/// Drops a row of totals, and the columns of totals and notes to the right of the counts.
void drop_extras(MatrixGrid& grid, std::size_t& width) {
  std::vector<Row>& rows = grid.rows;
  if (rows.size() > 1 && means_total(rows.back().label)) rows.pop_back();
  const auto is_extra = [&](std::size_t column) {
    if (!grid.column_labels.empty() && means_total(grid.column_labels[column])) return true;
    return column >= rows.size() && rows.size() > 1 &&
           std::ranges::none_of(rows, [&](const Row& row) {
             return column < row.cells.size() &&
                    (is_number(row.cells[column]) || row.cells[column] == "-");
           });
  };
  for (; width > 2 && is_extra(width - 1); --width) {
    if (!grid.column_labels.empty()) grid.column_labels.pop_back();
    for (Row& row : rows) row.cells.resize(std::min(row.cells.size(), width - 1));
  }
  if (grid.ports == 0 && width > 0 && looks_like_totals(rows, width - 1)) {
    throw InputError(
        fmt::format("line {0}: column {1} holds each row's total; delete it or, if it is a port, "
                    "add the line \"N: {1}\"",
                    rows[0].line, width));
  }
}

}  // namespace

std::optional<MatrixGrid> read_matrix_grid(std::string_view text) {
  MatrixGrid grid;
  std::vector<Row>& rows = grid.rows;
  const char delimiter =
      csv::likeliest_delimiter(text, "\t;, ", [](const std::vector<std::string_view>& cells) {
        return std::ranges::count_if(cells, is_number);
      });
  for (csv::Rows source(text, delimiter); rows.size() < most_rows && source.next();) {
    Row row{.line = source.line(), .cells = {source.cells().begin(), source.cells().end()}};
    if (!csv::begins_comment(row.cells.front()) && !read_setting(row, grid))
      rows.push_back(std::move(row));
  }
  auto first = first_of_counts(rows);
  if (first == rows.end()) return std::nullopt;
  const bool numbered = first + 1 != rows.end() && numbers_the_columns(first[0], first[1]);
  if (numbered) ++first;
  std::vector<std::string> above =
      first == rows.begin() ? std::vector<std::string>{} : filled_cells(first[-1]);
  rows.erase(rows.begin(), first);
  drop_margin(rows);

  const bool labelled = rows_have_labels(rows);
  for (Row& row : rows) {
    if (!labelled) break;
    row.label = row.cells.front();
    row.cells.erase(row.cells.begin());
  }
  std::size_t width = widest(rows);
  // Where words are only split by spaces, a title may happen to have one for each column.
  if (labelled && above.size() == width + 1) above.erase(above.begin());  // the corner
  if (above.size() == width && (labelled || numbered || delimiter != ' '))
    grid.column_labels = std::move(above);
  drop_extras(grid, width);
  grid.width = static_cast<int>(width);
  return grid;
}

}  // namespace restow
