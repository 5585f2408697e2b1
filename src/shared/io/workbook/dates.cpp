#include "shared/io/workbook/dates.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>

#include "shared/io/workbook/xml.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"

namespace restow::workbook {
namespace {

/// Of the formats that a workbook need not spell out. Those from 27 to 36 and from 50 are Asian.
bool is_built_in_date(int id) {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
         (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
}

bool is_date_format(std::string_view format) {
  const std::string code = upper_case(format);
  std::string bare;  // without literal text, colours, conditions and locales
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char sign = code[at];
    if (sign == '"' || sign == '[') {
      const std::size_t end = std::min(code.find(sign == '[' ? ']' : '"', at + 1), code.size());
      if (sign == '[' && code.find_first_not_of("HMS", at + 1) == end) bare += 'H';  // elapsed
      at = end;
    } else if (sign == '\\' || sign == '_' || sign == '*') {
      ++at;
    } else {
      bare += sign;
    }
  }
  // In "0.0 MT" the letters are a unit, and in "MM:SS.0" the digit is a fraction of a second.
  const std::size_t letter = bare.find_first_of("YMDHS");
  return letter < bare.find_first_of("0#?") && !bare.starts_with("GENERAL") &&
         !bare.starts_with("STANDARD");
}

}  // namespace

std::vector<bool> date_styles(std::string_view xml) {
  std::map<int, bool> custom;
  std::vector<int> formats;
  bool in_formats = false;
  bool in_styles = false;
  const auto pass = [&](std::string_view name, bool inside) {
    if (name == "numFmts") in_formats = inside;
    if (name == "cellXfs") in_styles = inside;
  };
  read_xml(xml, {[&](const Element& element) {
                   pass(element.name, true);
                   const int id = parse_number<int>(element["numFmtId"]).value_or(0);
                   if (in_formats && element.name == "numFmt")
                     custom[id] = is_date_format(element["formatCode"]);
                   if (in_styles && element.name == "xf") formats.push_back(id);
                 },
                 [&](std::string_view name) { pass(name, false); }});
  std::vector<bool> dates;
  dates.reserve(formats.size());
  for (const int id : formats)
    dates.push_back(custom.contains(id) ? custom[id] : is_built_in_date(id));
  return dates;
}

std::string date_text(double days, bool from_1904) {
  constexpr double last_day = 2'958'465;  // of the year 9999
  if (std::isnan(days) || days < 0 || days > last_day) return fmt::format("{:.15g}", days);
  if (days < 1) {
    const long minutes = std::lround(days * 24 * 60 * 60) / 60;
    return fmt::format("{:02}:{:02}", minutes / 60, minutes % 60);
  }
  // Spreadsheets count a 29 February 1900, as day 60.
  const int leap_day = days < 60 ? 1 : 0;
  const std::chrono::sys_days start =
      from_1904 ? std::chrono::year(1904) / 1 / 1 : std::chrono::year(1899) / 12 / (30 + leap_day);
  const std::chrono::year_month_day date(start + std::chrono::days(static_cast<int>(days)));
  return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

std::string iso_date_text(std::string_view text) {
  if (text.starts_with('T')) text.remove_prefix(1);
  return std::string(text.substr(0, text.find(':') == 2 ? 5 : text.find('T')));
}

}  // namespace restow::workbook
