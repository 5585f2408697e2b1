#include "cli/options/inputs.hpp"

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/options/vessel_options.hpp"
#include "cli/process/interrupt.hpp"
#include "restow/error.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/files/input_file.hpp"
#include "vessel/io/formats.hpp"

namespace restow::cli {
namespace {

std::vector<std::string> route_option(const Arguments& arguments) {
  const auto text = arguments.text("route");
  if (!text) return {};
  csv::Rows rows(*text, ',');
  if (!rows.next() || rows.cells().size() < (arguments.has("beyond-route") ? 1U : 2U))
    throw InputError("--route needs two or more ports, with commas between them");
  return {rows.cells().begin(), rows.cells().end()};
}

}  // namespace

Choices<HeightLimit> height_limit_choices() {
  return {{"level", HeightLimit::level}, {"none", HeightLimit::none}};
}

std::vector<Option> with_instance_options(std::vector<Option> options) {
  std::ranges::move(vessel_options(), std::back_inserter(options));
  options.insert(
      options.end(),
      {{"stacks", "N", "The ship's stacks, in place of the file's."},
       {"tiers", "N", "The ship's tiers, in place of the file's."},
       {"height-limit", height_limit_choices().listed(),
        "The height rule, in place of the file's."},
       {"route", "A,B,...", "The ports in calling order, for lists, bay plans and pivot tables."},
       {"beyond-route", "",
        "On a vessel, keep cargo for any port that the route lacks aboard past its end."},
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
          .sheet = arguments.text("sheet").value_or(""),
          .beyond_route = arguments.has("beyond-route")};
}

std::vector<std::string> inputs_of(const Arguments& arguments) {
  std::vector<std::string> inputs = arguments.operands();
  for (const char* option :
       {"initial", "plan", "reference", "vessel", "arrival", "light", "balance", "stability"}) {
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
  return vessel::read_setting({{},
                               open_vessel(arguments),
                               arguments.text("arrival"),
                               balance_options(arguments),
                               {},
                               override_options(arguments)},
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

}  // namespace restow::cli
