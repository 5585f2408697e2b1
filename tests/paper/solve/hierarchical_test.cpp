#include "restow/generate.hpp"
#include "restow/solve.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

Result hierarchical(const Instance& instance) {
  return solve(instance, {.method = Method::hierarchical, .iterations = 300});
}

TEST_CASE("the hierarchical method pays in the yard for the best stowage") {
  // The ship alone needs no lift, at the price of two relocations. One lift would do for both.
  const Instance instance = instance_from(R"({"ports": 3, "ship": {"stacks": 1, "tiers": 3},
    "yards": [{"tiers": 3, "stacks": [[3, 2, 2], []]}, {"loose": []}]})");
  CHECK(hierarchical(instance).relocations == Relocations{0, 2});
  CHECK(hierarchical(instance).repair_lifts == 0);
  CHECK(solve(instance, {.iterations = 300}).relocations == Relocations{1, 0});
}

TEST_CASE("a stowage that a yard cannot deliver is repaired and the extra lifts are counted") {
  const Result result =
      hierarchical(instance_from(R"({"ports": 3, "ship": {"stacks": 1, "tiers": 2},
    "yards": [{"tiers": 2, "stacks": [[3, 2]]}, {"loose": []}]})"));
  CHECK(result.relocations == Relocations{1, 0});
  CHECK(result.repair_lifts == 1);
  CHECK(result.lower_bound == 0);
}

TEST_CASE("the hierarchical method plans a ship far larger than its cargo") {
  const Instance instance = instance_from("R: 100\nC: 50\n0 60 60\n0 0 60\n");
  CHECK(hierarchical(instance).relocations.total() == 0);
}

TEST_CASE("the hierarchical method works at every size") {
  for_all_instances(10, smallest, modest, [](const Instance& instance) {
    const Result result = hierarchical(instance);
    return result.relocations.ship - result.repair_lifts <= result.hr1_relocations &&
           result.lower_bound.value() <= result.relocations.total();
  });
  const Result large = solve(generate({.ports = 6, .containers = 50'000}),
                             {.method = Method::hierarchical, .iterations = 4000});
  CHECK(large.relocations.total() < large.hr1_relocations / 10);
}

}  // namespace
}  // namespace restow::test
