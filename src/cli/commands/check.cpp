#include <fmt/core.h>

#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "io/json/literal.hpp"
#include "restow/check.hpp"

namespace restow::cli {
namespace {

std::string violation_json(const Violation& violation) {
  const auto from_one = [](std::optional<int> index) {
    return index ? std::to_string(*index + 1) : "null";
  };
  return fmt::format(R"({{"port": {}, "move": {}, "container": {}, "rule": {}, "message": {}}})",
                     from_one(violation.port), from_one(violation.move),
                     violation.port ? json::literal(violation.container) : "null",
                     json::literal(violation.rule), json::literal(violation.message));
}

int run_check(const Arguments& arguments) {
  const Instance instance = open_instance(arguments).instance;
  const Plan plan = read_plan(instance, arguments.operands()[1]);
  const std::optional<Violation> violation = check(instance, plan);
  if (arguments.has("json")) {
    print(
        fmt::format("{{\"instance\": {}, \"legal\": {}, \"relocations\": {}, \"violation\": {}}}\n",
                    json::literal(instance.name()), !violation,
                    violation ? "null" : relocations_json(count_relocations(plan)),
                    violation ? violation_json(*violation) : "null"));
  } else if (violation) {
    print(fmt::format("The plan is illegal: {}\n", violation->message));
  } else {
    print(summary_line("Instance", instance_text(instance)) + summary_line("Plan", "legal") +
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
