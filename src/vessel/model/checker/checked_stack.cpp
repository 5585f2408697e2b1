#include "vessel/model/checker/checked_stack.hpp"

#include <fmt/core.h>

#include "shared/text/wording.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {

void CheckedStack::tally(Container container, int column, int sign) {
  const Gist& box = instance_->gist(container);
  auto& [count, weight, height] = totals_[column][box.length == 40 ? 1 : 0];
  count += sign;
  weight += sign * box.weight;
  height += sign * box.height;
}

void CheckedStack::push(Container container, Half half) {
  for (const int column : columns_of(half)) {
    columns_[column].push_back(container);
    tally(container, column, 1);
  }
}

void CheckedStack::pop(Half half) {
  for (const int column : columns_of(half)) {
    tally(columns_[column].back(), column, -1);
    columns_[column].pop_back();
  }
}

Millimetres CheckedStack::height(const Gist& box, int column) const {
  return total(20, column).height + total(40, column).height + box.height;
}

int CheckedStack::weight_20(const Gist& box, int column) const {
  return 2 * total(20, column).weight + total(40, column).weight +
         (box.length == 20 ? 2 : 1) * box.weight;
}

int CheckedStack::weight_40(const Gist& box) const {
  return 2 * (total(40, 0).weight + box.weight) + total(20, 0).weight + total(20, 1).weight;
}

Breach CheckedStack::breach_of_place(const Gist& box, Half half) const {
  const Stack& stack = instance_->stack(index_);
  const auto tier = std::ssize(columns_[columns_of(half).front()]);
  if (tier >= stack.tiers) return Breach::tiers;
  if (!(box.length == 20 ? stack.takes_20 : stack.takes_40)) return Breach::length;
  if (half == Half::aft && stack.halves == 1) return Breach::half;
  if (box.zone != 0 && std::ranges::count(stack.zones, instance_->box(box.container).zone) == 0)
    return Breach::zone;
  if (box.pinned && box.place.stack != index_) return Breach::pin;
  if (stack.reserved_for.value_or(box.destination) != box.destination) return Breach::reserved;
  if (box.length == 20)
    return tier >= stack.tiers_20.value_or(stack.tiers) ? Breach::tiers_20 : Breach::none;
  return columns_[0].size() != columns_[1].size() ? Breach::uneven : Breach::none;
}

Breach CheckedStack::breach_of_support(const Gist& box, int column) const {
  if (box.length == 20 && total(40, column).count > 0) return Breach::on_forty;
  if (!columns_[column].empty() && !instance_->gist(columns_[column].back()).stackable)
    return Breach::unstackable;
  return Breach::none;
}

Breach CheckedStack::breach_of_column(const Gist& box, int column) const {
  const Stack& stack = instance_->stack(index_);
  if (const Breach found = breach_of_support(box, column); found != Breach::none) return found;
  if (height(box, column) > stack.max_height) return Breach::height;
  if ((box.length == 20 || total(20, column).count > 0) &&
      weight_20(box, column) > 2 * stack.max_weight_20)
    return Breach::weight_20;
  return Breach::none;
}

bool CheckedStack::lacks_plug(const Gist& box, Half half) const {
  if (!box.reefer) return false;
  const std::size_t tier = columns_[columns_of(half).front()].size();
  int reefers = 1;
  for (const std::vector<Container>& column : columns_)
    reefers += tier < column.size() && instance_->gist(column[tier]).reefer ? 1 : 0;
  return reefers > instance_->stack(index_).plugs_in(static_cast<int>(tier), half);
}

Kilograms CheckedStack::outweighs_by(const Gist& box, Half half) const {
  std::optional<Container> last;
  Kilograms below = 0;
  for (const int column : columns_of(half)) {
    if (columns_[column].empty() || columns_[column].back() == last) continue;
    last = columns_[column].back();
    below += instance_->gist(*last).weight;
  }
  return last ? box.weight - below : 0;
}

bool CheckedStack::is_alone(int tier, Half half) const {
  return half != Half::both && instance_->stack(index_).halves == 2 &&
         std::ssize(columns_[half == Half::fore ? 1 : 0]) <= tier;
}

std::optional<Container> CheckedStack::in_the_way(const Gist& box, Half half, int tier,
                                                  std::span<const CheckedStack> ship) const {
  for (const Neighbour& next : instance_->neighbours(index_)) {
    if (ship.empty() || std::ranges::count(columns_of(half), next.own_column) == 0) continue;
    const std::vector<Container>& cells = ship[next.stack].column(next.column);
    if (tier + next.rise < 0 || tier + next.rise >= std::ssize(cells)) continue;
    const Box& other = instance_->box(cells[tier + next.rise]);
    const Box& own = instance_->box(box.container);
    if (&other != &own &&
        (own.overhang.on(next.side) > next.gap || other.overhang.on(next.opposite()) > next.gap))
      return cells[tier + next.rise];
  }
  return std::nullopt;
}

Breach CheckedStack::breach(const Gist& box, Half half, std::span<const CheckedStack> ship) const {
  if (const Breach found = breach_of_place(box, half); found != Breach::none) return found;
  for (const int column : columns_of(half)) {
    if (const Breach found = breach_of_column(box, column); found != Breach::none) return found;
  }
  if (box.length == 40 && weight_40(box) > 2 * instance_->stack(index_).max_weight_40)
    return Breach::weight_40;
  if (const int column = columns_of(half).front();
      box.length == 20 && columns_[column].empty() && !ship.empty()) {
    const int footing = instance_->footing_under(index_, column);
    if (footing >= 0 && std::ssize(ship[footing].column(0)) < instance_->stack(footing).tiers)
      return Breach::footing;
  }
  if (in_the_way(box, half, static_cast<int>(columns_[columns_of(half).front()].size()), ship))
    return Breach::overhang;
  if (outweighs_by(box, half) > instance_->weight_step(index_)) return Breach::weight_order;
  return lacks_plug(box, half) ? Breach::plug : Breach::none;
}

std::string CheckedStack::explain(Breach breach, const Gist& box, Half half,
                                  std::span<const CheckedStack> ship) const {
  const Stack& stack = instance_->stack(index_);
  int column = columns_of(half).front();
  if (half == Half::both && breach_of_column(box, 0) == Breach::none) column = 1;
  const std::string name = stack_name(*instance_, index_);
  switch (breach) {
    case Breach::length:
      return fmt::format("{} takes no {} ft", name, box.length);
    case Breach::half:
      return name + " has no aft half";
    case Breach::zone:
      return fmt::format("{} is not in its zone, {}", name,
                         quote(instance_->box(box.container).zone));
    case Breach::pin:
      return "it is pinned to " + stack_name(*instance_, box.place.stack);
    case Breach::reserved:
      return name + " is reserved for " +
             port_label(stack.reserved_for.value_or(0), instance_->voyage().port_names);
    case Breach::tiers:
      return name + (stack.tiers > 0 ? " is full" : " is closed");
    case Breach::tiers_20:
      return fmt::format("{} takes 20 ft in {} only", name,
                         counted(stack.tiers_20.value_or(0), "tier"));
    case Breach::uneven:
      return "a 40 ft needs both halves of " + name + " at the same tier";
    case Breach::on_forty:
      return "a 20 ft may not stand above a 40 ft";
    case Breach::unstackable:
      return "nothing may stand on " + quote(instance_->box(columns_[column].back()).id);
    case Breach::height:
      return fmt::format("{} would be {} m high, over its limit of {} m", name,
                         height(box, column) / 1000.0, stack.max_height / 1000.0);
    case Breach::weight_20:
      return fmt::format("a half of {} would bear {} t, over its 20 ft limit of {} t", name,
                         weight_20(box, column) / 2000.0, stack.max_weight_20 / 1000.0);
    case Breach::weight_40:
      return fmt::format("{} would bear {} t, over its 40 ft limit of {} t", name,
                         weight_40(box) / 2000.0, stack.max_weight_40 / 1000.0);
    case Breach::footing:
      return "it would stand over an empty slot of " +
             stack_name(*instance_, instance_->footing_under(index_, column));
    case Breach::overhang:
      return fmt::format(
          "an overhang leaves no room for it beside {}",
          quote(instance_
                    ->box(*in_the_way(box, half, static_cast<int>(columns_[column].size()), ship))
                    .id));
    case Breach::weight_order:
      return fmt::format(
          "it outweighs what it would stand on by {} t, and the weight order allows {} t",
          outweighs_by(box, half) / 1000.0, instance_->weight_step(index_) / 1000.0);
    case Breach::plug:
      return "that cell of " + name + " has no free plug";
    case Breach::none:
      break;
  }
  return "";
}

ViolationCode code_of(Breach breach) {
  switch (breach) {
    case Breach::tiers:
      return ViolationCode::stack_full;
    case Breach::uneven:
    case Breach::on_forty:
    case Breach::unstackable:
    case Breach::footing:
      return ViolationCode::unsupported;
    case Breach::height:
      return ViolationCode::stack_height;
    case Breach::weight_20:
    case Breach::weight_40:
      return ViolationCode::stack_weight;
    case Breach::overhang:
      return ViolationCode::overhang;
    case Breach::weight_order:
      return ViolationCode::weight_order;
    case Breach::plug:
      return ViolationCode::no_plug;
    default:
      return ViolationCode::unsuited_stack;
  }
}

Mass CheckedStack::mass() const {
  Mass sum;
  std::array<Millimetres, 2> heights{};
  for_each([&](const Berth& berth) {
    const Gist& box = instance_->gist(berth.container);
    sum.add(mass_on(instance_->stack(index_), heights, berth.half, box.height, box.weight));
    for (const int column : columns_of(berth.half)) heights[column] += box.height;
  });
  return sum;
}

}  // namespace restow::vessel
