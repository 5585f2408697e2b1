#include "vessel/io/load_list/gauge.hpp"

#include <algorithm>
#include <cmath>

#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

constexpr std::string_view capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// What a label measures. Of two, a second number is for the second.
std::vector<Millimetres*> measured_by(const std::string& label, Particulars& it) {
  const auto is = [key = lower_case(label)](std::string_view pattern) {
    return csv::fits(key, pattern);
  };
  if (is("oh|ovh|h|overheight|height|top")) return {&it.over_height};
  if (is("owl|owp|left|port")) return {&it.overhang.port};
  if (is("owr|ows|right|stbd|starboard")) return {&it.overhang.starboard};
  if (is("ow|ovw|w|overwidth|width")) return {&it.overhang.port, &it.overhang.starboard};
  if (is("olf|front|fore")) return {&it.overhang.fore};
  if (is("ola|olb|back|aft|rear")) return {&it.overhang.aft};
  if (is("ol|ovl|overlength|length")) return {&it.overhang.fore, &it.overhang.aft};
  return {};
}

/// Takes a run of those characters off the front of `rest`.
std::string take(std::string_view& rest, std::string_view characters) {
  const std::string_view taken = rest.substr(0, rest.find_first_not_of(characters));
  rest = trimmed(rest.substr(taken.size()));
  return std::string(taken);
}

/// Likewise a number and any unit, as millimetres; or NaN.
double take_measure(std::string_view& rest, double unit) {
  std::string number = take(rest, "0123456789.,");
  if (rest.starts_with("E+") || rest.starts_with("E-")) {  // as a spreadsheet may write it
    number += take(rest, "E+-");
    number += take(rest, "0123456789");
  }
  if (number.ends_with(',') || number.ends_with('.')) number.pop_back();
  const double amount = decimal_number(number).value_or(NAN);
  const auto named = millimetres_in(rest.substr(0, rest.find_first_not_of(capitals)));
  if (named) take(rest, capitals);
  const double usual = amount < 5 && amount != std::floor(amount) ? 1000 : 10;
  return amount * named.value_or(unit > 0 ? unit : usual);
}

}  // namespace

std::string labelled(std::string_view cell, std::string_view heading) {
  const std::string key = csv::heading_key(heading);
  const auto orders = {
      std::pair<std::string_view, std::string_view>{"fblrt", "FRONT BACK LEFT RIGHT TOP"},
      {"lwh", "OL OW OH"},
      {"lhw", "OL OH OW"},
      {"hwl", "OH OW OL"},
      {"hlw", "OH OL OW"},
      {"whl", "OW OH OL"},
      {"wlh", "OW OL OH"},
      {"olowoh", "OL OW OH"},
      {"ohowol", "OH OW OL"},
      {"ohow", "OH OW"},
      {"owoh", "OW OH"}};
  const auto* const order = std::ranges::find_if(
      orders, [&](const auto& it) { return key.find(it.first) != std::string::npos; });
  if (order == orders.end() ||
      std::ranges::count(cell, '/') != std::ranges::count(order->second, ' '))
    return std::string(cell);
  std::string text;
  for (std::string_view labels = order->second; !labels.empty();) {
    const std::string_view label = labels.substr(0, labels.find(' '));
    const std::string_view measure = cell.substr(0, cell.find('/'));
    text.append(" ").append(label).append(" ").append(measure).append(" ;");
    labels.remove_prefix(std::min(label.size() + 1, labels.size()));
    cell.remove_prefix(std::min(measure.size() + 1, cell.size()));
  }
  return text;
}

bool read_gauge(std::string_view text, double unit, Particulars& particulars) {
  const std::string upper = upper_case(text);
  std::vector<Millimetres*> targets;
  for (std::string_view rest = upper; !rest.empty();) {
    if (capitals.find(rest[0]) != std::string_view::npos) {
      targets = measured_by(take(rest, capitals), particulars);
    } else if (rest[0] < '0' || rest[0] > '9') {
      rest.remove_prefix(1);
    } else {
      const double millimetres = take_measure(rest, unit);
      if (!(millimetres <= farthest_overhang) && !targets.empty()) return false;
      particulars.out_of_gauge |= millimetres != 0;
      for (Millimetres* const target : targets)
        *target = static_cast<Millimetres>(std::lround(millimetres));
      if (!targets.empty()) targets.erase(targets.begin());
    }
  }
  return true;
}

}  // namespace restow::vessel
