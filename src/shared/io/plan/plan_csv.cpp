#include "shared/io/plan/plan_csv.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "restow/limits.hpp"
#include "shared/io/csv/table.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/io/plan/names.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

const std::vector<csv::Column>& plan_columns() {
  static const std::vector<csv::Column> columns{{"port", {"port"}, {}, true},
                                                {"move", {"move"}},
                                                {"action", {"action"}, {}, true},
                                                {"container", {"container"}, {"id"}, true},
                                                {"destination", {"destination"}},
                                                {"from_stack", {"from stack"}, {}, true},
                                                {"from_tier", {"from tier"}, {}, true},
                                                {"to_stack", {"to stack"}, {}, true},
                                                {"to_tier", {"to tier"}, {}, true},
                                                {"overrides", {"overrides"}},
                                                {"half", {"half"}},
                                                {"position", {}, {"position"}},
                                                {"tank", {"tank"}},
                                                {"tonnes", {"tonnes"}},
                                                {"port_name", {"port name"}}};
  return columns;
}

class PlanTable {
 public:
  PlanTable(const Manifest& manifest, std::string_view text,
            std::vector<std::string>* own_ports = nullptr)
      : manifest_(manifest),
        own_ports_(own_ports),
        table_(text, plan_columns()),
        names_(manifest, plan_),
        rows_(manifest.ports) {
    for (const std::string& name : manifest.port_names) port_keys_.push_back(port_key(name));
  }

  Plan read(Destinations destinations) {
    while (table_.next()) read_row(destinations);
    for (std::vector<Row>& rows : rows_) {
      std::ranges::stable_sort(rows, {}, &Row::number);
      std::vector<Move>& moves = plan_.ports.emplace_back();
      moves.reserve(rows.size());
      if (manifest_.for_vessel) plan_.halves.emplace_back();
      for (std::size_t index = 0; index < rows.size(); ++index) {
        if (index > 0 && rows[index].number == rows[index - 1].number) {
          table_.faults().add(
              "line {}: move {} of this port is also on line {}; number each move once",
              rows[index].line, rows[index].number, rows[index - 1].line);
        }
        moves.push_back(rows[index].move);
        if (manifest_.for_vessel) plan_.halves.back().push_back(rows[index].half);
      }
      rows = {};
    }
    table_.faults().throw_if_any();
    return std::move(plan_);
  }

 private:
  enum Heading : std::uint8_t {
    port,
    move,
    action,
    container,
    destination,
    from_stack,
    from_tier,
    to_stack,
    to_tier,
    overrides,
    half,
    position,
    tank,
    tonnes,
    port_name
  };

  struct Row {
    std::int64_t line;
    int number;
    Move move;
    Half half;
  };

  void read_row(Destinations destinations) {
    const std::optional<int> call = read_port();
    if (manifest_.for_vessel && lower_case(table_[action]) == "ballast") {
      if (call) read_ballast(*call);
      return;
    }
    const std::optional<int> number = table_.has(move)
                                          ? table_.number(move, 0, std::numeric_limits<int>::max())
                                          : static_cast<int>(table_.line());
    const std::optional<Action> what = parse_action(table_[action]);
    if (!what) table_.faults().add("line {}: {}", table_.line(), unknown_action(table_[action]));
    const Container box = names_(csv::unguarded(table_[container]));
    const Slot from = read_slot(from_stack, from_tier);
    const Slot to = read_slot(to_stack, to_tier);
    if (destinations == Destinations::checked) check_destination(box);
    if (!table_[overrides].empty()) plan_.overrides = csv::unguarded(table_[overrides]);
    const int side =
        table_[half].empty() || !manifest_.for_vessel ? 0 : table_.number(half, 1, 2).value_or(0);
    if (!call || !number || !what) return;
    rows_[*call].push_back({table_.line(), *number, {*what, box, from, to}, half_numbered(side)});
    if (destinations == Destinations::checked) check_position(rows_[*call].back());
  }

  /// A tank that has no row is empty.
  void read_ballast(int call) {
    const std::optional<int> number = table_.number(tank, 1, limits::tanks);
    const std::optional<double> amount = decimal_number(table_[tonnes]);
    if (!amount)
      table_.faults().add("line {}: the tonnes of ballast are {}, which is no number",
                          table_.line(), quote(table_[tonnes]));
    if (!number || !amount) return;
    plan_.ballast.resize(std::max<std::size_t>(plan_.ballast.size(), call + 1));
    std::vector<double>& tanks = plan_.ballast[call];
    tanks.resize(
        std::max({tanks.size(), manifest_.tanks.size(), static_cast<std::size_t>(*number)}));
    if (std::exchange(tanks[*number - 1], *amount) != 0)
      table_.faults().add("line {}: tank {} has ballast twice in this port", table_.line(),
                          *number);
  }

  /// The stack and tier count, so a position that was edited alone must not pass in silence.
  void check_position(const Row& row) {
    const auto real = manifest_.position_of(row.move, row.half);
    if (!real || table_[position].empty() ||
        Position::parse(csv::unguarded(table_[position])) == real)
      return;
    table_.faults().add(
        "line {}: the position is {}, but the stack, tier and half give {}; mend one, or clear the "
        "position",
        row.line, quote(table_[position]), real->code());
  }

  /// A port's number, or its name if the route calls there once.
  std::optional<int> read_port() {
    const std::optional<std::int64_t> number = whole_number(table_[port]);
    if (own_ports_ != nullptr && table_.has(port_name) && number >= 1 && number <= limits::ports) {
      rows_.resize(std::max<std::size_t>(rows_.size(), *number));
      own_ports_->resize(rows_.size());
      if (!table_[port_name].empty())
        (*own_ports_)[*number - 1] = csv::unguarded(table_[port_name]);
    }
    if (number && *number >= 1 && *number <= std::ssize(rows_))
      return static_cast<int>(*number - 1);
    const std::string wanted = port_key(csv::unguarded(table_[port]));
    if (std::ranges::count(port_keys_, wanted) == 1) {
      return static_cast<int>(std::ranges::find(port_keys_, wanted) - port_keys_.begin());
    }
    table_.faults().add(
        "line {}: port {} is not one call of this instance; give a number from 1 to {}, or is the "
        "plan for another instance?",
        table_.line(), quote(table_[port]), manifest_.ports);
    return std::nullopt;
  }

  Slot read_slot(Heading stack, Heading tier) {
    if (table_[stack].empty() && table_[tier].empty()) return {};
    return {table_.number(stack, 0, largest_slot_number).value_or(0) - 1,
            table_.number(tier, 0, largest_slot_number).value_or(0) - 1};
  }

  /// The destination is there for readers, but one that is wrong betrays a mix-up of files.
  void check_destination(Container box) {
    const std::optional<std::int64_t> stated = whole_number(table_[destination]);
    if (!stated || box >= manifest_.containers() || *stated == manifest_.destinations[box] + 1)
      return;
    table_.faults().add(
        "line {}: container {} is bound for port {}, not {}; is the plan for another instance?",
        table_.line(), quote(manifest_.id(box)), manifest_.destinations[box] + 1, *stated);
  }

  const Manifest& manifest_;
  std::vector<std::string>* own_ports_;
  csv::Table table_;
  Plan plan_;
  ContainerNames names_;
  std::vector<std::string> port_keys_;  // empty if the ports have no names
  std::vector<std::vector<Row>> rows_;  // by port
};

void write_slot(Slot slot, TextWriter& out) {
  if (slot.given()) {
    out.write(",", slot.stack + 1, ",", slot.tier + 1);
  } else {
    out.write(",,");
  }
}

/// And the position, if the vessel has them.
void write_half(const Manifest& manifest, const Move& move, Half half, TextWriter& out) {
  out.write(",", half_number(half), manifest.position ? "," : "");
  if (const auto position = manifest.position_of(move, half)) out.write(position->code());
}

/// The list's own names for the yard stacks of a move.
void write_stack_names(const std::vector<std::string>& names, const Move& move, TextWriter& out) {
  const auto name = [&](bool in_yard, Slot slot) {
    return in_yard && slot.stack >= 0 && slot.stack < std::ssize(names)
               ? csv::cell(names[slot.stack])
               : "";
  };
  const bool relocates = move.action == Action::relocate;
  out.write(",", name(relocates || move.action == Action::load, move.from), ",",
            name(relocates, move.to));
}

/// A row for each tank that has any, with its cells after the `columns` of moves.
void write_ballast(const Manifest& manifest, const Plan& plan, std::size_t port,
                   std::size_t columns, TextWriter& out) {
  const std::span<const double> ballast = plan.ballast_on(port);
  for (std::size_t tank = 0; tank < ballast.size(); ++tank) {
    if (ballast[tank] == 0) continue;
    out.write(fmt::format("{},,ballast{}{},{},{}\n", port + 1, std::string(columns - 2, ','),
                          tank + 1, ballast[tank],
                          tank < manifest.tanks.size() ? csv::cell(manifest.tanks[tank]) : ""));
  }
}

}  // namespace

bool looks_like_plan_csv(std::string_view text) {
  return csv::find_header(text, plan_columns()).required_found ==
         std::ranges::count(plan_columns(), true, &csv::Column::required);
}

Plan parse_plan_csv(const Manifest& manifest, std::string_view text, Destinations destinations) {
  return PlanTable(manifest, text).read(destinations);
}

Plan parse_foreign_plan_csv(const Manifest& manifest, std::string_view text,
                            std::vector<std::string>& port_names) {
  return PlanTable(manifest, text, &port_names).read(Destinations::unchecked);
}

void write_plan_csv(const Manifest& manifest, const Plan& plan, TextWriter& out,
                    const ListReading* list) {
  std::vector<std::string> names;
  if (list != nullptr || manifest.for_vessel)
    std::ranges::transform(manifest.port_names, std::back_inserter(names), csv::cell);
  const bool name_stacks = list != nullptr && list->renumbered();
  const bool has_ballast = !plan.ballast.empty();
  const std::string of_moves = fmt::format(
      "port,move,action,container,destination,from_stack,from_tier,to_stack,to_tier{}{}{}{}{}",
      manifest.for_vessel ? ",half" : "", manifest.position ? ",position" : "",
      names.empty() ? "" : ",port_name,destination_name",
      name_stacks ? ",from_stack_name,to_stack_name" : "",
      plan.overrides.empty() ? "" : ",overrides");
  out.write(of_moves, has_ballast ? ",tank,tonnes,tank_name\n" : "\n");
  std::string overrides = csv::cell(plan.overrides);  // for the first row
  for (std::size_t port = 0; port < plan.ports.size(); ++port) {
    int number = 0;
    for (const Move& move : plan.ports[port]) {
      out.write(port + 1, ",", ++number, ",", to_string(move.action), ",",
                csv::cell(manifest.id(move.container)), ",",
                manifest.destinations[move.container] + 1);
      write_slot(move.from, out);
      write_slot(move.to, out);
      if (manifest.for_vessel) write_half(manifest, move, plan.half(port, number - 1), out);
      if (!names.empty())
        out.write(",", names.at(port), ",", names[manifest.destinations[move.container]]);
      if (name_stacks) write_stack_names(list->stack_names.at(port), move, out);
      if (!plan.overrides.empty()) out.write(",", std::exchange(overrides, {}));
      out.write(has_ballast ? ",,,\n" : "\n");
    }
    write_ballast(manifest, plan, port, std::ranges::count(of_moves, ',') + 1, out);
  }
}

}  // namespace restow
