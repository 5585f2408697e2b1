#include "cli/options/outputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "cli/process/interrupt.hpp"
#include "paper/io/formats.hpp"
#include "paper/io/load_list/loss.hpp"
#include "paper/io/overrides.hpp"
#include "restow/error.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/formats.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

/// Warns where the name of an output promises a format that it will not have.
void warn_of_foreign_name(const std::string& path, Content content) {
  const auto named = [&](std::initializer_list<std::string_view> extensions) {
    return std::ranges::any_of(extensions, [&](auto each) { return has_extension(path, each); });
  };
  const bool data = content == Content::instance || content == Content::plan;
  std::string advice;
  if (named({".mat", ".xls", ".xlsx", ".ods", ".tsv", ".pdf", ".png", ".svg", ".gz", ".zip",
             ".yaml"})) {
    advice =
        fmt::format("restow writes no {} files", lower_case(fs::path(path).extension().string()));
  } else if (named({".html", ".htm"}) && content != Content::page) {
    advice = "'restow report' makes a page of a plan";
  } else if (named({".lp", ".mps"}) && content != Content::model) {
    advice = "'restow export --output' writes the exact model";
  } else if (named({".edi", ".baplie"}) && content != Content::bay_plan) {
    advice = "'restow bayplan' writes BAPLIE";
  } else if (named({".md", ".tex"}) && content != Content::table) {
    advice = "'restow compare' writes tables";
  } else if (!data && (named({".json"}) || (named({".csv"}) && content != Content::table &&
                                            content != Content::bay_plan))) {
    advice = "'restow solve' and 'restow convert' write plans and instances";
  }
  if (!advice.empty())
    warn(fmt::format("{}; {} will hold {}", advice, printable(path),
                     data ? "JSON" : "one of the formats in --help"));
}

std::string load_list_note(const Instance& instance) {
  const auto [restore, for_good] = lost_in_load_list(instance);
  std::string note =
      fmt::format("A load list leaves out the ship and the route. Read it back with:\n  {}\n",
                  override_flags(restore));
  for (const std::string& part : for_good) note += fmt::format("No flag brings back {}.\n", part);
  return note;
}

}  // namespace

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

std::unique_ptr<OutputFile> open_path(const fs::path& path) {
  const NothingToSave opening;  // a pipe waits for its reader
  try {
    return std::make_unique<OutputFile>(path);
  } catch (const OutputError& error) {
    throw InputError(error.what());
  }
}

std::unique_ptr<OutputFile> open_output(const Arguments& arguments, Content content,
                                        const std::string& option) {
  const auto path = arguments.text(option);
  if (!path) return nullptr;
  if (*path == "-" && arguments.has("json")) {
    throw InputError("--output - and --json both need standard output; leave one out");
  }
  refuse_to_overwrite(*path, inputs_of(arguments));
  warn_of_foreign_name(*path, content);
  return open_path(*path);
}

std::unique_ptr<OutputFile> require_output(const Arguments& arguments, Content content) {
  static_cast<void>(arguments.required_text("output"));
  return open_output(arguments, content);
}

void save_instance(const Input& input, OutputFile& output) {
  const FileFormat format = format_for(output.path());
  input.visit([&](const auto& instance) { write_instance(instance, format, output.writer()); });
  output.commit();
  if (format == FileFormat::csv) print(load_list_note(std::get<Instance>(input.instance)));
}

void save_plan(const Input& input, Plan& plan, OutputFile& output) {
  // A load list cannot be read without its ship's size, so a CSV plan needs no column for that.
  const bool needless = input.overrides_only_give_size && has_extension(output.path(), ".csv");
  plan.overrides = needless ? "" : input.overrides;
  write_plan(input.manifest(), plan, output, input.load_list ? &*input.load_list : nullptr);
}

}  // namespace restow::cli
