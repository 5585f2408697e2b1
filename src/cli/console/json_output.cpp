#include "cli/console/json_output.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

#include "cli/process/clock.hpp"
#include "restow/vessel/bound.hpp"
#include "shared/io/json/literal.hpp"
#include "shared/io/json/or_null.hpp"

namespace restow::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string on_one_line(const Json& object) {
  return json::on_one_line(object) + "\n";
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
          {"message", violation.message},
          {"code", to_string(violation.code)}};
}

Json json_of(const vessel::CargoCounts& it) {
  return {{"containers", it.containers},
          {"teu", it.teu},
          {"tonnes", static_cast<double>(it.weight) / 1000},
          {"live_reefers", it.live_reefers},
          {"dangerous", it.dangerous},
          {"out_of_gauge", it.out_of_gauge}};
}

void add_counts(Json& object, const Input& input) {
  if (input.on_vessel() == nullptr) return;
  object["on_arrival"] = json_of(count_aboard(*input.on_vessel()));
  object["to_load"] = json_of(count_to_load(*input.on_vessel()));
}

void add_shortfall(Json& object, std::int64_t left_ashore, std::int64_t stranded,
                   const std::vector<int>& unbalanced_legs) {
  object["left_ashore"] = left_ashore;
  object["unbalanced_legs"] = Json::array();
  for (const int leg : unbalanced_legs) object["unbalanced_legs"].push_back(leg + 1);
  object["stranded"] = stranded;
}

}  // namespace

std::string result_json(const Input& input, const Result& result) {
  Json object({{"instance", input.name()},
               {"containers", input.manifest().containers()},
               {"method", result.plan.method},
               {"seed", result.plan.seed},
               {"relocations", json_of(result.relocations)},
               {"lower_bound", json::or_null<Json>(result.lower_bound)},
               {"optimal", result.optimal()},
               {"seconds", seconds_taken()},
               {"stopped_by", to_string(result.stopped_by)},
               {"hr1_relocations", result.hr1_relocations},
               {"repair_lifts", result.repair_lifts}});
  if (input.on_vessel() != nullptr)
    add_shortfall(object, result.left_ashore, result.stranded, result.unbalanced_legs);
  add_counts(object, input);
  return on_one_line(object);
}

std::string verdict_json(const Input& input, const Plan& plan,
                         const std::optional<Violation>& violation,
                         const std::optional<vessel::Outcome>& outcome) {
  Json object({{"instance", input.name()},
               {"legal", !violation},
               {"relocations", violation ? Json() : json_of(count_relocations(plan))},
               {"violation", violation ? json_of(*violation) : Json()}});
  if (outcome) {
    add_shortfall(object, std::ssize(outcome->left_ashore), std::ssize(outcome->stranded),
                  outcome->unbalanced_legs);
  } else if (input.on_vessel() != nullptr) {
    for (const char* key : {"left_ashore", "unbalanced_legs", "stranded"}) object[key] = nullptr;
  }
  add_counts(object, input);
  return on_one_line(object);
}

std::string bound_json(const Input& input, const Bound& bound) {
  Json object({{"instance", input.name()},
               {"containers", input.manifest().containers()},
               {"lower_bound", bound.lower_bound},
               {"seconds", seconds_taken()},
               {"stopped_by", to_string(bound.stopped_by)}});
  if (input.on_vessel() != nullptr) object["least_ashore"] = least_ashore(*input.on_vessel());
  return on_one_line(object);
}

std::string sizes_json(double variables, std::optional<std::int64_t> constraints,
                       std::int64_t nonzeros) {
  const bool fits = variables < 0x1p64;
  return on_one_line(
      {{"variables", fits ? Json(static_cast<std::uint64_t>(variables)) : Json(variables)},
       {"constraints", json::or_null<Json>(constraints)},
       {"nonzeros", constraints ? Json(nonzeros) : Json()}});
}

}  // namespace restow::cli
