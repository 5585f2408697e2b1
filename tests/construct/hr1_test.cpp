#include "restow/rules/hr1.hpp"

#include <stdexcept>

#include "restow/construct.hpp"
#include "restow/rules/look_ahead.hpp"
#include "support/plain_hr1.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

bool matches_plain_hr1(const Instance& instance) {
  const Plan plan = single_pass(instance, Hr1Rule{});
  return plan == plain_hr1(instance) && verdict(instance, plan) == "legal" &&
         single_pass_cost(instance, Hr1Rule{}) == count_relocations(plan).total();
}

TEST_CASE("HR1 equals plain HR1 move for move on small ships") {
  for_all_instances(3000, smallest, modest, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 past 64 stacks") {
  for_all_instances(100, {3, 60, 2, 50, 2}, {8, 200, 8, 150, 8}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 past 4096 stacks") {
  for_all_instances(4, {3, 4097, 2, 4097, 2}, {5, 9000, 3, 5000, 4}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 with 60 ports") {
  for_all_instances(50, {60, 1, 1, 1, 1}, {60, 70, 9, 12, 6}, matches_plain_hr1);
}

TEST_CASE("HR1 equals plain HR1 with 250 tiers") {
  for_all_instances(30, {3, 1, 250, 1, 200}, {6, 5, 250, 4, 250}, matches_plain_hr1);
}

TEST_CASE("HR1 gives the reference values on the paper's instances") {
  for (const auto& [instance, row] : paper_instances()) {
    const std::string name = instance.name();
    CAPTURE(name);
    CHECK(single_pass_cost(instance, Hr1Rule{}) == std::stoi(row.at("hr1_by_spec")));
    CHECK(matches_plain_hr1(instance));
  }
}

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

}  // namespace
}  // namespace restow::test
