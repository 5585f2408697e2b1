#include "io/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace restow {
namespace {

std::optional<std::int64_t> in_exponent_form(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool whole =
      error == std::errc{} && end == text.data() + text.size() && value == std::floor(value);
  if (!whole || std::abs(value) >= 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(value);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  const auto blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  while (!text.empty()) {
    if (blank(text.front())) {
      text.remove_prefix(1);
    } else if (blank(text.back())) {
      text.remove_suffix(1);
    } else if (text.starts_with(no_break_space)) {
      text.remove_prefix(no_break_space.size());
    } else if (text.ends_with(no_break_space)) {
      text.remove_suffix(no_break_space.size());
    } else {
      break;
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::optional<std::int64_t> whole_number(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{}) return std::nullopt;
  const std::string_view rest = text.substr(end - text.data());
  if (rest.empty()) return number;
  if (rest.find_first_of("eE") != std::string_view::npos) return in_exponent_form(text);
  const bool zero_fraction = (rest[0] == '.' || rest[0] == ',') &&
                             rest.find_first_not_of('0', 1) == std::string_view::npos;
  const bool may_be_thousands = rest.size() == 4 && number != 0;
  return zero_fraction && !may_be_thousands ? std::optional(number) : std::nullopt;
}

std::int64_t line_at(std::string_view text, std::size_t offset) {
  std::int64_t line = 1;
  for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
    const bool lone_return = text[at] == '\r' && !text.substr(at + 1).starts_with('\n');
    line += text[at] == '\n' || lone_return ? 1 : 0;
  }
  return line;
}

}  // namespace restow
