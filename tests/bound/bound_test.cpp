#include "restow/bound.hpp"

#include "bound/pattern_lp.hpp"
#include "restow/generate.hpp"
#include "restow/io.hpp"
#include "restow/random.hpp"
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

TEST_CASE("pricing returns a profile that is worth what it says and that no neighbour beats") {
  for_all_instances(300, smallest, modest, [](const Instance& instance) {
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
      sound = sound && value == worth(block, profile);
      for (std::uint8_t& level : profile) {
        if (level > 0) --level;
        sound = sound && worth(block, profile) <= value;
      }
    }
    return sound;
  });
}

TEST_CASE("the bound is valid at every step on the way") {
  const Instance instance =
      generate({.ports = 10, .containers = 40'000, .uneven_yards = true, .seed = 4});
  const Bound final = lower_bound(instance);
  CHECK(final.lower_bound == 691);
  Supervisor supervisor({});
  PatternLp program(instance, supervisor);
  while (!program.done()) {
    program.step();
    REQUIRE(program.bound() <= final.lower_bound);
  }
  CHECK(lower_bound(instance, {.time_limit = Seconds(0)}).stopped_by == StopReason::time_limit);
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
