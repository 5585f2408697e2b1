#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/plans.hpp"
#include "restow/check.hpp"
#include "restow/vessel/changes.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

int run_check(const Arguments& arguments) {
  const Input input = open_instance(arguments);
  const auto [plan, violation] = open_plan(input, arguments.operands().back());
  const vessel::Instance* instance = input.on_vessel();
  std::optional<vessel::Outcome> outcome;
  if (instance != nullptr && !violation)
    outcome = assess(*instance, plan,
                     arguments.has("json") ? vessel::Reasons::skipped : vessel::Reasons::found);
  std::optional<std::int64_t> changed;
  if (const auto path = arguments.text("initial")) {
    const Plan earlier = open_earlier_plan(input, *path).plan;
    if (outcome) changed = std::ssize(changed_slots(*instance, earlier, plan));
  }
  if (arguments.has("json")) {
    print(verdict_json(input, plan, violation, outcome, changed));
  } else if (violation) {
    print(fmt::format("The plan is illegal: {}\n", violation->message));
  } else {
    print(instance_lines(input) + summary_line("Plan", "legal") +
          summary_line("Relocations", relocations_text(count_relocations(plan))) +
          (outcome ? outcome_lines(*instance, *outcome) : "") +
          (changed ? summary_line("Changed", counted(*changed, "slot") + " of the initial plan")
                   : "") +
          "\n" + port_table(input, plan) + (outcome ? leg_tables(*instance, *outcome) : ""));
  }
  if (violation) return exit_status::illegal_plan;
  return !outcome || outcome->complete() ? exit_status::done : exit_status::short_plan;
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Replay a plan, and give its cost or the first rule it breaks",
      {"INSTANCE...", "PLAN"},
      with_instance_options(
          {{"json", "", "Print the verdict as one JSON object."},
           {"initial", "PLAN", "On a vessel, count the slots that have changed since this plan."}}),
      "restow check voyage.json plan.json",
      run_check};
}

}  // namespace restow::cli
