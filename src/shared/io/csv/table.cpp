#include "shared/io/csv/table.hpp"

#include <algorithm>

#include "restow/error.hpp"
#include "shared/io/csv/no_value.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::csv {
namespace {

/// But for case and spaces.
bool is_same_value(std::string_view first, std::string_view second) {
  return replaced(lower_case(first), " ", "") == replaced(lower_case(second), " ", "");
}

}  // namespace

Table::Table(std::string_view text, std::span<const Column> columns)
    : columns_(columns),
      header_(find_header(text, columns)),
      rows_(text, header_.delimiter),
      has_hash_(text.find('#') != std::string_view::npos) {
  while (rows_.next()) {
    preamble_.insert(preamble_.end(), cells().begin(), cells().end());
    if (line() >= header_.first_line) header_rows_.emplace_back(cells().begin(), cells().end());
    if (line() >= header_.last_line) break;
  }
  if (header_.headings.empty()) header_.headings.assign(cells().begin(), cells().end());
  for (int column = 0; column < std::ssize(columns); ++column) {
    const Header::Match& match = header_.matches[column];
    if (columns[column].required) require(column);
    if (match.twice && match.vague && !columns[column].required) {
      drop(column);
    } else if (match.twice) {
      has_twins_ = true;
    }
  }
  faults_.throw_if_any();
}

void Table::require(int column) {
  if (has(column)) return;
  faults_.add(
      "line {}: the header has no \"{}\" column, only {}; add one, or rename the column that holds "
      "it",
      std::max<std::int64_t>(header_.last_line, 1), columns_[column].name,
      sample_of(header_.headings));
}

bool Table::next(const std::function<bool()>& passed_over) {
  while (rows_.next()) {
    const bool header_again = std::ranges::any_of(  // as on a new page
        header_rows_, [&](const auto& row) { return std::ranges::equal(cells(), row); });
    if (header_again || (passed_over && passed_over()) || !row_lines_up() ||
        (has_hash_ && !has_values()))
      continue;
    if (has_twins_) compare_twins();
    return true;
  }
  return false;
}

bool Table::row_lines_up() {
  const std::vector<std::string_view>& cells = rows_.cells();
  const std::size_t width = header_.headings.size();
  if (cells.size() < width && rows_.unterminated()) {
    faults_.add("line {}: the last row has {} of {} cells and no line break; is the file cut off?",
                line(), cells.size(), width);
    return false;
  }
  for (std::size_t extra = width; extra < cells.size(); ++extra) {
    if (cells[extra].empty()) continue;
    faults_.add(
        "line {}: {} lies beyond the header's {} columns; put a cell that contains the delimiter "
        "in quotation marks",
        line(), quote(cells[extra]), width);
    return false;
  }
  return true;
}

bool Table::is_twin(int column, std::size_t rival) const {
  return has(column) && header_.matches[column].twice &&
         heading_key(header_.headings[rival]) == heading_key(heading(column));
}

std::vector<std::size_t> Table::positions(int column) const {
  if (!has(column)) return {};
  std::vector<std::size_t> found{position(column)};
  if (columns_[column].pooled)
    std::ranges::copy(header_.matches[column].rivals, std::back_inserter(found));
  return found;
}

bool Table::uses(std::size_t position) const {
  for (int column = 0; column < std::ssize(columns_); ++column) {
    if (std::ranges::count(positions(column), position) > 0 ||
        (std::ranges::count(header_.matches[column].rivals, position) > 0 &&
         is_twin(column, position)))
      return true;
  }
  return false;
}

std::string_view Table::twin_of(int column) const {
  for (const std::size_t rival : header_.matches[column].rivals) {
    if (!at(rival).empty() && is_twin(column, rival)) return at(rival);
  }
  return "";
}

void Table::compare_twins() {
  for (int column = 0; column < std::ssize(columns_); ++column) {
    for (const std::size_t rival : header_.matches[column].rivals) {
      if (at(rival).empty() || !is_twin(column, rival) || is_same_value(at(rival), (*this)[column]))
        continue;
      faults_.stop(
          "line {}: two columns are headed {}; rename the one that is not meant, as they differ in "
          "line {}",
          header_.last_line, quote(heading(column)), line());
    }
  }
}

bool Table::has_values() {
  bool sound = true;
  for (std::size_t position = 0; position < cells().size(); ++position) {
    const std::string_view cell = cells()[position];
    if (!cell.starts_with('#')) continue;
    const std::string_view why = why_no_value(cell);
    if (why.empty() || !uses(position)) continue;
    faults_.add("line {}: {} under {} {}", line(), quote(cell), quote(header_.headings[position]),
                why);
    sound = false;
  }
  return sound;
}

std::optional<int> Table::number(int column, int least, int most) {
  const std::string_view text = (*this)[column];
  const std::optional<std::int64_t> value = whole_number(text);
  if (value && *value >= least && *value <= most) return static_cast<int>(*value);
  const std::string_view name = columns_[column].name;
  if (value && *value > most) {
    faults_.add("line {}: {} {} is past the limit of {}", line(), name, *value, grouped(most));
  } else {
    faults_.add("line {}: {} is {}; give a whole number from {} up, without separators", line(),
                name, text.empty() ? "empty" : quote(text), least);
  }
  return std::nullopt;
}

}  // namespace restow::csv
