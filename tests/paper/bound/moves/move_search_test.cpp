#include "paper/bound/moves/move_search.hpp"

#include "restow/bound.hpp"
#include "restow/solve.hpp"
#include "support/exhaustive.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("the move search never passes the optimum and ends with a plan that meets it") {
  Relocations seen;
  const auto agrees = [&](const Instance& instance) {
    const int optimum = exhaustive_optimum(instance);
    MoveSearch search(instance);
    while (!search.done() && search.bound() <= optimum) search.step(INT64_MAX);
    const std::optional<Plan> plan = search.plan();
    if (!plan) return false;
    seen.ship += count_relocations(*plan).ship;
    seen.yard += count_relocations(*plan).yard;
    return search.bound() == optimum && verdict(instance, *plan) == "legal" &&
           count_relocations(*plan).total() == optimum;
  };
  for_all_instances(trials(600), {3, 1, 2, 1, 2}, {7, 3, 4, 2, 3}, agrees);
  for_all_instances(trials(300), {3, 1, 5, 2, 3}, {5, 1, 8, 3, 4}, agrees);
  CHECK(seen.ship > trials(300));
  CHECK(seen.yard > trials(20));
}

TEST_CASE("told of a plan, the move search proves it optimal or beats it") {
  for_all_instances(200, {4, 1, 2, 1, 2}, {6, 3, 4, 2, 3}, [](const Instance& instance) {
    const int optimum = exhaustive_optimum(instance);
    const auto bound_with = [&](int to_beat) {
      MoveSearch search(instance);
      while (!search.done()) search.step(to_beat);
      return search.plan() || to_beat == optimum ? search.bound() : -1;
    };
    return bound_with(optimum) == optimum && bound_with(optimum + 1) == optimum;
  });
}

TEST_CASE("a cost that only the yards cause is proven by solve and by a bound with a time limit") {
  const Instance instance = instance_from(R"({"ports": 3, "ship": {"stacks": 1, "tiers": 3},
    "yards": [{"tiers": 3, "stacks": [[3, 3, 2], []]}, {"loose": []}]})");
  CHECK(lower_bound(instance).lower_bound == 0);
  CHECK(lower_bound(instance, {.time_limit = Seconds(600)}).lower_bound == 1);
  const Result result = solve(instance, {.iterations = INT64_MAX});
  CHECK(result.lower_bound == 1);
  CHECK(result.optimal());
}

}  // namespace
}  // namespace restow::test
