#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"
#include "restow/error.hpp"
#include "shared/io/load_list/port_labels.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"

namespace restow::cli {
namespace {

/// By its number, or by its name if the route calls there once.
int port_named(const std::string& word, const vessel::Instance& instance) {
  if (const auto number = parse_number<int>(word); number >= 1 && number <= instance.ports())
    return *number - 1;
  const std::vector<std::string>& names = instance.voyage().port_names;
  if (std::ranges::count(names, port_key(word), port_key) == 1)
    return static_cast<int>(std::ranges::find(names, port_key(word), port_key) - names.begin());
  throw InputError(
      fmt::format("--port needs a number from 1 to {}, or the name of one call, not {}",
                  instance.ports(), quote(word)));
}

int run_bayplan(const Arguments& arguments) {
  const std::string port = arguments.required_text("port");
  const auto output = require_output(arguments, Content::bay_plan);
  const Input input = open_instance(arguments);
  const vessel::Instance* instance = input.on_vessel();
  if (instance == nullptr)
    throw InputError(
        "bayplan is for a real vessel, but this instance is for the paper's ship; is --vessel "
        "missing?");
  const int call = port_named(port, *instance);
  for (const std::string& warning : write_bay_plan(
           *instance, open_legal_plan(input, arguments.operands().back()), call, *output))
    warn(warning);
  return exit_status::done;
}

}  // namespace

Command bayplan_command() {
  return {"bayplan",
          "Write what is aboard a vessel as it leaves a port, as BAPLIE or CSV",
          {"INSTANCE...", "PLAN"},
          with_instance_options(
              {{"port", "N", "The port's number or name (required)."},
               {"output,o", "BAYPLAN",
                "The file to write (required): CSV if the name ends in .csv, else BAPLIE 2.2."}}),
          "restow bayplan voyage.json plan.json --port 1 --output departure.edi",
          run_bayplan};
}

}  // namespace restow::cli
