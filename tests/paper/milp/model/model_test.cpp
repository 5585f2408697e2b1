#include "paper/milp/model/model.hpp"

#include "paper/milp/files/model_file.hpp"
#include "paper/milp/model/decode.hpp"
#include "paper/milp/model/encode.hpp"
#include "paper/milp/solving/cbc.hpp"
#include "restow/random.hpp"
#include "restow/solve.hpp"
#include "support/exhaustive.hpp"
#include "support/random_plan.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

using milp::Model;
using milp::Variables;

TEST_CASE("the variable counts are those of the paper's tables") {
  const std::map<std::string, double> printed{
      {"1A", 57'080},      {"2A", 83'924},      {"3A", 213'155},     {"4A", 351'493},
      {"5A", 757'955},     {"6A", 1'125'877},   {"7A", 2'053'070},   {"8A", 3'773'715},
      {"9A", 21'861'321},  {"10A", 34'582'630}, {"11A", 73'054'437}, {"1B", 63'460},
      {"2B", 95'516},      {"3B", 265'760},     {"4B", 473'653},     {"5B", 809'660},
      {"6B", 1'208'629},   {"7B", 2'273'640},   {"8B", 4'478'055},   {"9B", 22'345'497},
      {"10B", 35'616'724}, {"11B", 76'462'917}};
  for (const auto& [instance, row] : paper_instances()) {
    const auto count = printed.find(instance.name().substr(instance.name().find('_') + 1));
    if (count != printed.end())
      CHECK_MESSAGE(Variables(instance, {}).count() == count->second, count->first);
  }
}

TEST_CASE("every variable has a name of its own that leads back to it") {
  for_all_instances(10, smallest, {4, 3, 3, 2, 2}, [](const Instance& instance) {
    const Variables variables(instance, {});
    for (milp::Column column = 0; column < variables.size(); ++column) {
      const std::string name =
          written_text([&](TextWriter& out) { variables.write_name(column, out); });
      if (variables.find(name) != column) return false;
    }
    return !variables.find("u_1_0_1") && !variables.find("u_1_1_1_1") && !variables.find("w_1");
  });
}

TEST_CASE(
    "every legal plan is a solution of the model at its own cost and decodes to the same values") {
  int relocating = 0;
  for_all_instances(300, smallest, {5, 3, 4, 3, 3}, [&](const Instance& instance) {
    const Plan plan = random_plan(instance, instance.containers());
    relocating += count_relocations(plan).yard > 0 ? 1 : 0;
    const Model model{Variables(instance, {})};
    const milp::Values values = milp::encode(model.variables(), plan);
    const Plan decoded = milp::decode(model.variables(), values).plan;
    return verdict(instance, plan) == "legal" && !model.first_broken(values) &&
           model.objective(values) == count_relocations(plan).total() &&
           verdict(instance, decoded) == "legal" &&
           milp::encode(model.variables(), decoded) == values;
  });
  CHECK(relocating > 50);
}

TEST_CASE("the two hierarchical models split a plan's cost between them") {
  for_all_instances(50, smallest, {5, 3, 4, 3, 3}, [](const Instance& instance) {
    const Plan plan = random_plan(instance, 1);
    const auto cost_in = [&](const Model& model) {
      const milp::Values values = milp::encode(model.variables(), plan);
      return model.first_broken(values) ? -1 : model.objective(values);
    };
    return Relocations{cost_in(Model(Variables(instance, {.yards = false}))),
                       cost_in(Model(Variables(instance, {}), &plan))} == count_relocations(plan);
  });
}

/// The model's optimum by CBC, or -1 if a solution on the way is not a legal plan of its cost.
std::int64_t model_optimum(const Instance& instance, milp::Parts parts) {
  const Model model{Variables(instance, parts)};
  std::int64_t cost = 1000;
  while (const auto values =
             milp::run_cbc(model, cost, nullptr, false, [] { return false; }).improved) {
    const Plan plan = milp::decode(model.variables(), *values).plan;
    cost = model.objective(*values);
    if (verdict(instance, plan) != "legal" || count_relocations(plan).total() != cost) return -1;
  }
  return cost;
}

TEST_CASE("the model's optimum is the exhaustive search's with and without yard relocations") {
  int relocation_pays = 0;
  const auto agrees = [&](const Instance& instance) {
    const int optimum = exhaustive_optimum(instance);
    const int without = exhaustive_optimum(instance, false);
    relocation_pays += optimum < without ? 1 : 0;
    return model_optimum(instance, {}) == optimum &&
           model_optimum(instance, {.relocations = false}) == without;
  };
  for_all_instances(trials(60), {3, 1, 2, 1, 2}, {4, 2, 3, 2, 3}, agrees);
  // One ship stack, and one deep yard stack with room beside it, is where relocations pay.
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    Cargo cargo{.stack_sizes = {4, 0}};
    for (int tier = 0; tier < 4; ++tier)
      cargo.destinations.push_back(static_cast<Port>(1 + random.below(3)));
    CHECK(agrees(Instance({.ports = 4, .ship = {1, 4}, .yards = {{4, cargo}, {}, {}}})));
  }
  CHECK(relocation_pays >= 3);
}

TEST_CASE("the model forbids loading above a reload that rests on a container still in the yard") {
  // The stack must become 4, 3, 2 from the bottom; the yard has the 2 on the 4, and no room.
  const Instance instance =
      instance_from(R"({"ports": 4, "ship": {"stacks": 1, "tiers": 3, "onboard": [[3]]},
    "yards": [{"tiers": 2, "stacks": [[4, 2]]}, {"loose": []}, {"loose": []}]})");
  CHECK(model_optimum(instance, {}) == exhaustive_optimum(instance));
  CHECK(exhaustive_optimum(instance) == 2);
}

TEST_CASE("MPS written in several batches is the same file") {
  const Instance instance = coaster();
  const Model model{Variables(instance, {})};
  CHECK((written_text([&](TextWriter& out) { milp::write_mps(model, out, 1000); }) ==
         written_text([&](TextWriter& out) { milp::write_mps(model, out); })));
}

TEST_CASE("the milp method proves the optimum from any start") {
  for_all_instances(25, {3, 1, 2, 2, 2}, {4, 2, 3, 2, 3}, [](const Instance& instance) {
    const Result result = solve(instance, {.method = Method::milp,
                                           .control = {.time_limit = Seconds(500)},
                                           .initial = random_plan(instance, 2)});
    return result.optimal() && result.relocations.total() == exhaustive_optimum(instance);
  });
}

}  // namespace
}  // namespace restow::test
