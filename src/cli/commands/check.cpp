#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/console/vessel_summary.hpp"
#include "cli/options/inputs.hpp"
#include "restow/check.hpp"

namespace restow::cli {
namespace {

int run_check(const Arguments& arguments) {
  const Input input = open_instance(arguments);
  const auto [plan, violation] = open_plan(input, arguments.operands().back());
  if (arguments.has("json")) print(verdict_json(input, plan, violation));
  if (violation) {
    if (!arguments.has("json")) print(fmt::format("The plan is illegal: {}\n", violation->message));
    return exit_status::illegal_plan;
  }
  std::string lines = instance_lines(input) + summary_line("Plan", "legal") +
                      summary_line("Relocations", relocations_text(count_relocations(plan)));
  std::string tables = port_table(input, plan);
  bool whole = true;
  if (const vessel::Instance* instance = input.on_vessel()) {
    const vessel::Outcome outcome = assess(*instance, plan);
    lines += outcome_lines(*instance, outcome);
    tables += balance_table(*instance, outcome);
    whole = outcome.left_ashore.empty() && outcome.unbalanced_legs.empty();
  }
  if (!arguments.has("json")) print(lines + "\n" + tables);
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
