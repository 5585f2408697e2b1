#include "vessel/model/checker/reasons.hpp"

#include <algorithm>
#include <tuple>

namespace restow::vessel {
namespace {

Reason reason_for(const Instance& instance, std::span<const CheckedStack> ship, const Box& box) {
  Reason reason = Reason::unsuited;
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    for (const Half half : {Half::both, Half::fore, Half::aft}) {
      if ((half != Half::both) != (box.length == 20)) continue;
      const Breach breach = ship[stack].breach(box, half, ship);
      if (breach == Breach::none) return Reason::passed_over;
      if (breach == Breach::plug) reason = Reason::no_plug;
      if (reason != Reason::unsuited) continue;
      const Breach if_empty = CheckedStack(instance, stack).breach(box, half);
      if (if_empty == Breach::none || if_empty == Breach::plug) reason = Reason::no_room;
    }
  }
  return reason;
}

/// All that a rule looks at, but for the weight.
auto all_but_weight(const Box& box) {
  return std::tuple(box.length, box.height, box.reefer, box.pinned ? box.place.stack : -1,
                    std::string_view(box.zone), box.overhang);
}

}  // namespace

// A look at every stack for each container would take longer than the search. But more weight only
// ever closes slots, so of containers that differ in nothing else, those with one reason are a run
// in the order of their weights, and bisection finds its end.
void find_reasons(const Instance& instance, std::span<const CheckedStack> ship,
                  std::span<LeftAshore> ashore) {
  const auto box_of = [&](const LeftAshore* left) -> const Box& {
    return instance.box(left->container);
  };
  std::vector<LeftAshore*> sorted;
  for (LeftAshore& left : ashore) sorted.push_back(&left);
  std::ranges::sort(sorted, {}, [&](const LeftAshore* left) {
    return std::pair(all_but_weight(box_of(left)), box_of(left).weight);
  });
  for (auto next = sorted.begin(); next != sorted.end();) {
    const Box& first = box_of(*next);
    const Reason reason = reason_for(instance, ship, first);
    const auto end = std::partition_point(next + 1, sorted.end(), [&](const LeftAshore* left) {
      return all_but_weight(box_of(left)) == all_but_weight(first) &&
             reason_for(instance, ship, box_of(left)) == reason;
    });
    for (; next != end; ++next) (*next)->reason = reason;
  }
}

}  // namespace restow::vessel
