#include "shared/io/csv/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/wording.hpp"

namespace restow::csv {
namespace {

using Cells = std::vector<std::string>;

/// Which wanted column a heading names, and how well: the lower the rank, the better.
struct Meaning {
  std::size_t column = Header::absent;
  std::size_t rank = 0;
  std::string key{};
};

Meaning meaning_of(std::string_view heading, std::span<const Column> columns) {
  std::string key = heading_key(heading);
  for (std::size_t column = 0; column < columns.size() && !key.empty(); ++column) {
    std::size_t rank = 0;
    for (const auto* patterns : {&columns[column].headings, &columns[column].vague_headings}) {
      for (const std::string_view pattern : *patterns) {
        if (fits(key, pattern)) return {column, rank, std::move(key)};
        ++rank;
      }
    }
  }
  return {};
}

Header::Match best_match(std::size_t wanted, const Column& column,
                         const std::vector<Meaning>& meanings) {
  Header::Match match;
  for (std::size_t position = 0; position < meanings.size(); ++position) {
    if (meanings[position].column == wanted) match.rivals.push_back(position);
  }
  if (match.rivals.empty()) return match;
  const auto best =
      std::ranges::min_element(match.rivals, {}, [&](std::size_t at) { return meanings[at].rank; });
  match.position = *best;
  match.rivals.erase(best);
  const Meaning& meaning = meanings[match.position];
  match.vague = meaning.rank >= column.headings.size();
  match.twice = !column.pooled && std::ranges::any_of(match.rivals, [&](std::size_t at) {
    return meanings[at].key == meaning.key;
  });
  return match;
}

/// `lower` as a header, or with `upper` as one of two rows. A blank in the upper row may be the
/// rest of a merged cell.
Header as_header(const Cells& upper, const Cells& lower, std::span<const Column> columns) {
  Header header;
  std::vector<Meaning> meanings;
  std::string merged;
  for (std::size_t at = 0; at < std::max(upper.size(), lower.size()); ++at) {
    const std::string top = at < upper.size() ? upper[at] : "";
    std::string bottom = at < lower.size() ? lower[at] : "";
    if (!top.empty() && heading_key(top).ends_with(heading_key(bottom)))
      bottom.clear();  // "Weight (kg)" over "kg"
    if (!top.empty()) merged = top;
    const Cells readings = bottom.empty() || merged.empty()
                               ? Cells{top + bottom}
                               : Cells{fmt::format("{} {}", merged, bottom),
                                       fmt::format("{} {}", bottom, merged), bottom};
    const auto known = std::ranges::find_if(readings, [&](const std::string& reading) {
      return meaning_of(reading, columns).column != Header::absent;
    });
    header.headings.push_back(known != readings.end() ? *known : readings.front());
    meanings.push_back(meaning_of(header.headings.back(), columns));
  }
  for (std::size_t wanted = 0; wanted < columns.size(); ++wanted) {
    header.matches.push_back(best_match(wanted, columns[wanted], meanings));
    if (header.matches.back().position == Header::absent) continue;
    ++header.found;
    header.required_found += columns[wanted].required ? 1 : 0;
  }
  return header;
}

/// For choosing between a header of two rows and one of them alone.
bool is_better(const Header& first, const Header& second) {
  const auto worth = [](const Header& header) {
    return std::tuple(header.required_found, header.found,
                      -std::ranges::count(header.matches, true, &Header::Match::twice));
  };
  return worth(first) > worth(second);
}

Header find_with(char delimiter, std::string_view text, std::span<const Column> columns) {
  constexpr int rows_searched = 100;  // room for a long title block
  const auto wanted = std::ranges::count(columns, true, &Column::required);
  Header best = as_header({}, {}, columns);
  Rows rows(text, delimiter);
  Cells above;
  std::int64_t line_above = 0;
  try {
    for (int row = 0; row < rows_searched && rows.next(); ++row) {
      Cells cells(rows.cells().begin(), rows.cells().end());
      Header alone = as_header({}, cells, columns);
      Header both = as_header(above, cells, columns);
      alone.first_line = alone.last_line = both.last_line = rows.line();
      both.first_line = line_above;
      if (best.required_found == wanted) {  // this row can only be its second
        const bool goes_on = alone.required_found < wanted && best.first_line == line_above &&
                             !is_better(best, both);
        return goes_on ? both : best;
      }
      if (is_better(both, alone)) alone = std::move(both);
      if (std::pair(alone.required_found, alone.found) > std::pair(best.required_found, best.found))
        best = std::move(alone);
      above = std::move(cells);
      line_above = rows.line();
    }
  } catch (const InputError&) {
    return best;  // Not readable further. If the delimiter is the right one, Table will say why.
  }
  return best;
}

}  // namespace

bool fits(std::string_view key, std::string_view pattern) {
  if (pattern.empty()) return key.empty();
  const std::string_view group = pattern.substr(0, pattern.find(' '));
  const std::string_view rest = pattern.substr(std::min(group.size() + 1, pattern.size()));
  for (std::size_t start = 0; start <= group.size();) {
    const std::string_view word = group.substr(start, group.find('|', start) - start);
    if (key.starts_with(word) && fits(key.substr(word.size()), rest)) return true;
    start += word.size() + 1;
  }
  return false;
}

Header find_header(std::string_view text, std::span<const Column> columns) {
  constexpr std::size_t bytes_searched = 1 << 20;  // room for the widest header
  const auto wanted = std::ranges::count(columns, true, &Column::required);
  Header best = as_header({}, {}, columns);
  for (const char delimiter : {',', ';', '\t', '|'}) {
    Header header = find_with(delimiter, text.substr(0, bytes_searched), columns);
    header.delimiter = delimiter;
    if (std::pair(header.required_found, header.found) > std::pair(best.required_found, best.found))
      best = std::move(header);
    if (best.required_found == wanted) break;
  }
  return best;
}

std::string sample_of(std::span<const std::string> cells) {
  constexpr std::size_t most_shown = 12;
  std::vector<std::string> shown;
  for (const std::string& cell : cells) {
    if (!cell.empty() && shown.size() <= most_shown)
      shown.push_back(shown.size() < most_shown ? quote(cell) : "...");
  }
  return shown.empty() ? "nothing" : fmt::format("{}", fmt::join(shown, ", "));
}

}  // namespace restow::csv
