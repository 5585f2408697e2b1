#include "io/csv/table.hpp"

#include <algorithm>

#include "restow/error.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace restow::csv {
namespace {

std::vector<std::string> simplified(const std::vector<std::string_view>& cells) {
  std::vector<std::string> headings(cells.size());
  std::ranges::transform(cells, headings.begin(), heading_key);
  return headings;
}

/// Where the heading that best names `column` stands in `headings`; their end if none does.
auto find_column(const std::vector<std::string>& headings, const Column& column) {
  for (const std::string_view known : column.headings) {
    const auto found = std::ranges::find(headings, heading_key(known));
    if (found != headings.end()) return found;
  }
  return headings.end();
}

struct Header {
  char delimiter = ',';
  std::int64_t line = 0;
  int matches = 0;
};

Header find_header(std::string_view text, std::span<const Column> columns) {
  constexpr int rows_searched = 100;               // room for a long title block
  constexpr std::size_t bytes_searched = 1 << 20;  // and for the widest header
  const auto wanted = std::ranges::count(columns, true, &Column::required);
  Header best;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    Rows rows(text.substr(0, bytes_searched), delimiter);
    try {
      for (int row = 0; row < rows_searched && best.matches < wanted && rows.next(); ++row) {
        const std::vector<std::string> headings = simplified(rows.cells());
        const auto matches =
            static_cast<int>(std::ranges::count_if(columns, [&](const Column& column) {
              return column.required && find_column(headings, column) != headings.end();
            }));
        if (matches > best.matches) best = {delimiter, rows.line(), matches};
      }
    } catch (const InputError&) {
      continue;  // Not readable with this delimiter. If it is the right one, Table will say why.
    }
  }
  return best;
}

}  // namespace

int Table::header_matches(std::string_view text, std::span<const Column> columns) {
  return find_header(text, columns).matches;
}

Table::Table(std::string_view text, std::span<const Column> columns, const Warn& warn)
    : columns_(columns), rows_(text, ',') {
  const Header header = find_header(text, columns);
  rows_ = Rows(text, header.delimiter);
  while (rows_.next() && rows_.line() < header.line) {
  }
  header_.assign(rows_.cells().begin(), rows_.cells().end());
  locate_columns(warn);
}

void Table::locate_columns(const Warn& warn) {
  const std::vector<std::string> headings = simplified(rows_.cells());
  for (const Column& column : columns_) {
    const auto found = find_column(headings, column);
    positions_.push_back(found == headings.end() ? absent : found - headings.begin());
    if (found == headings.end() && column.required) {
      faults_.add(
          "line {}: the header has no \"{}\" column; add one, or rename the column that holds it",
          std::max<std::int64_t>(line(), 1), column.headings.front());
    } else if (found != headings.end() && std::ranges::count(headings, *found) > 1) {
      faults_.add("line {}: two columns are headed {}; rename the one that is not meant", line(),
                  quote(header_[positions_.back()]));
    }
    for (const std::string_view known : column.headings) {
      const auto other = std::ranges::find(headings, heading_key(known));
      if (other == headings.end() || other == found || !warn) continue;
      warn(fmt::format("line {}: taking the {} from the column {}, and ignoring {}", line(),
                       column.headings.front(), quote(header_[positions_.back()]),
                       quote(header_[other - headings.begin()])));
    }
  }
  faults_.throw_if_any();
}

bool Table::next() {
  while (rows_.next()) {
    const bool header_again = std::ranges::equal(rows_.cells(), header_);  // as on a new page
    if (!header_again && row_lines_up()) return true;
  }
  return false;
}

bool Table::row_lines_up() {
  const std::vector<std::string_view>& cells = rows_.cells();
  if (cells.size() < header_.size() && rows_.unterminated()) {
    faults_.add("line {}: the last row has {} of {} cells and no line break; is the file cut off?",
                line(), cells.size(), header_.size());
    return false;
  }
  for (std::size_t extra = header_.size(); extra < cells.size(); ++extra) {
    if (cells[extra].empty()) continue;
    faults_.add(
        "line {}: {} lies beyond the header's {} columns; put a cell that contains the delimiter "
        "in quotation marks",
        line(), quote(cells[extra]), header_.size());
    return false;
  }
  return true;
}

std::optional<int> Table::number(int column, int least, int most) {
  const std::string_view text = (*this)[column];
  const std::optional<std::int64_t> value = whole_number(text);
  if (value && *value >= least && *value <= most) return static_cast<int>(*value);
  const std::string_view name = columns_[column].headings.front();
  if (value && *value > most) {
    faults_.add("line {}: {} {} is past the limit of {}", line(), name, *value, grouped(most));
  } else {
    faults_.add("line {}: {} is {}; give a whole number from {} up, without separators", line(),
                name, text.empty() ? "empty" : quote(text), least);
  }
  return std::nullopt;
}

}  // namespace restow::csv
