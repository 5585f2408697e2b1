#include "cli/options/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "io/csv/csv.hpp"
#include "io/files/input_file.hpp"
#include "restow/check.hpp"
#include "restow/error.hpp"

namespace restow::cli {
namespace {

std::vector<std::string> route_option(const Arguments& arguments) {
  const auto text = arguments.text("route");
  if (!text) return {};
  csv::Rows rows(*text, ',');
  if (!rows.next() || rows.cells().size() < 2)
    throw InputError("--route needs two or more ports, with commas between them");
  return {rows.cells().begin(), rows.cells().end()};
}

}  // namespace

std::vector<Option> with_instance_options(std::vector<Option> options) {
  options.insert(
      options.end(),
      {{"stacks", "N", "The ship's stacks, in place of the file's."},
       {"tiers", "N", "The ship's tiers, in place of the file's."},
       {"height-limit", "level|none", "The height rule, in place of the file's."},
       {"route", "A,B,...", "A load list's ports in calling order."},
       {"yard-tiers", "N", "A load list's yard height (default: each yard's tallest stack)."},
       {"encoding", "NAME", "A text file's encoding, if not Unicode or Windows-1252."}});
  return options;
}

ReadOptions read_options(const Arguments& arguments) {
  return {.stacks = arguments.count("stacks", 1),
          .tiers = arguments.count("tiers", 1),
          .height_limit = arguments.choice<HeightLimit>("height-limit"),
          .route = route_option(arguments),
          .yard_tiers = arguments.count("yard-tiers", 1),
          .encoding = arguments.text("encoding").value_or(""),
          .on_warning = warn};
}

std::vector<std::string> inputs_of(const Arguments& arguments) {
  std::vector<std::string> inputs = arguments.operands();
  for (const char* option : {"initial", "plan", "reference"}) {
    if (const auto path = arguments.text(option)) inputs.push_back(*path);
  }
  return inputs;
}

InstanceFile open_instance(const Arguments& arguments) {
  if (std::ranges::count(inputs_of(arguments), "-") > 1) {
    throw InputError("only one file can come from standard input");
  }
  return read_instance_file(arguments.operands().front(), read_options(arguments));
}

Plan open_legal_plan(const Instance& instance, const std::string& path) {
  Plan plan = read_plan(instance, path);
  if (const auto violation = check(instance, plan)) {
    throw InputError(
        fmt::format("{}: the plan is illegal: {}", input_name(path), violation->message));
  }
  return plan;
}

}  // namespace restow::cli
