#include "restow/vessel/bound.hpp"

#include "restow/random.hpp"
#include "support/exhaustive_vessel.hpp"
#include "vessel/bound/deadlines.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

/// Two covers, which a stack may share, and so much cargo that new containers need room under them.
vessel::Voyage crowded_voyage(std::uint64_t seed) {
  Random random(seed);
  vessel::Voyage voyage{.ports = 3 + random.below(3)};
  voyage.yards.resize(voyage.ports - 1);
  std::vector<vessel::Stack>& stacks = voyage.vessel.stacks;
  for (int index = 0, count = 2 + random.below(3); index < count; ++index) {
    vessel::Stack& stack = stacks.emplace_back();
    stack.tiers = 1 + random.below(count == 2 ? 3 : 2);
    if (random.below(3) == 0) stack.max_height = stack.tiers * vessel::standard_height + 100;
    std::vector<int>& covers = index % 2 == 0 ? stack.under : stack.on;
    covers = {index / 2};
    if (random.below(4) == 0) covers = {0, 1};
  }
  const auto add = [&](int origin, int length) -> vessel::Box& {
    const int first = std::max(origin, 0) + 1;
    return voyage.containers.emplace_back(vessel::Box{
        .id = std::to_string(voyage.containers.size()),
        .origin = origin,
        .destination = first + random.below(voyage.ports - first),
        .length = length,
        .height = random.below(4) == 0 ? vessel::high_cube_height : vessel::standard_height});
  };
  for (int stack = 0; stack < std::ssize(stacks); ++stack) {
    const int length = random.below(5) == 0 ? 20 : 40;
    for (int tier = 0; tier < stacks[stack].tiers && random.below(3) <= stack % 2; ++tier) {
      vessel::Box& box = add(vessel::aboard, length);
      box.place = {stack, tier};
      box.half = length == 20 ? Half::fore : Half::both;
      box.pinned = random.below(5) == 0;
    }
  }
  for (int more = 1 + random.below(4); more > 0 && voyage.containers.size() < 6; --more) {
    const int length = random.below(5) == 0 ? 20 : 40;
    add(random.below(2), length);
  }
  return voyage;
}

TEST_CASE(
    "no plan for a crowded tiny vessel beats the bound, which often counts the lifts for room") {
  int judged = 0;
  int raised = 0;
  int met = 0;
  for (int seed = 0; seed < trials(300); ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(crowded_voyage(seed));
    const std::int64_t bound = lower_bound(instance).lower_bound;
    const std::int64_t forced = forced_lifts(instance);
    // Where it adds nothing, a few are enough.
    if (bound == forced && seed % 10 != 0) continue;
    const Score best = exhaustive_optimum(instance);
    CHECK(forced <= best.relocations);
    if (best.left_ashore > 0) continue;
    CHECK(bound <= best.relocations);
    ++judged;
    raised += bound > forced ? 1 : 0;
    met += bound == best.relocations ? 1 : 0;
  }
  CHECK(raised >= trials(35));
  if (!few_trials()) CHECK(met > judged / 2);
}

// The deck is full, so both new containers must go under it.
constexpr const char* hold_and_deck = R"({"tiers": 2, "under": [1]}, {"tiers": 2, "on": [1]})";

std::string on_deck(const std::string& id, int tier) {
  return box(id, R"("origin": 0, "length": 40, "place": [2, )" + std::to_string(tier) + "]");
}

TEST_CASE("the bound counts the lifts that open a hold for new cargo") {
  const vessel::Instance instance = vessel_with(
      hold_and_deck, on_deck("a", 1) + "," + on_deck("b", 2) + "," + box("c", R"("length": 40)") +
                         "," + box("d", R"("length": 40)"));
  CHECK(forced_lifts(instance) == 0);
  CHECK(lower_bound(instance).lower_bound == 2);
  CHECK(solve(instance, {.iterations = 50}).optimal());
  // One that is stopped at once is weaker, and says so.
  const Bound stopped = lower_bound(instance, {.time_limit = Seconds(0)});
  CHECK(stopped.lower_bound == 0);
  CHECK(stopped.stopped_by == StopReason::time_limit);
}

}  // namespace
}  // namespace restow::test
