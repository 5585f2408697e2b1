#include "cli/files.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/terminal.hpp"
#include "io/csv.hpp"
#include "io/input_file.hpp"
#include "model/wording.hpp"
#include "restow/check.hpp"
#include "restow/error.hpp"
#include "restow/solve.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> inputs_of(const Arguments& arguments) {
  std::vector<std::string> inputs = arguments.operands();
  for (const char* option : {"initial", "plan", "reference"}) {
    if (const auto path = arguments.text(option)) inputs.push_back(*path);
  }
  return inputs;
}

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

std::int64_t most_variables(const Arguments& arguments) {
  const std::uint64_t most =
      arguments.large_count("max-variables").value_or(SolveOptions{}.max_variables);
  return static_cast<std::int64_t>(
      std::min<std::uint64_t>(most, std::numeric_limits<std::int32_t>::max()));
}

void refuse_to_overwrite(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    std::error_code absent;
    if (output == "-" || !fs::is_regular_file(output, absent)) return;
    if (!fs::equivalent(input == "-" ? "/dev/stdin" : input, output, absent)) continue;
    throw InputError(fmt::format("{} is also an input; write to another path", printable(output)));
  }
}

bool same_place(const std::string& first, const std::string& second) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(first, ignored), ignored) ==
         fs::weakly_canonical(fs::absolute(second, ignored), ignored);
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

std::unique_ptr<OutputFile> open_output(const Arguments& arguments, const std::string& option) {
  const auto path = arguments.text(option);
  if (!path) return nullptr;
  if (*path == "-" && arguments.has("json")) {
    throw InputError("--output - and --json both need standard output; leave one out");
  }
  refuse_to_overwrite(*path, inputs_of(arguments));
  try {
    return std::make_unique<OutputFile>(*path);
  } catch (const OutputError& error) {
    throw InputError(error.what());
  }
}

std::unique_ptr<OutputFile> require_output(const Arguments& arguments) {
  static_cast<void>(arguments.required_text("output"));
  return open_output(arguments);
}

}  // namespace restow::cli
