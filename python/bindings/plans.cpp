#include <map>

#include "bindings.hpp"
#include "restow/vessel/changes.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/report.hpp"
#include "restow/vessel/solve.hpp"

namespace restow::python {
namespace {

/// The port, action, container, from (stack, tier), to (stack, tier) and half of each move.
using MoveColumns = std::array<std::vector<int>, 8>;

py::list columns_of_moves(const Plan& plan) {
  MoveColumns columns;
  for (int port = 0; port < std::ssize(plan.ports); ++port) {
    for (std::size_t index = 0; index < plan.ports[port].size(); ++index) {
      const auto& [action, container, from, to] = plan.ports[port][index];
      const std::array row{port,      static_cast<int>(action),
                           container, from.stack,
                           from.tier, to.stack,
                           to.tier,   static_cast<int>(plan.half(port, index))};
      for (std::size_t column = 0; column < row.size(); ++column)
        columns[column].push_back(row[column]);
    }
  }
  py::list buffers;
  for (const std::vector<int>& column : columns) buffers.append(buffer_of(column));
  return buffers;
}

/// The package has checked each port, action and half.
Plan plan_of_moves(const AnyInstance& any, const std::vector<std::array<int, 8>>& rows,
                   std::vector<std::vector<double>> ballast) {
  Plan plan{.instance = on_either(any, [](const auto& it) { return it.name(); }),
            .ballast = std::move(ballast)};
  plan.ports.resize(on_either(any, [](const auto& it) { return it.ports(); }));
  if (std::holds_alternative<vessel::Instance>(any.instance)) plan.halves.resize(plan.ports.size());
  for (const auto& [port, action, container, from_stack, from_tier, to_stack, to_tier, half] :
       rows) {
    plan.ports.at(port).push_back(
        {static_cast<Action>(action), container, {from_stack, from_tier}, {to_stack, to_tier}});
    if (!plan.halves.empty()) plan.halves[port].push_back(static_cast<Half>(half));
  }
  return plan;
}

auto violation_in(const AnyInstance& any, const Plan& plan) {
  const auto found = on_either(any, [&](const auto& it) { return check(it, plan); });
  return found ? std::optional(std::tuple(to_string(found->code), found->message, found->port,
                                          found->move, found->container))
               : std::nullopt;
}

auto outcome_of(const AnyInstance& any, const Plan& plan) {
  const vessel::Outcome outcome = assess(on_vessel(any), plan);
  const auto listed = [](const std::vector<vessel::LeftAshore>& ashore) {
    std::vector<std::tuple<Container, int, std::string_view>> list;
    list.reserve(ashore.size());
    for (const auto& [container, port, reason] : ashore)
      list.emplace_back(container, port, to_string(*reason));
    return list;
  };
  using Figure = std::optional<double>;
  std::vector<std::tuple<double, double, vessel::Point, Figure, Figure, Figure, Figure,
                         std::vector<double>, std::vector<double>, Figure, Figure, bool>>
      conditions;
  conditions.reserve(outcome.conditions.size());
  for (const vessel::Condition& it : outcome.conditions)
    conditions.emplace_back(it.displacement, it.ballast, it.centre, it.draught, it.trim, it.list,
                            it.gm, it.shear, it.bending, it.shear_share, it.bending_share,
                            it.judged);
  std::map<int, std::vector<std::string>> reasons;
  for (const int leg : outcome.unseaworthy_legs)
    reasons[leg] = why_unseaworthy(on_vessel(any), outcome, leg);
  std::vector<std::tuple<int, Container, Container, int>> too_close;
  too_close.reserve(outcome.too_close.size());
  for (const auto& [leg, pair, level] : outcome.too_close)
    too_close.emplace_back(leg, pair[0].container, pair[1].container, level);
  const vessel::Workability& work = outcome.workability;
  return std::tuple(
      outcome.cover_lifts, listed(outcome.left_ashore), outcome.centres, outcome.unbalanced_legs,
      listed(outcome.stranded), conditions, reasons, too_close, outcome.ballast,
      std::tuple(work.put_on_deck, work.top_heavy, work.towers, work.destinations_a_block,
                 work.long_crane, work.berth_moves, work.covers_opened));
}

/// The containers ashore and stranded, and the legs that fall short, without the time that reasons
/// take.
auto shortfall_of(const AnyInstance& any, const Plan& plan) {
  const vessel::Outcome outcome = assess(on_vessel(any), plan, vessel::Reasons::skipped);
  return std::tuple(outcome.left_ashore.size(), outcome.stranded.size(),
                    outcome.unbalanced_legs.size(), outcome.unseaworthy_legs.size());
}

auto changes_since(const AnyInstance& any, const Plan& earlier, const Plan& plan) {
  const auto changes = changed_slots(on_vessel(any), earlier, plan);
  std::vector<Container> containers;
  containers.reserve(changes.size());
  for (const vessel::SlotChange& it : changes) containers.push_back(it.container);
  return std::pair(containers, format_changes(on_vessel(any), changes));
}

vessel::BayPlanFormat bay_plan_format(const std::string& name) {
  using enum vessel::BayPlanFormat;
  return chosen<vessel::BayPlanFormat>(
      "format", name, {{"baplie", baplie}, {"baplie3", baplie3}, {"movins", movins}, {"csv", csv}});
}

using Header = std::array<std::string, 9>;

vessel::Envelope envelope_of(const Header& header) {
  return std::apply([](const auto&... fields) { return vessel::Envelope{fields...}; }, header);
}

auto bay_plan_of(const AnyInstance& any, const Plan& plan, int port, const std::string& format,
                 const Header& header) {
  const vessel::BayPlanText made =
      format_bay_plan(on_vessel(any), plan, port, bay_plan_format(format), envelope_of(header));
  return std::pair(made.text, made.warnings);
}

/// A function from an instance and further arguments to `job(either kind, arguments...)`.
template <class... Arguments, class Job>
auto with_either(Job job) {
  return [job](const AnyInstance& any, const Arguments&... arguments) {
    return on_either(any, [&](const auto& it) { return job(it, arguments...); });
  };
}

}  // namespace

void bind_plans(py::module_& module) {
  sealed_class<Plan>(module, "Plan")
      .def_readonly("method", &Plan::method)
      .def_readonly("seed", &Plan::seed)
      .def_readonly("ballast", &Plan::ballast)
      .def("columns", columns_of_moves)
      .def("same_moves",
           [](const Plan& plan, const Plan& other) {
             return plan.ports == other.ports && plan.halves == other.halves &&
                    plan.ballast == other.ballast;
           })
      .def("relocations", [](const Plan& plan) {
        const auto [ship, yard] = count_relocations(plan);
        return std::pair(ship, yard);
      });

  module.def("plan_of_moves", plan_of_moves);

  const auto define = [&](const char* name, auto function) {
    module.def(name, function, WithoutLock());
  };
  define("check", violation_in);
  define("assess", outcome_of);
  define("shortfall", shortfall_of);
  define("replan",
         with_either<Plan>([](const auto& it, const Plan& old) { return replan(it, old).plan; }));
  define("parse_earlier_plan", [](const AnyInstance& any, const std::string& bytes) {
    return parse_earlier_plan(on_vessel(any), bytes);
  });
  define("changes", changes_since);
  define("lock_ports", [](const AnyInstance& any, const Plan& earlier, int port) {
    return AnyInstance{with_ports_locked(on_vessel(any), earlier, port), any.yard_stack_names};
  });
  define("format_report_since", [](const AnyInstance& any, const Plan& plan, const Plan& earlier) {
    return format_report(on_vessel(any), plan, earlier, {});
  });
  define("format_bay_plan", bay_plan_of);
  define("write_bay_plan", [](const AnyInstance& any, const Plan& plan, int port, const Path& path,
                              const std::optional<std::string>& format, const Header& header) {
    return write_bay_plan(on_vessel(any), plan, port, path,
                          format ? std::optional(bay_plan_format(*format)) : std::nullopt,
                          envelope_of(header));
  });
  define("read_plan",
         with_either<Path>([](const auto& it, const Path& path) { return read_plan(it, path); }));
  define("parse_plan", with_either<std::string>([](const auto& it, const std::string& bytes) {
           return parse_plan(it, bytes);
         }));
  define("write_plan",
         with_either<Plan, Path>([](const auto& it, const Plan& plan, const Path& path) {
           write_plan(it, plan, path);
         }));
  define("format_plan", with_either<Plan, std::string>(
                            [](const auto& it, const Plan& plan, const std::string& format) {
                              return format_plan(it, plan, file_format(format));
                            }));
  define("format_report",
         with_either<Plan, double>([](const auto& it, const Plan& plan, double seconds) {
           return format_report(it, plan, {.time_limit = Seconds(seconds)});
         }));
  define("write_report", with_either<Plan, Path, double>([](const auto& it, const Plan& plan,
                                                            const Path& path, double seconds) {
           write_report(it, plan, path, {.time_limit = Seconds(seconds)});
         }));
}

}  // namespace restow::python
