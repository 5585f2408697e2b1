#include "vessel/optimize/search/annealer.hpp"

#include <numeric>

#include "support/plain_vessel.hpp"
#include "vessel/construct/stowage/sequencing.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("each move of a vessel's annealer changes the cost by what it predicts") {
  int moves = 0;
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({seed % 5 == 0 ? 40 : 7, 8, 4, 40}, seed));
    vessel::Ledger ledger(instance, arrival_stowage(instance));
    vessel::Annealer annealer = annealer_of(ledger, vessel::Trim(instance));
    double cost = recount(instance, ledger.stowage, annealer.ashore());
    for (int step = 0; step < 1000; ++step) {
      const float predicted = annealer.step(step % 100 == 0 ? 1000 : 2);
      const double before =
          std::exchange(cost, recount(instance, ledger.stowage, annealer.ashore()));
      REQUIRE(std::abs(cost - before - predicted) < 0.01);
      moves += predicted != 0 ? 1 : 0;
    }
  }
  CHECK(moves > 2000);
}

TEST_CASE("outside a window a move also costs in proportion to the moment that it adds") {
  vessel::Voyage voyage = feeder().voyage();
  std::erase_if(voyage.containers, [](const vessel::Box& box) { return box.place.tier > 0; });
  voyage.balance.assign(voyage.ports - 1, {vessel::Window{-200, -199}});
  const vessel::Instance instance(voyage);
  vessel::Ledger ledger(instance,
                        stowage_of(instance, solve(instance, {.method = Method::hr1}).plan));
  vessel::Trim trim(instance);
  trim.review(masses_of(instance, ledger.stowage), 0, false);
  vessel::Annealer annealer = annealer_of(ledger, trim);
  const auto moment = [&] {
    const auto masses = masses_of(instance, ledger.stowage);
    return std::accumulate(
        masses.begin(), masses.end(), 0.0,
        [](double sum, const vessel::Mass& mass) { return sum + mass.moment[0]; });
  };
  std::vector<double> rates;
  while (rates.size() < 20) {
    const double before = moment();
    double rest = recount(instance, ledger.stowage, {});
    rest += annealer.step(1);
    rest -= recount(instance, ledger.stowage, {});
    if (std::abs(moment() - before) > 1e5) rates.push_back(rest / (moment() - before));
  }
  CHECK(std::ranges::min(rates) > 0);
  CHECK(std::ranges::max(rates) < 1.02 * std::ranges::min(rates));
}

TEST_CASE("any stowage gives a legal plan and a legal plan's own stowage gives none worse") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    vessel::Voyage voyage = random_vessel_voyage({7, 10, 4, 50}, seed);
    const vessel::Instance instance(voyage);
    vessel::Ledger ledger(instance, arrival_stowage(instance));
    vessel::Annealer annealer = annealer_of(ledger, vessel::Trim(instance));
    for (int step = 0; step < 2000; ++step) annealer.step(5);
    const vessel::ScoredPlan made =
        sequence(instance, ledger.stowage, vessel::Identities::exchanged);
    CHECK(score_of(instance, made.plan) == made.score);
    if (made.score.left_ashore == 0 && count_relocations(made.plan).yard == 0)
      CHECK(sequence(instance, stowage_of(instance, made.plan), vessel::Identities::kept).score <=
            made.score);
  }
}

}  // namespace
}  // namespace restow::test
