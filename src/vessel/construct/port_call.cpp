#include "vessel/construct/port_call.hpp"

#include <iterator>
#include <utility>

namespace restow::vessel {

PortCall::PortCall(const Instance& instance, const Terms& terms)
    : instance_(&instance), terms_(&terms), ship_(instance), quayside_(instance) {
  open();
}

void PortCall::open() {
  quayside_.open(port_);
  stranded_ = yard_moves_ = 0;
  waiting_ = static_cast<int>(quayside_.cargo().size());
  if (terms_->withheld.empty()) return;
  for (const Container container : quayside_.cargo()) waiting_ -= wants(container) ? 0 : 1;
}

bool PortCall::fits(const Gist& box, int stack, Half half) const {
  if (!ship_.fits(box, stack, half)) return false;
  if (!is_locked(box)) return true;
  const Box& lock = instance_->box(box.container);
  return lock.slot == Slot{stack, ship_.next_tier(stack, half)} && lock.slot_half == half;
}

std::optional<Half> PortCall::half_for(const Gist& box, int stack) const {
  if (box.length == 40)
    return fits(box, stack, Half::both) ? std::optional(Half::both) : std::nullopt;
  const bool aft_is_lower = ship_.next_tier(stack, Half::aft) < ship_.next_tier(stack, Half::fore);
  for (const bool aft : {aft_is_lower, !aft_is_lower}) {
    if (const Half half = aft ? Half::aft : Half::fore; fits(box, stack, half)) return half;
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
  for (int column = 0; column < 2; ++column) {
    int& tiers = kept[column] = std::min(kept[column], ship_.load(stack).tiers[column]);
    while (ship_.nearest(stack, column, tiers) == port_) --tiers;
  }
  const int low = kept[0] < kept[1] ? 0 : 1;
  const auto cells = ship_.column(stack, low);
  for (int tier = kept[low]; tier < std::ssize(cells) && tier < kept[1 - low]; ++tier) {
    if (instance_->gist(cells[tier]).length == 40) kept[1 - low] = tier;
  }
}

void PortCall::unload(std::vector<Clearance> clearances) {
  std::size_t coming_off = 0;  // TEU
  std::vector<std::uint8_t> opened(instance_->covers());
  const auto upwards = instance_->upwards();
  for (const int stack : upwards) {
    auto& [kept, to_be_loaded] = clearances[stack];
    for (const int cover : instance_->covers_below(stack)) {
      if (opened[cover] != 0) kept = {};
    }
    widen(stack, kept);
    const auto [fore, aft] = ship_.load(stack).tiers;
    const int teu = fore + aft - kept[0] - kept[1];
    if (!to_be_loaded && teu == 0) continue;
    coming_off += teu;
    for (const int cover : instance_->covers_above(stack)) opened[cover] = 1;
  }
  moves_.reserve(quayside_.cargo().size() + 2 * coming_off);  // what is not used is not touched
  halves_.reserve(moves_.capacity());
  for (const int stack : std::views::reverse(upwards)) take_off(stack, clearances[stack].kept);
}

void PortCall::take_off(int stack, const std::array<int, 2>& kept) {
  const std::array<int, 2>& tiers = ship_.load(stack).tiers;
  // These are of many ports, and seldom in the cache.
  for (const Container container : ship_.column(stack, 0).subspan(kept[0]))
    __builtin_prefetch(&instance_->gist(container));
  while (tiers[0] != kept[0] || tiers[1] != kept[1]) {
    const bool aft = tiers[0] == kept[0] || (tiers[1] > kept[1] && tiers[1] > tiers[0]);
    const Container container = ship_.column(stack, aft ? 1 : 0).back();
    const Gist& box = instance_->gist(container);
    const Half side = aft ? Half::aft : Half::fore;
    const Half half = box.length == 40 ? Half::both : side;
    const Slot slot{stack, ship_.take(box, stack, half)};
    note({box.destination == port_ ? Action::discharge : Action::lift, container, slot, {}}, half);
    if (box.destination == port_) continue;
    quayside_.add_lifted(container);
    ++waiting_;
    ++stranded_;
  }
}

void PortCall::stow(const Gist& box, int stack, Half half) {
  const Action action = box.origin == port_ ? Action::load : Action::reload;
  const Slot from = quayside_.take(box.container);
  note({action, box.container, from, {stack, ship_.put(box, stack, half)}}, half);
  --waiting_;
  if (action == Action::reload) --stranded_;
}

void PortCall::relocate(const Move& move) {
  quayside_.relocate(move);
  note(move, Half::both);
  ++yard_moves_;
}

bool PortCall::dig_out(Container container) {
  const auto digging = quayside_.digging_for(container);
  if (!digging) return false;
  for (const Move& move : *digging) relocate(move);
  return true;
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
  if (waiting_ > 0 || !terms_->withheld.empty())
    std::ranges::copy_if(quayside_.cargo(), std::back_inserter(*voyage.plan.left_ashore),
                         [&](Container container) { return quayside_.waits(container); });
  voyage.score.stranded += stranded_;
  voyage.score.left_ashore = std::ssize(*voyage.plan.left_ashore);
  voyage.score.relocations += std::ssize(lifted()) + yard_moves_;
  voyage.plan.ports.push_back(std::exchange(moves_, {}));
  voyage.plan.halves.push_back(std::exchange(halves_, {}));
  if (port_ == instance_->legs()) return;
  voyage.score.unbalanced_legs += is_balanced(*instance_, port_, ship_.mass()) ? 0 : 1;
  ++port_;
  open();
}

}  // namespace restow::vessel
