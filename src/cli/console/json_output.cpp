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
  const auto number = [](std::optional<int> index) { return index ? Json(*index + 1) : Json(); };
  return {{"port", number(violation.port)},
          {"move", number(violation.move)},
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

Json from_one(const std::vector<int>& legs) {
  Json numbers = Json::array();
  for (const int leg : legs) numbers.push_back(leg + 1);
  return numbers;
}

Json json_of(const vessel::Condition& it) {
  Json passed = Json::array();
  for (const auto& [limit, value, window, frame] : it.passed)
    passed.push_back({{"limit", to_string(limit)},
                      {"frame", frame < 0 ? Json() : Json(frame + 1)},
                      {"value", value},
                      {"window", {window.low, window.high}}});
  return {{"displacement", it.displacement},
          {"ballast", it.ballast},
          {"x", it.centre[0]},
          {"y", it.centre[1]},
          {"z", it.centre[2]},
          {"draught", json::or_null<Json>(it.draught)},
          {"trim", json::or_null<Json>(it.trim)},
          {"list", json::or_null<Json>(it.list)},
          {"gm", json::or_null<Json>(it.gm)},
          {"shear", json::or_null<Json>(it.shear_share)},
          {"bending", json::or_null<Json>(it.bending_share)},
          {"judged", it.judged},
          {"passed", passed}};
}

Json json_of(const vessel::Instance& instance, const vessel::Outcome& outcome) {
  const vessel::Workability& work = outcome.workability;
  Json object{{"left_ashore", outcome.left_ashore.size()},
              {"unbalanced_legs", from_one(outcome.unbalanced_legs)},
              {"stranded", outcome.stranded.size()},
              {"unseaworthy_legs", from_one(outcome.unseaworthy_legs)},
              {"ballast", std::round(outcome.ballast * 1000) / 1000},
              {"put_on_deck", work.put_on_deck},
              {"top_heavy", work.top_heavy},
              {"towers", work.towers},
              {"destinations_a_block", work.destinations_a_block},
              {"long_crane", work.long_crane},
              {"berth_moves", work.berth_moves},
              {"covers_opened", work.covers_opened},
              {"legs", Json::array()},
              {"too_close", Json::array()}};
  for (const vessel::Condition& leg : outcome.conditions) object["legs"].push_back(json_of(leg));
  for (const auto& [leg, pair, level] : outcome.too_close)
    object["too_close"].push_back(
        {{"leg", leg + 1},
         {"containers", {instance.box(pair[0].container).id, instance.box(pair[1].container).id}},
         {"level", level}});
  return object;
}

/// Without an outcome, each key is null.
void add_outcome(Json& object, const Input& input, const std::optional<vessel::Outcome>& outcome) {
  const vessel::Instance* instance = input.on_vessel();
  if (instance == nullptr) return;
  const Json figures = json_of(*instance, outcome.value_or(vessel::Outcome{}));
  for (const auto& it : figures.items()) object[it.key()] = outcome ? it.value() : Json();
  object["on_arrival"] = json_of(count_aboard(*instance));
  object["to_load"] = json_of(count_to_load(*instance));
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
  if (result.outcome) add_outcome(object, input, *result.outcome);
  if (result.changed_slots) object["changed_slots"] = *result.changed_slots;
  return on_one_line(object);
}

std::string verdict_json(const Input& input, const Plan& plan,
                         const std::optional<Violation>& violation,
                         const std::optional<vessel::Outcome>& outcome,
                         std::optional<std::int64_t> changed_slots) {
  Json object({{"instance", input.name()},
               {"legal", !violation},
               {"relocations", violation ? Json() : json_of(count_relocations(plan))},
               {"violation", violation ? json_of(*violation) : Json()}});
  add_outcome(object, input, outcome);
  if (changed_slots) object["changed_slots"] = *changed_slots;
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
