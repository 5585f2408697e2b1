#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "cli/options/plans.hpp"
#include "cli/options/vessel_options.hpp"
#include "cli/usage/choices.hpp"
#include "restow/error.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"

namespace restow::cli {
namespace {

Choices<vessel::BayPlanFormat> bay_plan_formats() {
  using enum vessel::BayPlanFormat;
  return {{"baplie", baplie}, {"baplie3", baplie3}, {"movins", movins}, {"csv", csv}};
}

vessel::Envelope envelope_of(const Arguments& arguments) {
  const auto text = [&](const char* option) { return arguments.text(option).value_or(""); };
  return {text("sender"),  text("receiver"),  text("voyage"),
          text("carrier"), text("ship-id"),   text("next-port"),
          text("written"), text("departure"), text("next-arrival")};
}

int run_bayplan(const Arguments& arguments) {
  const std::string port = arguments.required_text("port");
  const auto format = arguments.choice("format", bay_plan_formats());
  const auto output = require_output(arguments, Content::bay_plan);
  const Input input = open_instance(arguments);
  const vessel::Instance* instance = input.on_vessel();
  if (instance == nullptr)
    throw InputError(
        "bayplan is for a real vessel, but this instance is for the paper's ship; is --vessel "
        "missing?");
  const int call = port_named("--port", port, *instance);
  for (const std::string& warning :
       write_bay_plan(*instance, open_legal_plan(input, arguments.operands().back()), call, *output,
                      format, envelope_of(arguments)))
    warn(warning);
  return exit_status::done;
}

}  // namespace

Command bayplan_command() {
  return {"bayplan",
          "Write a vessel's departure as BAPLIE or CSV, or the orders for it as MOVINS",
          {"INSTANCE...", "PLAN"},
          with_instance_options(
              {{"port", "N", "The port's number or name (required)."},
               {"output,o", "BAYPLAN", "The file to write (required)."},
               {"format", bay_plan_formats().listed(),
                "baplie is version 2.2, and the default unless the name ends in .csv; baplie3 is "
                "3.1; movins has the port's discharges, restows and loads."},
               {"sender", "ID", "The message's sender (default RESTOW)."},
               {"receiver", "ID", "Its receiver (default TERMINAL)."},
               {"voyage", "NUMBER", "The voyage (default: that of the arrival or the load order)."},
               {"carrier", "CODE", "The ship's operator (likewise)."},
               {"ship-id", "ID", "The ship's IMO number or call sign (likewise)."},
               {"next-port", "PORT", "The next port, where the route ends in this one."},
               {"departure", "TIME", "When the ship is to sail, as 2026-03-02T06:00."},
               {"next-arrival", "TIME", "When it is to reach the next port."},
               {"written", "TIME", "The message's own time (default: now, in UTC)."}}),
          "restow bayplan voyage.json plan.json --port 1 --output departure.edi",
          run_bayplan};
}

}  // namespace restow::cli
