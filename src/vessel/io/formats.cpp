#include "vessel/io/formats.hpp"

#include <fmt/core.h>

#include "shared/io/files/decode.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/load_list/columns.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/bay_plan/departure.hpp"
#include "vessel/io/bay_plan/table.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/edifact/messages.hpp"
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
        "destination (POD), a BAPLIE or COPRAR, a \"restow-instance/2\" or a benchmark's file");
  }
  if (vessel == nullptr) throw InputError(std::string(needs_vessel));
  return format == VesselFormat::larsen_pacino ? parse_larsen_pacino(text, *vessel)
                                               : parse_master_planning(text);
}

Vessel parse_vessel(std::string_view bytes, const ReadOptions& options) {
  const std::string text = decode_text(
      std::string(bytes), {.encoding = options.encoding, .on_warning = options.on_warning},
      load_list::has_header);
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
  return parse_named_file(
      path, options,
      [](const std::string& bytes, const std::string& name, const ReadOptions& located) {
        Vessel vessel = parse_vessel(bytes, located);
        if (vessel.name.empty()) vessel.name = name;
        return vessel;
      });
}

Source read_source(const std::filesystem::path& path, const ReadOptions& options) {
  return parse_named_file(
      path, options, [&](std::string bytes, const std::string& name, const ReadOptions& located) {
        return Source{input_name(path), name,
                      decode_text(std::move(bytes), located, load_list::has_header)};
      });
}

void add_cargo(SourceTexts& texts, const InputFile& file, const ReadOptions& options) {
  parse_named_file(
      file, options, [&](const std::string& bytes, const std::string& name, ReadOptions located) {
        csv::Rows listed(options.sheet, ',');
        const bool by_sheet = looks_like_workbook(bytes) && listed.next();
        for (const std::string_view sheet :
             by_sheet ? listed.cells() : std::vector<std::string_view>{""}) {
          located.sheet = sheet;
          texts.cargo.push_back(
              {file.label() + (by_sheet ? fmt::format(", sheet {}", quote(sheet)) : ""), name,
               decode_text(bytes, located, load_list::has_header), located.sheet});
        }
      });
}

std::vector<InputFile> cargo_files(const Sources& sources) {
  std::vector<InputFile> files(sources.cargo.begin(), sources.cargo.end());
  files.insert(files.end(), sources.cargo_in_memory.begin(), sources.cargo_in_memory.end());
  return files;
}

SourceTexts read_setting(const Sources& sources, const ReadOptions& options) {
  SourceTexts texts{
      .vessel = sources.vessel, .trimming = sources.trimming, .overrides = sources.overrides};
  if (sources.arrival)
    texts.arrival = read_source(*sources.arrival,
                                {.encoding = options.encoding, .on_warning = options.on_warning});
  return texts;
}

Instance read_sources(const Sources& sources, const ReadOptions& options) {
  SourceTexts texts = read_setting(sources, options);
  for (const InputFile& file : cargo_files(sources)) add_cargo(texts, file, options);
  return assemble(std::move(texts), options).instance;
}

Instance parse_instance(std::string bytes, const std::string& name, const ReadOptions& options) {
  return read_sources({.cargo_in_memory = {{name, std::move(bytes)}}}, options);
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return read_sources({{path}}, options);
}

Instance read_instance(const std::filesystem::path& path, const Vessel& vessel,
                       const ReadOptions& options) {
  return read_sources({{path}, vessel}, options);
}

BayPlanText format_bay_plan(const Instance& instance, const Plan& plan, int port,
                            BayPlanFormat format) {
  return format_bay_plan(instance, plan, port, format, {});
}

BayPlanText format_bay_plan(const Instance& instance, const Plan& plan, int port,
                            BayPlanFormat format, const Envelope& envelope) {
  const auto [ship, warnings] = departure_from(instance, plan, port);
  BayPlanText made;
  if (format == BayPlanFormat::csv) {
    made.text = written_text([&](TextWriter& out) { write_bay_table(ship, out); });
  } else if (format == BayPlanFormat::movins) {
    made = format_movins(ship, orders_for(instance, plan, port), envelope);
  } else {
    made = format_baplie(ship, format == BayPlanFormat::baplie3 ? Guide::baplie_3 : Guide::baplie_2,
                         envelope);
  }
  made.warnings.insert(made.warnings.begin(), warnings.begin(), warnings.end());
  return made;
}

std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        OutputFile& file, std::optional<BayPlanFormat> format,
                                        const Envelope& envelope) {
  const bool table = format_for(file.path()) == FileFormat::csv;
  BayPlanText made = format_bay_plan(
      instance, plan, port, format.value_or(table ? BayPlanFormat::csv : BayPlanFormat::baplie),
      envelope);
  if (made.encoding != "UTF-8") {
    std::string bytes;
    for_each_character(made.text,
                       [&](const Character& it) { bytes += static_cast<char>(it.code); });
    made.text = std::move(bytes);
  }
  file.fill([&](TextWriter& out) { out.write(made.text); });
  return made.warnings;
}

std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        const std::filesystem::path& path) {
  return write_bay_plan(instance, plan, port, path, std::nullopt);
}

std::vector<std::string> write_bay_plan(const Instance& instance, const Plan& plan, int port,
                                        const std::filesystem::path& path,
                                        std::optional<BayPlanFormat> format,
                                        const Envelope& envelope) {
  OutputFile file(path);
  return write_bay_plan(instance, plan, port, file, format, envelope);
}

void write_instance(const Instance& instance, FileFormat format, TextWriter& out) {
  if (format == FileFormat::csv)
    throw InputError("a load list cannot hold a real vessel; write the instance as JSON");
  write_voyage_json(instance.voyage(), out);
}

void write_instance(const Instance& instance, const std::filesystem::path& path) {
  OutputFile(path).fill([&](TextWriter& out) { write_instance(instance, format_for(path), out); });
}

std::string format_instance(const Instance& instance, FileFormat format) {
  return written_text([&](TextWriter& out) { write_instance(instance, format, out); });
}

Plan parse_plan(const Instance& instance, std::string bytes) {
  return restow::parse_plan(manifest_of(instance), std::move(bytes));
}

std::string format_plan(const Instance& instance, const Plan& plan, FileFormat format) {
  return restow::format_plan(manifest_of(instance), plan, format);
}

Plan read_plan(const Instance& instance, const std::filesystem::path& path) {
  return restow::read_plan(manifest_of(instance), path);
}

void write_plan(const Instance& instance, const Plan& plan, const std::filesystem::path& path) {
  OutputFile file(path);
  restow::write_plan(manifest_of(instance), plan, file);
}

}  // namespace restow::vessel
