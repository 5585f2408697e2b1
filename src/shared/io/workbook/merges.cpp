#include "shared/io/workbook/merges.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>

#include "restow/error.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::workbook {
namespace {

/// Such as "3", "24.5 t" or "2 x 40HC", but no code such as "45R1".
bool is_amount(std::string_view text) {
  const std::size_t end = std::min(text.find_first_not_of("+-0123456789.,' "), text.size());
  if (text.find_first_of("0123456789") >= end) return false;
  constexpr std::array units{"",   "T",   "MT", "TON", "TONS", "TONNES",
                             "KG", "KGS", "LB", "LBS", "PCS",  "TEU"};
  const std::string unit = upper_case(text.substr(end));
  return unit.starts_with('X') || std::ranges::count(units, unit) > 0;
}

/// The first row below a header that is `known`, or else the first with a number.
int first_data_row(Cells& cells, HeaderTest known) {
  constexpr std::ptrdiff_t rows_searched = 128;
  const std::vector<Cells::Row>& rows = cells.rows();
  if (known != nullptr) {
    const auto end = rows.begin() + std::min(std::ssize(rows), rows_searched);
    const auto header = std::partition_point(rows.begin(), end, [&](const Cells::Row& row) {
      return !known(cells.as_csv(row.number + 1));
    });
    if (header != end) return header->number + 1;
  }
  const auto first = std::ranges::find_if(rows, [](const Cells::Row& row) {
    return std::ranges::any_of(row.cells, is_amount, &Cells::Cell::text);
  });
  return first == rows.end() ? std::numeric_limits<int>::max() : first->number;
}

void refuse_overlaps(std::vector<Merge>& merges) {
  std::ranges::sort(merges, {},
                    [](const Merge& merge) { return std::pair(merge.column, merge.top); });
  const auto clash = std::ranges::adjacent_find(merges, [](const Merge& upper, const Merge& lower) {
    return upper.column == lower.column && upper.bottom >= lower.top;
  });
  if (clash != merges.end())
    throw InputError(fmt::format("the merged cell {} overlaps another; save the workbook again",
                                 quote(clash->name)));
}

}  // namespace

std::vector<std::string> fill_merged(Cells& cells, std::vector<Merge> merges, HeaderTest known) {
  if (merges.empty()) return {};
  const int first = first_data_row(cells, known);
  std::erase_if(merges, [&](const Merge& merge) { return merge.top < first; });
  refuse_overlaps(merges);

  std::vector<std::string> repeated;
  std::vector<std::string> hiding;
  for (const Merge& merge : merges) {
    auto row = std::ranges::lower_bound(cells.rows(), merge.top, {}, &Cells::Row::number);
    if (row == cells.rows().end() || row->number != merge.top) continue;
    const auto cell = std::ranges::lower_bound(row->cells, merge.column, {}, &Cells::Cell::column);
    if (cell == row->cells.end() || cell->column != merge.column) continue;
    bool repeats = false;
    bool hides = false;
    for (++row; row != cells.rows().end() && row->number <= merge.bottom; ++row) {
      const std::string before = cells.put(*row, merge.column, cell->text);
      repeats = true;
      hides |= !before.empty() && before != cell->text;
    }
    if (repeats && is_amount(cell->text)) repeated.push_back(merge.name);
    if (hides) hiding.push_back(merge.name);
  }

  std::vector<std::string> warnings;
  if (!repeated.empty())
    warnings.push_back(
        fmt::format("a merged number counts in full for each of its rows, in {}; if it is their "
                    "total count or weight, give each row its own",
                    csv::sample_of(repeated)));
  if (!hiding.empty())
    warnings.push_back(fmt::format("ignoring other values that lie hidden under the merged {}",
                                   csv::sample_of(hiding)));
  return warnings;
}

}  // namespace restow::workbook
