// Every search keeps its costs up to date move by move. These tests recount them from scratch.

#include "paper/optimize/stowage/sequencing.hpp"
#include "paper/optimize/stowage/yard_annealer.hpp"
#include "restow/construct.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

Stowage hr1_stowage(const ShipSpace& space, Random& random) {
  return {space, layout_of(space, single_pass(space.instance(), Hr1Rule{})), random};
}

TEST_CASE("the annealer's running costs equal a recount") {
  int with_yard_cost = 0;
  for_all_instances(200, {4, 1, 2, 2, 2}, {9, 5, 6, 3, 5}, [&](const Instance& instance) {
    const ShipSpace space(instance);
    Random random(1);
    YardAnnealer annealer(hr1_stowage(space, random), random);
    for (const float temperature : {3.0F, 1.0F, 0.3F}) {
      annealer.advance(temperature, 0);
      std::int64_t yard_cost = 0;
      for (int port = 0; port < instance.legs(); ++port) {
        yard_cost += YardSequencer().cost(annealer.stowage(), port,
                                          annealer.stowage().kept_in(port), annealer.seeds()[port]);
      }
      with_yard_cost += yard_cost > 0 ? 1 : 0;
      if (annealer.lifts() != annealer.stowage().count_lifts() || annealer.yard_cost() != yard_cost)
        return false;
    }
    return true;
  });
  CHECK(with_yard_cost > 50);
}

TEST_CASE("any stowage becomes a legal plan however cramped the yards") {
  int repaired = 0;
  int dug = 0;
  for_all_instances(500, {4, 1, 2, 1, 2}, {9, 5, 6, 3, 5}, [&](const Instance& instance) {
    const ShipSpace space(instance);
    Random random(1);
    YardAnnealer shuffler(hr1_stowage(space, random), random);
    shuffler.advance(100, 0);
    const auto made = sequence_yards(shuffler.stowage(), {2}, random, {}, [] { return false; });
    repaired += made->repair_lifts > 0 ? 1 : 0;
    dug += count_relocations(made->plan).yard > 0 ? 1 : 0;
    return verdict(instance, made->plan) == "legal";
  });
  CHECK(repaired > 5);
  CHECK(dug > 50);
}

}  // namespace
}  // namespace restow::test
