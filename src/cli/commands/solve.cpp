#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"
#include "cli/options/search_options.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "paper/io/formats.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/run/solve_options.hpp"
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
  if (result.stopped_by == StopReason::interrupt) how += ", interrupted";

  std::string text = instance_lines(input) + summary_line("Method", how) +
                     summary_line("Relocations", relocations_text(result.relocations));
  text += repairs_line(result.repair_lifts);
  std::string tables = port_table(input, result.plan);
  if (const vessel::Instance* instance = input.on_vessel()) {
    const vessel::Outcome outcome = assess(*instance, result.plan);
    text += outcome_lines(*instance, outcome) + overbooked_line(*instance);
    tables += balance_table(*instance, outcome);
  }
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

int run_solve(const Arguments& arguments) {
  SolveOptions options = solve_options(arguments);
  options.control.stop = catch_interrupts();
  const auto output = open_output(arguments, Content::plan);
  const Input input = open_instance(arguments);
  const vessel::Instance* on_vessel = input.on_vessel();
  const std::optional<Seconds> limit =
      on_vessel != nullptr ? time_limit_of(*on_vessel, options) : time_limit_of(options);
  const auto time_left = [&] { return limit ? std::optional(*limit - time_taken()) : limit; };
  if (const auto initial = arguments.text("initial"))
    options.initial = open_initial_plan(input, *initial, {.time_limit = time_left()});

  const Method method = options.method;
  options.control.time_limit = time_left();
  Result result = solve_with_progress(input, std::move(options), !arguments.has("quiet"));
  if (output) save_plan(input, result.plan, *output);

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
  const bool whole = result.left_ashore == 0 && result.unbalanced_legs.empty();
  return status_after_interrupts(whole ? exit_status::done : exit_status::short_plan);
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
              {"initial", "PLAN", "Start from this plan, even if the cargo has since changed."},
              {"seed", "N", "Random seed (default 0)."},
              {"json", "", "Print the result as one JSON object."},
              {"quiet,q", "", "Print no progress and no summary."},
              {"solver-log", "", "Show CBC's own log on standard error."},
          })),
          "restow solve voyage.json --time-limit 30 --output plan.json",
          run_solve};
}

}  // namespace restow::cli
