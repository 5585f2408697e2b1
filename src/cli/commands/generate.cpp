#include "restow/generate.hpp"
#include <fmt/core.h>
#include "cli/console/summary.hpp"
#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/options/outputs.hpp"
#include "restow/error.hpp"
#include "restow/vessel/generate.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

Choices<Traffic> traffic_choices() {
  return {{"uniform", Traffic::uniform},
          {"long-haul", Traffic::long_haul},
          {"short-haul", Traffic::short_haul}};
}

/// "0.85", "85" or "85%".
double share_of(const std::string& option, const Arguments& arguments, double usual) {
  if (!arguments.has(option)) return usual;
  const std::string text = arguments.required_text(option);
  const auto number =
      parse_number<double>(text.ends_with('%') ? text.substr(0, text.size() - 1) : text);
  if (!number)
    throw InputError(fmt::format("--{} needs a share such as 85%, not {}", option, quote(text)));
  return text.ends_with('%') || *number > 1 ? *number / 100 : *number;
}

vessel::Recipe vessel_recipe(const Arguments& arguments) {
  for (const char* option :
       {"yard-stacks", "uneven-yards", "full-ship", "stacks", "tiers", "height-limit"}) {
    if (arguments.has(option))
      throw InputError(
          fmt::format("--{} is for the paper's ship; leave it out with --vessel", option));
  }
  const vessel::Recipe defaults;
  return {.name = arguments.text("name").value_or(""),
          .ports = arguments.count("ports", 2).value_or(0),
          .fullness = share_of("fullness", arguments, defaults.fullness),
          .containers = arguments.count("containers", 0),
          .traffic = arguments.choice("traffic", traffic_choices()).value_or(defaults.traffic),
          .yard_tiers = arguments.count("yard-tiers", 0).value_or(defaults.yard_tiers),
          .seed = arguments.large_count("seed").value_or(0),
          .dangerous = share_of("dangerous", arguments, defaults.dangerous)};
}

Recipe paper_recipe(const Arguments& arguments) {
  for (const char* option : {"fullness", "dangerous"}) {
    if (arguments.has(option)) throw InputError(fmt::format("--{} needs --vessel", option));
  }
  const Recipe defaults;
  return {
      .name = arguments.text("name").value_or(""),
      .ports = arguments.count("ports", 2).value_or(0),
      .containers = arguments.count("containers", 0),
      .yard_stacks = arguments.count("yard-stacks", 1),
      .yard_tiers = arguments.count("yard-tiers", 1).value_or(defaults.yard_tiers),
      .stacks = arguments.count("stacks", 1),
      .tiers = arguments.count("tiers", 1),
      .height_limit =
          arguments.choice("height-limit", height_limit_choices()).value_or(defaults.height_limit),
      .traffic = arguments.choice("traffic", traffic_choices()).value_or(defaults.traffic),
      .uneven_yards = arguments.has("uneven-yards"),
      .full_ship = arguments.has("full-ship"),
      .seed = arguments.large_count("seed").value_or(0)};
}

int run_generate(const Arguments& arguments) {
  static_cast<void>(arguments.required_text("ports"));
  const auto output = require_output(arguments, Content::instance);
  const auto ship = open_vessel(arguments);
  const Input made = ship ? Input{generate(*ship, vessel_recipe(arguments))}
                          : Input{generate(paper_recipe(arguments))};
  save_instance(made, *output);
  if (output->path() != "-") print(instance_text(made) + "\n");
  return exit_status::done;
}

}  // namespace

Command generate_command() {
  return {
      "generate",
      "Write a seeded random instance",
      {},
      {
          {"ports", "P", "Ports on the route (required)."},
          {"vessel", "FILE", "Make cargo for this real vessel, not for the paper's ship."},
          {"fullness", "SHARE", "The share of the vessel's TEU aboard on each leg (default 80%)."},
          {"dangerous", "SHARE",
           "The share of a vessel's containers with dangerous goods, such as 3%."},
          {"containers", "N", "The exact number of containers (default: yards 65-85% full)."},
          {"yard-stacks", "N", "Stacks in each yard (default: enough to be 75% full)."},
          {"yard-tiers", "N",
           "Tiers in each yard (default 10; for a vessel 5, or 0 for loose cargo)."},
          {"uneven-yards", "", "Give each yard 0.3 to 1.7 times the mean share."},
          {"traffic", traffic_choices().listed(),
           "Weigh destinations equally (the default), by distance, or by its inverse."},
          {"full-ship", "", "Loose cargo that fills the ship on every leg."},
          {"stacks", "N", "The ship's stacks (default: the fewest that hold the cargo)."},
          {"tiers", "N", "The ship's tiers (default: in proportion, up to 45)."},
          {"height-limit", height_limit_choices().listed(), "The height rule (default level)."},
          {"name", "TEXT", "The instance's name (default: from its size and seed)."},
          {"seed", "N", "Random seed (default 0)."},
          {"output,o", "INSTANCE", "The file to write (required)."},
      },
      "restow generate --ports 6 --containers 30000 --uneven-yards --output voyage.json",
      run_generate};
}

}  // namespace restow::cli
