#include "cli/compare_inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>

#include "io/csv.hpp"
#include "io/decode.hpp"
#include "io/file_name.hpp"
#include "io/input_file.hpp"
#include "io/output_file.hpp"
#include "io/text.hpp"
#include "model/wording.hpp"
#include "restow/limits.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view stacks_heading = "stacks_override";

/// Folders of instances often hold tables of results and plans too.
bool is_other_kind(const fs::path& file) {
  std::string start(4096, '\0');
  start.resize(std::ifstream(file).read(start.data(), std::ssize(start)).gcount());
  if (has_extension(file, ".json")) return start.find("\"restow-plan/") != std::string::npos;
  const bool is_results =
      lower_case(start.substr(0, start.find_first_of(",;\t\n"))).ends_with("instance");
  return has_extension(file, ".csv") && (is_results || start.starts_with("port,move,action"));
}

std::vector<fs::path> files_in(const fs::path& folder) {
  constexpr std::array extensions{".json", ".mat", ".txt", ".csv", ".tsv"};
  std::vector<fs::path> files;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const fs::path& file = entry.path();
    const bool known = std::ranges::any_of(
        extensions, [&](const char* extension) { return has_extension(file, extension); });
    if (known && entry.is_regular_file(error) && !file.filename().string().starts_with('.') &&
        !is_other_kind(file))
      files.push_back(file);
  }
  if (files.empty())
    throw InputError(input_name(folder) + ": there are no instances in this folder");
  std::ranges::sort(files, [](const fs::path& a, const fs::path& b) {
    return ::strverscmp(a.c_str(), b.c_str()) < 0;
  });
  return files;
}

}  // namespace

std::vector<fs::path> instance_files(const std::vector<std::string>& operands) {
  std::vector<fs::path> files;
  for (const std::string& operand : operands) {
    std::error_code missing;  // reported when the file's turn comes
    const std::vector<fs::path> named =
        fs::is_directory(operand, missing) ? files_in(operand) : std::vector<fs::path>{operand};
    files.insert(files.end(), named.begin(), named.end());
  }
  return files;
}

std::vector<std::uint64_t> parse_seeds(const std::string& list) {
  constexpr std::int64_t longest_range = 100'000;
  std::vector<std::uint64_t> seeds;
  for (const std::string_view item : split(list, ',')) {
    const std::vector<std::string_view> ends = split(item, '-');
    const std::int64_t first = whole_number(ends.front()).value_or(-1);
    const std::int64_t last = whole_number(ends.back()).value_or(-1);
    if (ends.size() > 2 || first < 0 || last < first || last - first >= longest_range) {
      throw InputError(fmt::format("--seeds needs a list such as 1,2,7-9, not {}", quote(list)));
    }
    for (std::int64_t offset = 0; offset <= last - first; ++offset) seeds.push_back(first + offset);
  }
  return seeds;
}

Reference::Reference(const Arguments& arguments) {
  const auto path = arguments.text("reference");
  if (!path && arguments.has("reference-columns"))
    throw InputError("--reference-columns needs --reference");
  if (!path) return;
  parse_file(*path, [&](std::string bytes) {
    read(decode_text(std::move(bytes), {}), arguments.text("reference-columns"));
  });
}

void Reference::read(const std::string& text, const std::optional<std::string>& wanted) {
  const std::size_t delimiter = text.find_first_of(",;\t");
  csv::Rows rows(text, delimiter == std::string::npos ? ',' : text[delimiter]);
  while (rows.next() && (rows.cells().size() < 2 || rows.cells()[1].empty())) {  // a title
  }
  if (rows.cells().size() < 2) throw InputError("it needs a column of instances and one of values");
  std::vector<std::string> all(rows.cells().size());
  std::ranges::transform(rows.cells(), all.begin(), lower_case);
  while (rows.next()) {
    Record& record = records_[lower_case(rows.cells()[0])];
    for (std::size_t at = 0; at < std::min(all.size(), rows.cells().size()); ++at)
      record[all[at]] = rows.cells()[at];
  }

  std::vector<std::string_view> known(all.begin() + 1, all.end());
  std::erase(known, stacks_heading);
  if (known.empty()) return;
  if (!wanted) {
    const auto usual = std::ranges::find_first_of(
        known, std::array<std::string_view, 2>{"best_known", "reference"});
    headings_.emplace_back(usual != known.end() ? *usual : known.front());
    return;
  }
  for (const std::string_view heading : split(*wanted, ','))
    headings_.emplace_back(known[match("column", heading, known)]);
}

std::string Reference::value(const fs::path& file, const std::string& heading) const {
  for (const fs::path& name : {file.filename(), file.stem()}) {
    const auto record = records_.find(lower_case(name.string()));
    if (record != records_.end() && record->second.contains(heading))
      return record->second.at(heading);
  }
  return "";
}

std::vector<std::string> Reference::values(const fs::path& file) const {
  std::vector<std::string> found;
  found.reserve(headings_.size());
  for (const std::string& heading : headings_) found.push_back(value(file, heading));
  return found;
}

std::optional<int> Reference::stacks(const fs::path& file) const {
  const std::string text = value(file, std::string(stacks_heading));
  if (text.empty()) return std::nullopt;
  const std::int64_t number = whole_number(text).value_or(0);
  if (number >= 1 && number <= limits::ship_stacks) return static_cast<int>(number);
  throw InputError(fmt::format("{}: its {}, {}, is not a number of stacks", input_name(file),
                               stacks_heading, quote(text)));
}

}  // namespace restow::cli
