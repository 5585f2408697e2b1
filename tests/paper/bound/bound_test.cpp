#include "restow/bound.hpp"

#include "paper/bound/program/pattern_lp.hpp"
#include "restow/generate.hpp"
#include "restow/io.hpp"
#include "restow/random.hpp"
#include "restow/solve.hpp"
#include "support/exhaustive.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("the bound counts lifts that cargo aboard cannot escape") {
  CHECK(lower_bound(instance_from(R"({"ports": 3, "yards": [{"loose": []}, {"loose": []}],
    "ship": {"stacks": 2, "tiers": 3, "height_limit": "none", "onboard": [[2, 3, 3], []]}})"))
            .lower_bound == 2);
  CHECK(lower_bound(instance_from(R"({"ports": 2, "yards": [{"loose": []}],
    "ship": {"stacks": 3, "tiers": 3, "onboard": [[2, 2, 2], [], []]}})"))
            .lower_bound == 2);
}

TEST_CASE("forced lifts are counted however little time there is") {
  const Instance instance = instance_from(R"({"ports": 3, "yards": [{"loose": []}, {"loose": []}],
    "ship": {"stacks": 3, "tiers": 4, "onboard": [[2, 3], [3, 3, 3, 3], []]}})");
  CHECK(lower_bound(instance, {.time_limit = Seconds(0)}).lower_bound == 3);
  CHECK(solve(instance, {.control = {.time_limit = Seconds(0)}}).lower_bound == 3);
}

/// Whether the stack keeps no more than it can hold, and no cargo aboard past its destination.
bool is_workable(const Relaxation& problem, int stack, const Profile& profile) {
  const auto aboard = problem.aboard[stack];
  if (profile.back() != 0 || profile.front() > aboard.size()) return false;
  for (int leg = 0; leg + 1 < problem.ports; ++leg) {
    if (std::max(profile[leg], profile[leg + 1]) > problem.instance.capacity(stack, leg))
      return false;
  }
  for (int level = 0; level < std::ssize(aboard); ++level) {
    if (next_cut(profile, level, 0) > aboard[level]) return false;
  }
  return true;
}

TEST_CASE("pricing returns a profile that is worth what it says and that no neighbour beats") {
  int raised = 0;
  for_all_instances(300, smallest, modest, [&](const Instance& instance) {
    const Relaxation problem(instance);
    Random random(instance.containers());
    BySegment<double> prices(instance.ports());
    for_each_segment(instance.ports(),
                     [&](int from, int to) { prices(from, to) = random.below(9); });
    const auto worth = [&](int block, const Profile& profile) {
      const Relaxation::Effect effect = problem.effect_of(block, profile);
      double total = -effect.lifts;
      for (const auto& [segment, count] : effect.offers) total += prices[segment] * count;
      return total;
    };
    bool sound = true;
    Pricing pricing(problem);
    for (int block = 0; block < std::ssize(problem.blocks); ++block) {
      pricing.solve(prices, problem.blocks[block].ceiling);
      Profile profile;
      const double value = pricing.add_best_profile(problem.blocks[block].stacks[0], profile);
      sound = sound && is_workable(problem, problem.blocks[block].stacks[0], profile) &&
              value == worth(block, profile);
      for (int port = 0; port < instance.ports(); ++port) {
        const int best = profile[port];
        for (int level = 0; level <= instance.ship().tiers; ++level) {
          profile[port] = static_cast<std::uint8_t>(level);
          if (!is_workable(problem, problem.blocks[block].stacks[0], profile)) continue;
          raised += level > best ? 1 : 0;
          sound = sound && worth(block, profile) <= value;
        }
        profile[port] = static_cast<std::uint8_t>(best);
      }
    }
    return sound;
  });
  CHECK(raised > 100);
}

TEST_CASE("the bound is valid at every step on the way") {
  int positive = 0;
  const auto stays_within = [&](const Instance& instance, std::int64_t cost) {
    Supervisor supervisor({});
    PatternLp program(instance, supervisor);
    while (!program.done() && program.bound() <= cost) program.step();
    positive += program.bound() > 0 ? 1 : 0;
    return program.bound() <= cost;
  };
  for_all_instances(trials(300), {4, 1, 2, 1, 2}, {6, 3, 4, 2, 3}, [&](const Instance& instance) {
    return stays_within(instance, exhaustive_optimum(instance));
  });
  CHECK(positive > trials(30));

  const Instance large =
      generate({.ports = 10, .containers = 40'000, .uneven_yards = true, .seed = 4});
  const Plan plan = solve(large, {.iterations = 2000}).plan;
  REQUIRE(verdict(large, plan) == "legal");
  CHECK(stays_within(large, count_relocations(plan).total()));
  CHECK(lower_bound(large).lower_bound == 691);
  CHECK(lower_bound(large, {.time_limit = Seconds(0)}).stopped_by == StopReason::time_limit);
}

TEST_CASE("with many laden stacks the ascent nears the program's bound and never passes a plan") {
  Voyage voyage =
      generate({.ports = 12, .containers = 4000, .stacks = 300, .tiers = 16, .seed = 1}).voyage();
  Random random(1);
  for (int stack = 0; stack < voyage.ship.stacks; ++stack) {
    voyage.onboard.stack_sizes.push_back(random.below(7));
    for (int level = 0; level < voyage.onboard.stack_sizes.back(); ++level)
      voyage.onboard.destinations.push_back(static_cast<Port>(11 - level - random.below(5)));
  }
  const Instance instance(voyage);
  Supervisor supervisor({});
  PatternLp program(instance, supervisor);
  const std::int64_t forced = program.bound();
  while (!program.done() && !program.ascending()) program.step();
  while (program.ascending()) program.step();
  REQUIRE(program.take_ascent_guide());
  const std::int64_t early = program.bound();
  while (!program.done()) program.step();
  CHECK(2 * (early - forced) > program.bound() - forced);
  CHECK(program.bound() <= solve(instance, {.iterations = 100}).relocations.total());
}

TEST_CASE("the bound has the reference values on the paper's instances") {
  for (const auto& [instance, row] : paper_instances()) {
    const std::string name = instance.name();
    CAPTURE(name);
    CHECK(lower_bound(instance).lower_bound == std::stoi(row.at("lp_bound")));
  }
}

TEST_CASE("the bound never passes a proven optimum of set 2") {
  const auto table = published_data("parreno/set_2_reference.csv");
  if (!table) return;
  int compared = 0;
  for (const auto& row : reference_rows(*table)) {
    const auto file = table->parent_path() / "set_2" / (row.at("instance") + ".txt");
    if (row.at("proven_optimal") != "yes" || !std::filesystem::exists(file)) continue;
    CHECK_MESSAGE(lower_bound(read_instance(file)).lower_bound <= std::stoi(row.at("best_known")),
                  file.string());
    ++compared;
  }
  CHECK(compared > 0);
}

}  // namespace
}  // namespace restow::test
