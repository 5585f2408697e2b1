#include "paper/report/report.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "vessel/report/report.hpp"

namespace restow::cli {
namespace {

/// The bound is only for show here, and a voyage of the usual size needs a fraction of this.
constexpr Seconds time_for_bound{5};

int run_report(const Arguments& arguments) {
  const Seconds limit = arguments.seconds("time-limit").value_or(time_for_bound);
  const auto output = require_output(arguments, Content::page);
  const Input input = open_instance(arguments);
  const Plan plan = open_legal_plan(input, arguments.operands().back());
  input.visit([&](const auto& instance) {
    write_report(instance, plan, {.time_limit = limit}, output->writer());
  });
  output->commit();
  return exit_status::done;
}

}  // namespace

Command report_command() {
  return {
      "report",
      "Write a plan as one HTML page that works offline",
      {"INSTANCE...", "PLAN"},
      with_instance_options({{"output,o", "PAGE", "The page to write (required)."},
                             {"time-limit", "SECONDS", "Time for the lower bound (default 5)."}}),
      "restow report voyage.json plan.json --output plan.html",
      run_report};
}

}  // namespace restow::cli
