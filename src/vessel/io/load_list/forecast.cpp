#include "vessel/io/load_list/forecast.hpp"

#include <algorithm>

#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/load_list/unused.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "vessel/io/trade/container_type.hpp"

namespace restow::vessel {
namespace {

std::optional<Lot> lot_in(std::string_view text) {
  for (std::size_t mark = text.find_first_of("*X"); mark != std::string_view::npos;
       mark = text.find_first_of("*X", mark + 1)) {
    const std::string_view before = trimmed(text.substr(0, mark));
    const std::string_view after = trimmed(text.substr(mark + 1));
    // "20 x 40" has its count first, as the trade writes it.
    for (const auto& [count, type] : {std::pair(before, after), std::pair(after, before)}) {
      const int number = parse_number<int>(count).value_or(-1);
      if (number >= 0 && number <= limits::vessel_containers && ContainerType::from_text(type))
        return Lot{std::string(type), number};
    }
  }
  return std::nullopt;
}

bool heading_says(std::string_view heading, std::string_view pattern) {
  return std::ranges::any_of(load_list::words_in(heading),
                             [&](const std::string& word) { return csv::fits(word, pattern); });
}

}  // namespace

std::vector<Lot> lots_in(std::string_view cell) {
  if (cell.find_first_of("*xX\xC3") == std::string_view::npos) return {};
  const std::string text = replaced(upper_case(cell), "\u00D7", "*");
  std::vector<Lot> lots;
  bool counted = false;
  for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 1) {
    end = text.find_first_of("+,;/&\n", start);
    const std::string_view part = trimmed(std::string_view(text).substr(start, end - start));
    const std::optional<Lot> lot = lot_in(part);
    counted = counted || lot;
    if (!part.empty()) lots.push_back(lot.value_or(Lot{std::string(part)}));
  }
  return counted ? lots : std::vector<Lot>();
}

std::vector<std::size_t> count_columns(const csv::Table& table) {
  std::vector<std::size_t> found;
  if (table.has(load_list::iso_type) || table.has(load_list::type) || table.has(load_list::size))
    return found;
  const std::vector<std::string>& headings = table.header().headings;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    if (!table.uses(at) && ContainerType::from_text(headings[at]) &&
        !heading_says(
            headings[at],
            "weight|wt|wgt|kg|kgs|t|ton|tons|tonnes|vgm|teu|teus|total|rate|price|week|wk"))
      found.push_back(at);
  }
  return found;
}

void WeightBasis::note(std::int64_t kilograms, int count, bool several_types) {
  constexpr std::int64_t heaviest_usual = 40'000;  // above the rating of any common container
  constexpr std::int64_t lightest_tare = 2000;
  if (count < 2) return;
  ++rows_;
  mixed_ |= several_types;
  too_heavy_for_one_ |= kilograms > heaviest_usual;
  too_light_for_all_ |= kilograms < count * lightest_tare;
}

std::optional<bool> WeightBasis::is_total(std::string_view heading) {
  if (heading_says(heading, "total|ttl|tot|sum")) return true;
  if (heading_says(heading, "avg|ave|average|mean|each|per|unit")) return false;
  return std::nullopt;
}

}  // namespace restow::vessel
