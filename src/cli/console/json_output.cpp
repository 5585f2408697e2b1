#include "cli/console/json_output.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "cli/process/clock.hpp"
#include "shared/text/strings.hpp"

namespace restow::cli {
namespace {

using Json = nlohmann::ordered_json;

/// In ASCII, so that no control character reaches a terminal; and with a space after each colon
/// and comma, which scripts that search the text rely on.
std::string on_one_line(const Json& object) {
  const std::string lines = object.dump(0, ' ', true, Json::error_handler_t::replace);
  return replaced(replaced(lines, ",\n", ", "), "\n", "") + "\n";
}

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

double seconds_taken() {
  return std::round(time_taken().count() * 1e4) / 1e4;
}

Json json_of(Relocations relocations) {
  return {{"ship", relocations.ship}, {"yard", relocations.yard}, {"total", relocations.total()}};
}

Json json_of(const Violation& violation) {
  const auto from_one = [](std::optional<int> index) { return index ? Json(*index + 1) : Json(); };
  return {{"port", from_one(violation.port)},
          {"move", from_one(violation.move)},
          {"container", violation.port ? Json(violation.container) : Json()},
          {"rule", violation.rule},
          {"message", violation.message}};
}

}  // namespace

std::string result_json(const Instance& instance, const Result& result) {
  return on_one_line({{"instance", instance.name()},
                      {"containers", instance.containers()},
                      {"method", result.plan.method},
                      {"seed", result.plan.seed},
                      {"relocations", json_of(result.relocations)},
                      {"lower_bound", or_null(result.lower_bound)},
                      {"optimal", result.optimal()},
                      {"seconds", seconds_taken()},
                      {"stopped_by", to_string(result.stopped_by)},
                      {"hr1_relocations", result.hr1_relocations},
                      {"repair_lifts", result.repair_lifts}});
}

std::string verdict_json(const Instance& instance, const Plan& plan,
                         const std::optional<Violation>& violation) {
  return on_one_line({{"instance", instance.name()},
                      {"legal", !violation},
                      {"relocations", violation ? Json() : json_of(count_relocations(plan))},
                      {"violation", violation ? json_of(*violation) : Json()}});
}

std::string bound_json(const Instance& instance, const Bound& bound) {
  return on_one_line({{"instance", instance.name()},
                      {"containers", instance.containers()},
                      {"lower_bound", bound.lower_bound},
                      {"seconds", seconds_taken()},
                      {"stopped_by", to_string(bound.stopped_by)}});
}

std::string sizes_json(double variables, std::optional<std::int64_t> constraints,
                       std::int64_t nonzeros) {
  const bool fits = variables < 0x1p64;
  return on_one_line(
      {{"variables", fits ? Json(static_cast<std::uint64_t>(variables)) : Json(variables)},
       {"constraints", or_null(constraints)},
       {"nonzeros", constraints ? Json(nonzeros) : Json()}});
}

}  // namespace restow::cli
