#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/search_options.hpp"
#include "cli/process/clock.hpp"
#include "cli/process/interrupt.hpp"
#include "paper/io/formats.hpp"
#include "restow/solve.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

/// What writing a move to disk takes, with a margin for slow disks.
constexpr Seconds writing_time_per_move{200e-9};

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options = search_options(arguments);
  options.method = arguments.choice("method", method_choices()).value_or(options.method);
  options.control.seed = arguments.large_count("seed").value_or(0);
  options.control.time_limit = time_limit_of(options);
  options.solver_log = arguments.has("solver-log");
  if (arguments.has("output")) options.time_per_move = writing_time_per_move;
  const auto warn_unless = [&](bool applies, const std::string& option) {
    if (arguments.has(option) && !applies)
      warn(fmt::format("--{} does not apply to --method {}", option, to_string(options.method)));
  };
  warn_unless(options.method == Method::hr2, "runs");
  warn_unless(options.method == Method::automatic || options.method == Method::hierarchical,
              "iterations");
  warn_unless(options.method == Method::milp, "solver-log");
  warn_unless(options.method == Method::milp, "max-variables");
  warn_unless(options.method == Method::automatic || options.method == Method::milp, "initial");
  return options;
}

std::string bound_text(const Result& result) {
  const std::int64_t bound = result.lower_bound.value_or(0);
  const std::int64_t gap = result.relocations.total() - bound;
  if (gap == 0) return grouped(bound) + " (the plan is optimal)";
  return fmt::format(
      "{} (gap {}, {:.1f}% of the relocations)", grouped(bound), grouped(gap),
      100.0 * static_cast<double>(gap) / static_cast<double>(result.relocations.total()));
}

std::string result_summary(const InstanceFile& input, const Result& result, Method method) {
  std::string how = result.plan.method;
  if (method == Method::hr2) how += ", " + counted(result.work_done, "run");
  if (result.stopped_by == StopReason::time_limit) how += ", stopped by the time limit";
  if (result.stopped_by == StopReason::interrupt) how += ", interrupted";

  std::string text = instance_lines(input) + summary_line("Method", how) +
                     summary_line("Relocations", relocations_text(result.relocations));
  text += repairs_line(result.repair_lifts);
  if (result.lower_bound) text += summary_line("Lower bound", bound_text(result));
  if (method != Method::hr1) text += summary_line("HR1 gives", grouped(result.hr1_relocations));
  return text + summary_line("Time", duration_text(time_taken())) + "\n" +
         port_table(input.instance, result.plan);
}

int run_solve(const Arguments& arguments) {
  SolveOptions options = solve_options(arguments);
  options.control.stop = catch_interrupts();
  const auto output = open_output(arguments, Content::plan);
  const InstanceFile input = open_instance(arguments);
  const Instance& instance = input.instance;
  if (const auto initial = arguments.text("initial"))
    options.initial = open_legal_plan(input, *initial);

  const Method method = options.method;
  if (options.control.time_limit) *options.control.time_limit -= time_taken();
  Result result = solve_with_progress(instance, std::move(options), !arguments.has("quiet"));
  if (output) save_plan(input, result.plan, *output);

  if (arguments.has("json")) {
    print(result_json(instance, result));
  } else if (!arguments.has("quiet")) {
    const std::string summary = result_summary(input, result, method);
    if (arguments.text("output") != "-") {
      print(summary);
    } else if (someone_watches()) {
      tell(summary);
    }
  }
  return status_after_interrupts(exit_status::done);
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Plan a voyage",
          {"INSTANCE"},
          with_instance_options(with_search_options({
              {"method", method_choices().listed(),
               "auto (the default) optimises. hr1 is one greedy pass, and hr2 the best of many "
               "random ones. hierarchical plans the ship first and the yards after. milp solves "
               "the exact model with CBC."},
              {"output,o", "PLAN", "Write the plan: CSV if the name ends in .csv, else JSON."},
              {"initial", "PLAN", "Start from this plan. The result is never worse."},
              {"seed", "N", "Random seed (default 0)."},
              {"json", "", "Print the result as one JSON object."},
              {"quiet,q", "", "Print no progress and no summary."},
              {"solver-log", "", "Show CBC's own log on standard error."},
          })),
          "restow solve voyage.json --time-limit 30 --output plan.json",
          run_solve};
}

}  // namespace restow::cli
