#include <fmt/core.h>

#include <algorithm>

#include "cli/files.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress_display.hpp"
#include "cli/summary.hpp"
#include "cli/terminal.hpp"
#include "io/formats.hpp"
#include "io/json_string.hpp"
#include "model/wording.hpp"
#include "restow/solve.hpp"

namespace restow::cli {
namespace {

/// What writing a move to disk takes, with a margin for slow disks.
constexpr Seconds writing_time_per_move{200e-9};

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options;
  options.method = arguments.choice<Method>("method").value_or(options.method);
  options.runs = arguments.count("runs", 0).value_or(options.runs);
  options.control.seed = arguments.large_count("seed").value_or(0);
  options.control.threads = arguments.count("threads", 0).value_or(0);
  options.control.time_limit = arguments.seconds("time-limit");
  if (arguments.has("output")) options.time_per_move = writing_time_per_move;
  if (arguments.has("runs") && options.method != Method::hr2) {
    warn("--runs only applies to --method hr2");
  }
  return options;
}

Result solve_with_progress(const Instance& instance, SolveOptions options, bool quiet) {
  ProgressDisplay display("run");
  if (!quiet && someone_watches()) {
    options.control.on_progress = [&](const Progress& progress) { display.show(progress); };
  }
  if (options.control.time_limit) *options.control.time_limit -= time_taken();
  return solve(instance, options);
}

std::string result_json(const Instance& instance, const Result& result) {
  return fmt::format(
      R"({{"instance": {}, "containers": {}, "method": "{}", "seed": {}, "relocations": {}, )"
      R"("lower_bound": {}, "optimal": {}, "seconds": {:.4f}, "stopped_by": "{}"}})"
      "\n",
      json::literal(instance.name()), instance.containers(), result.plan.method, result.plan.seed,
      relocations_json(result.relocations),
      result.lower_bound ? std::to_string(*result.lower_bound) : "null", result.optimal(),
      time_taken().count(), to_string(result.stopped_by));
}

std::string result_summary(const Instance& instance, const Result& result, Method method) {
  std::string how = result.plan.method;
  if (method == Method::hr2) how += ", " + counted(result.work_done, "run");
  if (result.stopped_by == StopReason::time_limit) how += ", stopped by the time limit";
  if (result.stopped_by == StopReason::interrupt) how += ", interrupted";

  std::string text = summary_line("Instance", instance_text(instance)) +
                     summary_line("Method", how) +
                     summary_line("Relocations", relocations_text(result.relocations));
  if (method != Method::hr1) text += summary_line("HR1 gives", grouped(result.hr1_relocations));
  return text + summary_line("Time", duration_text(time_taken())) + "\n" +
         port_table(instance, result.plan);
}

int run_solve(const Arguments& arguments) {
  SolveOptions options = solve_options(arguments);
  const auto output = open_output(arguments);
  // Until a pipe has delivered the instance there is nothing to save, so Ctrl-C may end it all.
  std::error_code unreadable;
  const bool from_disk = std::filesystem::is_regular_file(arguments.operands().front(), unreadable);
  if (from_disk) options.control.stop = catch_interrupts();
  const Instance instance = open_instance(arguments);
  if (!from_disk) options.control.stop = catch_interrupts();

  const Result result = solve_with_progress(instance, options, arguments.has("quiet"));
  if (output) write_plan(instance, result.plan, *output);

  if (arguments.has("json")) {
    print(result_json(instance, result));
  } else if (!arguments.has("quiet")) {
    const std::string summary = result_summary(instance, result, options.method);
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
  return {
      "solve",
      "Plan a voyage",
      {"INSTANCE"},
      with_instance_options({
          {"method", "hr1|hr2", "hr1 (the default) is one pass; hr2 the best of many random ones."},
          {"output,o", "PLAN", "Write the plan: CSV if the name ends in .csv, else JSON."},
          {"time-limit", "SECONDS", "Wall-clock limit for the whole command."},
          {"runs", "N", "HR2's runs (default 10000)."},
          {"seed", "N", "Random seed (default 0)."},
          {"threads", "N", "Threads (default: one for each core)."},
          {"json", "", "Print the result as one JSON object."},
          {"quiet,q", "", "Print no progress and no summary."},
      }),
      "restow solve voyage.json --method hr2 --output plan.json",
      run_solve};
}

}  // namespace restow::cli
