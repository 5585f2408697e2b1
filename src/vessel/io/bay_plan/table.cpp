#include "vessel/io/bay_plan/table.hpp"

#include <fmt/format.h>

#include <cmath>
#include <tuple>
#include "restow/limits.hpp"
#include "shared/io/load_list/unused.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/edifact/container_segments.hpp"
#include "vessel/io/load_list/row_reader.hpp"

namespace restow::vessel {

namespace {

/// In all that a departure takes from the segments, and not from the model.
bool agrees(const Particulars& columns, const Particulars& segments) {
  const auto carried = [](const Particulars& it) {
    return std::tuple(it.type.value_or(ContainerType{}).iso_code(), csv::heading_key(it.origin),
                      it.handling.plug == Plug::on,
                      std::lround(decimal_number(it.temperature).value_or(0)), it.dangerous());
  };
  // Earlier releases did not take DIM+13 for over-height.
  return carried(columns) == carried(segments) &&
         (columns.out_of_gauge == segments.out_of_gauge ||
          (segments.over_height > 0 && !columns.out_of_gauge));
}

std::string classes_cell(const Particulars& it) {
  std::vector<std::string> cells;
  for (const auto& [classes, un_number, limited_quantity] : it.substances) {
    if (classes.empty()) continue;
    cells.push_back(classes.size() == 1
                        ? classes[0]
                        : fmt::format("{} ({})", classes[0],
                                      fmt::join(classes.begin() + 1, classes.end(), " ")));
  }
  return cells.empty() && it.dangerous() ? "Y" : fmt::format("{}", fmt::join(cells, " / "));
}

}  // namespace

BayPlan parse_bay_table(std::string_view text, const ReadOptions& options) {
  namespace column = load_list;
  csv::Table table(text, load_list::vessel_columns(false));
  const bool in_parts = table.has(column::bay) && table.has(column::row) && table.has(column::tier);
  if (!in_parts) table.require(column::position);
  table.faults().throw_if_any();

  load_list::warn_of_unused(table, table.header(), options);

  BayPlan plan;
  RowReader reader(table, options, RowReader::Purpose::bay_plan);
  while (table.next()) {
    const std::string code =
        table.has(column::position)
            ? std::string(csv::unguarded(table[column::position]))
            : fmt::format("{}-{}-{}", table[column::bay], table[column::row], table[column::tier]);
    const auto position = Position::parse(code);
    if (!position)
      table.faults().add("line {}: the position {} is not bay, row and tier, such as 0140382",
                         table.line(), quote(code));
    if (std::ssize(plan.cargo) == limits::vessel_containers)
      table.faults().stop(
          "{}", past_limit("the bay plan", limits::vessel_containers, "containers for a vessel"));
    Stowed& stowed = plan.cargo.emplace_back(Stowed{position.value_or(Position{})});
    Particulars& particulars = stowed.particulars;
    stowed.segments = csv::unguarded(table[column::baplie]);
    particulars = reader.read();
    if (!reader.has_types())
      std::tie(particulars.code, particulars.type) = std::pair("", std::nullopt);
    particulars.id = csv::unguarded(table[column::container]);
    particulars.origin = csv::unguarded(table[column::origin]);
    particulars.destination = csv::unguarded(table[column::destination]);
    if (stowed.segments.empty()) {
      stowed.segments = segments_of(particulars);
    } else if (Particulars whole = particulars_in(segments_in(stowed.segments));
               agrees(particulars, whole)) {
      std::tie(whole.id, whole.weight) = std::tie(particulars.id, particulars.weight);
      if (!particulars.destination.empty())
        std::tie(whole.destination, whole.options) =
            std::pair(particulars.destination, std::vector<std::string>());
      particulars = std::move(whole);
    } else {
      table.faults().add(
          "line {}: the columns say one thing of {} and the cell under {} another; empty that cell "
          "if they are right",
          table.line(), quote(particulars.id), quote(table.heading(column::baplie)));
    }
  }
  table.faults().throw_if_any();
  return plan;
}

void write_bay_table(const BayPlan& plan, TextWriter& out) {
  out.write(
      "position,container,origin,destination,iso_type,weight_kg,reefer,temperature,imdg_class,un_"
      "number,out_of_gauge,carrier,baplie\n");
  const auto flag = [](bool set) { return set ? "Y" : ""; };
  for (const auto& [position, it, segments] : plan.cargo) {
    // A number that begins with a minus sign is no formula.
    const std::string temperature =
        decimal_number(it.temperature) ? csv::escaped(it.temperature) : csv::cell(it.temperature);
    out.write(position.code(), ",", csv::cell(it.id), ",", csv::cell(it.origin), ",",
              csv::cell(it.destination), ",", csv::cell(it.code), ",", it.weight.value_or(0), ",",
              flag(it.handling.plug == Plug::on), ",", temperature, it.fahrenheit ? " F," : ",",
              classes_cell(it), ",",
              fmt::format("{}", fmt::join(un_numbers_of(it.substances), " / ")), ",",
              flag(it.out_of_gauge), ",", csv::cell(it.carrier), ",", csv::cell(segments), "\n");
  }
}

}  // namespace restow::vessel
