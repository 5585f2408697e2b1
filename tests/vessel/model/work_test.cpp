#include <fmt/core.h>

#include <algorithm>

#include "restow/vessel/generate.hpp"
#include "shared/model/actions.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("the measures of workability are as counted by hand") {
  std::string cargo;
  const auto add = [&](int stack, int tier, int tonnes, int destination) {
    cargo += (cargo.empty() ? "" : ",") +
             box(fmt::format("{}-{}", stack, tier),
                 fmt::format(R"("slot": [{}, {}], "weight": {}, "destination": {})", stack, tier,
                             tonnes, destination));
  };
  add(1, 1, 5, 3);  // the hold, where weights do not matter
  add(1, 2, 20, 3);
  add(2, 1, 10, 3);  // a tower, with one container top-heavy
  add(2, 2, 15, 3);
  add(2, 3, 21, 2);
  add(2, 4, 21, 2);
  add(4, 1, 10, 3);  // within a crane's reach of those
  add(5, 1, 10, 3);
  const auto instance = vessel_with(
      R"({"tiers": 2, "under": [1]}, {"tiers": 4, "on": [1]}, {"tiers": 4, "on": [1], "y": 2.5},
         {"tiers": 1, "x": 19.9}, {"tiers": 1, "x": 40})",
      cargo, R"(, "cranes": [1, 2, 2])");
  const vessel::Workability work =
      assess(instance, solve(instance, {.method = Method::hr1}).plan).workability;
  CHECK(work.put_on_deck == 6);
  CHECK(work.top_heavy == 1);
  CHECK(work.towers == 1);
  CHECK(work.destinations_a_block == 1.25);
  CHECK(work.long_crane == 7 + 2 + 5);
  CHECK(work.berth_moves == 8 + 2 + 5);
  CHECK(work.covers_opened == 2);
}

TEST_CASE("the optimiser's moves go bay by bay and tier by tier") {
  const vessel::Instance instance =
      vessel::generate(feeder().voyage().vessel, {.ports = 4, .yard_tiers = 0});
  int count = 0;
  for (const std::vector<Move>& moves : solve(instance, {.iterations = 50}).plan.ports) {
    const auto turn_of = [&](const Move& move) {
      const bool loads = puts_aboard(move.action);
      const Slot slot = loads ? move.to : move.from;
      const vessel::Stack& stack = instance.stack(slot.stack);
      return std::tuple(loads, stack.bay.value(),
                        (loads ? 1 : -1) * (stack.first_tier.value() + 2 * slot.tier));
    };
    CHECK(std::ranges::is_sorted(moves, {}, turn_of));
    count += static_cast<int>(moves.size());
  }
  CHECK(count > 1000);
}

TEST_CASE("cargo out of gauge goes low on deck") {
  std::string cargo = box("tall", R"("height": 3.5, "stackable": false)");
  for (const char* id : {"a", "b", "c", "d", "e"}) cargo += "," + box(id);
  const auto instance = vessel_with(R"({"tiers": 6}, {"tiers": 6, "y": 5})", cargo);
  const Plan plan = solve(instance, {.iterations = 20}).plan;
  CHECK(std::ranges::find(plan.ports[0], 0, &Move::container)->to.tier <= 1);
}

}  // namespace
}  // namespace restow::test
