#include <array>
#include <optional>
#include <vector>

#include "paper/construct/hr2.hpp"
#include "restow/construct.hpp"
#include "restow/detail/race_passes.hpp"
#include "restow/generate.hpp"
#include "restow/rules/hr2.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

/// HR2's rule without its promise to fill stacks, so that it is asked about every container.
struct OneByOneHr2 {
  static int choose(const ShipView& ship, int destination, Random& random) {
    return Hr2Rule::choose(ship, destination, random);
  }
};

/// HR2 with no shortcut: every run is played in full, and its moves are counted.
Plan plain_hr2(const Instance& instance, int runs, std::uint64_t seed) {
  Plan best = single_pass(instance, Hr1Rule{});
  for (int run = 0; run < runs; ++run) {
    Plan plan = single_pass(instance, OneByOneHr2{}, Random(seed, run));
    if (count_relocations(plan).total() < count_relocations(best).total()) best = std::move(plan);
  }
  best.seed = seed;
  return best;
}

TEST_CASE("HR2's shortcuts do not change its plan and it is never worse than HR1") {
  int improved = 0;
  for_all_instances(trials(600), {4, 2, 2, 2, 2}, modest, [&](const Instance& instance) {
    const Plan plan = hr2(instance, 40, {.seed = 7}).plan;
    const std::int64_t gain =
        single_pass_cost(instance, Hr1Rule{}) - count_relocations(plan).total();
    improved += gain > 0 ? 1 : 0;
    return gain >= 0 && plan == plain_hr2(instance, 40, 7) && verdict(instance, plan) == "legal";
  });
  CHECK(improved > trials(50));
}

TEST_CASE("a run is given up only if it would have cost as much as its cutoff") {
  int foreseen = 0;
  for_all_instances(600, {4, 2, 2, 2, 2}, modest, [&](const Instance& instance) {
    const detail::YardOrder order(instance);
    const std::vector<detail::Tally> yards = detail::cargo_by_port(instance, order);
    const auto run_below = [&](std::int64_t cutoff) -> std::optional<std::int64_t> {
      detail::Pass pass(instance, order);
      detail::UntilBeaten watcher(yards, cutoff);
      if (pass.run(Hr2Rule{}, Random(5), watcher)) return pass.cost();
      foreseen += pass.cost() < cutoff ? 1 : 0;
      return std::nullopt;
    };
    const std::int64_t cost = single_pass_cost(instance, OneByOneHr2{}, Random(5));
    return run_below(cost + 1) == cost && run_below(cost).value_or(cost) == cost;
  });
  CHECK(foreseen > 50);
}

TEST_CASE("placing a whole yard as HR2 draws again where Random does") {
  constexpr int stacks = 50'000;
  const std::vector<Port> cargo(20, 3);
  const Instance instance({.ports = 4,
                           .ship = {stacks, 2, HeightLimit::none},
                           .onboard = {std::vector<Port>(stacks, 2), std::vector(stacks, 1)},
                           .yards = {{.cargo = {cargo}}, {}, {}}});
  std::uint64_t seed = 0;
  while (!detail::unfair((Random(seed).next() >> 32) * stacks, stacks)) ++seed;

  detail::ShipState fast(instance);
  fast.arrive();
  fast.open_stacks();
  detail::ShipState plain = fast;
  CHECK(fast.place_as_hr2(cargo, Random(seed), INT64_MAX).empty());
  Random random(seed);
  for (const Port destination : cargo) {
    const int stack = plain.open().draw(random);  // it blocks wherever it goes
    if (plain.place(stack, destination, 1)) plain.refile(stack, destination, 1);
    CHECK(fast.height(stack) == 2);
  }
  CHECK(fast.certain_lifts() == plain.certain_lifts());
}

TEST_CASE("HR2 gives the same plan on 1 and 2 and 8 threads") {
  for_all_instances(40, {6, 5, 3, 5, 3}, {12, 80, 8, 60, 6}, [](const Instance& instance) {
    const auto plan_on = [&](int threads) {
      return hr2(instance, 300, {.seed = 3, .threads = threads}).plan;
    };
    return plan_on(1) == plan_on(2) && plan_on(1) == plan_on(8);
  });
}

TEST_CASE("HR2 draws uniformly from the open stacks") {
  const Instance instance =
      instance_from(R"({"ports": 4, "yards": [{"loose": [4]}, {"loose": []}, {"loose": []}],
    "ship": {"stacks": 4, "tiers": 2, "onboard": [[2], [3, 3], [3], [3]]}})");
  std::array<int, 4> chosen{};
  for (int run = 0; run < 3000; ++run) {
    ++chosen.at(single_pass(instance, Hr2Rule{}, Random(0, run)).ports[0][0].to.stack);
  }
  CHECK(chosen[1] == 0);
  for (const int stack : {0, 2, 3}) CHECK(std::abs(chosen.at(stack) - 1000) < 100);
}

TEST_CASE("a stopped HR2 returns its best plan so far") {
  const Instance instance = generate({.ports = 10, .containers = 2000});
  std::stop_source source;
  const Control control{.stop = source.get_token(),
                        .on_progress = [&](const Progress&) { source.request_stop(); }};
  const MultiStartResult stopped = hr2(instance, 1'000'000'000, control);
  CHECK(stopped.stopped_by == StopReason::interrupt);
  CHECK(verdict(instance, stopped.plan) == "legal");
  CHECK(hr2(instance, 100, {.time_limit = Seconds(0)}).stopped_by == StopReason::time_limit);
}

}  // namespace
}  // namespace restow::test
