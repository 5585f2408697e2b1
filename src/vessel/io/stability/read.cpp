#include <fmt/core.h>

#include <algorithm>

#include "shared/io/files/decode.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/json/vessel_json.hpp"
#include "vessel/io/stability/tables.hpp"
#include "vessel/model/seaworthy/validate_stability.hpp"

namespace restow::vessel {
namespace {

std::string decoded(std::string_view bytes, const ReadOptions& options) {
  return decode_text(std::string(bytes),
                     {.encoding = options.encoding, .on_warning = options.on_warning});
}

Booklet read_folder(const std::filesystem::path& folder, const ReadOptions& options) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (has_extension(entry.path(), ".csv")) files.push_back(entry.path());
  }
  if (files.empty()) throw InputError("this folder has no .csv files");
  std::ranges::sort(files);
  std::vector<booklet::Page> pages;
  for (const std::filesystem::path& file : files) {
    const std::string name = printable(file.filename().string());
    pages.push_back({name, naming_file(name, options, [&](const ReadOptions& located) {
                       return decoded(read_bytes(file), located);
                     })});
  }
  return booklet::read_tables(pages, options);
}

}  // namespace

Booklet parse_stability(std::string_view bytes, const ReadOptions& options) {
  std::vector<booklet::Page> pages;
  if (looks_like_workbook(bytes)) {
    for (NamedSheet& sheet : workbook_sheets(bytes, options))
      pages.push_back({"sheet " + quote(sheet.name), std::move(sheet.csv)});
    return booklet::read_tables(pages, options);
  }
  const std::string& text = pages.emplace_back("", decoded(bytes, options)).text;
  const bool is_profile = vessel_format_of(text) == VesselFormat::profile;
  if (!is_profile && !json::looks_like(text)) return booklet::read_tables(pages, options);
  Booklet read = is_profile ? parse_profile_stability(text) : parse_stability_json(text, options);
  Faults faults;
  check_tables(read.stability, faults);
  faults.throw_if_any();
  return read;
}

Booklet read_stability(const std::filesystem::path& path, const ReadOptions& options) {
  std::error_code error;
  return naming_file(input_name(path), options, [&](const ReadOptions& located) {
    return std::filesystem::is_directory(path, error) ? read_folder(path, located)
                                                      : parse_stability(read_bytes(path), located);
  });
}

}  // namespace restow::vessel
