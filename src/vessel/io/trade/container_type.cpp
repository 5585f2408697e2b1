#include "vessel/io/trade/container_type.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "shared/io/csv/csv.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"

namespace restow::vessel {
namespace {

constexpr std::string_view digits = "0123456789";

/// The entry of `values` for `letter`, which is one of `letters`; otherwise 0.
int look_up(char letter, std::string_view letters, std::initializer_list<int> values) {
  const std::size_t at = letters.find(letter);
  return at == std::string_view::npos ? 0 : std::data(values)[at];
}

/// "45GP" is a 40 ft high cube, in ISO's group GP; but "45HC" is 45 ft long, and "40GP" no 8 ft
/// box.
bool is_trade_name(std::string_view code) {
  if (code.find_first_of(digits, 2) != std::string_view::npos) return false;
  constexpr std::array groups{"GP", "VH", "BU", "BK", "RE", "RT", "RS", "HR", "HI",
                              "UT", "PL", "PF", "PC", "PS", "TN", "TD", "TG"};
  return code[1] == '0' || std::ranges::count(groups, code.substr(2)) == 0;
}

}  // namespace

std::optional<ContainerType> ContainerType::from_iso(std::string_view text) {
  const std::string code = upper_case(trimmed(text));
  if (code.size() != 4 || csv::heading_key(code).size() != 4 || is_trade_name(code))
    return std::nullopt;
  ContainerType type{
      look_up(code[0], "12349BCGHLMNP", {10, 20, 30, 40, 45, 24, 24, 41, 43, 45, 48, 49, 53})};
  if (code.find_first_not_of(digits) == std::string::npos) {
    type.height =
        look_up(code[1], digits, {2438, 2438, 2591, 2591, 2896, 2896, 1295, 1295, 1219, 1219});
    type.kind = std::string_view("GVGRHUPTBA")[code[2] - '0'];
  } else {
    type.height = look_up(code[1], "0123456789CDEFLMNP",
                          {2438, 2438, 2591, 2591, 2743, 2896, 2896, 1295, 1295, 1219, 2591, 2743,
                           2896, 2896, 2591, 2743, 2896, 2896});
    type.kind = code[2];
  }
  return type.feet > 0 && type.height > 0 ? std::optional(type) : std::nullopt;
}

std::optional<ContainerType> ContainerType::from_text(std::string_view text) {
  const auto number = text.size() > 4 || text.find_first_of(".,") != std::string_view::npos
                          ? whole_number(text)
                          : std::nullopt;
  std::string key = number ? std::to_string(*number) : csv::heading_key(text);
  const bool in_feet =
      text.find('\'') != std::string_view::npos || text.find("\u2019") != std::string_view::npos;
  if (const auto iso = from_iso(key); iso && !in_feet) return iso;
  const std::size_t at = std::min(key.find_first_of(digits), key.size());
  int feet = parse_number<int>(key.substr(at, 2)).value_or(0);
  if (key.size() > 2 && (feet == 22 || feet == 42)) feet -= 2;  // "42HC"
  if (feet != 20 && feet != 40 && feet != 45) return std::nullopt;
  ContainerType type{feet, feet == 45 ? high_cube_height : standard_height};
  key.erase(at, key.compare(at + 2, 2, "ft") == 0 ? 4 : 2);
  if (parse_number<int>(key) && key != "86" && key != "96") return std::nullopt;
  type.qualify(key);
  return type;
}

void ContainerType::qualify(std::string_view name) {
  const std::string key = csv::heading_key(name);
  // Two letters count only in an abbreviation, lest "dry freight" be a flat rack and "export" a
  // reefer.
  const auto says = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) {
      if (word.size() > 2 || word == "hc" || word == "hq")
        return key.find(word) != std::string::npos;
      return key == word || (word.size() == 2 && key.size() <= 4 &&
                             (key.starts_with(word) || key.ends_with(word)));
    });
  };
  if (says({"h", "hc", "hq", "hw", "dh", "fh", "oh", "rh", "hr", "rq", "nor", "high", "hicube",
            "96", "96ft"}))
    height = high_cube_height;
  if (says({"r", "r0", "r1", "nor", "rf", "rh", "hr", "rq", "re", "rt", "reef", "refrig"}))
    kind = 'R';
  if (says({"ot", "oh", "ut", "open"})) kind = 'U';
  if (says({"fr", "fh", "pf", "pl", "flat"})) kind = 'P';
  if (says({"tk", "tn", "tank"})) kind = 'T';
}

std::string ContainerType::iso_code() const {
  using Size = std::pair<Millimetres, char>;
  constexpr std::array<Size, 5> sizes{
      {{1295, '8'}, {2438, '0'}, {2591, '2'}, {2743, '4'}, {2896, '5'}}};
  const Size nearest =
      std::ranges::min(sizes, {}, [&](Size size) { return std::abs(size.first - height); });
  return fmt::format("{}{}{}1", feet > 40 ? 'L' : static_cast<char>('0' + feet / 10),
                     nearest.second, kind);
}

}  // namespace restow::vessel
