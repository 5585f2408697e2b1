#include "vessel/construct/port_call.hpp"

#include <utility>

namespace restow::vessel {

PortCall::PortCall(const Instance& instance, const Terms& terms)
    : instance_(&instance), terms_(&terms), ship_(instance), quayside_(instance) {
  open();
}

void PortCall::open() {
  quayside_.open(port_);
  stranded_ = 0;
  waiting_ = static_cast<int>(std::ranges::count_if(
      quayside_.cargo(), [&](Container container) { return wants(container); }));
}

bool PortCall::fits(Container container, int stack, Half half) const {
  if (!ship_.fits(container, stack, half)) return false;
  const Box& box = instance_->box(container);
  return !is_locked(container) ||
         (box.slot == Slot{stack, ship_.next_tier(stack, half)} && box.slot_half == half);
}

std::optional<Half> PortCall::half_for(Container container, int stack) const {
  if (instance_->gist(container).length == 40)
    return fits(container, stack, Half::both) ? std::optional(Half::both) : std::nullopt;
  const bool aft_is_lower = ship_.next_tier(stack, Half::aft) < ship_.next_tier(stack, Half::fore);
  for (const bool aft : {aft_is_lower, !aft_is_lower}) {
    if (const Half half = aft ? Half::aft : Half::fore; fits(container, stack, half)) return half;
  }
  return std::nullopt;
}

std::vector<Clearance> PortCall::clearances_for_locks() const {
  std::vector<Clearance> clearances(instance_->stacks());
  const auto clear = [&](Slot slot, Half half) {
    for (const int column : columns_of(half)) {
      int& kept = clearances[slot.stack].kept[column];
      kept = std::min(kept, slot.tier);
    }
  };
  for (const Container container : instance_->locked(port_)) {
    const Box& box = instance_->box(container);
    if (box.origin == aboard ? ship_.holds(container, box.slot, box.slot_half) : !wants(container))
      continue;
    if (box.origin == aboard) clear(box.place, box.half);
    clear(box.slot, box.slot_half);
    clearances[box.slot.stack].to_be_loaded = true;
  }
  return clearances;
}

/// Lowers `kept` to what is not due, and to below any 40 ft that either column loses.
void PortCall::widen(int stack, std::array<int, 2>& kept) const {
  const auto due = [&](Container container) {
    return instance_->destinations()[container] == port_;
  };
  for (int column = 0; column < 2; ++column) {
    const auto cells = ship_.column(stack, column);
    kept[column] =
        std::min(kept[column], static_cast<int>(std::ranges::find_if(cells, due) - cells.begin()));
  }
  const int low = kept[0] < kept[1] ? 0 : 1;
  const auto cells = ship_.column(stack, low);
  for (int tier = kept[low]; tier < std::ssize(cells) && tier < kept[1 - low]; ++tier) {
    if (instance_->gist(cells[tier]).length == 40) kept[1 - low] = tier;
  }
}

void PortCall::unload(std::vector<Clearance> clearances) {
  // A port's moves are about twice its cargo.
  moves_.reserve(3 * quayside_.cargo().size());
  halves_.reserve(moves_.capacity());
  std::vector<bool> opened(instance_->covers());
  const auto upwards = instance_->upwards();
  for (const int stack : upwards) {
    auto& [kept, to_be_loaded] = clearances[stack];
    for (const int cover : instance_->covers_below(stack)) {
      if (opened[cover]) kept = {};
    }
    widen(stack, kept);
    if (!to_be_loaded && kept == ship_.load(stack).tiers) continue;
    for (const int cover : instance_->covers_above(stack)) opened[cover] = true;
  }
  for (const int stack : std::views::reverse(upwards)) take_off(stack, clearances[stack].kept);
}

void PortCall::take_off(int stack, const std::array<int, 2>& kept) {
  const std::array<int, 2>& tiers = ship_.load(stack).tiers;
  while (tiers != kept) {
    const bool aft = tiers[0] == kept[0] || (tiers[1] > kept[1] && tiers[1] > tiers[0]);
    const Container container = ship_.column(stack, aft ? 1 : 0).back();
    const Gist& box = instance_->gist(container);
    const Half side = aft ? Half::aft : Half::fore;
    const Half half = box.length == 40 ? Half::both : side;
    const Slot slot{stack, ship_.take(container, stack, half)};
    note({box.destination == port_ ? Action::discharge : Action::lift, container, slot, {}}, half);
    if (box.destination == port_) continue;
    quayside_.add_lifted(container);
    ++waiting_;
    ++stranded_;
  }
}

void PortCall::stow(Container container, int stack, Half half) {
  const Action action = instance_->gist(container).origin == port_ ? Action::load : Action::reload;
  note({action, container, quayside_.place(container), {stack, ship_.put(container, stack, half)}},
       half);
  quayside_.take(container);
  --waiting_;
  if (action == Action::reload) --stranded_;
}

void PortCall::relocate(const std::vector<Move>& digging) {
  for (const Move& move : digging) {
    quayside_.relocate(move);
    note(move, Half::both);
  }
}

void PortCall::note(const Move& move, Half half) {
  moves_.push_back(move);
  halves_.push_back(half);
}

void PortCall::note_broken_rules(ScoredPlan& voyage) const {
  for (const Container container : instance_->locked(port_)) {
    const Box& box = instance_->box(container);
    if (box.origin == aboard && !ship_.holds(container, box.slot, box.slot_half))
      ++voyage.score.broken_locks;
  }
  if (!instance_->voyage().paired_20ft) return;
  for (const auto& [action, container, from, to] : moves_) {
    if (action == Action::load &&
        is_alone(ship_.load(to.stack), instance_->stack(to.stack), to.tier))
      voyage.unpaired.push_back(container);
  }
}

void PortCall::sail(ScoredPlan& voyage) {
  note_broken_rules(voyage);
  if (!voyage.plan.left_ashore) voyage.plan.left_ashore.emplace();
  for (const Container container : quayside_.cargo()) {
    if (quayside_.waits(container)) voyage.plan.left_ashore->push_back(container);
  }
  voyage.score.stranded += stranded_;
  voyage.score.left_ashore = std::ssize(*voyage.plan.left_ashore);
  voyage.score.relocations += count_relocations(moves_).total();
  voyage.plan.ports.push_back(std::exchange(moves_, {}));
  voyage.plan.halves.push_back(std::exchange(halves_, {}));
  if (port_ == instance_->legs()) return;
  voyage.score.unbalanced_legs += is_balanced(*instance_, port_, ship_.mass()) ? 0 : 1;
  ++port_;
  open();
}

}  // namespace restow::vessel
