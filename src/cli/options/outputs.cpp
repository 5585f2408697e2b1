#include "cli/options/outputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "cli/console/terminal.hpp"
#include "cli/options/inputs.hpp"
#include "io/csv/csv.hpp"
#include "io/files/file_name.hpp"
#include "io/formats.hpp"
#include "io/load_list/loss.hpp"
#include "restow/error.hpp"
#include "text/strings.hpp"
#include "text/wording.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

/// Formats that people may expect from a name, and that no command writes.
void warn_of_foreign_name(const std::string& path) {
  for (const std::string_view extension :
       {".mat", ".xls", ".xlsx", ".ods", ".tsv", ".pdf", ".png", ".gz", ".zip"}) {
    if (has_extension(path, extension))
      warn(fmt::format("restow writes no {} files; {} will hold one of the formats in --help",
                       extension, printable(path)));
  }
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](unsigned char c) {
    return c == ',' || c >= 0x80 || std::isalnum(c) != 0;
  };
  if (std::ranges::all_of(text, is_plain)) return printable(text);
  return fmt::format("'{}'", replaced(printable(text), "'", R"('\'')"));
}

std::string load_list_note(const Instance& instance) {
  const auto [restore, for_good] = lost_in_load_list(instance);
  std::string route;
  for (const std::string& name : restore.route) route += csv::escaped(name) + ",";
  route.pop_back();
  std::string note = fmt::format(
      "A load list leaves out the ship and the route. Read it back with:\n  --stacks {} --tiers "
      "{}{}{} --route {}\n",
      *restore.stacks, *restore.tiers,
      restore.height_limit == HeightLimit::none ? " --height-limit none" : "",
      restore.yard_tiers ? fmt::format(" --yard-tiers {}", *restore.yard_tiers) : "",
      shell_word(route));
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
  try {
    return std::make_unique<OutputFile>(path);
  } catch (const OutputError& error) {
    throw InputError(error.what());
  }
}

std::unique_ptr<OutputFile> open_output(const Arguments& arguments, const std::string& option) {
  const auto path = arguments.text(option);
  if (!path) return nullptr;
  if (*path == "-" && arguments.has("json")) {
    throw InputError("--output - and --json both need standard output; leave one out");
  }
  refuse_to_overwrite(*path, inputs_of(arguments));
  warn_of_foreign_name(*path);
  return open_path(*path);
}

std::unique_ptr<OutputFile> require_output(const Arguments& arguments) {
  static_cast<void>(arguments.required_text("output"));
  return open_output(arguments);
}

void save_instance(const Instance& instance, OutputFile& output) {
  write_instance(instance, output);
  if (has_extension(output.path(), ".csv")) print(load_list_note(instance));
}

}  // namespace restow::cli
