#include "vessel/io/load_list/row_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "shared/io/load_list/unused.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/load_list/cells.hpp"
#include "vessel/io/load_list/gauge.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

namespace column = load_list;

/// In millimetres, or 0.
double unit_in(std::string_view heading) {
  const std::vector<std::string> words = column::words_in(heading);
  return words.empty() ? 0 : millimetres_in(upper_case(words.back())).value_or(0);
}

/// Two numbers, as in "+2/+8" or "2 to 8 C".
bool is_range(const std::string& cell) {
  const std::string text = replaced(replaced(lower_case(cell), "to", "/"), "~", "/");
  const std::size_t mark = text.find('/');
  return mark != std::string::npos && text.find_first_of("0123456789") < mark &&
         text.find_first_of("0123456789", mark) != std::string::npos;
}

/// As a spreadsheet or a database may write a class: "03", "5.0999999999999996".
std::string plain_class(std::string_view cell) {
  const double number = cell.size() == 4 ? 0 : parse_number<double>(cell).value_or(0);
  return number >= 1 && number < 10 ? fmt::format("{:g}", number) : std::string(cell);
}

}  // namespace

RowReader::RowReader(csv::Table& table, const ReadOptions& options, Purpose purpose)
    : table_(table),
      options_(options),
      purpose_(purpose),
      verified_(table, column::verified_weight, options),
      gross_(table, column::weight, options),
      net_(table, column::net_weight, options),
      tare_(table, column::tare, options) {
  for (const column::Column source : {column::iso_type, column::type, column::size})
    std::ranges::copy(table.positions(source), std::back_inserter(type_columns_));
}

void RowReader::complain(std::size_t position, std::string_view fault) {
  table_.faults().add("line {}: {} under {} {}", table_.line(), quote(table_.at(position)),
                      quote(table_.header().headings[position]), fault);
}

/// A yes, one of `words`, or anything with a number in it, such as a class or a measurement.
bool RowReader::says(std::size_t position, std::initializer_list<std::string_view> words) {
  const std::string_view cell = table_.at(position);
  if (means_no(cell)) return false;
  if (means_yes(cell) || says_one_of(cell, words) ||
      cell.find_first_of("123456789") != std::string_view::npos)
    return true;
  complain(position, "is neither a yes nor a no; write Y or N");
  return false;
}

bool RowReader::says(column::Column source, std::initializer_list<std::string_view> words) {
  return says(position_of(source), words);
}

std::vector<std::string_view> RowReader::type_cells() const {
  std::vector<std::string_view> cells;
  cells.reserve(type_columns_.size());
  for (const std::size_t position : type_columns_)
    cells.push_back(csv::unguarded(table_.at(position)));
  return cells;
}

Particulars RowReader::read() {
  Particulars found = read_as("", false);
  const auto [kilograms, source, lacks_tare] = read_weight(1);
  if (kilograms) found.weight = *kilograms + (lacks_tare ? found.type->usual_tare() : 0);
  found.verified = source == column::verified_weight;
  return found;
}

RowReader::Weight RowReader::read_weight(int count) {
  if (const auto verified = verified_.read(count)) return {verified, column::verified_weight};
  if (!table_.has(column::net_weight)) return {gross_.read(count), column::weight};
  const auto net = net_.read(count);
  const auto tare = tare_.read(count);
  if (!net && !tare) return {std::nullopt, column::net_weight};
  without_tare_ += tare ? 0 : 1;
  return {net.value_or(0) + tare.value_or(0), column::net_weight, !tare};
}

Particulars RowReader::read_as(std::string_view name, bool mixed) {
  Particulars found;
  read_type(name, found);
  read_status(found);
  for (const std::size_t position : table_.positions(column::handling)) {
    const std::string_view cell = csv::unguarded(table_.at(position));
    if (!is_placeholder(cell) &&
        !says_one_of(cell, {"n", "no", "0", "false", "any", "normal", "standard"}))
      found.handling.read(cell);
  }
  if (!mixed || found.type->kind == 'R') read_plug(found);
  if (found.code.empty()) {
    if (found.handling.plug == Plug::on && found.type->kind == 'G') found.type->kind = 'R';
    found.code = found.type->iso_code();
  }
  read_hazards(found);
  read_gauge(found);
  if (found.type->dangerous && found.substances.empty()) found.substances.emplace_back();
  found.out_of_gauge |= found.type->out_of_gauge;
  found.handling.top_stow |=
      !is_placeholder(table_[column::stackable]) && !says(column::stackable, {"stackable"});
  found.carrier = csv::unguarded(table_[column::carrier]);
  return found;
}

/// That of the first ISO code, which goes into `code`; or else of the first cell with a length.
std::optional<ContainerType> RowReader::leading_type(std::span<const std::string_view> cells,
                                                     std::string& code) {
  std::optional<ContainerType> type;
  for (const std::string_view cell : cells) {
    const auto own = cell.empty() ? std::nullopt : ContainerType::from_text(cell);
    if (!own) continue;
    if (type && own->feet != type->feet)
      table_.faults().add(
          "line {}: the container is both {} and {} ft long; mend its size or its type",
          table_.line(), type->feet, own->feet);
    const bool is_first_code = code.empty() && ContainerType::from_iso(cell);
    if (is_first_code) code = upper_case(cell);
    if (is_first_code || !type) type = own;
  }
  return type;
}

/// An ISO code gives the size and the kind. Otherwise each cell says its part.
void RowReader::read_type(std::string_view name, Particulars& found) {
  const std::vector<std::string_view> cells = name.empty() ? type_cells() : std::vector{name};
  const std::optional<ContainerType> type = leading_type(cells, found.code);
  if (!cells.empty() && !(type && type->is_usual_length())) {
    const auto filled = std::ranges::find_if_not(cells, &std::string_view::empty);
    if (purpose_ == Purpose::bay_plan && (type || !table_[column::baplie].empty())) {
      found.code = filled == cells.end() ? "?" : *filled;
    } else if (!name.empty()) {
      table_.faults().add("line {}: {} is no container of 20, 40 or 45 ft", table_.line(),
                          quote(name));
    } else {
      complain(type_columns_[filled == cells.end() ? 0 : filled - cells.begin()],
               "is no container of 20, 40 or 45 ft; write it as 22G1, 40HC or 20");
    }
  }
  const ContainerType leading = type.value_or(ContainerType{});
  ContainerType all = leading;
  if (cells.size() > 1 || !type) {
    for (const std::string_view cell : cells) all.take_in(cell);
  }
  if (!found.code.empty())
    std::tie(all.height, all.kind, all.kind_is_said) =
        std::tie(leading.height, leading.kind, leading.kind_is_said);
  if (all.empty) found.status = '4';
  if (all.not_operating) found.handling.plug = Plug::off;
  read_height(all);
  found.type = all;
  constexpr Millimetres rounding = 50;
  if (!found.code.empty() && std::abs(all.height - leading.height) > rounding)
    table_.faults().add("line {}: the height is not that of the type {}; mend one", table_.line(),
                        quote(found.code));
}

void RowReader::read_height(ContainerType& type) {
  const std::string_view cell = table_[column::height];
  if (cell.empty()) return;
  const double number = decimal_number(cell).value_or(0);
  const double millimetres = number < 4 ? 1000 * number : number;
  if (means_yes(cell) || says_one_of(cell, {"96", "96ft", "95", "hc", "hq", "high", "highcube"})) {
    type.height = high_cube_height;
  } else if (millimetres > 1000 && millimetres < 4000) {
    type.height = static_cast<Millimetres>(std::lround(millimetres));
  } else if (!means_no(cell) && !says_one_of(cell, {"86", "86ft", "85", "8", "80", "st", "std",
                                                    "standard", "dv", "dc"})) {
    complain(position_of(column::height), "is no height; write it as 9'6, HC or 2.896");
  }
}

void RowReader::read_status(Particulars& found) {
  if (const std::string_view cell = table_[column::status]; !cell.empty()) {
    if (says_one_of(cell, {"e", "m", "mt", "mty", "empty"})) found.status = '4';
    if (says_one_of(cell, {"f", "l", "fcl", "lcl", "full", "laden"})) found.status = '5';
  }
  if (says(column::empty, {"e", "m", "mt", "mty", "empty"})) found.status = '4';
}

void RowReader::read_plug(Particulars& found) {
  Plug& plug = found.handling.plug;
  if (says(column::reefer, {"r", "rf", "reefer", "live", "on", "active", "operating"})) {
    plug = Plug::on;
  } else if (plug == Plug::unsaid && !is_placeholder(table_[column::reefer])) {
    plug = Plug::off;
  }
  if (is_placeholder(table_[column::temperature])) return;

  const std::string cell =
      replaced(replaced(std::string(csv::unguarded(table_[column::temperature])), "\u2212", "-"),
               "\u2013", "-");
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const std::string suffix = cell.substr(end);
  const bool is_unit = suffix.find('-') == std::string::npos &&
                       says_one_of(suffix, {"", "c", "f", "cel", "fah", "deg", "degc", "degf",
                                            "celsius", "fahrenheit"});
  const auto degrees = decimal_number(is_unit ? cell.substr(0, end) : "");
  const bool dry_type =
      found.type->kind_is_said && found.type->kind != 'R' && found.type->kind != 'H';
  const bool said_dry =
      plug == Plug::off || (plug == Plug::unsaid && (dry_type || found.status == "4"));
  // Some systems write 0 for every dry box.
  if (degrees && (*degrees != 0 || !said_dry)) {
    contradicted_ += said_dry ? 1 : 0;
    std::string unit =
        csv::heading_key(suffix) + csv::heading_key(table_[column::temperature_unit]);
    if (unit.empty()) unit = csv::heading_key(table_.heading(column::temperature));
    found.temperature = fmt::format("{}{:04.1f}", *degrees < 0 ? "-" : "", std::abs(*degrees));
    found.fahrenheit = unit.ends_with('f') || unit.find("fah") != std::string::npos;
    plug = Plug::on;
  } else if (!degrees && is_range(cell)) {
    ++with_range_;
    plug = Plug::on;
  } else if (!degrees && !means_no(cell) && !says_one_of(cell, {"amb", "ambient"})) {
    complain(position_of(column::temperature),
             "is no temperature; give one number, or leave it empty");
  } else if (!degrees && plug == Plug::unsaid) {
    plug = Plug::off;
  }
}

void RowReader::read_hazards(Particulars& found) {
  bool dangerous = false;
  bool limited = says(column::limited_quantity, {"lq", "ltdqty", "limited", "limitedquantity"});
  const auto gather = [&](column::Column source, bool of_numbers) {
    std::string text;
    for (const std::size_t position : table_.positions(source)) {
      const std::string cell = plain_class(csv::unguarded(table_.at(position)));
      if (!says(position,
                {"dg", "dgr", "imo", "imdg", "haz", "hazardous", "dangerous", "lq", "ltdqty"}))
        continue;
      dangerous = true;
      limited |= says_limited_quantity(cell);
      // A column of flags may have 1 for yes.
      const std::string key = csv::heading_key(table_.header().headings[position]);
      if (cell == "1" && (key.starts_with("is") || key.ends_with("flag") || key.ends_with("yn") ||
                          key.ends_with("ous")))
        continue;
      if (!(of_numbers ? substances_in("", cell) : substances_in(cell, "")))
        complain(position, of_numbers ? "is no UN number of four digits"
                                      : "is no class of the IMDG Code, such as 3 or 6.1; has a "
                                        "spreadsheet turned it into a date?");
      text.append(cell) += " ; ";
    }
    return text;
  };
  const std::string classes = gather(column::dangerous, false);
  const std::string numbers = gather(column::un_number, true);
  const std::string risks = gather(column::subsidiary_risk, false);
  if (!dangerous && !limited) return;
  found.substances = substances_in(classes, numbers).value_or(found.substances);
  if (found.substances.empty()) found.substances.emplace_back();
  for (const Substance& risk : substances_in(risks, "").value_or(std::vector<Substance>()))
    std::ranges::copy(risk.classes, std::back_inserter(found.substances.front().classes));
  for (Substance& substance : found.substances) substance.limited_quantity = limited;
}

void RowReader::read_gauge(Particulars& found) {
  // A width or a length alone goes to both sides, unless a side has a column of its own.
  for (const auto& [source, label] : {std::pair{column::out_of_gauge, ""},
                                      {column::over_height, "OH "},
                                      {column::over_width, "OW "},
                                      {column::over_left, "OWL "},
                                      {column::over_right, "OWR "},
                                      {column::over_length, "OL "},
                                      {column::over_front, "OLF "},
                                      {column::over_back, "OLA "}}) {
    for (const std::size_t position : table_.positions(source)) {
      if (!says(position, {"oog", "oh", "ow", "ol", "ohow", "outofgauge"})) continue;
      found.out_of_gauge = true;
      const std::string& heading = table_.header().headings[position];
      if (!vessel::read_gauge(label + labelled(table_.at(position), heading), unit_in(heading),
                              found))
        complain(position, "is no measure of an overhang; is its unit right?");
    }
  }
}

void RowReader::finish() const {
  if (without_tare_ > 0)
    options_.warn(fmt::format("{} is without the container in {}; adding the usual tare",
                              quote(table_.heading(column::net_weight)),
                              counted(without_tare_, "row")));
  if (with_range_ > 0)
    options_.warn(fmt::format("the temperature is a range in {}; giving a plug, but no set point",
                              counted(with_range_, "row")));
  if (contradicted_ > 0)
    options_.warn(fmt::format("a dry container has a temperature in {}; giving it a plug",
                              counted(contradicted_, "row")));
}

}  // namespace restow::vessel
