
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/max_variables.hpp"
#include "cli/options/outputs.hpp"
#include "restow/exact.hpp"

namespace restow::cli {
namespace {

int run_import(const Arguments& arguments) {
  const auto output = require_output(arguments, Content::plan);
  const Input input = open_instance(arguments);
  const Instance& instance = input.on_papers_ship("import");
  Imported imported = read_solution(instance, arguments.operands()[1], most_variables(arguments));
  save_plan(input, imported.plan, *output);
  if (imported.ship_only)
    warn(
        "the solution is for the ship alone, so restow has sequenced the yards to deliver its "
        "stowage");
  if (output->path() != "-") {
    print(instance_lines(input) +
          summary_line("Relocations", relocations_text(count_relocations(imported.plan))) +
          repairs_line(imported.repair_lifts));
  }
  return exit_status::done;
}

}  // namespace

Command import_command() {
  return {"import",
          "Turn a solution from CPLEX, Gurobi, HiGHS or CBC into a checked plan",
          {"INSTANCE", "SOLUTION"},
          with_instance_options(
              {{"output,o", "PLAN", "The plan to write (required)."}, max_variables_option()}),
          "restow import voyage.json model.sol --output plan.json",
          run_import};
}

}  // namespace restow::cli
