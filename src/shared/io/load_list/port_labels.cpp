#include "shared/io/load_list/port_labels.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {

std::string port_key(std::string_view name) {
  if (const auto number = whole_number(name)) return std::to_string(*number);
  std::string key;
  for (std::string_view rest = trimmed(name); !rest.empty();) {
    const std::string_view word =
        rest.substr(0, std::min(rest.find_first_of(" \t\r\n"), rest.find("\xC2\xA0")));
    key.append(key.empty() ? "" : " ").append(lower_case(word));
    rest = trimmed(rest.substr(word.size()));
  }
  // A UN/LOCODE may be written with a space after its country.
  if (key.size() == 6 && key[2] == ' ' && std::ranges::count(key, ' ') == 1) key.erase(2, 1);
  return key;
}

int PortLabels::number_of(std::string_view cell, std::int64_t line) {
  cell_ = cell;
  if (const auto known = by_cell_.find(cell_); known != by_cell_.end()) return known->second;
  const std::string_view spelling = trimmed(csv::unguarded(cell));
  std::string key = port_key(spelling);
  const auto label =
      static_cast<int>(std::ranges::find(labels_, key, &Label::key) - labels_.begin());
  if (label == size()) {
    if (label == most) refuse_extra_port(spelling, line);
    labels_.push_back({std::string(spelling), std::move(key), line});
  }
  by_cell_.emplace(cell, label);
  return label;
}

void refuse_extra_port(std::string_view spelling, std::int64_t line) {
  throw InputError(fmt::format(
      "line {}: {}", line,
      past_limit(fmt::format("with {}, the route", quote(spelling)), limits::ports, "ports")));
}

bool is_aboard_label(std::string_view key) {
  return key == aboard_label || key == "on board" || key == "on-board";
}

}  // namespace restow
