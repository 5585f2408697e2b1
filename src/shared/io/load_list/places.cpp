#include "shared/io/load_list/places.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cstring>
#include <tuple>

#include "restow/limits.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::load_list {
namespace {

/// What makes two names of a stack the same: their parts, in lower case and without leading zeros.
/// In `own_cells`, "4.0" is how a spreadsheet writes 4.
std::string key_of(const std::vector<std::string_view>& parts, bool own_cells) {
  std::string key;
  for (const std::string_view part : parts) {
    const auto number = own_cells ? whole_number(part) : std::nullopt;
    for (const char c : number ? std::to_string(*number) : lower_case(part)) {
      const bool after_leading_zero =
          key.ends_with('0') &&
          (key.size() == 1 || std::isdigit(static_cast<unsigned char>(key[key.size() - 2])) == 0);
      if (after_leading_zero && c >= '0' && c <= '9') key.pop_back();
      key += place_separators.find(c) == std::string_view::npos ? c : '.';
    }
    key += '\n';
  }
  return key;
}

}  // namespace

std::optional<std::int64_t> tier_number(std::string_view label) {
  if (const auto number = whole_number(label)) return number;
  const std::string text = lower_case(trimmed(label));
  if (text.size() == 1 && text[0] >= 'a' && text[0] <= 'z') return text[0] - 'a' + 1;
  for (const std::string_view prefix : {"tier", "level", "t", "l"}) {
    if (text.starts_with(prefix)) return whole_number(text.substr(prefix.size()));
  }
  return std::nullopt;
}

std::optional<std::pair<std::string_view, std::int64_t>> split_position(std::string_view text) {
  const std::size_t cut = text.find_last_of(place_separators);
  if (cut == std::string_view::npos || cut == 0) return std::nullopt;
  const auto number = tier_number(text.substr(cut + 1));
  if (!number || *number > limits::tiers) return std::nullopt;
  return std::pair(trimmed(text.substr(0, cut)), *number);
}

std::optional<Place> Places::read() {
  std::optional<std::int64_t> level;
  parts_.clear();
  for (const Column part : stack_parts) {
    if (table_.has(part)) parts_.push_back(trimmed(csv::unguarded(table_[part])));
  }
  if (table_.has(tier)) {
    const bool named = !std::ranges::all_of(parts_, &std::string_view::empty);
    if (!named && table_[tier].empty()) return Place{};
    level = tier_number(table_[tier]);
    if (!named) {
      table_.faults().add(
          "line {}: there is a tier but no stack; give both, or neither for loose cargo",
          table_.line());
      return std::nullopt;
    }
  } else {
    if (table_[position].empty()) return Place{};
    const auto split = split_position(parts_.back());
    if (!split) {
      if (first_unreadable_.empty())
        first_unreadable_ = fmt::format("line {}: {}", table_.line(), quote(table_[position]));
      return Place{};
    }
    std::tie(parts_.back(), level) = *split;
  }
  if (!level || *level < 0 || *level > limits::tiers) {
    static_cast<void>(table_.number(tier, 0, limits::tiers));  // says why
    return std::nullopt;
  }
  return Place{stack_named(parts_), static_cast<std::uint8_t>(*level)};
}

int Places::stack_named(const std::vector<std::string_view>& parts) {
  // In a whole position, "12.0" is two numbers.
  const auto number =
      table_.has(tier) ? whole_number(parts.back()) : parse_number<std::int64_t>(parts.back());
  const bool alone =
      std::all_of(parts.begin(), parts.end() - 1, [](auto part) { return part.empty(); });
  if (alone && number > 0 && *number <= INT32_MAX) return static_cast<int>(*number);
  const auto [known, added] =
      by_key_.try_emplace(key_of(parts, table_.has(tier)), -static_cast<int>(names_.size()) - 1);
  if (added)
    names_.push_back(
        {std::string(trimmed(fmt::format("{}", fmt::join(parts, " ")))), known->first});
  return known->second;
}

bool Places::comes_before(int stack, int other) const {
  if (stack >= 0 || other >= 0) return static_cast<unsigned>(stack) < static_cast<unsigned>(other);
  return ::strverscmp(names_[-stack - 1].key.c_str(), names_[-other - 1].key.c_str()) < 0;
}

}  // namespace restow::load_list
