#include "vessel/model/checker/reasons.hpp"
#include "vessel/model/seaworthy/segregation.hpp"

#include <algorithm>
#include <tuple>

namespace restow::vessel {
namespace {

/// What keeps the container out of a slot that no rule of its stack forbids, if anything.
Reason objection(const Instance& instance, const Sailing& ship, const Box& box, int stack,
                 Half half) {
  const CheckedStack& checked = ship.stacks[stack];
  if (instance.voyage().paired_20ft && box.origin != aboard &&
      checked.is_alone(static_cast<int>(checked.column(columns_of(half).front()).size()), half))
    return Reason::unpaired;
  const Hazard hazard = Hazard::of(box);
  const auto is_too_close = [&](const Berth& other) {
    const int level = level_between(instance.stack(stack), instance.stack(other.slot.stack));
    return level < 4 && hazard.too_close(Hazard::of(instance.box(other.container)), level);
  };
  return hazard.classes != 0 && std::ranges::any_of(ship.dangerous, is_too_close)
             ? Reason::segregation
             : Reason::passed_over;
}

Reason reason_for(const Instance& instance, const Sailing& ship, Container container) {
  const Gist& box = instance.gist(container);
  Reason reason = Reason::unsuited;
  std::optional<Reason> objected;
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    for (const Half half : {Half::both, Half::fore, Half::aft}) {
      if ((half != Half::both) != (box.length == 20)) continue;
      const Breach breach = ship.stacks[stack].breach(box, half, ship.stacks);
      if (breach == Breach::none) {
        const Reason found = objection(instance, ship, instance.box(container), stack, half);
        if (found == Reason::passed_over) return found;
        if (objected != Reason::segregation) objected = found;
      }
      if (breach == Breach::plug) reason = Reason::no_plug;
      if (reason != Reason::unsuited) continue;
      const Breach if_empty = CheckedStack(instance, stack).breach(box, half);
      if (if_empty == Breach::none || if_empty == Breach::plug) reason = Reason::no_room;
    }
  }
  return objected.value_or(reason);
}

/// All that a rule looks at, but for the weight.
auto all_but_weight(const Box& box) {
  return std::tuple(box.length, box.height, box.reefer, box.pinned ? box.place.stack : -1,
                    std::string_view(box.zone), box.overhang, Hazard::of(box).classes,
                    box.origin == aboard, box.destination);
}

}  // namespace

// A look at every stack for each container would take longer than the search. But more weight only
// ever closes slots, so of containers that differ in nothing else, those with one reason are a run
// in the order of their weights, and bisection finds its end.
void find_reasons(const Instance& instance, const Sailing& ship, std::span<LeftAshore> ashore) {
  const auto box_of = [&](const LeftAshore* left) -> const Box& {
    return instance.box(left->container);
  };
  std::vector<LeftAshore*> sorted;
  for (LeftAshore& left : ashore) {
    if (box_of(&left).slot.given() && box_of(&left).origin == left.port) {
      const Box& box = box_of(&left);
      const bool too_close =
          objection(instance, ship, box, box.slot.stack, box.slot_half) == Reason::segregation;
      left.reason = too_close ? Reason::segregation : Reason::locked;
    } else {
      sorted.push_back(&left);
    }
  }
  std::ranges::sort(sorted, {}, [&](const LeftAshore* left) {
    return std::pair(all_but_weight(box_of(left)), box_of(left).weight);
  });
  for (auto next = sorted.begin(); next != sorted.end();) {
    const Box& first = box_of(*next);
    const Reason reason = reason_for(instance, ship, (*next)->container);
    const auto end = std::partition_point(next + 1, sorted.end(), [&](const LeftAshore* left) {
      return all_but_weight(box_of(left)) == all_but_weight(first) &&
             reason_for(instance, ship, left->container) == reason;
    });
    for (; next != end; ++next) (*next)->reason = reason;
  }
}

}  // namespace restow::vessel
