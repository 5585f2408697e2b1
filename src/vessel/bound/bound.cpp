#include "restow/vessel/bound.hpp"

#include <algorithm>

#include "vessel/bound/deadlines.hpp"
#include "vessel/model/capacity.hpp"
#include "vessel/model/load.hpp"

namespace restow::vessel {
namespace {

/// The most that the stacks could ever hold. What is aboard may stay beyond their limits.
Capacity utmost_capacity(const Instance& instance) {
  auto [teu, plugs] = capacity_of(instance.voyage().vessel);
  for (const Container container : instance.cargo(aboard)) {
    const Box& box = instance.box(container);
    const Stack& stack = instance.stack(box.place.stack);
    if (box.place.tier >= stack.tiers || (stack.halves == 1 && box.half != Half::fore))
      teu += box.length / 20;
    if (box.reefer && (stack.plugs_in(box.place.tier, box.half) < (box.length == 20 ? 2 : 1) ||
                       box.place.tier >= stack.tiers || stack.halves == 1))
      ++plugs;
  }
  return {teu, plugs};
}

}  // namespace

std::vector<Port> deadlines(const Instance& instance) {
  std::vector<Port> deadline(instance.destinations().begin(), instance.destinations().end());
  std::vector<std::vector<Container>> piles(instance.stacks());
  for (const Container container : instance.cargo(aboard))
    piles[instance.box(container).place.stack].push_back(container);

  const auto never = static_cast<Port>(instance.ports());
  std::vector<Port> opened_by(instance.covers(), never);
  for (const int stack : instance.upwards()) {
    Port cleared_by = never;
    for (const int cover : instance.covers_below(stack))
      cleared_by = std::min(cleared_by, opened_by[cover]);
    std::array<Port, 2> columns{cleared_by, cleared_by};
    for (const Container container : piles[stack]) {
      Port& latest = deadline[container];
      for (const int column : columns_of(instance.box(container).half))
        latest = std::min(latest, columns[column]);
      for (const int column : columns_of(instance.box(container).half)) columns[column] = latest;
      for (const int cover : instance.covers_above(stack))
        opened_by[cover] = std::min(opened_by[cover], latest);
    }
  }
  return deadline;
}

Bound lower_bound(const Instance& instance, const Control& /*control*/) {
  const std::vector<Port> deadline = deadlines(instance);
  return {std::ranges::count_if(instance.cargo(aboard), [&](Container container) {
    return deadline[container] < instance.box(container).destination;
  })};
}

std::int64_t least_ashore(const Instance& instance) {
  const Capacity capacity = utmost_capacity(instance);
  std::int64_t least = 0;
  for (int leg = 0; leg < instance.legs(); ++leg) {
    std::int64_t teu = 0;
    std::int64_t forties = 0;
    std::int64_t reefers = 0;
    for (const Box& box : instance.voyage().containers) {
      if (box.origin > leg || box.destination <= leg) continue;
      teu += box.length / 20;
      forties += box.length / 40;
      reefers += box.reefer ? 1 : 0;
    }
    const std::int64_t excess = teu - capacity.teu;
    least = std::max({least, (excess + 1) / 2, excess - forties, reefers - capacity.plugs});
  }
  return least;
}

}  // namespace restow::vessel
