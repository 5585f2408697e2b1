// What people write in a cell to say yes, no or nothing.

#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "shared/io/csv/csv.hpp"
#include "shared/text/strings.hpp"

namespace restow::vessel {

/// Blank, "-", "N/A", "TBA" and the like.
[[nodiscard]] inline bool is_placeholder(std::string_view cell) {
  constexpr std::array words{"",       "-",      "--",  "---", "/",   "\\",   ".",
                             "\u2013", "\u2014", "N/A", "NA",  "NAN", "NULL", "NIL",
                             "NONE",   "TBA",    "TBC", "TBD", "TBN"};
  return cell.empty() || (cell.size() <= 4 && std::ranges::count(words, upper_case(cell)) > 0);
}

/// `words` are as csv::heading_key() gives them.
[[nodiscard]] inline bool says_one_of(std::string_view cell,
                                      std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, csv::heading_key(cell)) > 0;
}

/// A placeholder too.
[[nodiscard]] inline bool means_no(std::string_view cell) {
  if (is_placeholder(cell)) return true;
  const std::string key = csv::heading_key(cell);
  const bool zeros = !key.empty() && key.find_first_not_of('0') == std::string::npos;
  return zeros || key.starts_with("not") || key.starts_with("non") ||
         says_one_of(key, {"n", "no", "f", "false", "nein", "nee", "nor", "off", "dry", "dv", "ig",
                           "ingauge"});
}

[[nodiscard]] inline bool means_yes(std::string_view cell) {
  return !cell.empty() &&
         (cell == "\u2713" || cell == "\u2714" ||
          says_one_of(cell, {"y", "yes", "t", "true", "x", "j", "ja", "oui", "si"}));
}

}  // namespace restow::vessel
