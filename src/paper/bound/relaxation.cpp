#include "paper/bound/relaxation.hpp"

#include <algorithm>
#include <map>

#include "paper/model/aboard.hpp"

namespace restow {

Relaxation::Relaxation(const Instance& given)
    : instance(given),
      ports(given.ports()),
      demand(yard_demand(given)),
      aboard(cargo_aboard(given)) {
  // More blocks make the program larger, and fewer make it need more rounds.
  constexpr int laden_blocks = 64;
  const auto laden = std::ranges::count_if(aboard, [](auto cargo) { return !cargo.empty(); });
  int highest = 0;
  for (int leg = 0; leg < instance.legs(); ++leg)
    highest = std::max(highest, instance.height_limit(leg));

  constexpr int any_floor = -1;
  std::map<std::pair<int, int>, std::vector<int>> by_hull;
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    const int ceiling = std::min(instance.ceiling(stack), highest);
    by_hull[{ceiling, aboard[stack].empty() ? std::min(instance.floor(stack), ceiling) : any_floor}]
        .push_back(stack);
  }
  for (const auto& [hull, stacks] : by_hull) {
    const bool alike = hull.second != any_floor;
    const std::size_t size = alike ? stacks.size() : (laden - 1) / laden_blocks + 1;
    for (std::size_t index = 0; index < stacks.size(); ++index) {
      if (index % size == 0) blocks.push_back({hull.first, alike});
      blocks.back().stacks.push_back(stacks[index]);
    }
  }
}

Relaxation::Effect Relaxation::effect_of(int block, std::span<const std::uint8_t> profiles) const {
  Effect effect;
  BySegment<int> offered(ports);
  for (const int stack : blocks[block].members()) {
    const auto profile = profiles.first(ports);
    profiles = profiles.subspan(ports);
    for_each_offer(
        profile, [&](int leg) { return instance.capacity(stack, leg); },
        [&](int from, int to, int /*level*/, int count) { offered(from, to) += count; });
    for_each_early_lift(profile, aboard[stack], [&](int port, int destination) {
      --offered(port, destination);
      ++effect.lifts;
    });
  }
  for_each_segment(ports, [&](int from, int to) {
    if (offered(from, to) != 0)
      effect.offers.emplace_back(BySegment<int>::index(from, to), offered(from, to));
  });
  return effect;
}

std::int64_t forced_lifts(const Instance& instance) {
  const std::vector<std::span<const Port>> aboard = cargo_aboard(instance);
  std::int64_t lifts = 0;
  for (int stack = 0; stack < instance.ship().stacks; ++stack) {
    int deadline = instance.legs();
    for (int tier = instance.floor(stack); const int destination : aboard[stack]) {
      deadline =
          std::min({deadline, destination, reach_of(instance, instance.ceiling(stack), tier++, 0)});
      lifts += deadline < destination ? 1 : 0;
    }
  }
  return lifts;
}

}  // namespace restow
