#include <fmt/core.h>

#include "cli/console/json_output.hpp"
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "restow/check.hpp"

namespace restow::cli {
namespace {

int run_check(const Arguments& arguments) {
  const InstanceFile input = open_instance(arguments);
  const Instance& instance = input.instance;
  const auto [plan, violation] = open_plan(input, arguments.operands()[1]);
  if (arguments.has("json")) {
    print(verdict_json(instance, plan, violation));
  } else if (violation) {
    print(fmt::format("The plan is illegal: {}\n", violation->message));
  } else {
    print(instance_lines(input) + summary_line("Plan", "legal") +
          summary_line("Relocations", relocations_text(count_relocations(plan))) + "\n" +
          port_table(instance, plan));
  }
  return violation ? exit_status::illegal_plan : exit_status::done;
}

}  // namespace

Command check_command() {
  return {"check",
          "Replay a plan, and give its cost or the first rule it breaks",
          {"INSTANCE", "PLAN"},
          with_instance_options({{"json", "", "Print the verdict as one JSON object."}}),
          "restow check voyage.json plan.json",
          run_check};
}

}  // namespace restow::cli
