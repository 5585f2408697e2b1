#include "vessel/io/formats.hpp"

#include <fmt/core.h>

#include "shared/io/files/decode.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/baplie/baplie.hpp"
#include "vessel/io/bay_plan/departure.hpp"
#include "vessel/io/bay_plan/table.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/json/vessel_json.hpp"
#include "vessel/io/staf/staf.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/model/validate.hpp"

namespace restow::vessel {

Voyage parse_voyage(std::string_view text, const Vessel* vessel, const ReadOptions& options) {
  const VesselFormat format = vessel_format_of(text);
  if (format == VesselFormat::json) return parse_voyage_json(text, vessel == nullptr, options);
  if (is_bare_vessel(format))
    throw InputError("this is a vessel without cargo; give it as --vessel, beside a file of cargo");
  if (format != VesselFormat::larsen_pacino && format != VesselFormat::master_planning) {
    throw InputError(
        "this is not cargo for a real vessel. Expected a load list with the columns container, "
        "origin (POL) and "
        "destination (POD), a BAPLIE, a \"restow-instance/2\" or a benchmark's file");
  }
  if (vessel == nullptr) throw InputError(std::string(needs_vessel));
  return format == VesselFormat::larsen_pacino ? parse_larsen_pacino(text, *vessel)
                                               : parse_master_planning(text);
}

Vessel parse_vessel(std::string_view text, const ReadOptions& options) {
  const VesselFormat format = vessel_format_of(text);
  Vessel vessel;
  if (format == VesselFormat::staf) {
    vessel = parse_staf(text, options);
  } else if (format == VesselFormat::profile) {
    vessel = parse_profile(text);
  } else if (json::looks_like(text)) {
    vessel = parse_vessel_json(text, options);
  } else {
    throw InputError(
        R"(this is not a vessel. Expected STAF, which begins "*SHIP", JSON with a "vessel", or a profile that begins "# Ship:")");
  }
  validate(vessel);
  return vessel;
}

Vessel read_vessel(const std::filesystem::path& path, const ReadOptions& options) {
  const Source source =
      read_source(path, {.encoding = options.encoding, .on_warning = options.on_warning});
  Vessel vessel = naming_file(source.file, options, [&](const ReadOptions& located) {
    return parse_vessel(source.text, located);
  });
  if (vessel.name.empty()) vessel.name = source.name;
  return vessel;
}

Source read_source(const std::filesystem::path& path, const ReadOptions& options) {
  return parse_named_file(
      path, options, [&](std::string bytes, const std::string& name, const ReadOptions& located) {
        return Source{input_name(path), name,
                      decode_text(std::move(bytes), located, load_list::has_header)};
      });
}

void add_cargo(SourceTexts& texts, const std::filesystem::path& path, const ReadOptions& options) {
  parse_named_file(
      path, options, [&](const std::string& bytes, const std::string& name, ReadOptions located) {
        csv::Rows listed(options.sheet, ',');
        const bool by_sheet = looks_like_workbook(bytes) && listed.next();
        for (const std::string_view sheet :
             by_sheet ? listed.cells() : std::vector<std::string_view>{""}) {
          located.sheet = sheet;
          texts.cargo.push_back(
              {input_name(path) + (by_sheet ? fmt::format(", sheet {}", quote(sheet)) : ""), name,
               decode_text(bytes, located, load_list::has_header), located.sheet});
        }
      });
}

SourceTexts read_texts(const Sources& sources, const ReadOptions& options) {
  SourceTexts texts{.vessel = sources.vessel, .trimming = sources.trimming};
  for (const std::filesystem::path& path : sources.cargo) add_cargo(texts, path, options);
  if (sources.arrival)
    texts.arrival = read_source(*sources.arrival,
                                {.encoding = options.encoding, .on_warning = options.on_warning});
  return texts;
}

Instance read_sources(const Sources& sources, const ReadOptions& options) {
  return assemble(read_texts(sources, options), options).instance;
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return read_sources({{path}}, options);
}

Instance read_instance(const std::filesystem::path& path, const Vessel& vessel,
                       const ReadOptions& options) {
  return read_sources({{path}, vessel}, options);
}

std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        OutputFile& file) {
  auto [bay_plan, warnings] = departure_from(instance, plan, port);
  if (has_extension(file.path(), ".csv")) {
    write_bay_table(bay_plan, file.writer());
  } else {
    write_baplie(bay_plan, std::chrono::system_clock::now(), file.writer());
  }
  file.commit();
  return warnings;
}

std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        const std::filesystem::path& path) {
  OutputFile file(path);
  return write_bay_plan(instance, plan, port, file);
}

void write_instance(const Instance& instance, OutputFile& file) {
  if (has_extension(file.path(), ".csv"))
    throw InputError("a load list cannot hold a real vessel; write the instance as JSON");
  write_voyage_json(instance.voyage(), file.writer());
  file.commit();
}

void write_instance(const Instance& instance, const std::filesystem::path& path) {
  OutputFile file(path);
  write_instance(instance, file);
}

Plan read_plan(const Instance& instance, const std::filesystem::path& path) {
  return restow::read_plan(manifest_of(instance), path);
}

void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path) {
  OutputFile file(path);
  restow::write_plan(manifest_of(instance), plan, file);
}

}  // namespace restow::vessel
