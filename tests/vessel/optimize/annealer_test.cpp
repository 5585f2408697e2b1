#include "vessel/optimize/search/annealer.hpp"

#include "restow/vessel/construct.hpp"
#include "support/plain_vessel.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/optimize/amend/earlier.hpp"
#include "vessel/optimize/search/annealing.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("each move of a vessel's annealer changes each cost by what it predicts") {
  int moves = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_strict_voyage({seed % 5 == 0 ? 40 : 7, 8, 4, 40}, seed));
    const Plan old = single_pass(instance, vessel::hr1_rule);
    const vessel::Earlier earlier(instance, old, 0.1);
    vessel::Ledger ledger(instance, arrival_stowage(instance), seed % 3 == 0 ? &earlier : nullptr);
    ledger.press({0.5, 1 + seed % 2});
    vessel::Annealer annealer = annealer_of(ledger, true);
    for (int step = 0; step < 1000; ++step)
      moves += annealer.step(step % 100 == 0 ? 1000 : 2) ? 1 : 0;
    CHECK(ledger.score().relocations ==
          vessel::Ledger(instance, ledger.stowage).score().relocations);
  }
  CHECK(moves > 4000);
}

TEST_CASE("an audit finds a running sum that is wrong") {
  const auto instance =
      vessel_with(R"({"tiers": 2, "max_weight_40": 10})", box("a", R"("weight": 20)"));
  vessel::Ledger ledger(instance, arrival_stowage(instance));
  ledger.loads(0)[0].weight_40 = 9000;
  vessel::Annealer annealer = annealer_of(ledger, true);
  CHECK_THROWS_WITH(annealer.fill([] { return false; }), doctest::Contains("for faults"));
}

TEST_CASE("outside a window a move costs in proportion to the moment that it adds") {
  const auto instance =
      vessel_with(R"({"tiers": 1, "x": 10}, {"tiers": 1, "x": 20}, {"tiers": 1, "x": 40})",
                  box("a", R"("weight": 20)"), R"(, "balance": [{"x": [-2, -1]}, {}])");
  vessel::Ledger ledger(instance, {{{vessel::Ride::of(instance, 0, 0, 2)}, {}, {}}});
  ledger.press({.mending = 0});  // so that the terminals' work counts for nothing
  const auto price_on = [&](int stack) {
    const std::array<vessel::Edit, 2> edits{{{0, {0}, {}}, {stack, {}, {{ledger.rides(0)[0]}}}}};
    return vessel::Appraiser(ledger).price(edits, {}, 100);
  };
  CHECK(price_on(1) > 0);
  CHECK(price_on(2) == doctest::Approx(3 * price_on(1)));
}

TEST_CASE("a 20 ft that arrives over an empty footing may stay but may not be put back") {
  const std::string single = R"("tiers": 1, "lengths": [20], "halves": 1, "bay": 1, "row": 0)";
  const auto instance = vessel_with("{" + single + R"(, "first_tier": 4, "on": [1]}, {)" + single +
                                        R"(, "first_tier": 2, "footing": true, "under": [1]})",
                                    box("a", R"("origin": 0, "length": 20, "place": [1, 1, 1])"));
  vessel::Ledger ledger(instance, arrival_stowage(instance));
  std::array<vessel::Edit, 1> edit{{{0, {0}, {{ledger.rides(0)[0]}}}}};
  CHECK(vessel::Appraiser(ledger).price(edit, {}, 100) == 0);
  edit[0].added = {{vessel::Ride::of(instance, 0, vessel::aboard, 1)},
                   {vessel::Ride::of(instance, 0, 1, 2)}};
  CHECK(vessel::Appraiser(ledger).price(edit, {}, 100) == vessel::impossible);
}

TEST_CASE("any stowage gives a legal plan and a legal plan's own stowage gives none worse") {
  int rejected = 0;
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({7, 10, 4, 50}, seed));
    vessel::Ledger ledger(instance, arrival_stowage(instance));
    vessel::Annealer annealer = annealer_of(ledger, false);
    for (int step = 0; step < 2000; ++step) annealer.step(5);
    const auto [made, breaks_a_rule] =
        *sequence(instance, ledger.stowage, vessel::Identities::exchanged);
    rejected += breaks_a_rule ? 1 : 0;
    CHECK(score_of(instance, made.plan) == ranked(made.score));
    if (made.score.left_ashore == 0 && count_relocations(made.plan).yard == 0)
      CHECK(ranked(sequence(instance, stowage_of(instance, made.plan), vessel::Identities::kept)
                       ->made.score) <= made.score);
  }
  CHECK(rejected > 50);  // they were annealed hot, and so have faults
}

TEST_CASE(
    "a stowage that the search takes for legal becomes a plan that is as good as it promised") {
  int promises = 0;
  for (int seed = 0; seed < trials(150); ++seed) {
    CAPTURE(seed);
    vessel::Voyage voyage = (seed % 2 == 0 ? random_vessel_voyage : random_strict_voyage)(
        {6, 12, 4, 10 + seed / 3}, seed);
    for (vessel::Box& it : voyage.containers)
      it.place = it.origin == vessel::aboard ? it.place : Slot{};
    const vessel::Instance instance(voyage);
    Supervisor supervisor({});
    vessel::Annealing annealing(instance, arrival_stowage(instance), 1, Random(seed), supervisor);
    for (int round = 0; round <= 100; ++round) {
      annealing.begin_round({round / 100.0});
      annealing.run_part(0, 60);
      annealing.end_round();
    }
    const std::optional<Score> promised = annealing.best_score();
    if (!promised || promised->stranded + promised->broken_locks > 0) continue;
    ++promises;
    const auto [made, rejected] =
        *sequence(instance, annealing.take_stowage(), vessel::Identities::kept);
    CHECK(!rejected);
    CHECK(ranked(made.score) <= ranked(*promised));
  }
  CHECK(promises > trials(90));
}

TEST_CASE("the making of a plan can be given up") {
  const vessel::Instance instance = feeder();
  CHECK(!sequence(instance, arrival_stowage(instance), vessel::Identities::exchanged,
                  [] { return true; }));
}

}  // namespace
}  // namespace restow::test
