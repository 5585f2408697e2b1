#include "cli/options/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/options/trimming.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/error.hpp"
#include "restow/vessel/check.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/model/changes.hpp"
#include "shared/model/violation.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"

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

std::string overrides_hint(const Input& input, const Plan& plan) {
  if (plan.overrides == input.overrides ||
      (plan.overrides.empty() && input.overrides_only_give_size))
    return "";
  const std::string now = input.overrides.empty() ? "none" : input.overrides;
  if (plan.overrides.empty())
    return fmt::format(". The plan records no overrides, but this command has {}", now);
  return fmt::format(". The plan was made with the overrides {}, but this command has {}",
                     printable(plan.overrides), now);
}

std::optional<Violation> violation_in(const Input& input, const Plan& plan) {
  return input.visit([&](const auto& instance) { return check(instance, plan); });
}

CheckedPlan checked(const Input& input, Plan plan) {
  std::optional<Violation> violation = violation_in(input, plan);
  if (!violation) return {std::move(plan), std::nullopt};
  if (input.load_list) {
    Plan renumbered = with_stacks_renumbered(plan, *input.load_list);
    if (!violation_in(input, renumbered)) return {std::move(renumbered), std::nullopt};
  }
  violation->message += overrides_hint(input, plan);
  return {std::move(plan), std::move(violation)};
}

Plan legal(CheckedPlan read, const std::string& path) {
  require_legal(read.violation, input_name(path) + ": the plan");
  return std::move(read.plan);
}

std::string changes_text(const Replanned& changes) {
  std::string text = fmt::format("the cargo has changed: kept {} as planned, moved {} and added {}",
                                 counted(changes.kept, "container"), grouped(changes.moved),
                                 grouped(std::ssize(changes.added)));
  if (changes.dropped.empty()) return text;
  return fmt::format(
      "{}; dropped the moves of {} that the instance no longer has on that route: {}", text,
      grouped(std::ssize(changes.dropped)), csv::sample_of(changes.dropped));
}

}  // namespace

Choices<HeightLimit> height_limit_choices() {
  return {{"level", HeightLimit::level}, {"none", HeightLimit::none}};
}

std::vector<Option> with_instance_options(std::vector<Option> options) {
  options.insert(
      options.end(),
      {{"vessel", "FILE",
        "A real vessel (STAF or JSON), for which the instance or the load lists give the cargo."},
       {"arrival", "BAPLIE", "What is aboard the vessel on arrival at the first port."},
       {"light", "T,X,Y,Z", "The vessel's weight and centre without cargo, or a JSON file."},
       {"balance", "x=A:B,...", "Windows for the centre of gravity on each leg, or a JSON file."},
       {"stacks", "N", "The ship's stacks, in place of the file's."},
       {"tiers", "N", "The ship's tiers, in place of the file's."},
       {"height-limit", height_limit_choices().listed(),
        "The height rule, in place of the file's."},
       {"route", "A,B,...", "The ports in calling order, for lists, bay plans and pivot tables."},
       {"yard-tiers", "N", "A load list's yard height (default: each yard's tallest stack)."},
       {"empty-stacks", "", "Take the stack numbers that a load list skips as empty yard stacks."},
       {"sheet", "NAME",
        "A workbook's sheet (default: the first with a known header); for a vessel, also A,B,..."},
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
          .empty_stacks = arguments.has("empty-stacks"),
          .sheet = arguments.text("sheet").value_or("")};
}

std::vector<std::string> inputs_of(const Arguments& arguments) {
  std::vector<std::string> inputs = arguments.operands();
  for (const char* option :
       {"initial", "plan", "reference", "vessel", "arrival", "light", "balance"}) {
    if (const auto path = arguments.text(option)) inputs.push_back(*path);
  }
  return inputs;
}

std::optional<vessel::Vessel> open_vessel(const Arguments& arguments) {
  const auto path = arguments.text("vessel");
  if (!path) return std::nullopt;
  const NothingToSave reading;
  return vessel::read_vessel(
      *path, {.encoding = arguments.text("encoding").value_or(""), .on_warning = warn});
}

vessel::SourceTexts open_setting(const Arguments& arguments) {
  const NothingToSave reading;
  return vessel::read_setting(
      {{}, open_vessel(arguments), arguments.text("arrival"), trimming_options(arguments)},
      read_options(arguments));
}

Input open_instance(std::span<const std::string> paths, const ReadOptions& options,
                    vessel::SourceTexts setting) {
  const NothingToSave reading;
  std::vector<InputFile> files;
  for (const std::string& path : paths) files.emplace_back(path);
  return read_input(files, options, std::move(setting));
}

Input open_instance(const Arguments& arguments) {
  if (std::ranges::count(inputs_of(arguments), "-") > 1) {
    throw InputError("only one file can come from standard input");
  }
  return open_instance(arguments.first_operands(), read_options(arguments),
                       open_setting(arguments));
}

CheckedPlan open_plan(const Input& input, const std::string& path) {
  const NothingToSave reading;
  return checked(input, read_plan(input.manifest(), path));
}

Plan open_legal_plan(const Input& input, const std::string& path) {
  return legal(open_plan(input, path), path);
}

Plan open_initial_plan(const Input& input, const std::string& path) {
  const NothingToSave reading;
  const Manifest manifest = input.manifest();
  CheckedPlan read = checked(input, read_plan(manifest, path, Destinations::unchecked));
  if (std::ssize(read.plan.ports) != manifest.ports) return legal(std::move(read), path);
  const Replanned found = find_changes(manifest, read.plan);
  const auto left = read.plan.left_ashore ? read.plan.left_ashore->size() : 0;
  const bool cancelled_ashore =
      read.plan.left_ashore &&
      !std::ranges::all_of(*read.plan.left_ashore,
                           [&](Container container) { return manifest.has(container); });
  if (found.dropped.empty() && found.added.size() <= left && !cancelled_ashore)
    return legal(std::move(read), path);
  Replanned changes =
      input.visit([&](const auto& instance) { return replan(instance, read.plan); });
  warn(input_name(path) + ": " + changes_text(changes));
  return std::move(changes.plan);
}

}  // namespace restow::cli
