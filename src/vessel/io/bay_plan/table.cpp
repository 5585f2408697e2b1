#include "vessel/io/bay_plan/table.hpp"

#include <fmt/core.h>

#include <cmath>
#include <tuple>
#include "restow/limits.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/baplie/container_segments.hpp"
#include "vessel/io/load_list/row_reader.hpp"

namespace restow::vessel {

namespace {

/// In all that a departure takes from the segments, and not from the model.
bool agrees(const Particulars& columns, const Particulars& segments) {
  const auto carried = [](const Particulars& it) {
    return std::tuple(ContainerType::from_text(it.type).value_or(ContainerType{}).iso_code(),
                      csv::heading_key(it.origin), it.needs_plug,
                      std::lround(decimal_number(it.temperature).value_or(0)), it.dangerous,
                      it.out_of_gauge);
  };
  return carried(columns) == carried(segments);
}

}  // namespace

BayPlan parse_bay_table(std::string_view text, const ReadOptions& options) {
  namespace column = load_list;
  csv::Table table(text, load_list::vessel_columns(false));
  const bool in_parts = table.has(column::bay) && table.has(column::row) && table.has(column::tier);
  if (!in_parts) table.require(column::position);
  table.faults().throw_if_any();

  BayPlan plan;
  RowReader reader(table, options);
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
    particulars = reader.read().particulars;
    if (!table.has(column::iso_type) && !table.has(column::type) && !table.has(column::size))
      particulars.type.clear();
    particulars.id = csv::unguarded(table[column::container]);
    particulars.origin = csv::unguarded(table[column::origin]);
    particulars.destination = csv::unguarded(table[column::destination]);
    if (stowed.segments.empty()) {
      stowed.segments = segments_of(particulars);
    } else if (!agrees(particulars, particulars_in(segments_in(stowed.segments)))) {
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
              csv::cell(it.destination), ",", csv::cell(it.type), ",", it.weight.value_or(0), ",",
              flag(it.needs_plug), ",", temperature, it.fahrenheit ? " F," : ",",
              it.hazard_class.empty() ? flag(it.dangerous) : csv::cell(it.hazard_class), ",",
              csv::cell(it.un_number), ",", flag(it.out_of_gauge), ",", csv::cell(it.carrier), ",",
              csv::cell(segments), "\n");
  }
}

}  // namespace restow::vessel
