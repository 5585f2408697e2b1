#include "vessel/io/load_list/row_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {
namespace {

namespace column = load_list;

bool is_among(std::string_view cell, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, csv::heading_key(cell)) > 0;
}

bool means_no(std::string_view cell) {
  const std::string key = csv::heading_key(cell);
  const bool zeros = !key.empty() && key.find_first_not_of('0') == std::string::npos;
  return is_placeholder(cell) || zeros || key.starts_with("not") || key.starts_with("non") ||
         is_among(cell, {"n", "no", "f", "false", "nein", "nee", "nor", "off", "dry", "dv", "ig",
                         "ingauge"});
}

bool means_yes(std::string_view cell) {
  return cell == "\u2713" || cell == "\u2714" ||
         is_among(cell, {"y", "yes", "t", "true", "x", "j", "ja", "oui", "si"});
}

}  // namespace

/// A yes, one of `words`, or anything with a number in it, such as a class or a measurement.
bool RowReader::says(column::Column source, std::initializer_list<std::string_view> words) {
  const std::string_view cell = table_[source];
  if (means_no(cell)) return false;
  if (means_yes(cell) || is_among(cell, words) ||
      cell.find_first_of("123456789") != std::string_view::npos)
    return true;
  table_.faults().add("line {}: {} under {} is neither a yes nor a no; write Y or N", table_.line(),
                      quote(cell), quote(table_.heading(source)));
  return false;
}

RowReader::Row RowReader::read() {
  Row row;
  Particulars& found = row.particulars;
  read_type(row);
  found.weight = verified_.read();
  found.verified = found.weight.has_value();
  if (!found.weight) found.weight = gross_.read();
  weightless_ += found.weight ? 0 : 1;
  if (is_among(table_[column::status], {"e", "m", "mt", "mty", "empty"})) found.status = '4';
  if (is_among(table_[column::status], {"f", "fcl", "lcl", "full", "laden"})) found.status = '5';
  read_cooling(row);
  read_hazard(found);
  found.out_of_gauge = says(column::out_of_gauge, {"oog", "oh", "ow", "ol", "outofgauge"});
  found.stackable =
      is_placeholder(table_[column::stackable]) || says(column::stackable, {"stackable"});
  found.carrier = csv::unguarded(table_[column::carrier]);
  return row;
}

/// An ISO code says it all. Otherwise the size, the type and the height each say their part.
void RowReader::read_type(Row& row) {
  std::optional<ContainerType> type;
  std::optional<column::Column> tried;
  for (const column::Column source : {column::iso_type, column::type, column::size}) {
    if (!table_.has(source)) continue;
    const std::string_view cell = csv::unguarded(table_[source]);
    if (!tried || table_[*tried].empty()) tried = source;
    const auto found = ContainerType::from_text(cell);
    if (found && type && found->feet != type->feet)
      table_.faults().add(
          "line {}: the container is both {} and {} ft long; mend its size or its type",
          table_.line(), type->feet, found->feet);
    if (!found || type) continue;
    type = found;
    if (ContainerType::from_iso(cell)) row.particulars.type = upper_case(cell);
  }
  // What came from a BAPLIE has its length from its bay.
  const bool usual = type && (type->feet == 20 || type->feet == 40 || type->feet == 45);
  if (tried && !usual && !table_[column::baplie].empty()) {
    row.particulars.type = table_[*tried].empty() ? "?" : table_[*tried];
  } else if (tried && !usual) {
    table_.faults().add(
        "line {}: {} under {} is no container of 20, 40 or 45 ft; write it as 22G1, 40HC or 20",
        table_.line(), quote(table_[*tried]), quote(table_.heading(*tried)));
  }
  row.type = type.value_or(ContainerType{});
  const Millimetres by_code = row.type.height;
  if (row.particulars.type.empty()) row.type.qualify(table_[column::type]);
  read_height(row.type);
  constexpr Millimetres rounding = 50;
  if (!row.particulars.type.empty() && std::abs(row.type.height - by_code) > rounding)
    table_.faults().add("line {}: the height is not that of the type {}; mend one", table_.line(),
                        quote(row.particulars.type));
}

void RowReader::read_height(ContainerType& type) {
  const std::string_view cell = table_[column::height];
  const double number = decimal_number(cell).value_or(0);
  const double millimetres = number < 4 ? 1000 * number : number;
  if (means_yes(cell) || is_among(cell, {"96", "96ft", "95", "hc", "hq", "high", "highcube"})) {
    type.height = high_cube_height;
  } else if (millimetres > 1000 && millimetres < 4000) {
    type.height = static_cast<Millimetres>(std::lround(millimetres));
  } else if (!means_no(cell) && !is_among(cell, {"86", "86ft", "85", "8", "80", "st", "std",
                                                 "standard", "dv", "dc"})) {
    table_.faults().add("line {}: {} under {} is no height; write it as 9'6, HC or 2.896",
                        table_.line(), quote(cell), quote(table_.heading(column::height)));
  }
}

void RowReader::read_cooling(Row& row) {
  Particulars& found = row.particulars;
  const std::string cell =
      replaced(replaced(std::string(csv::unguarded(table_[column::temperature])), "\u2212", "-"),
               "\u2013", "-");
  const bool runs =
      says(column::reefer, {"r", "rf", "reefer", "live", "on", "active", "operating"});
  const bool said_dry =
      !runs && (!table_[column::reefer].empty() || (!found.type.empty() && row.type.kind == 'G'));
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const std::string suffix = cell.substr(end);
  const bool is_unit = suffix.find('-') == std::string::npos &&
                       is_among(suffix, {"", "c", "f", "cel", "fah", "deg", "degc", "degf",
                                         "celsius", "fahrenheit"});
  const auto degrees = is_unit ? decimal_number(cell.substr(0, end)) : std::nullopt;
  // Some systems write 0 for every dry box.
  if (degrees && (*degrees != 0 || !said_dry)) {
    contradicted_ += said_dry ? 1 : 0;
    std::string unit =
        csv::heading_key(suffix) + csv::heading_key(table_[column::temperature_unit]);
    if (unit.empty()) unit = csv::heading_key(table_.heading(column::temperature));
    found.temperature = fmt::format("{}{:04.1f}", *degrees < 0 ? "-" : "", std::abs(*degrees));
    found.fahrenheit = unit.ends_with('f') || unit.find("fah") != std::string::npos;
  } else if (!degrees && !means_no(cell) && !is_among(cell, {"amb", "ambient"})) {
    table_.faults().add(
        "line {}: {} under {} is no temperature; give one number, or leave it empty", table_.line(),
        quote(cell), quote(table_.heading(column::temperature)));
  }
  const bool by_type = row.type.kind == 'R' && !table_.has(column::reefer) &&
                       !table_.has(column::temperature) && found.status != "4";
  plugged_by_type_ += by_type ? 1 : 0;
  found.needs_plug = by_type || !found.temperature.empty() || runs;
  if (!found.type.empty()) return;
  if (found.needs_plug && row.type.kind == 'G') row.type.kind = 'R';
  found.type = row.type.iso_code();
}

void RowReader::read_hazard(Particulars& particulars) {
  const auto number_in = [&](column::Column source) {
    const std::string_view cell = table_[source];
    const auto whole = whole_number(cell);
    const std::size_t start =
        means_no(cell) ? cell.size() : std::min(cell.find_first_of("0123456789"), cell.size());
    return whole > 0 ? std::to_string(*whole) : std::string(cell.substr(start));
  };
  particulars.dangerous =
      says(column::dangerous, {"dg", "dgr", "imo", "imdg", "haz", "hazardous", "dangerous"}) ||
      says(column::un_number, {});
  particulars.hazard_class = replaced(number_in(column::dangerous), ",", ".");
  particulars.un_number = number_in(column::un_number);
  if (!particulars.un_number.empty())
    particulars.un_number = fmt::format("{:0>4}", particulars.un_number);
}

void RowReader::finish() const {
  if (!table_.has(column::iso_type) && !table_.has(column::type) && !table_.has(column::size))
    options_.warn("no column gives the size or ISO type; taking every container as 40 ft");
  if (weightless_ > 0)
    options_.warn(
        fmt::format("there is no weight in {}; taking 0, so limits and balance may be wrong",
                    counted(weightless_, "row")));
  if (contradicted_ > 0)
    options_.warn(fmt::format("a dry container has a temperature in {}; giving it a plug",
                              counted(contradicted_, "row")));
  if (plugged_by_type_ > 0)
    options_.warn(
        fmt::format("no column says which reefers run; giving a plug to the reefer types in {}",
                    counted(plugged_by_type_, "row")));
}

}  // namespace restow::vessel
