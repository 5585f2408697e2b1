#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"
#include "cli/options/search_options.hpp"
#include "cli/options/vessel_options.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "paper/io/formats.hpp"
#include "restow/vessel/changes.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/run/solve_options.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

/// What writing a move to disk takes, with a margin for slow disks.
constexpr Seconds writing_time_per_move{200e-9};

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options = search_options(arguments);
  options.method = arguments.choice("method", method_choices()).value_or(options.method);
  options.control.seed = arguments.large_count("seed").value_or(0);
  options.solver_log = arguments.has("solver-log");
  if (arguments.has("output")) options.time_per_move = writing_time_per_move;
  for (const MethodOption& option : method_options(options)) {
    const std::string flag = replaced(std::string(option.name), "_", "-");
    if (arguments.has(flag) && !option.used)
      warn(fmt::format("--{} does not apply to --method {}", flag, to_string(options.method)));
  }
  return options;
}

std::string bound_text(const Result& result) {
  const std::int64_t bound = result.lower_bound.value_or(0);
  const std::int64_t gap = result.relocations.total() - bound;
  if (result.optimal()) return grouped(bound) + " (the plan is optimal)";
  if (result.left_ashore > 0) return grouped(bound) + " (for plans that leave nothing ashore)";
  if (gap == 0) return grouped(bound);
  return fmt::format(
      "{} (gap {}, {:.1f}% of the relocations)", grouped(bound), grouped(gap),
      100.0 * static_cast<double>(gap) / static_cast<double>(result.relocations.total()));
}

std::string result_summary(const Input& input, const Result& result, Method method) {
  std::string how = result.plan.method;
  if (method == Method::hr2) how += ", " + counted(result.work_done, "run");
  if (result.stopped_by == StopReason::time_limit) how += ", stopped by the time limit";
  if (result.stopped_by == StopReason::stalled) how += ", stalled; a --time-limit keeps it going";
  if (result.stopped_by == StopReason::interrupt) how += ", interrupted";

  std::string text = instance_lines(input) + summary_line("Method", how) +
                     summary_line("Relocations", relocations_text(result.relocations));
  text += repairs_line(result.repair_lifts);
  std::string tables = port_table(input, result.plan);
  if (const vessel::Instance* instance = input.on_vessel()) {
    const vessel::Outcome outcome =
        result.left_ashore > 0 ? assess(*instance, result.plan) : *result.outcome;
    text += outcome_lines(*instance, outcome);
    if (result.left_ashore > 0) text += overbooked_line(*instance);
    tables += leg_tables(*instance, outcome);
  }
  if (result.changed_slots)
    text +=
        summary_line("Changed", counted(*result.changed_slots, "slot") + " of the initial plan");
  if (result.lower_bound) text += summary_line("Lower bound", bound_text(result));
  if (method != Method::hr1) {
    text +=
        summary_line("HR1 gives", grouped(result.hr1_relocations) +
                                      (result.hr1_left_ashore > 0
                                           ? ", with " + grouped(result.hr1_left_ashore) + " ashore"
                                           : ""));
  }
  return text + summary_line("Time", duration_text(time_taken())) + "\n" + tables;
}

/// May lock the cargo of `input`.
void take_initial_plan(const Arguments& arguments, Input& input, SolveOptions& options) {
  const auto path = arguments.text("initial");
  for (const char* option : {"change-cost", "changes", "lock-port"}) {
    if (arguments.has(option) && (!path || input.on_vessel() == nullptr))
      throw InputError(fmt::format("--{} needs --initial, and a real vessel", option));
  }
  if (!path) return;
  if (input.on_vessel() == nullptr) {
    options.initial = open_initial_plan(input, *path);
    return;
  }
  auto [earlier, violation] = open_earlier_plan(input, *path);
  warn_of_changed_cargo(input, earlier, *path);
  if (const auto port = arguments.text("lock-port")) {
    auto& instance = std::get<vessel::Instance>(input.instance);
    instance = with_ports_locked(instance, earlier, port_named("--lock-port", *port, instance));
  }
  if (const auto text = arguments.text("change-cost")) {
    options.change_cost = decimal_number(*text).value_or(-1);
    if (options.change_cost < 0)
      throw InputError("--change-cost needs a number of relocations, such as 0.1, not " +
                       quote(*text));
  }
  if (!violation) options.initial = earlier;
  options.earlier = std::move(earlier);
}

int run_solve(const Arguments& arguments) {
  SolveOptions options = solve_options(arguments);
  options.control.stop = catch_interrupts();
  const auto output = open_output(arguments, Content::plan);
  const auto changes = open_output(arguments, Content::table, "changes");
  Input input = open_instance(arguments);
  const vessel::Instance* on_vessel = input.on_vessel();
  const std::optional<Seconds> limit =
      on_vessel != nullptr ? time_limit_of(*on_vessel, options) : time_limit_of(options);
  const auto time_left = [&] { return limit ? std::optional(*limit - time_taken()) : limit; };
  take_initial_plan(arguments, input, options);
  const Plan earlier = changes ? options.earlier.value_or(Plan{}) : Plan{};

  const Method method = options.method;
  options.control.time_limit = time_left();
  Result result = solve_with_progress(input, std::move(options), !arguments.has("quiet"));
  if (output) save_plan(input, result.plan, *output);
  if (changes && on_vessel != nullptr)
    changes->fill([&](TextWriter& out) {
      out.write(format_changes(*on_vessel, changed_slots(*on_vessel, earlier, result.plan)));
    });

  if (arguments.has("json")) {
    print(result_json(input, result));
  } else if (!arguments.has("quiet")) {
    const std::string summary = result_summary(input, result, method);
    if (arguments.text("output") != "-") {
      print(summary);
    } else if (someone_watches()) {
      tell(summary);
    }
  }
  return status_after_interrupts(result.complete() ? exit_status::done : exit_status::short_plan);
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Plan a voyage",
          {"INSTANCE..."},
          with_instance_options(with_search_options({
              {"method", method_choices().listed(),
               "auto (the default) optimises. hr1 is one greedy pass, and hr2 the best of many "
               "random ones. hierarchical plans the ship first and the yards after. milp solves "
               "the exact model with CBC."},
              {"output,o", "PLAN", "Write the plan: CSV if the name ends in .csv, else JSON."},
              {"initial", "PLAN", "Start from this plan, even if the voyage has since changed."},
              {"change-cost", "N",
               "On a vessel, the relocations that a changed slot counts for (default 0.1)."},
              {"changes", "CSV", "List the containers whose slots have changed."},
              {"lock-port", "PORT",
               "Keep all that the initial plan loads up to and in this port in its slot."},
              {"seed", "N", "Random seed (default 0)."},
              {"json", "", "Print the result as one JSON object."},
              {"quiet,q", "", "Print no progress and no summary."},
              {"solver-log", "", "Show CBC's own log on standard error."},
          })),
          "restow solve voyage.json --time-limit 30 --output plan.json",
          run_solve};
}

}  // namespace restow::cli
