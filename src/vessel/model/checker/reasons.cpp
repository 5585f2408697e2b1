#include "vessel/model/checker/reasons.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_map>

#include "vessel/model/seaworthy/segregation.hpp"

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

/// Numbers containers by all that a rule looks at, but for the weight.
class Likeness {
 public:
  explicit Likeness(const Instance& instance)
      : instance_(instance),
        reserves_(std::ranges::any_of(instance.voyage().vessel.stacks, [](const Stack& it) {
          return it.reserved_for.has_value();
        })) {}

  [[nodiscard]] std::uint64_t of(const Gist& it) {
    std::uint64_t key =
        it.pinned || it.overhangs || it.dangerous ? rarity(instance_.box(it.container)) : 0;
    key = key << 16 | it.height;
    key = key << 8 | it.zone;
    key = key << 8 | (reserves_ ? it.destination : 0);
    return key << 3 | (it.length == 20 ? 4 : 0) | (it.reefer ? 2 : 0) |
           (it.origin == aboard ? 1 : 0);
  }

 private:
  std::size_t rarity(const Box& box) {
    const std::tuple traits(box.pinned ? box.place.stack : -1, box.overhang,
                            Hazard::of(box).classes);
    return rare_.try_emplace(traits, rare_.size() + 1).first->second;
  }

  const Instance& instance_;
  bool reserves_;
  std::map<std::tuple<int, Overhang, decltype(Hazard::classes)>, std::size_t> rare_;
};

}  // namespace

// A look at every stack for each container would take longer than the search. But more weight only
// ever closes slots, so of containers that differ in nothing else, those with one reason are a run
// in the order of their weights, and bisection finds its end.
void find_reasons(const Instance& instance, const Sailing& ship, std::span<LeftAshore> ashore) {
  using Entry = std::pair<Kilograms, LeftAshore*>;
  Likeness likeness(instance);
  std::unordered_map<std::uint64_t, std::vector<Entry>> alike;
  for (LeftAshore& left : ashore) {
    const Gist& it = instance.gist(left.container);
    if (it.locked && it.origin == left.port) {
      const Box& box = instance.box(left.container);
      const bool too_close =
          objection(instance, ship, box, box.slot.stack, box.slot_half) == Reason::segregation;
      left.reason = too_close ? Reason::segregation : Reason::locked;
    } else {
      alike[likeness.of(it)].emplace_back(it.weight, &left);
    }
  }
  const auto reason_of = [&](const Entry& it) {
    return reason_for(instance, ship, it.second->container);
  };
  for (auto& [key, some] : alike) {
    const auto [lightest, heaviest] = std::ranges::minmax(some);
    const Reason last = reason_of(heaviest);
    Reason reason = some.size() > 1 ? reason_of(lightest) : last;
    if (reason != last) std::ranges::sort(some);
    auto next = some.begin();
    for (; reason != last; reason = reason_of(*next)) {
      const auto end = std::partition_point(
          next + 1, some.end(), [&](const Entry& it) { return reason_of(it) == reason; });
      for (; next != end; ++next) next->second->reason = reason;
    }
    for (; next != some.end(); ++next) next->second->reason = last;
  }
}

}  // namespace restow::vessel
