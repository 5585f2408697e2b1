#include "cli/options/plans.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/vessel/changes.hpp"
#include "restow/vessel/check.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/model/changes.hpp"
#include "shared/model/checker/violation.hpp"
#include "shared/text/wording.hpp"

namespace restow::cli {
namespace {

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
  std::string text = "added " + grouped(std::ssize(changes.added));
  if (changes.dropped.empty()) return text;
  return fmt::format(
      "{}; dropped the moves of {} that the instance no longer has on that route: {}", text,
      grouped(std::ssize(changes.dropped)), csv::sample_of(changes.dropped));
}

}  // namespace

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
  if (found.dropped.empty() && found.added.empty()) return legal(std::move(read), path);
  Replanned changes = replan(std::get<Instance>(input.instance), read.plan);
  warn(fmt::format("{}: the cargo has changed: kept {} as planned, moved {} and {}",
                   input_name(path), counted(changes.kept, "container"), grouped(changes.moved),
                   changes_text(changes)));
  return std::move(changes.plan);
}

CheckedPlan open_earlier_plan(const Input& input, const std::string& path) {
  if (input.on_vessel() == nullptr)
    throw InputError("changed slots are counted for a real vessel, but this is the paper's ship");
  const NothingToSave reading;
  return checked(input, read_earlier_plan(*input.on_vessel(), path));
}

void warn_of_changed_cargo(const Input& input, const Plan& earlier, const std::string& path) {
  Replanned changes = find_changes(input.manifest(), earlier);
  std::vector<Container> ashore = earlier.left_ashore.value_or(std::vector<Container>{});
  std::ranges::sort(ashore);
  std::erase_if(changes.added,
                [&](Container it) { return std::ranges::binary_search(ashore, it); });
  if (!changes.added.empty())
    warn(fmt::format("{}: it lacks {} of the voyage, new or with other ports", input_name(path),
                     counted(std::ssize(changes.added), "container")));
  if (!changes.dropped.empty())
    warn(fmt::format("{}: it has {} that the voyage now lacks, or takes between other ports: {}",
                     input_name(path), counted(std::ssize(changes.dropped), "container"),
                     csv::sample_of(changes.dropped)));
}

}  // namespace restow::cli
