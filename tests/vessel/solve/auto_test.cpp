#include <algorithm>

#include <fmt/format.h>
#include "restow/vessel/bound.hpp"
#include "restow/vessel/generate.hpp"
#include "support/exhaustive_vessel.hpp"
#include "vessel/construct/rules/pass.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE(
    "on tiny vessels the bounds and the result enclose the optimum and the result nearly always "
    "meets it") {
  const int voyages = trials(300);
  int met = 0;
  int beyond_hr1 = 0;
  int bounded = 0;
  for (int seed = 0; seed < voyages; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({4, 4, 2, 6}, seed));
    const Score optimum = exhaustive_optimum(instance);
    const Result result = solve(instance, {.iterations = 40});
    const Score score = score_of(instance, result.plan);
    CHECK(optimum <= score);
    CHECK(score.stranded == optimum.stranded);
    CHECK(result.warnings.empty());
    CHECK(least_ashore(instance) <= optimum.left_ashore);
    CHECK(result.lower_bound.value() <= optimum.relocations);
    met += score == optimum ? 1 : 0;
    beyond_hr1 +=
        optimum < score_of(instance, solve(instance, {.method = Method::hr1}).plan) ? 1 : 0;
    bounded += result.lower_bound > 0 ? 1 : 0;
  }
  if (!few_trials()) CHECK(met >= voyages * 95 / 100);
  CHECK(beyond_hr1 > voyages / 10);
  CHECK(bounded > voyages / 30);
}

TEST_CASE("odd vessels always get a legal plan that is no worse than HR1's") {
  for (int seed = 0; seed < trials(60); ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage(
        {seed % 10 == 0 ? 60 : 8, 1 + seed, seed % 7 == 0 ? 30 : 5, seed % 3 == 0 ? 600 : 60},
        seed));
    const Result result = solve(instance, {.iterations = 20});
    CHECK(score_of(instance, result.plan) <=
          score_of(instance, solve(instance, {.method = Method::hr1}).plan));
    CHECK(least_ashore(instance) <= result.left_ashore);
    CHECK(result.warnings.empty());
  }
}

TEST_CASE("a search ends once it meets its bounds on cargo ashore and on relocations") {
  const auto overbooked = vessel_with(
      R"({"tiers": 1})", box("a", R"("destination": 2)") + "," + box("b", R"("destination": 2)") +
                             "," + box("c", R"("origin": 2)") + "," + box("d", R"("origin": 2)") +
                             "," + box("e", R"("zone": "nowhere")"));
  CHECK(least_ashore(overbooked) == 3);
  const Result result = solve(overbooked, {.control = {.time_limit = Seconds(500)}});
  CHECK(result.left_ashore == 3);
  CHECK(result.stopped_by == StopReason::finished);
  CHECK(result.work_done < 20);  // a look for a more workable plan
}

TEST_CASE("a vessel with nothing to load has half a second unless it is given a limit") {
  const auto bare = vessel_with(R"({"tiers": 1})", box("a", R"("origin": 0, "place": [1, 1])"));
  CHECK(time_limit_of(bare, {}) == Seconds(0.5));
  CHECK(time_limit_of(bare, {.control = {.time_limit = Seconds(7)}}) == Seconds(7));
  CHECK(time_limit_of(bare, {.iterations = 1}) == std::nullopt);
  CHECK(time_limit_of(feeder(), {}) == Seconds(10));
}

TEST_CASE("a request to stop ends a vessel's run in the middle of its pass") {
  const vessel::Instance instance = feeder();
  std::stop_source source;
  int calls = 0;
  const auto stopping = [&](const vessel::ShipView& ship, const vessel::Box& it, Random& random) {
    source.request_stop();
    ++calls;
    return hr1_rule(ship, it, random);
  };
  const vessel::ScoredPlan hr1 = make_pass(instance, vessel::hr1_rule, Random(0));
  const MultiStartResult best =
      race_passes(instance, stopping, 5, &hr1, {.threads = 1, .stop = source.get_token()});
  CHECK(calls < 100);
  CHECK(best.runs == 0);
  CHECK(best.stopped_by == StopReason::interrupt);
  CHECK(best.plan == hr1.plan);
}

TEST_CASE("the bound counts what cargo aboard forces in stacks and on covers") {
  const auto at = [](const char* id, int destination, const std::string& place) {
    return box(id,
               fmt::format(R"("origin": 0, "destination": {}, "place": {})", destination, place));
  };
  const auto instance = vessel_with(R"({"tiers": 2, "under": [1]}, {"tiers": 2, "on": [1]})",
                                    at("a", 2, "[1, 1]") + "," + at("b", 3, "[1, 2]") + "," +
                                        at("c", 3, "[2, 1]") + "," + at("d", 2, "[2, 2]"));
  CHECK(lower_bound(instance).lower_bound == 2);
  CHECK(solve(instance).stopped_by == StopReason::optimal);
  CHECK(least_ashore(vessel_with(R"({"tiers": 1})", box("a") + "," + box("b") + "," + box("c"))) ==
        2);
}

TEST_CASE("a vessel's budgeted run gives the same plan on any number of threads and gains on HR1") {
  const vessel::Instance instance =
      vessel::generate(vessel::read_vessel(source_path("data/vessels/post-panamax.json")),
                       {.ports = 5, .fullness = 0.9});
  const auto on = [&](int threads) {
    return solve(instance, {.control = {.threads = threads}, .iterations = 300});
  };
  const Result alone = on(1);
  CHECK(alone.plan == on(2).plan);
  CHECK(alone.warnings.empty());
  CHECK(score_of(instance, alone.plan) <
        score_of(instance, solve(instance, {.method = Method::hr1}).plan));
}

TEST_CASE("a vessel's result is never worse than its initial plan") {
  const vessel::Instance instance = feeder();
  const Plan good = solve(instance, {.iterations = 500}).plan;
  CHECK(score_of(instance, solve(instance, {.iterations = 2, .initial = good}).plan) <=
        score_of(instance, good));
  CHECK(refusal([&] { static_cast<void>(solve(instance, {.initial = Plan{}})); }) ==
        Has("initial plan is illegal"));
}

TEST_CASE("a generated voyage is as full as asked and has stacked yards of one length") {
  const vessel::Vessel ship = feeder().voyage().vessel;
  const vessel::Instance instance =
      vessel::generate(ship, {.ports = 8, .fullness = 0.7, .containers = 1500});
  CHECK(instance.containers() == 1500);
  int capacity = 0;
  for (const vessel::Stack& stack : ship.stacks) capacity += 2 * stack.tiers;
  std::vector<int> teu(instance.legs());
  std::map<std::pair<int, int>, int> lengths;
  for (const vessel::Box& it : instance.voyage().containers) {
    for (int leg = it.origin; leg < it.destination; ++leg) teu[leg] += it.length / 20;
    CHECK(it.place.given());
    CHECK(lengths.try_emplace({it.origin, it.place.stack}, it.length).first->second == it.length);
  }
  CHECK(std::ranges::max(teu) <= 0.7 * capacity);
  CHECK(std::ranges::min(teu) >= 0.68 * capacity);
  CHECK(refusal([&] {
          static_cast<void>(vessel::generate(ship, {.ports = 3, .containers = 9000}));
        }) == Has("not 9,000"));
}

}  // namespace
}  // namespace restow::test
