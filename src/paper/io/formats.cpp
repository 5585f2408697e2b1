#include "paper/io/formats.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>

#include "paper/io/instance/instance_json.hpp"
#include "paper/io/load_list/load_list.hpp"
#include "paper/io/mat/mat.hpp"
#include "paper/io/mat/mat_file.hpp"
#include "paper/io/matrix/matrix.hpp"
#include "paper/io/overrides.hpp"
#include "paper/model/manifest.hpp"
#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/io/files/decode.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/plan/plan_csv.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/strings.hpp"

namespace restow {
namespace {

[[noreturn]] void refuse_unknown(std::string_view text) {
  const char delimiter = csv::likeliest_delimiter(
      text, "\t;|,", [](const auto& cells) { return cells.size() > 1 ? 1 : 0; });
  constexpr int rows_tried = 10;  // to get past a title
  std::vector<std::string> widest{std::string(text.substr(0, text.find_first_of("\r\n")))};
  std::int64_t line = 1;
  try {
    csv::Rows rows(text, delimiter);
    const auto filled = [](const auto& cells) {
      return std::ranges::count_if(cells, [](const auto& cell) { return !cell.empty(); });
    };
    for (int row = 0; row < rows_tried && rows.next(); ++row) {
      if (filled(rows.cells()) <= filled(widest)) continue;
      widest.assign(rows.cells().begin(), rows.cells().end());
      line = rows.line();
    }
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the first line will do
  }
  throw InputError(fmt::format(
      "this is not an instance: line {} has {}. Expected a JSON object, a .mat file, a transport "
      "matrix of "
      "counts, or a load list with the columns container, origin (POL) and destination (POD)",
      line, csv::sample_of(widest)));
}

Voyage parse_voyage(std::string text, const ReadOptions& options,
                    std::optional<ListReading>& list) {
  const auto warn_of_ignored = [&](bool given, std::string_view flag) {
    if (given && options.on_warning)
      options.on_warning(fmt::format("ignoring {}, which is for load lists", flag));
  };
  const bool mat = looks_like_mat(text);
  const bool json = !mat && json::looks_like(text);
  if (!mat && !json) {
    if (looks_like_plan_csv(text))
      throw InputError("this is a plan, but an instance is needed here");
    if (load_list::has_header(text))
      return parse_load_list(std::move(text), options, list.emplace());
  }
  warn_of_ignored(options.yard_tiers.has_value(), "--yard-tiers");
  warn_of_ignored(options.empty_stacks, "--empty-stacks");
  warn_of_ignored(!options.route.empty() && (mat || json), "--route");
  if (mat) return parse_mat(text);
  if (json) return parse_instance_json(text, options);
  if (auto voyage = parse_matrix(text, options)) return std::move(*voyage);
  refuse_unknown(text);
}

}  // namespace

std::string decode_instance(std::string bytes, const ReadOptions& options) {
  return looks_like_mat(bytes) ? std::move(bytes)
                               : decode_text(std::move(bytes), options, load_list::has_header);
}

Instance parse_instance(std::string bytes, const std::string& name, const ReadOptions& options) {
  std::string content = decode_instance(std::move(bytes), options);
  if (vessel_format_of(content) != VesselFormat::none)
    throw InputError("this is for a real vessel; read it with restow::vessel::read_instance");
  return parse_instance_file(std::move(content), name, options).instance;
}

InstanceFile parse_instance_file(std::string content, const std::string& name,
                                 const ReadOptions& options) {
  std::optional<ListReading> list;
  Voyage voyage = parse_voyage(std::move(content), options, list);
  if (voyage.name.empty()) voyage.name = name;
  std::string flags = override_flags(options);
  const bool only_size =
      voyage.ship.stacks == 0 &&
      flags == override_flags({.stacks = options.stacks, .tiers = options.tiers});
  override_ship(voyage, options);
  return {Instance(std::move(voyage)), std::move(list), std::move(flags), only_size};
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return parse_named_file(path, options, parse_instance);
}

Plan read_plan(const Instance& instance, const std::filesystem::path& path) {
  return read_plan(manifest_of(instance), path);
}

std::string checksum_of(const Instance& instance) {
  const std::string text = format_instance(instance);
  const std::string_view content = std::string_view(text).substr(text.find("\n  \"ports\""));
  return fmt::format("{:08x}",
                     ::crc32_z(0, reinterpret_cast<const Bytef*>(content.data()), content.size()));
}

void write_instance(const Instance& instance, FileFormat format, TextWriter& out) {
  if (format == FileFormat::csv) {
    write_load_list(instance, out);
  } else {
    write_instance_json(instance, out);
  }
}

void write_instance(const Instance& instance, const std::filesystem::path& path) {
  OutputFile(path).fill([&](TextWriter& out) { write_instance(instance, format_for(path), out); });
}

std::string format_instance(const Instance& instance, FileFormat format) {
  return written_text([&](TextWriter& out) { write_instance(instance, format, out); });
}

void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path) {
  OutputFile file(path);
  write_plan(manifest_of(instance), plan, file);
}

Plan parse_plan(const Instance& instance, std::string bytes) {
  return parse_plan(manifest_of(instance), std::move(bytes));
}

std::string format_plan(const Instance& instance, const Plan& plan, FileFormat format) {
  return format_plan(manifest_of(instance), plan, format);
}

}  // namespace restow
