#include "shared/text/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "shared/text/strings.hpp"

namespace restow {
namespace {

std::optional<std::int64_t> in_exponent_form(std::string_view text) {
  const std::optional<double> value = parse_number<double>(text);
  if (!value || *value != std::floor(*value) || std::abs(*value) >= 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(*value);
}

}  // namespace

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

std::optional<double> decimal_number(std::string_view text) {
  text = trimmed(text);
  std::string spelling(text.substr(text.starts_with('+') ? 1 : 0));
  std::ranges::replace(spelling, ',', '.');
  const std::optional<double> value = parse_number<double>(spelling);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<double> real_number(std::string_view text) {
  if (const auto whole = whole_number(text)) return static_cast<double>(*whole);
  text = trimmed(text);
  const std::optional<double> value = decimal_number(text);
  const bool may_be_thousands = value && text.size() > 4 &&
                                text.find_last_of(".,") == text.size() - 4 &&
                                std::abs(*value) >= 1 && std::abs(*value) < 1000;
  return may_be_thousands ? std::nullopt : value;
}

}  // namespace restow
