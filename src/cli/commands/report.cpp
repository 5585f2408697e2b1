#include "restow/vessel/report.hpp"

#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"

namespace restow::cli {
namespace {

int run_report(const Arguments& arguments) {
  const Control control{.time_limit = arguments.seconds("time-limit")};
  const auto output = require_output(arguments, Content::page);
  const Input input = open_instance(arguments);
  const Plan plan = open_legal_plan(input, arguments.operands().back());
  if (const auto path = arguments.text("initial")) {
    const Plan earlier = open_earlier_plan(input, *path).plan;
    output->writer().write(format_report(*input.on_vessel(), plan, earlier, control));
  } else {
    input.visit([&](const auto& instance) {
      output->writer().write(format_report(instance, plan, control));
    });
  }
  output->commit();
  return exit_status::done;
}

}  // namespace

Command report_command() {
  return {
      "report",
      "Write a plan as one HTML page that works offline",
      {"INSTANCE...", "PLAN"},
      with_instance_options(
          {{"output,o", "PAGE", "The page to write (required)."},
           {"time-limit", "SECONDS", "Time for the lower bound (default 5)."},
           {"initial", "PLAN", "On a vessel, list the slots that have changed since this plan."}}),
      "restow report voyage.json plan.json --output plan.html",
      run_report};
}

}  // namespace restow::cli
