#include "paper/milp/compact/compact_model.hpp"

#include "paper/milp/files/import.hpp"
#include "paper/milp/files/start_file.hpp"
#include "paper/milp/solving/cbc.hpp"
#include "support/exhaustive.hpp"
#include "support/random_plan.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

constexpr std::int64_t most = 1'000'000;

Instance with_loose_yards(const Instance& instance) {
  Voyage voyage = instance.voyage();
  for (Yard& yard : voyage.yards) yard = {.cargo = {.destinations = yard.cargo.destinations}};
  return Instance(std::move(voyage));
}

Plan through_a_file(const Instance& instance, const milp::CompactModel& model,
                    const milp::Values& values) {
  const std::string text = written_text(
      [&](TextWriter& out) { milp::write_start(model, values, SolverFormat::cplex, out); });
  return milp::import_solution(instance, text, most).plan;
}

TEST_CASE(
    "every legal plan solves the compact model at the cost of its lifts and comes back no dearer") {
  const auto holds = [](const Instance& instance) {
    if (instance.containers() == 0) return true;
    const Plan plan = random_plan(instance, 1);
    const milp::CompactModel model(instance, most);
    const milp::Values values = model.encode(plan);
    const Instance loose = with_loose_yards(instance);
    return !model.first_broken(values) && model.objective(values) == count_relocations(plan).ship &&
           count_relocations(through_a_file(loose, model, values)).total() <=
               model.objective(values);
  };
  for_all_instances(300, smallest, modest, holds);
  for_all_instances(10, {4, 70, 2, 20, 2}, {7, 200, 9, 90, 9}, holds);
}

TEST_CASE("the compact model's optimum is the exhaustive search's for the ship alone") {
  int positive = 0;
  for_all_instances(trials(80), {4, 1, 2, 1, 2}, {6, 3, 4, 2, 3}, [&](const Instance& given) {
    if (given.containers() == 0) return true;
    const Instance instance = with_loose_yards(given);
    const int optimum = exhaustive_optimum(instance);
    positive += optimum > 0 ? 1 : 0;
    const milp::CompactModel model(instance, most);
    const auto below = [&](int cost) {
      return milp::run_cbc(model, cost, nullptr, false, [] { return false; }).improved;
    };
    const auto best = below(optimum + 1);
    return best && !below(optimum) &&
           count_relocations(through_a_file(instance, model, *best)).total() == optimum;
  });
  CHECK(positive > trials(15));
}

TEST_CASE("what does not solve the compact model is refused with the reason") {
  const Instance instance = instance_from(
      R"({"ports": 2, "ship": {"stacks": 2, "tiers": 1}, "yards": [{"loose": [2]}]})");
  const auto reason = [&](const std::string& text, std::int64_t limit = most) {
    return refusal([&] { static_cast<void>(milp::import_solution(instance, text, limit)); });
  };
  CHECK(reason("n_1_1_1_2_2 2\n") == "no error");
  CHECK(reason("n_1_1_1_2_2 1\n") == Has("the values break span_1_1_1_2"));
  CHECK(reason("n_1_1_1_2_2 1.5\n") == Has("\"1.5\", not a count"));
  CHECK(reason("n_1_1_1_2_2 nan\n") == Has("not a count"));
  CHECK(reason("n_1_1_1_2_2 2\nw_1_2_2_1_1 1\n") == Has("line 2: the model has no variable"));
  CHECK(reason("n_1_1_1_2_2 2\n", 0) == Has("--max-variables"));
}

}  // namespace
}  // namespace restow::test
