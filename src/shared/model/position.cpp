#include "shared/model/position.hpp"

#include <fmt/core.h>

#include <array>

#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"

namespace restow {

std::optional<Position> Position::parse(std::string_view text) {
  constexpr std::string_view separators = "-./ ";
  text = trimmed(text);
  if (text.ends_with(".0")) text.remove_suffix(2);  // as pandas writes it
  std::array<std::string_view, 3> parts;
  if (const auto first = text.find_first_of(separators), last = text.find_last_of(separators);
      first != last) {
    parts = {text.substr(0, first), text.substr(first + 1, last - first - 1),
             text.substr(last + 1)};
  } else if (text.size() >= 5 && text.size() <= 8) {
    const std::size_t tier = text.size() == 8 ? 5 : text.size() - 2;
    parts = {text.substr(0, tier - 2), text.substr(tier - 2, 2), text.substr(tier)};
  }
  const auto number = [&](int part) { return parse_number<int>(parts.at(part)).value_or(-1); };
  const Position position{number(0), number(1), number(2)};
  const bool sound = position.bay >= 1 && position.bay <= most_bays && position.row >= 0 &&
                     position.row <= most_rows && position.tier >= 0 && position.tier <= most_tiers;
  return sound ? std::optional(position) : std::nullopt;
}

std::string Position::code() const {
  return fmt::format("{:03}{:02}{:02}", bay, row, tier);
}

std::string Position::text() const {
  return fmt::format("{:02}-{:02}-{:02}", bay, row, tier);
}

}  // namespace restow
