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
  const bool tick = !cell.empty() && static_cast<unsigned char>(cell[0]) > '~' &&
                    !cell.starts_with("\u2013") && !cell.starts_with("\u2014");
  return !tick && (whole_number(cell) == 0 ||
                   is_among(cell, {"", "n", "no", "non", "false", "nein", "none", "nil", "na",
                                   "nan", "null", "nor", "off", "dry", "nondg", "nonhaz"}));
}

bool means_yes(std::string_view cell) {
  return is_among(cell, {"y", "yes", "true", "x", "ja"});
}

}  // namespace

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
  found.out_of_gauge = !means_no(table_[column::out_of_gauge]);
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
  if (!row.particulars.type.empty()) return;
  row.type.qualify(table_[column::type]);
  read_height(row.type);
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
      replaced(std::string(csv::unguarded(table_[column::temperature])), "\u2212", "-");
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  if (const auto degrees = decimal_number(cell.substr(0, end))) {
    const std::string unit = csv::heading_key(
        end < cell.size() ? cell.substr(end) : table_.heading(column::temperature));
    found.temperature = fmt::format("{}{:04.1f}", *degrees < 0 ? "-" : "", std::abs(*degrees));
    found.fahrenheit = unit.ends_with('f') || unit.find("fah") != std::string::npos;
  } else if (!means_no(cell) && !is_among(cell, {"amb", "ambient"})) {
    table_.faults().add(
        "line {}: {} under {} is no temperature; give one number, or leave it empty", table_.line(),
        quote(cell), quote(table_.heading(column::temperature)));
  }
  const bool by_type = row.type.kind == 'R' && !table_.has(column::reefer) &&
                       !table_.has(column::temperature) && found.status != "4";
  plugged_by_type_ += by_type ? 1 : 0;
  found.needs_plug = by_type || !found.temperature.empty() || !means_no(table_[column::reefer]);
  if (!found.type.empty()) return;
  if (found.needs_plug && row.type.kind == 'G') row.type.kind = 'R';
  found.type = row.type.iso_code();
}

void RowReader::read_hazard(Particulars& particulars) const {
  const auto number_in = [&](column::Column source) {
    const std::string_view cell = table_[source];
    const auto whole = whole_number(cell);
    const std::size_t start =
        means_no(cell) ? cell.size() : std::min(cell.find_first_of("0123456789"), cell.size());
    return whole > 0 ? std::to_string(*whole) : std::string(cell.substr(start));
  };
  particulars.dangerous =
      !means_no(table_[column::dangerous]) || !means_no(table_[column::un_number]);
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
  if (plugged_by_type_ > 0)
    options_.warn(
        fmt::format("no column says which reefers run; giving a plug to the reefer types in {}",
                    counted(plugged_by_type_, "row")));
}

}  // namespace restow::vessel
