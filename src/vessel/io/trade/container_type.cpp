#include "vessel/io/trade/container_type.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <tuple>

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

/// "45GP" and "45UP" are 40 ft high cubes, by ISO's letters; but "45HC" is 45 ft long, and "40GP"
/// no 8 ft box.
bool is_trade_name(std::string_view code) {
  if (code.find_first_of(digits, 2) != std::string_view::npos) return false;
  constexpr std::array names{"HC", "HQ", "HW", "HD", "RH", "RF",
                             "RQ", "PW", "TK", "ST", "SD", "NO"};
  return code.starts_with("20") || code.starts_with("40") ||
         std::ranges::count(names, code.substr(2)) > 0;
}

/// The four digits of 1984. Their first gives only a range for other lengths than the usual ones.
ContainerType from_old_code(std::string_view code) {
  const bool insulated = code[2] == '2' && code[3] < '5';  // the others are for animals and cars
  return {look_up(code[0], "1234789", {10, 20, 30, 40, 24, 35, 45}),
          look_up(code[1], digits, {2438, 2438, 2591, 2591, 2896, 2896, 1295, 1295, 1295, 1219}),
          insulated ? 'H' : std::string_view("GVSRHUPTBA")[code[2] - '0'], true};
}

/// Those of 1995 on, with a letter third. Lengths are to the nearest foot.
ContainerType from_new_code(std::string_view code) {
  if (std::string_view("GVBNSRHUPKTA").find(code[2]) == std::string_view::npos) return {0};
  return {look_up(code[0], "123459ABCDEFGHKLMNP",
                  {10, 20, 30, 40, 45, 45, 23, 24, 24, 24, 26, 27, 41, 43, 45, 45, 48, 49, 53}),
          look_up(code[1], "0123456789CDEFLMNP",
                  {2438, 2438, 2591, 2591, 2743, 2896, 2896, 1295, 1295, 1219, 2591, 2743, 2896,
                   2896, 2591, 2743, 2896, 2896}),
          code.ends_with("HR") ? 'R' : code[2],  // as lines use that group
          true};
}

/// Some lines' own: a letter for the kind, and 2, 4, 5 or 7 for 20, 40, 40 high cube or 45 ft.
std::optional<ContainerType> from_short_code(std::string_view key) {
  if (key.size() != 2) return std::nullopt;
  const int kind = look_up(key[0], "drfot", {'G', 'R', 'P', 'U', 'T'});
  const int feet = look_up(key[1], "2457", {20, 40, 40, 45});
  if (kind == 0 || feet == 0) return std::nullopt;
  return ContainerType{feet, key[1] > '4' ? high_cube_height : standard_height,
                       static_cast<char>(kind), true};
}

}  // namespace

std::optional<ContainerType> ContainerType::from_iso(std::string_view text) {
  const std::string code = upper_case(trimmed(text));
  const auto is_plain = [](char c) { return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z'); };
  if (code.size() != 4 || !std::ranges::all_of(code, is_plain) || is_trade_name(code))
    return std::nullopt;
  const ContainerType type = code.find_first_not_of(digits) == std::string::npos
                                 ? from_old_code(code)
                                 : from_new_code(code);
  return type.feet > 0 && type.height > 0 ? std::optional(type) : std::nullopt;
}

std::optional<ContainerType> ContainerType::from_text(std::string_view text) {
  if (const auto iso = from_iso(text)) return iso;
  const auto number = text.size() > 4 || text.find_first_of(".,") != std::string_view::npos
                          ? whole_number(text)
                          : std::nullopt;
  std::string key = number ? std::to_string(*number) : csv::heading_key(text);
  const bool in_feet =
      text.find('\'') != std::string_view::npos || text.find("\u2019") != std::string_view::npos;
  if (const auto iso = from_iso(key); iso && !in_feet) return iso;
  if (const auto type = from_short_code(key)) return type;
  // "45R1 NOR", "40HC MT", "20 DG"
  for (const std::string_view word :
       {"empty", "mty", "mt", "full", "nor", "dg", "imo", "haz", "oog"}) {
    if (key.size() < word.size() + 2 || !key.ends_with(word)) continue;
    auto type = from_text(key.substr(0, key.size() - word.size()) + (in_feet ? "'" : ""));
    if (!type || (word == "nor" && key.size() == 5)) break;  // "40NOR" is a type of its own
    type->qualify(word == "nor" ? "" : word);
    type->not_operating |= word == "nor";
    return type;
  }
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
  not_operating |= says({"nonop"}) || key == "nor";
  empty |= says({"empty"}) || key == "mt" || key == "mty" || key == "e";
  dangerous |= says({"imo", "imdg", "haz", "danger"}) || key == "dg";
  out_of_gauge |= says({"oog", "outofgauge"});
  // Only the 40 ft reefers of today are high cubes.
  if (says({"h", "hc", "hq", "hw", "dh", "fh", "oh", "rh", "hr", "rq", "high", "hicube", "hdry",
            "96", "96ft"}) ||
      key.ends_with("96") || (not_operating && feet > 20))
    height = high_cube_height;
  const auto is_kind = [&](char letter, bool said) {
    if (said) std::tie(kind, kind_is_said) = std::pair(letter, true);
  };
  is_kind('G', says({"dv", "dc", "gp", "st", "sd", "dry"}) || key == "hc" || key == "hq");
  is_kind('R', not_operating ||
                   says({"r", "r0", "r1", "rf", "rh", "hr", "rq", "re", "rt", "reef", "refrig"}));
  is_kind('U', says({"ot", "oh", "ut", "open"}));
  is_kind('P', says({"fr", "fh", "pf", "pl", "flat"}));
  is_kind('T', says({"tk", "tn", "tank"}));
}

void ContainerType::take_in(std::string_view name) {
  if (name.empty()) return;
  const std::optional<ContainerType> other = from_text(name);
  if (!other) {
    qualify(name);
    return;
  }
  if (other->kind_is_said && !kind_is_said)
    std::tie(kind, kind_is_said) = std::pair(other->kind, true);
  if (other->height != standard_height) height = std::max(height, other->height);
  empty |= other->empty;
  not_operating |= other->not_operating;
  dangerous |= other->dangerous;
  out_of_gauge |= other->out_of_gauge;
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
