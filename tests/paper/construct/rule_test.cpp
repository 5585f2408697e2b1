// The engine under rules other than HR1 and HR2.

#include <stdexcept>

#include "restow/construct.hpp"
#include "restow/generate.hpp"
#include "restow/rules/hr1.hpp"
#include "restow/rules/look_ahead.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

/// Uses every query of the view, and does not fill stacks one by one.
struct ShortestStackRule {
  static int choose(const ShipView& ship, int /*destination*/, Random& /*random*/) {
    int best = ship.first_open(ship.smallest_score_from(0));
    for (auto stack = ship.next_open(best); stack; stack = ship.next_open(*stack)) {
      if (ship.height(*stack) < ship.height(best)) best = *stack;
    }
    for (int level = 0; level < ship.height(best); ++level) {
      if (ship.destination(best, level) < ship.score(best)) return -1;
    }
    return best;
  }
};

TEST_CASE("any rule gives a legal plan at the cost the engine counts") {
  for_all_instances(500, smallest, modest, [](const Instance& instance) {
    const Plan plan = single_pass(instance, ShortestStackRule{});
    return verdict(instance, plan) == "legal" &&
           count_relocations(plan).total() == single_pass_cost(instance, ShortestStackRule{});
  });
}

TEST_CASE("the look-ahead rule keeps far cargo under the coming height limit") {
  const Instance instance = instance_from(R"({"ports": 3, "ship": {"stacks": 2, "tiers": 2},
    "yards": [{"loose": [3, 3, 2, 2]}, {"loose": []}]})");
  CHECK(single_pass_cost(instance, Hr1Rule{}) == 1);
  CHECK(single_pass_cost(instance, LookAheadRule{}) == 0);
  for_all_instances(300, smallest, modest, [](const Instance& any) {
    return verdict(any, single_pass(any, LookAheadRule{})) == "legal";
  });
}

struct FixedStackRule {
  int choose(const ShipView& /*ship*/, int /*destination*/, Random& /*random*/) const {
    return stack;
  }
  int stack;
};

TEST_CASE("a rule that picks a full or missing stack is stopped") {
  for (const int stack : {-1, 0, 2}) {
    CHECK_THROWS_AS(static_cast<void>(single_pass(coaster(), FixedStackRule{stack})),
                    std::logic_error);
  }
}

struct AnyStackRule {
  static int choose(const ShipView& ship, int /*destination*/, Random& random) {
    return ship.random_open(random);
  }
};

TEST_CASE("a multi-start gives the best pass of its own rule even where HR1 is better") {
  int behind_hr1 = 0;
  for_all_instances(200, {4, 2, 2, 2, 2}, modest, [&](const Instance& instance) {
    const auto cost = [](const Plan& plan) { return count_relocations(plan).total(); };
    Plan best = single_pass(instance, AnyStackRule{}, Random(5, 0));
    for (int run = 1; run < 10; ++run) {
      Plan plan = single_pass(instance, AnyStackRule{}, Random(5, run));
      if (cost(plan) < cost(best)) best = std::move(plan);
    }
    best.seed = 5;
    behind_hr1 += cost(best) > single_pass_cost(instance, Hr1Rule{}) ? 1 : 0;
    const MultiStartResult result = multi_start(instance, AnyStackRule{}, 10, {.seed = 5});
    return result.plan == best && result.runs == 10;
  });
  CHECK(behind_hr1 > 50);
}

TEST_CASE("a multi-start makes one pass however early it is stopped") {
  const Instance instance = generate({.ports = 6, .containers = 200});
  const MultiStartResult stopped =
      multi_start(instance, AnyStackRule{}, 100, {.time_limit = Seconds(0)});
  CHECK(stopped.stopped_by == StopReason::time_limit);
  CHECK(stopped.runs == 1);
  CHECK(stopped.plan == single_pass(instance, AnyStackRule{}, Random(0, 0)));
  CHECK(refusal([&] { static_cast<void>(multi_start(instance, AnyStackRule{}, 0)); }) ==
        Has("at least one run"));
}

TEST_CASE("the random stream is the same on every platform") {
  Random random(1, 2);
  CHECK(random.next() == 15201566595796281265U);
  CHECK(random.below(1000) == 898);
}

}  // namespace
}  // namespace restow::test
