// The rules and limits that a voyage may add to those of its stacks.

#include <ranges>
#include "restow/vessel/bound.hpp"
#include "restow/vessel/generate.hpp"
#include "support/exhaustive_vessel.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("on tiny vessels with every rule the result is nearly always the best plan") {
  int voyages = 0;
  int met = 0;
  int hard = 0;
  for (int seed = 0; seed < trials(250); ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_strict_voyage({3, 4, 2, 5}, seed));
    const Score optimum = exhaustive_optimum(instance);
    const std::optional<Result> result = solved(instance, {.iterations = 40});
    if (optimum == Score::worst()) {
      CHECK(!result);
      continue;
    }
    ++voyages;
    if (!result) continue;
    const Score score = score_of(instance, result->plan);
    CHECK(optimum <= score);
    CHECK(result->warnings.empty());
    CHECK(result->lower_bound.value() <= optimum.relocations);
    met += score == optimum ? 1 : 0;
    const std::optional<Result> hr1 = solved(instance, {.method = Method::hr1});
    hard += hr1 && std::ssize(hr1->unseaworthy_legs) > optimum.unseaworthy_legs ? 1 : 0;
  }
  CHECK(met >= voyages * 95 / 100);
  if (!few_trials()) CHECK(hard > voyages / 10);
}

TEST_CASE("every method keeps to weight order and pairs and locks on odd vessels") {
  int plans = 0;
  for (int seed = 0; seed < trials(60); ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(
        random_strict_voyage({6, 1 + seed, 5, seed % 3 == 0 ? 300 : 40}, seed));
    CHECK(vessel::parse_instance(format_instance(instance), "").voyage() == instance.voyage());
    for (const Method method : {Method::hr1, Method::hr2, Method::automatic}) {
      const std::optional<Result> result =
          solved(instance, {.method = method, .runs = 3, .iterations = 15});
      if (!result) continue;
      ++plans;
      CHECK(!check(instance, result->plan));
      CHECK(result->warnings.empty());
    }
  }
  CHECK(plans > trials(130));
}

TEST_CASE("the checker holds a plan to weight order and pairs and locks") {
  const auto fault = [](const std::string& cargo, const std::string& rules, std::vector<Move> moves,
                        std::vector<Half> halves) {
    const auto instance = vessel_with(R"({"tiers": 2}, {"tiers": 2, "under": [1]})", cargo, rules);
    Plan plan{{moves, {}, {}}};
    plan.halves = {halves, {}, {halves.rbegin(), halves.rend()}};
    for (const Move& move : std::views::reverse(moves))
      plan.ports[2].push_back({Action::discharge, move.container, move.to});
    const auto violation = check(instance, plan);
    return violation ? std::string(to_string(violation->code)) : "";
  };
  const auto load = [](Container container, Slot to) {
    return Move{Action::load, container, {}, to};
  };
  const std::string twenties =
      box("a", R"("length": 20, "weight": 4)") + "," + box("b", R"("length": 20, "weight": 6)");
  const std::vector halves{Half::fore, Half::aft, Half::both};
  for (const int stack : {0, 1}) {
    const std::vector moves{load(0, {stack, 0}), load(1, {stack, 0}), load(2, {stack, 1})};
    const std::string order = R"(, "weight_order": {"deck": 5})";
    CHECK(fault(twenties + "," + box("c", R"("weight": 15)"), order, moves, halves).empty());
    CHECK(fault(twenties + "," + box("c", R"("weight": 15.001)"), order, moves, halves) ==
          (stack == 0 ? "weight_order" : ""));
  }
  const std::string paired = R"(, "paired_20ft": true)";
  CHECK(
      fault(twenties, paired, {load(0, {0, 0}), load(1, {0, 0})}, {Half::fore, Half::aft}).empty());
  CHECK(fault(twenties, paired, {load(0, {0, 0}), load(1, {0, 1})}, {Half::fore, Half::fore}) ==
        "unpaired");
  const std::string locked = box("a", R"("slot": [2, 1])");
  CHECK(fault(locked, "", {load(0, {1, 0})}, {Half::both}).empty());
  CHECK(fault(locked, "", {}, {}).empty());
  CHECK(fault(locked, "", {load(0, {0, 0})}, {Half::both}) == "locked");
}

TEST_CASE("HR1 props up a locked container and leaves only an odd 20 ft ashore") {
  const std::string short_one = R"("length": 20)";
  const auto instance =
      vessel_with(R"({"tiers": 3}, {"tiers": 3})",
                  box("a", R"("slot": [2, 3])") + "," + box("b") + "," + box("c", short_one) + "," +
                      box("d", short_one) + "," + box("e", short_one) + "," + box("f"),
                  R"(, "paired_20ft": true)");
  const vessel::Outcome outcome = assess(instance, solve(instance, {.method = Method::hr1}).plan);
  REQUIRE(outcome.left_ashore.size() == 1);
  CHECK(outcome.left_ashore[0].reason == vessel::Reason::unpaired);
}

TEST_CASE("a generated voyage with dangerous goods gets a plan that is seaworthy and workable") {
  const vessel::Instance instance = vessel::generate(
      feeder().voyage().vessel,
      {.ports = 4, .fullness = 0.75, .yard_tiers = 0, .seed = 2, .dangerous = 0.05});
  CHECK(count_to_load(instance).dangerous > 20);
  const vessel::Outcome rough = assess(instance, solve(instance, {.method = Method::hr1}).plan);
  CHECK(!rough.too_close.empty());
  const Result result = solve(instance, {.iterations = 400});
  CHECK(result.optimal());
  const vessel::Workability work = assess(instance, result.plan).workability;
  CHECK(work.top_heavy * 50 <= work.put_on_deck);
  CHECK(work.destinations_a_block < 1.4);
  CHECK(work.berth_moves <= rough.workability.berth_moves);
}

}  // namespace
}  // namespace restow::test
