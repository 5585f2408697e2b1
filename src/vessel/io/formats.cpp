#include "vessel/io/formats.hpp"

#include "shared/io/files/decode.hpp"
#include "shared/io/files/file_name.hpp"
#include "shared/io/files/input_file.hpp"
#include "shared/io/json/reader.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/io/vessel_formats.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/json/vessel_json.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/model/validate.hpp"

namespace restow::vessel {
namespace {

Voyage parse_voyage(std::string_view text, const Vessel* vessel, const ReadOptions& options) {
  const VesselFormat format = vessel_format_of(text);
  if (format == VesselFormat::json) return parse_voyage_json(text, vessel == nullptr, options);
  if (format == VesselFormat::profile)
    throw InputError("this is a vessel without cargo; give it as --vessel, beside a file of cargo");
  if (format == VesselFormat::none) {
    throw InputError(
        "this is not cargo for a real vessel. Expected a \"restow-instance/2\", a Larsen and "
        "Pacino load list or a master-planning instance");
  }
  if (vessel == nullptr)
    throw InputError("this is cargo for a real vessel; name the vessel's file with --vessel");
  return format == VesselFormat::larsen_pacino ? parse_larsen_pacino(text, *vessel)
                                               : parse_master_planning(text);
}

Instance read_for(const std::filesystem::path& path, const Vessel* vessel,
                  const ReadOptions& options) {
  return parse_named_file(
      path, options, [&](std::string bytes, const std::string& name, const ReadOptions& located) {
        return parse_instance(decode_text(std::move(bytes), located), name, vessel, located);
      });
}

}  // namespace

Instance parse_instance(std::string_view text, const std::string& name, const Vessel* vessel,
                        const ReadOptions& options) {
  Voyage voyage = parse_voyage(text, vessel, options);
  if (voyage.name.empty()) voyage.name = name;
  if (vessel != nullptr) voyage.vessel = *vessel;
  return Instance(std::move(voyage));
}

Vessel read_vessel(const std::filesystem::path& path, const ReadOptions& options) {
  return parse_named_file(
      path, options, [](std::string bytes, const std::string& name, const ReadOptions& located) {
        const std::string text = decode_text(std::move(bytes), located);
        const bool is_profile = vessel_format_of(text) == VesselFormat::profile;
        if (!is_profile && !json::looks_like(text))
          throw InputError(
              R"(this is not a vessel. Expected JSON with a "vessel", or a profile that begins "# Ship:")");
        Vessel vessel = is_profile ? parse_profile(text) : parse_vessel_json(text, located);
        if (vessel.name.empty()) vessel.name = name;
        validate(vessel);
        return vessel;
      });
}

Instance read_instance(const std::filesystem::path& path, const ReadOptions& options) {
  return read_for(path, nullptr, options);
}

Instance read_instance(const std::filesystem::path& path, const Vessel& vessel,
                       const ReadOptions& options) {
  return read_for(path, &vessel, options);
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
