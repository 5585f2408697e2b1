#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      loads_(instance.stacks()),
      on_cover_(instance.covers()),
      mass_(Mass::of_light_ship(instance.voyage().vessel)) {
  const auto arriving = instance.cargo(aboard);
  stride_ = 1 + std::max(std::ranges::max(instance.voyage().vessel.stacks, {}, &Stack::tiers).tiers,
                         arriving.empty() ? 0 : instance.box(arriving.back()).place.tier + 1);
  cells_.resize(cell(instance.stacks(), 0));
  supports_.resize(cells_.size());
  for (const Container container : arriving)
    put(container, instance.box(container).place.stack, instance.box(container).half);
}

bool ShipState::reachable(int stack) const {
  return std::ranges::all_of(instance_->covers_above(stack),
                             [&](int cover) { return on_cover_[cover] == 0; });
}

Kilograms ShipState::weight_on_top(int stack, Half half) const {
  const Container fore = column(stack, columns_of(half).front()).back();
  const Container aft = column(stack, columns_of(half).back()).back();
  return instance_->gist(fore).weight + (aft != fore ? instance_->gist(aft).weight : 0);
}

bool ShipState::has_room(const Piece& piece, int stack) const {
  const Stack& limits = instance_->stack(stack);
  Load load = loads_[stack];
  const int tier = load.tiers[columns_of(piece.half).front()];
  load.add(piece.load());
  if (!is_within(load, limits, Limits::on(piece.half))) return false;
  for (const int index : columns_of(piece.half)) {
    if (supports_[cell(stack, index) + tier].refusing(piece) != 0) return false;
  }
  if (const Kilograms step = instance_->weight_step(stack);
      step != unlimited && tier > 0 &&
      !is_in_order(piece.weight, weight_on_top(stack, piece.half), step))
    return false;
  if (!piece.reefer) return true;
  const auto beside = column(stack, piece.half == Half::fore ? 1 : 0);
  return has_plug(limits, tier, piece.half,
                  tier < std::ssize(beside) && instance_->gist(beside[tier]).reefer);
}

[[gnu::flatten]] bool ShipState::fits(Container container, int stack, Half half) const {
  if (!has_room(Piece::of(instance_->gist(container), half), stack) ||
      !instance_->admits(stack, container))
    return false;
  const int side = columns_of(half).front();
  for (const Neighbour& beside : instance_->neighbours(stack)) {
    const auto cells = column(beside.stack, beside.column);
    const int tier = loads_[stack].tiers[side] + beside.rise;
    if ((half == Half::both || beside.own_column == side) && tier >= 0 &&
        tier < std::ssize(cells) &&
        clash(instance_->box(container), instance_->box(cells[tier]), beside))
      return false;
  }
  const int footing = half == Half::both || loads_[stack].tiers[side] > 0
                          ? -1
                          : instance_->footing_under(stack, side);
  return footing < 0 || bears_twenty(loads_[footing], instance_->stack(footing));
}

int ShipState::put(Container container, int stack, Half half) {
  const Gist& box = instance_->gist(container);
  Load& load = loads_[stack];
  const int tier = load.tiers[columns_of(half).front()];
  for (const int index : columns_of(half)) {
    const std::size_t at = cell(stack, index) + tier;
    cells_[at] = container;
    (supports_[at + 1] = supports_[at]).add(Piece::of(box, half), 1);
  }
  mass_.add(mass_on(instance_->stack(stack), load.height, half, box.height, box.weight));
  load.add(Load::of(half, box.height, box.weight));
  for (const int cover : instance_->covers_below(stack)) ++on_cover_[cover];
  return tier;
}

int ShipState::take(Container container, int stack, Half half) {
  const Gist& box = instance_->gist(container);
  Load& load = loads_[stack];
  load.add(Load::of(half, box.height, box.weight), -1);
  mass_.add(mass_on(instance_->stack(stack), load.height, half, box.height, box.weight), -1);
  for (const int cover : instance_->covers_below(stack)) --on_cover_[cover];
  return load.tiers[columns_of(half).front()];
}

}  // namespace restow::vessel
