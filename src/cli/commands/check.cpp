#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/plans.hpp"
#include "restow/check.hpp"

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
  if (arguments.has("json")) {
    print(verdict_json(input, plan, violation, outcome));
  } else if (violation) {
    print(fmt::format("The plan is illegal: {}\n", violation->message));
  } else {
    print(instance_lines(input) + summary_line("Plan", "legal") +
          summary_line("Relocations", relocations_text(count_relocations(plan))) +
          (outcome ? outcome_lines(*instance, *outcome) : "") + "\n" + port_table(input, plan) +
          (outcome ? balance_table(*instance, *outcome) : ""));
  }
  if (violation) return exit_status::illegal_plan;
  const bool whole = !outcome || (outcome->left_ashore.empty() && outcome->unbalanced_legs.empty());
  return whole ? exit_status::done : exit_status::short_plan;
}

}  // namespace

Command check_command() {
  return {"check",
          "Replay a plan, and give its cost or the first rule it breaks",
          {"INSTANCE...", "PLAN"},
          with_instance_options({{"json", "", "Print the verdict as one JSON object."}}),
          "restow check voyage.json plan.json",
          run_check};
}

}  // namespace restow::cli
