#include <fmt/format.h>

#include "restow/vessel/construct.hpp"
#include "support/plain_vessel.hpp"
#include "vessel/construct/rules/pass.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("on odd vessels HR1 is its plain version and every pass is legal at its own score") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({7, 2 + seed % 90, 5, 10 + seed}, seed));
    CHECK(single_pass(instance, vessel::hr1_rule) == single_pass(instance, plain_vessel_hr1));
    const vessel::ScoredPlan made = make_pass(instance, vessel::hr2_rule, Random(seed));
    CHECK(score_of(instance, made.plan) == made.score);
  }
}

TEST_CASE("HR1 fills holds before decks and opens a cover only to make room") {
  const std::string stacks = R"({"tiers": 2, "on": [1]}, {"tiers": 1, "under": [1]})";
  CHECK(single_pass(vessel_with(stacks, box("a")), vessel::hr1_rule).ports[0].at(0).to ==
        Slot{1, 0});
  const std::string one_more = box("a", R"("origin": 0, "place": [1, 1])") + "," + box("b");
  const auto roomy = vessel_with(stacks, one_more);
  CHECK(score_of(roomy, single_pass(roomy, vessel::hr1_rule)) == Score{});
  const auto full = vessel_with(stacks, one_more + "," + box("c"));
  CHECK(score_of(full, single_pass(full, vessel::hr1_rule)) == Score{.relocations = 1});
}

TEST_CASE("HR2 on a vessel gives one plan on any number of threads and is no worse than HR1") {
  const vessel::Instance instance = feeder();
  const auto plan_on = [&](int threads) {
    return solve(instance, {.method = Method::hr2, .control = {.threads = threads}, .runs = 20})
        .plan;
  };
  CHECK(plan_on(1) == plan_on(2));
  CHECK(score_of(instance, plan_on(2)) <=
        score_of(instance, single_pass(instance, vessel::hr1_rule)));
  CHECK(score_of(instance, multi_start(instance, vessel::hr2_rule, 20).plan) <
        score_of(instance, single_pass(instance, vessel::hr2_rule)));
}

TEST_CASE("a vessel's rule sees what each stack holds with its weight and height") {
  const auto instance =
      vessel_with(R"({"tiers": 4})", box("a", R"("length": 20, "weight": 20, "height": 2.9)") +
                                         "," + box("b", R"("length": 20, "weight": 15)") + "," +
                                         box("c", R"("weight": 9)") + "," + box("d"));
  std::vector<std::string> seen;
  const auto watching = [&](const vessel::ShipView& ship, const vessel::Box& it, Random& random) {
    const auto [fore, aft, weight, height] = ship.contents(0);
    seen.push_back(
        fmt::format("{} | {} | {} {}", fmt::join(fore, " "), fmt::join(aft, " "), weight, height));
    CHECK_THROWS_AS(static_cast<void>(ship.contents(1)), std::out_of_range);
    return hr1_rule(ship, it, random);
  };
  static_cast<void>(single_pass(instance, watching));
  CHECK(seen.front() == " |  | 0 0");
  CHECK(seen.back() == "0 2 | 1 2 | 44000 5491");
}

TEST_CASE("a vessel's rule may not pick a stack that does not fit") {
  const auto stubborn = [](const vessel::ShipView&, const vessel::Box&, Random&) { return 0; };
  CHECK_THROWS_AS(static_cast<void>(single_pass(feeder(), stubborn)), std::logic_error);
}

}  // namespace
}  // namespace restow::test
