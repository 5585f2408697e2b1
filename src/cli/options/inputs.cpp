#include "cli/options/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/text/wording.hpp"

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

std::string overrides_hint(const InstanceFile& input, const Plan& plan) {
  if (plan.overrides == input.overrides ||
      (plan.overrides.empty() && input.overrides_only_give_size))
    return "";
  const std::string now = input.overrides.empty() ? "none" : input.overrides;
  if (plan.overrides.empty())
    return fmt::format(". The plan records no overrides, but this command has {}", now);
  return fmt::format(". The plan was made with the overrides {}, but this command has {}",
                     printable(plan.overrides), now);
}

}  // namespace

Choices<HeightLimit> height_limit_choices() {
  return {{"level", HeightLimit::level}, {"none", HeightLimit::none}};
}

std::vector<Option> with_instance_options(std::vector<Option> options) {
  options.insert(
      options.end(),
      {{"stacks", "N", "The ship's stacks, in place of the file's."},
       {"tiers", "N", "The ship's tiers, in place of the file's."},
       {"height-limit", height_limit_choices().listed(),
        "The height rule, in place of the file's."},
       {"route", "A,B,...", "A load list's or pivot table's ports in calling order."},
       {"yard-tiers", "N", "A load list's yard height (default: each yard's tallest stack)."},
       {"empty-stacks", "", "Take the stack numbers that a load list skips as empty yard stacks."},
       {"encoding", "NAME", "A text file's encoding, if not Unicode or Windows-1252."}});
  return options;
}

ReadOptions read_options(const Arguments& arguments) {
  return {.stacks = arguments.count("stacks", 1),
          .tiers = arguments.count("tiers", 1),
          .height_limit = arguments.choice("height-limit", height_limit_choices()),
          .route = route_option(arguments),
          .yard_tiers = arguments.count("yard-tiers", 1),
          .encoding = arguments.text("encoding").value_or(""),
          .on_warning = warn,
          .empty_stacks = arguments.has("empty-stacks")};
}

std::vector<std::string> inputs_of(const Arguments& arguments) {
  std::vector<std::string> inputs = arguments.operands();
  for (const char* option : {"initial", "plan", "reference"}) {
    if (const auto path = arguments.text(option)) inputs.push_back(*path);
  }
  return inputs;
}

InstanceFile open_instance(const std::filesystem::path& path, const ReadOptions& options) {
  const NothingToSave reading;
  return read_instance_file(path, options);
}

InstanceFile open_instance(const Arguments& arguments) {
  if (std::ranges::count(inputs_of(arguments), "-") > 1) {
    throw InputError("only one file can come from standard input");
  }
  return open_instance(arguments.operands().front(), read_options(arguments));
}

CheckedPlan open_plan(const InstanceFile& input, const std::string& path) {
  const NothingToSave reading;
  Plan plan = read_plan(input.instance, path);
  std::optional<Violation> violation = check(input.instance, plan);
  if (!violation) return {std::move(plan), std::nullopt};
  if (input.load_list) {
    Plan renumbered = with_stacks_renumbered(plan, *input.load_list);
    if (!check(input.instance, renumbered)) return {std::move(renumbered), std::nullopt};
  }
  violation->message += overrides_hint(input, plan);
  return {std::move(plan), std::move(violation)};
}

Plan open_legal_plan(const InstanceFile& input, const std::string& path) {
  auto [plan, violation] = open_plan(input, path);
  if (violation) {
    throw InputError(
        fmt::format("{}: the plan is illegal: {}", input_name(path), violation->message));
  }
  return std::move(plan);
}

}  // namespace restow::cli
