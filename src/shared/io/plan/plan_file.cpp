#include "shared/io/plan/plan_file.hpp"

#include <algorithm>

#include "shared/io/files/decode.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/plan/plan_json.hpp"

namespace restow {
namespace {

void write_plan_as(FileFormat format, const Manifest& manifest, const Plan& plan, TextWriter& out,
                   const ListReading* list) {
  const auto known = [&](Container container) { return manifest.has(container); };
  const auto all_known = [&](const std::vector<Move>& moves) {
    return std::ranges::all_of(moves, known, &Move::container);
  };
  if (!std::ranges::all_of(plan.ports, all_known) ||
      (plan.left_ashore && !std::ranges::all_of(*plan.left_ashore, known)))
    throw InputError("the plan moves a container that the instance does not have");
  if (format == FileFormat::csv) {
    write_plan_csv(manifest, plan, out, list);
  } else {
    write_plan_json(manifest, plan, out);
  }
}

}  // namespace

bool looks_like_plan(std::string_view start) {
  return json::looks_like(start) ? looks_like_plan_json(start) : looks_like_plan_csv(start);
}

Plan parse_plan(const Manifest& manifest, std::string bytes, Destinations destinations) {
  const std::string text = decode_text(std::move(bytes), {}, looks_like_plan_csv);
  return json::looks_like(text) ? parse_plan_json(manifest, text)
                                : parse_plan_csv(manifest, text, destinations);
}

Plan read_plan(const Manifest& manifest, const std::filesystem::path& path,
               Destinations destinations) {
  return parse_file(path, [&](std::string bytes) {
    return parse_plan(manifest, std::move(bytes), destinations);
  });
}

void write_plan(const Manifest& manifest, const Plan& plan, OutputFile& file,
                const ListReading* list) {
  file.fill(
      [&](TextWriter& out) { write_plan_as(format_for(file.path()), manifest, plan, out, list); });
}

std::string format_plan(const Manifest& manifest, const Plan& plan, FileFormat format) {
  return written_text(
      [&](TextWriter& out) { write_plan_as(format, manifest, plan, out, nullptr); });
}

}  // namespace restow
