#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      loads_(instance.stacks()),
      on_cover_(instance.covers()),
      mass_(Mass::of_light_ship(instance.voyage().vessel)) {
  const auto arriving = instance.cargo(aboard);
  stride_ = std::max(std::ranges::max(instance.voyage().vessel.stacks, {}, &Stack::tiers).tiers,
                     arriving.empty() ? 0 : instance.box(arriving.back()).place.tier + 1);
  cells_.resize(cell(instance.stacks(), 0));
  for (const Container container : arriving)
    put(container, instance.box(container).place.stack, instance.box(container).half);
}

bool ShipState::reachable(int stack) const {
  return std::ranges::all_of(instance_->covers_above(stack),
                             [&](int cover) { return on_cover_[cover] == 0; });
}

bool ShipState::fits(Container container, int stack, Half half) const {
  const Box& box = instance_->box(container);
  const Stack& limits = instance_->stack(stack);
  Load load = loads_[stack];
  const int tier = load.tiers[columns_of(half).front()];
  if (half == Half::both ? load.tiers[1] != tier
                         : load.forties > 0 || (half == Half::aft && limits.halves == 1))
    return false;
  load.add(Load::of(half, box.height, box.weight));
  if (!load.within(limits, half) || !instance_->admits(stack, container)) return false;
  for (const int index : columns_of(half)) {
    if (tier > 0 && !instance_->box(column(stack, index).back()).stackable) return false;
  }
  const int footing = half == Half::both || tier > 0
                          ? -1
                          : instance_->footing_under(stack, columns_of(half).front());
  if (footing >= 0 && loads_[footing].tiers[0] < instance_->stack(footing).tiers) return false;
  if (!box.reefer) return true;
  const auto beside = column(stack, half == Half::fore ? 1 : 0);
  return limits.plugs_in(tier, half) >
         (tier < std::ssize(beside) && instance_->box(beside[tier]).reefer ? 1 : 0);
}

std::optional<Half> ShipState::half_for(Container container, int stack) const {
  if (instance_->box(container).length == 40)
    return fits(container, stack, Half::both) ? std::optional(Half::both) : std::nullopt;
  const bool aft_is_lower = loads_[stack].tiers[1] < loads_[stack].tiers[0];
  for (const bool aft : {aft_is_lower, !aft_is_lower}) {
    if (const Half half = aft ? Half::aft : Half::fore; fits(container, stack, half)) return half;
  }
  return std::nullopt;
}

int ShipState::put(Container container, int stack, Half half) {
  const Box& box = instance_->box(container);
  Load& load = loads_[stack];
  const int tier = load.tiers[columns_of(half).front()];
  for (const int index : columns_of(half)) cells_[cell(stack, index) + tier] = container;
  mass_.add(mass_on(instance_->stack(stack), load.height, half, box.height, box.weight));
  load.add(Load::of(half, box.height, box.weight));
  for (const int cover : instance_->covers_below(stack)) ++on_cover_[cover];
  return tier;
}

int ShipState::take(Container container, int stack, Half half) {
  const Box& box = instance_->box(container);
  Load& load = loads_[stack];
  load.add(Load::of(half, box.height, box.weight), -1);
  mass_.add(mass_on(instance_->stack(stack), load.height, half, box.height, box.weight), -1);
  for (const int cover : instance_->covers_below(stack)) --on_cover_[cover];
  return load.tiers[columns_of(half).front()];
}

}  // namespace restow::vessel
