#include "vessel/io/stability/pages.hpp"

#include <algorithm>
#include <utility>

#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel::booklet {
namespace {

using Cells = std::vector<std::string_view>;

/// Thousands may be marked by spaces, or by the sign that is not the decimal one.
std::optional<double> figure_in(std::string_view cell, bool decimal_commas) {
  std::string text = replaced(std::string(cell), "\u2212", "-");
  for (const std::string_view mark : {" ", "\u00A0", "\u202F", "'", decimal_commas ? "." : ","}) {
    for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
      text.erase(at, mark.size());
      if (std::min(text.find_first_not_of("0123456789", at), text.size()) != at + 3)
        return std::nullopt;
    }
  }
  return decimal_number(text);
}

bool is_figure(std::string_view cell) {
  return figure_in(cell, false) || figure_in(cell, true);
}

/// By the cells that can be read in one way only; failing those, by the delimiter.
bool has_decimal_commas(std::string_view text, char delimiter) {
  int lead = 0;
  for (csv::Rows rows(text, delimiter); rows.next();) {
    for (const std::string_view cell : rows.cells())
      lead += (figure_in(cell, true) ? 1 : 0) - (figure_in(cell, false) ? 1 : 0);
  }
  return lead > 0 || (lead == 0 && delimiter == ';' && text.find(',') != std::string_view::npos);
}

/// "KM (m)" has the name "KM" and the unit "m".
std::vector<Heading> headings_of(const Cells& cells, const Layout& layout) {
  std::vector<Heading> headings;
  for (const std::string_view typed : cells) {
    const std::string cell = replaced(replaced(std::string(typed), "\uFF08", "("), "\uFF09", ")");
    const std::size_t bracket = std::min(cell.find_first_of("(["), cell.size());
    std::string key = csv::heading_key(cell.substr(0, bracket));
    const auto column = std::ranges::find_if(layout, [&](const csv::Column& it) {
      if (it.pooled) return key.starts_with(it.headings.front());
      return std::ranges::any_of(it.headings,
                                 [&](auto pattern) { return csv::fits(key, pattern); });
    });
    headings.push_back({cell,
                        column == layout.end() ? -1 : static_cast<int>(column - layout.begin()),
                        lower_case(cell.substr(bracket))});
  }
  return headings;
}

bool is_header(const Cells& cells, const Layout& layout) {
  const std::vector<Heading> headings = headings_of(cells, layout);
  for (int column = 0; column < std::ssize(layout); ++column) {
    if (layout[column].required && std::ranges::count(headings, column, &Heading::column) == 0)
      return false;
  }
  return true;
}

class PageReader {
 public:
  PageReader(const Page& page, std::span<const Layout> layouts, const ReadOptions& options)
      : page_(page), layouts_(layouts), options_(options) {}

  void read(std::vector<std::vector<Entry>>& tables) {
    const char delimiter = csv::likeliest_delimiter(page_.text, "\t;|,", [&](const Cells& cells) {
      return layout_of(cells) ? std::ssize(cells) : std::ranges::count_if(cells, is_figure) / 3;
    });
    const bool decimal_commas = has_decimal_commas(page_.text, delimiter);
    for (csv::Rows rows(page_.text, delimiter); rows.next();) {
      const Cells& cells = rows.cells();
      place_ = fmt::format("{}{}line {}", page_.name, page_.name.empty() ? "" : ", ", rows.line());
      if (std::ranges::none_of(cells, is_figure)) {
        read_words(cells);
      } else if (layout_ && std::ranges::none_of(cells, csv::means_total)) {
        check_row(cells);
        std::vector<std::string> kept(cells.begin(), cells.end());
        kept.resize(headings_.size());
        tables[*layout_].emplace_back(place_, headings_, std::move(kept), decimal_commas);
        under_header_ = false;
      } else if (!layout_ && std::ranges::count_if(cells, is_figure) > 1 &&
                 !std::exchange(warned_, true)) {
        options_.warn(place_ + ": passing over a table whose header restow does not know");
      }
    }
  }

 private:
  [[nodiscard]] std::optional<std::size_t> layout_of(const Cells& cells) const {
    const auto found =
        std::ranges::find_if(layouts_, [&](const Layout& it) { return is_header(cells, it); });
    return found == layouts_.end() ? std::nullopt
                                   : std::optional<std::size_t>(found - layouts_.begin());
  }

  /// A header, the units under one, or a title or note.
  void read_words(const Cells& cells) {
    if (const auto layout = layout_of(cells)) {
      layout_ = layout;
      headings_ = headings_of(cells, layouts_[*layout]);
      under_header_ = true;
      check_header(layouts_[*layout]);
    } else if (under_header_) {
      for (std::size_t at = 0; at < std::min(cells.size(), headings_.size()); ++at) {
        if (headings_[at].unit.empty()) headings_[at].unit = lower_case(cells[at]);
      }
    } else if (std::ssize(cells) - std::ranges::count(cells, "") > 1) {
      layout_.reset();
      warned_ = false;
    }
  }

  void check_header(const Layout& layout) const {
    std::vector<std::string> unused;
    for (const Heading& it : headings_) {
      if (it.column < 0 && !it.text.empty()) unused.push_back(it.text);
      if (it.column >= 0 && !layout[it.column].pooled &&
          std::ranges::count(headings_, it.column, &Heading::column) > 1)
        throw InputError(
            fmt::format("{}: two columns give the {}; keep one", place_, layout[it.column].name));
    }
    if (!unused.empty()) options_.warn(place_ + ": not using " + csv::sample_of(unused));
  }

  [[nodiscard]] bool is_label(int column) const {
    const std::string_view name = layouts_[layout_.value_or(0)][column].name;
    return name == "name" || name == "item" || name == "frames";
  }

  void check_row(const Cells& cells) const {
    for (std::size_t at = 0; at < cells.size(); ++at) {
      if (at >= headings_.size() && is_figure(cells[at]))
        throw InputError(place_ + ": it has more figures than its header has columns");
      // A guess at a unit would be dangerous. The names of tanks and frames have none.
      if (at < headings_.size() && headings_[at].column >= 0 && is_figure(cells[at]) &&
          !factor_of(headings_[at].unit) && !is_label(headings_[at].column))
        throw InputError(
            fmt::format("{}: the unit of {} is not metric, or not known; give tonnes and metres",
                        place_, quote(headings_[at].text)));
    }
  }

  const Page& page_;
  std::span<const Layout> layouts_;
  const ReadOptions& options_;
  std::string place_;
  // Of the table that is being read.
  std::optional<std::size_t> layout_;
  std::vector<Heading> headings_;
  bool under_header_ = false;
  bool warned_ = false;
};

}  // namespace

std::optional<double> factor_of(std::string unit) {
  constexpr double sea_water = 1.025;
  constexpr double kilonewton = 1 / 9.80665;
  constexpr std::array<std::pair<std::string_view, double>, 7> factors{
      {{"|m|metres|meters|t|mt|ton|tons|tonne|tonnes|tf|tm|mtm|tfm|tonnem|tmcm|mtmcm|mtcm|tfmcm|",
        1},
       {"|m3|cbm|m4|", sea_water},
       {"|kn|knm|knmcm|", kilonewton},
       {"|mn|mnm|", 1000 * kilonewton},
       {"|kg|mm|", 0.001},
       {"|cm|", 0.01},
       {"|tmm|", 0.01}}};  // the moment to change the trim by a metre
  unit = replaced(replaced(unit.substr(0, unit.find_first_of(")]")), "\u00B3", "3"), "\u2074", "4");
  if (csv::heading_key(unit).empty()) return 1;
  // Words may follow it, as in "m from AP".
  for (std::size_t end = unit.size();
       end != std::string::npos && end > 0 && unit.find('/', end) == std::string::npos;
       end = unit.rfind(' ', end - 1)) {
    const std::string key = "|" + csv::heading_key(unit.substr(0, end)) + "|";
    for (const auto& [spellings, factor] : factors) {
      if (spellings.find(key) != std::string_view::npos) return factor;
    }
  }
  return std::nullopt;
}

std::string_view Entry::text(int column) const {
  const auto found = std::ranges::find(headings_, column, &Heading::column);
  return found == headings_.end() ? std::string_view() : cells_[found - headings_.begin()];
}

std::vector<double> Entry::figures(int column, Faults& faults) const {
  std::vector<double> found;
  for (std::size_t at = 0; at < headings_.size(); ++at) {
    if (headings_[at].column != column || cells_[at].empty() || cells_[at] == "-") continue;
    const std::optional<double> value = figure_in(cells_[at], decimal_commas_);
    if (!value)
      faults.add("{}: {} is {}, which is no number", place_, quote(headings_[at].text),
                 quote(cells_[at]));
    found.push_back(value.value_or(0) * factor_of(headings_[at].unit).value_or(1));
  }
  return found;
}

std::optional<double> Entry::figure(int column, Faults& faults) const {
  const std::vector<double> found = figures(column, faults);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

double Entry::needed(int column, Faults& faults) const {
  const std::optional<double> found = figure(column, faults);
  if (!found)
    faults.add("{}: {} is blank", place_,
               quote(std::ranges::find(headings_, column, &Heading::column)->text));
  return found.value_or(0);
}

std::vector<std::vector<Entry>> find_tables(std::span<const Page> pages,
                                            std::span<const Layout> layouts,
                                            const ReadOptions& options) {
  std::vector<std::vector<Entry>> tables(layouts.size());
  for (const Page& page : pages) PageReader(page, layouts, options).read(tables);
  return tables;
}

}  // namespace restow::vessel::booklet
