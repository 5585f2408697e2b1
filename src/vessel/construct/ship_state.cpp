#include "vessel/construct/ship_state.hpp"

#include <utility>

namespace restow::vessel {
namespace {

/// As Mass::over() takes it.
std::int64_t raised(const Gist& box, const Load& under, Half half) {
  return std::int64_t{box.weight} * (2 * rest_on(under.height, half) + box.height);
}

bool is_empty(const Load& load) {
  return (load.tiers[0] | load.tiers[1]) == 0;
}

}  // namespace

ShipState::ShipState(const Instance& instance)
    : instance_(&instance),
      has_weight_order_(instance.voyage().weight_order != WeightOrder{}),
      stacks_(instance.stacks()),
      on_cover_(instance.covers()) {
  for (const Container container : instance.cargo(aboard)) {
    const auto [stack, tier] = instance.gist(container).place;
    stacks_[stack].stride = tier + 1;  // it may be past the stack's own tiers
  }
  int cells = 0;
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    Pile& pile = stacks_[stack];
    pile.stride = 1 + std::max(pile.stride, instance.stack(stack).tiers);
    pile.first_cell = std::exchange(cells, cells + 2 * pile.stride);
  }
  cells_.resize(cells);
  supports_.assign(cells, {{}, static_cast<Port>(instance.ports())});
  for (const Container container : instance.cargo(aboard)) {
    const Gist& box = instance.gist(container);
    put(box, box.place.stack, instance.box(container).half);
  }
}

bool ShipState::reachable(int stack) const {
  return std::ranges::all_of(instance_->covers_above(stack),
                             [&](int cover) { return on_cover_[cover] == 0; });
}

Mass ShipState::mass() const {
  Mass mass = Mass::of_light_ship(instance_->voyage().vessel);
  for (int stack = 0; stack < instance_->stacks(); ++stack)
    mass.add(Mass::at(instance_->stack(stack).base, load(stack).weight()));
  mass.add(Mass::over({}, 0, raised_));
  return mass;
}

template <Half half>
Room ShipState::find_room(int stack) const {
  const Stack& limits = instance_->stack(stack);
  if (!(half == Half::both ? limits.takes_40 : limits.takes_20)) return {};
  Room room = room_in<half>(load(stack), limits);
  if (room.height < 0) return room;
  const int tier = next_tier(stack, half);
  for (const int index : columns_of(half)) {
    if (supports_[cell(stack, index) + tier].column.refusing({.half = half}) != 0) return {};
  }
  if (has_weight_order_ && tier > 0) {
    const Container fore = column(stack, columns_of(half).front()).back();
    const Container aft = column(stack, columns_of(half).back()).back();
    const Kilograms below =
        instance_->gist(fore).weight + (aft != fore ? instance_->gist(aft).weight : 0);
    room.weight = std::min(room.weight, heaviest_on(below, instance_->weight_step(stack)));
  }
  return room;
}

[[gnu::flatten]] Room ShipState::find_room(int stack, Half half) const {
  if (half == Half::both) return find_room<Half::both>(stack);
  return half == Half::fore ? find_room<Half::fore>(stack) : find_room<Half::aft>(stack);
}

bool ShipState::has_free_plug(int stack, Half half) const {
  const int tier = next_tier(stack, half);
  const auto beside = column(stack, half == Half::fore ? 1 : 0);
  return has_plug(instance_->stack(stack), tier, half,
                  tier < std::ssize(beside) && instance_->gist(beside[tier]).reefer);
}

bool ShipState::suits_neighbours(const Gist& box, int stack, Half half) const {
  const int side = columns_of(half).front();
  return std::ranges::none_of(instance_->neighbours(stack), [&](const Neighbour& beside) {
    const auto cells = column(beside.stack, beside.column);
    const int tier = next_tier(stack, half) + beside.rise;
    return (half == Half::both || beside.own_column == side) && tier >= 0 &&
           tier < std::ssize(cells) &&
           clash(instance_->box(box.container), instance_->box(cells[tier]), beside);
  });
}

bool ShipState::fits(const Gist& box, int stack, Half half) const {
  if (!room(stack, half).takes(box.height, box.weight) || !instance_->admits(stack, box) ||
      (box.reefer && !has_free_plug(stack, half)) ||
      (!instance_->neighbours(stack).empty() && !suits_neighbours(box, stack, half)))
    return false;
  if (half == Half::both || next_tier(stack, half) > 0) return true;
  const int footing = instance_->footing_under(stack, columns_of(half).front());
  return footing < 0 || bears_twenty(load(footing), instance_->stack(footing));
}

void ShipState::count_on_covers(int stack, int sign) {
  for (const int cover : instance_->covers_below(stack)) on_cover_[cover] += sign;
}

template <Half half>
int ShipState::put(const Gist& box, int stack) {
  Pile& pile = stacks_[stack];
  if (is_empty(pile.load)) count_on_covers(stack, 1);
  const int tier = next_tier(stack, half);
  for (const int index : columns_of(half)) {
    const std::size_t at = cell(stack, index) + tier;
    Support support = supports_[at];
    support.column.add({.half = half, .stackable = box.stackable}, 1);
    support.nearest = std::min(support.nearest, box.destination);
    cells_[at] = box.container;
    supports_[at + 1] = support;
  }
  raised_ += raised(box, pile.load, half);
  pile.load.add(Load::of(half, box.height, box.weight));
  pile.rooms.fill(unknown);
  return tier;
}

template <Half half>
int ShipState::take(const Gist& box, int stack) {
  Pile& pile = stacks_[stack];
  pile.load.add(Load::of(half, box.height, box.weight), -1);
  pile.rooms.fill(unknown);
  raised_ -= raised(box, pile.load, half);
  if (is_empty(pile.load)) count_on_covers(stack, -1);
  return next_tier(stack, half);
}

// With the half known to the compiler, these have no loops and few branches.
[[gnu::flatten]] int ShipState::put(const Gist& box, int stack, Half half) {
  if (half == Half::both) return put<Half::both>(box, stack);
  return half == Half::fore ? put<Half::fore>(box, stack) : put<Half::aft>(box, stack);
}

[[gnu::flatten]] int ShipState::take(const Gist& box, int stack, Half half) {
  if (half == Half::both) return take<Half::both>(box, stack);
  return half == Half::fore ? take<Half::fore>(box, stack) : take<Half::aft>(box, stack);
}

}  // namespace restow::vessel
