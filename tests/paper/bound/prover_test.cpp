#include "paper/bound/prover.hpp"

#include "paper/optimize/layout/layout_state.hpp"
#include "paper/optimize/layout/rounding.hpp"
#include "restow/bound.hpp"
#include "restow/generate.hpp"
#include "restow/io.hpp"
#include "restow/solve.hpp"
#include "support/exhaustive.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

constexpr std::int64_t unknown = 1'000'000;

Instance without_yards(const Instance& instance) {
  Voyage voyage = instance.voyage();
  for (Yard& yard : voyage.yards) yard = {.cargo = {yard.cargo.destinations}};
  return Instance(voyage);
}

/// The sweep's optimum, or -1 if its layout does not bear that out.
std::int64_t swept(const Instance& instance) {
  const Relaxation problem(instance);
  Supervisor supervisor({});
  Sweep sweep(problem, supervisor);
  for (std::int64_t before = 0; !sweep.done(); before = sweep.bound()) {
    sweep.step();
    if (sweep.bound() < before) return -1;
  }
  const ShipSpace space(instance, ShipSpace::Depth::whole);
  Random random(1);
  const LayoutState state(space, rounded_layout(space, problem, sweep.solution().value(), random));
  return state.lacking().empty() && state.lifts() == sweep.bound() ? sweep.bound() : -1;
}

/// The bounds of the linear program, and of branching for so many steps at most.
std::pair<std::int64_t, std::int64_t> branched(const Instance& instance, int steps) {
  Supervisor supervisor({});
  PatternLp program(instance, supervisor);
  while (!program.done()) program.step();
  const std::int64_t relaxed = program.bound();
  BranchAndPrice tree(program);
  std::int64_t highest = relaxed;
  for (int step = 0; step < steps && !tree.done(); ++step) {
    tree.step(unknown);
    highest = std::max(highest, tree.bound());
  }
  return {relaxed, highest};
}

/// A full narrow ship, on which the linear program is weak, with a ragged hull and cargo aboard.
Voyage awkward_voyage(int stacks, int tiers, std::uint64_t seed) {
  Voyage voyage =
      generate({.ports = 8, .stacks = stacks, .tiers = tiers, .full_ship = true, .seed = seed})
          .voyage();
  Random random(seed);
  std::vector<Port>& first = voyage.yards[0].cargo.destinations;
  voyage.ship.tiers = tiers + 1;
  for (int stack = 0; stack < stacks; ++stack) {
    voyage.ship.floor.push_back(random.below(2));
    voyage.ship.ceiling.push_back(voyage.ship.floor.back() + tiers);
    voyage.onboard.stack_sizes.push_back(seed % 2 == 0 ? random.below(3) : 0);
    for (int level = 0; level < voyage.onboard.stack_sizes.back(); ++level) {
      std::swap(first[random.below(static_cast<int>(first.size()))], first.back());
      voyage.onboard.destinations.push_back(first.back());
      first.pop_back();
    }
  }
  return voyage;
}

TEST_CASE("the sweep finds the fewest lifts of a tiny ship, and branching never passes them") {
  int positive = 0;
  for_all_instances(trials(250), {4, 1, 2, 1, 2}, {7, 3, 4, 2, 3}, [&](const Instance& given) {
    const Instance instance = without_yards(given);
    const int optimum = exhaustive_optimum(instance);
    positive += optimum > 0 ? 1 : 0;
    return swept(instance) == optimum && branched(instance, 2000).second <= optimum;
  });
  CHECK(positive > trials(25));
}

TEST_CASE("branching and the search enclose the sweep's optimum where the linear program is weak") {
  int raised = 0;
  int met = 0;
  for (int seed = 0; seed < trials(36); ++seed) {
    CAPTURE(seed);
    const Instance instance(awkward_voyage(2 + seed % 3, 5, seed));
    const std::int64_t optimum = swept(instance);
    const auto [relaxed, bound] = branched(instance, 500);
    REQUIRE(bound <= optimum);
    REQUIRE(solve(instance, {.iterations = 100}).relocations.total() >= optimum);
    raised += relaxed < optimum ? 1 : 0;
    met += relaxed < optimum && bound == optimum ? 1 : 0;
  }
  CHECK(raised > trials(10));
  CHECK(met > 0);
}

TEST_CASE("branching is valid with more laden stacks than blocks") {
  int raised = 0;
  for (std::uint64_t seed = 0; seed < 40; seed += 2) {
    CAPTURE(seed);
    // The added stacks have one slot each, and what is in it stays to the end. Nothing is gained by
    // moving it, so the optimum is at most that of the narrow ship.
    Voyage voyage = awkward_voyage(2, 5, seed);
    voyage.ship.height_limit = HeightLimit::none;
    const std::int64_t narrow = swept(Instance(voyage));
    for (; voyage.ship.stacks < 80; ++voyage.ship.stacks) {
      voyage.ship.floor.push_back(voyage.ship.tiers - 1);
      voyage.ship.ceiling.push_back(voyage.ship.tiers);
      voyage.onboard.stack_sizes.push_back(1);
      voyage.onboard.destinations.push_back(static_cast<Port>(voyage.ports - 1));
    }
    const auto [relaxed, bound] = branched(Instance(voyage), 500);
    CHECK(bound <= narrow);
    raised += bound > relaxed ? 1 : 0;
  }
  CHECK(raised > 2);
}

TEST_CASE("the prover's bound holds whenever it is stopped") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    // Twelve tiers make seven stacks too many for the sweep.
    const bool wide = seed % 3 == 0;
    const Instance instance(awkward_voyage(wide ? 7 : 3, wide ? 12 : 5, seed));
    const std::int64_t cost =
        wide ? solve(instance, {.iterations = 200}).relocations.total() : swept(instance);
    Supervisor supervisor({});
    Prover prover(instance, true, supervisor);
    const auto stop_at = static_cast<int>(seed * seed / 40);
    for (int step = 0; step < stop_at + 20 && prover.need() != Prover::Need::none; ++step) {
      if (step == stop_at) supervisor.halt(StopReason::interrupt);
      prover.step(unknown, {});
      REQUIRE(prover.bound() <= cost);
    }
  }
}

TEST_CASE("a coarse program's prices give a valid bound, and with every leg the whole program's") {
  int positive = 0;
  for_all_instances(300, {5, 1, 2, 1, 2}, {7, 3, 4, 2, 3}, [&](const Instance& instance) {
    const auto bound_with = [&](int legs) {
      Supervisor supervisor({});
      PatternLp program(instance, supervisor);
      CoarseLp coarse(program.problem(), legs, {}, supervisor);
      while (!coarse.done()) coarse.step();
      program.try_prices(coarse.prices());
      return program.bound();
    };
    const std::int64_t coarse = bound_with(instance.legs() - 1);
    positive += coarse > forced_lifts(instance) ? 1 : 0;
    return coarse <= swept(instance) &&
           bound_with(instance.legs()) == lower_bound(instance).lower_bound;
  });
  CHECK(positive > 0);
}

TEST_CASE("auto proves what the linear program cannot") {
  const auto proves = [](const Instance& instance) {
    const Result result = solve(instance, {.iterations = 2'000'000});
    const Bound exact = lower_bound(instance, {.time_limit = Seconds(500)});
    CHECK(exact.stopped_by == StopReason::finished);
    CHECK(exact.lower_bound == result.relocations.total());
    CHECK(result.lower_bound == result.relocations.total());
    CHECK(lower_bound(instance).lower_bound < exact.lower_bound);
    CHECK(result.plan.proof.value().lower_bound == exact.lower_bound);
  };
  proves(generate({.ports = 12, .stacks = 3, .tiers = 8, .full_ship = true, .seed = 1}));
  proves(generate({.ports = 8, .containers = 50'000, .uneven_yards = true, .seed = 1004}));
}

TEST_CASE("no exact method contradicts a published optimum of set 2") {
  const auto table = published_data("parreno/set_2_reference.csv");
  if (!table) return;
  int compared = 0;
  for (const auto& row : reference_rows(*table)) {
    const auto file = table->parent_path() / "set_2" / (row.at("instance") + ".txt");
    if (!std::filesystem::exists(file)) continue;
    const Instance instance = read_instance(file);
    if (instance.ports() > 8) continue;
    INFO(file.string());
    const int known = std::stoi(row.at("best_known"));
    CHECK(branched(instance, 60).second <= known);
    if (instance.ship().stacks > 4 || row.at("proven_optimal") != "yes") continue;
    CHECK(swept(instance) == known);
    ++compared;
  }
  CHECK(compared > 0);
}

}  // namespace
}  // namespace restow::test
