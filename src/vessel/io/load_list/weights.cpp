#include "vessel/io/load_list/weights.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "restow/limits.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/load_list/cells.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

constexpr double tonne = 1000;

/// The kilograms in the unit that `word` names.
std::optional<double> unit_named(std::string_view word) {
  const std::string key = csv::heading_key(word);
  const auto among = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, key) > 0;
  };
  if (among({"kg", "kgs", "kgm", "kilo", "kilos", "kilograms"})) return 1;
  if (among({"t", "to", "mt", "mts", "ton", "tons", "tonne", "tonnes", "tne", "metrictons",
             "metrictonnes"}))
    return tonne;
  if (among({"lb", "lbs", "lbr", "pounds"})) return kilograms_a_pound;
  return std::nullopt;
}

/// The t that ends "weight", "wgt" or "wt" is no unit.
std::optional<double> unit_in_heading(std::string_view heading) {
  std::string rest = csv::heading_key(heading);
  for (const char* word :
       {"total",  "ttl",       "tot",  "sum",   "average",  "avg",   "ave",  "mean",
        "solas",  "container", "cntr", "unit",  "verified", "nett",  "net",  "cargo",
        "goods",  "payload",   "tare", "gross", "grs",      "gr",    "unit", "vgm",
        "weight", "wgt",       "mass", "wt",    "gw",       "gross", "each", "avg",
        "per",    "container", "unit", "box",   "cntr",     "in"}) {
    if (rest.starts_with(word)) rest.erase(0, std::string_view(word).size());
  }
  return unit_named(rest);
}

struct Amount {
  double value;
  bool may_be_thousands;  // as in "24.500", whose value is then 24.5
};

std::optional<Amount> amount_in(std::string text) {
  for (const std::string_view space : {" ", "'", "\u00A0", "\u202F", "\u2019"})
    text = replaced(std::move(text), space, "");
  const std::size_t first = text.find_first_of(".,");
  const std::size_t last = text.find_last_of(".,");
  if (first != last) {  // "24,500.0" or "1,000,000"
    if (text.find_first_of(".,", first + 1) != first + 4) return std::nullopt;
    std::erase(text, char{text[first]});
  }
  const auto value = decimal_number(text);
  if (!value || *value < 0) return std::nullopt;
  return Amount{*value, first == last && !real_number(text)};
}

}  // namespace

void WeightColumn::complain(std::string_view fault) {
  table_.faults().add("line {}: {} under {} {}", table_.line(), quote(table_[column_]),
                      quote(table_.heading(column_)), fault);
}

std::optional<double> WeightColumn::evident_unit(double amount, int count) {
  const double heaviest = static_cast<double>(count) * heaviest_container;
  const double unit = amount * tonne <= heaviest && amount < lightest_container ? tonne : 1;
  if (amount * unit < lightest_container || amount * unit > heaviest ||
      assumed_unit_.value_or(unit) != unit) {
    complain(fmt::format("could be kilograms or tonnes{}; end the heading with (kg) or (t)",
                         assumed_unit_ ? ", beside the rows above" : ""));
    return std::nullopt;
  }
  if (!std::exchange(assumed_unit_, unit))
    options_.warn(fmt::format("{} names no unit; taking {}, by the size of its numbers",
                              quote(table_.heading(column_)), unit == 1 ? "kilograms" : "tonnes"));
  return unit;
}

std::optional<std::int64_t> WeightColumn::read(int count) {
  const std::string_view cell = table_[column_];
  const double heaviest = static_cast<double>(count) * heaviest_container;
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  // A column of VGMs may only say whether there is one.
  const bool is_word = end == 0 && (means_yes(cell) || !csv::heading_key(cell).empty());
  if (is_placeholder(cell) || (is_word && column_ == load_list::verified_weight))
    return std::nullopt;
  const std::string_view named =
      trimmed(end < cell.size() ? cell.substr(end) : table_[load_list::weight_unit]);
  const std::optional<Amount> amount = amount_in(std::string(cell.substr(0, end)));
  std::optional<double> unit =
      named.empty() ? unit_in_heading(table_.heading(column_)) : unit_named(named);
  if (!amount || (!named.empty() && !unit)) {
    complain("is no weight; give a number of kilograms or tonnes");
    return std::nullopt;
  }
  if (amount->value == 0) return std::nullopt;
  // 24.500 tonnes and 24.500 kilograms are the same weight.
  if (amount->may_be_thousands && (unit || amount->value * tonne <= heaviest))
    unit = unit == kilograms_a_pound ? 1000 * kilograms_a_pound : tonne;
  if (!unit) unit = evident_unit(amount->value, count);
  if (!unit) return std::nullopt;

  const double kilograms = amount->value * *unit;
  if (kilograms > limits::container_tonnes * tonne * count) {
    complain(
        fmt::format("is over {} tonnes; is its unit right?", grouped(limits::container_tonnes)));
    return std::nullopt;
  }
  if ((kilograms < lightest_container || kilograms > heaviest) &&
      !std::exchange(warned_of_size_, true))
    options_.warn(fmt::format("line {}: {} kg is an odd weight for a container; is its unit right?",
                              table_.line(), grouped(std::llround(kilograms))));
  return std::llround(kilograms);
}

}  // namespace restow::vessel
