#include "cli/compare/files.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <map>
#include <set>

#include "restow/error.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/utf8.hpp"

namespace restow::cli {
namespace {

namespace fs = std::filesystem;

std::string start_of(const fs::path& file) {
  constexpr std::size_t first_lines = 4096;
  std::string start(first_lines, '\0');
  start.resize(std::ifstream(file).read(start.data(), std::ssize(start)).gcount());
  return start;
}

/// Folders of instances often hold plans, vessels and tables of results too.
bool is_no_instance(const fs::path& file) {
  const std::string start = start_of(file);
  const std::string first_cell = lower_case(start.substr(0, start.find_first_of(",;\t\n")));
  const bool is_table = has_extension(file, ".csv") &&
                        (first_cell.ends_with("instance") || first_cell.ends_with("\"instance\""));
  return is_table || looks_like_plan(start) || is_bare_vessel(vessel_format_of(start));
}

std::vector<fs::path> files_in(const fs::path& folder) {
  constexpr std::array extensions{".json", ".mat", ".txt", ".csv", ".tsv", ".xlsx", ".edi"};
  std::vector<fs::path> files;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const fs::path& file = entry.path();
    const bool known = std::ranges::any_of(
        extensions, [&](const char* extension) { return has_extension(file, extension); });
    if (known && entry.is_regular_file(error) && !file.filename().string().starts_with('.') &&
        !is_no_instance(file))
      files.push_back(file);
  }
  if (files.empty())
    throw InputError(input_name(folder) + ": there are no instances in this folder");
  std::ranges::sort(files, [](const fs::path& a, const fs::path& b) {
    return ::strverscmp(a.c_str(), b.c_str()) < 0;
  });
  return files;
}

fs::path in_full(const fs::path& path) {
  std::error_code no_working_folder;
  return fs::absolute(path, no_working_folder).lexically_normal();
}

/// Names the files by their paths from the nearest folder that holds them all.
void tell_apart(const std::vector<std::size_t>& namesakes, std::vector<ComparedFile>& files) {
  fs::path folder = in_full(files[namesakes.front()].path).parent_path();
  const auto from_folder = [&](std::size_t index) {
    return in_full(files[index].path).lexically_relative(folder).string();
  };
  for (const std::size_t index : namesakes) {
    while (from_folder(index).starts_with("../")) folder = folder.parent_path();
  }
  for (const std::size_t index : namesakes) files[index].name = from_folder(index);
}

}  // namespace

std::vector<ComparedFile> compared_files(const std::vector<std::string>& operands) {
  std::vector<ComparedFile> files;
  std::set<fs::path> seen;
  std::map<fs::path, std::vector<std::size_t>> by_stem;
  for (const std::string& operand : operands) {
    std::error_code missing;  // reported when the file's turn comes
    for (const fs::path& path :
         fs::is_directory(operand, missing) ? files_in(operand) : std::vector<fs::path>{operand}) {
      if (!seen.insert(in_full(path)).second) continue;
      by_stem[path.stem()].push_back(files.size());
      files.push_back({path, path.stem().string()});
    }
  }
  for (const auto& [stem, namesakes] : by_stem) {
    if (namesakes.size() > 1) tell_apart(namesakes, files);
  }
  return files;
}

bool is_for_vessel(const ComparedFile& file) {
  std::error_code unknown;
  return fs::is_regular_file(file.path, unknown) &&
         vessel_format_of(start_of(file.path)) != VesselFormat::none;
}

}  // namespace restow::cli
