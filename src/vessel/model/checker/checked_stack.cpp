#include "vessel/model/checker/checked_stack.hpp"

#include <fmt/core.h>

#include "shared/text/wording.hpp"
#include "vessel/model/positions.hpp"

namespace restow::vessel {

/// Of a container that is, or was, on top.
void CheckedStack::tally(const Gist& box, Half half, int sign) {
  Millimetres top = 0;
  for (const int column : columns_of(half)) {
    auto& [count, weight, height] = totals_[column][box.length == 40 ? 1 : 0];
    count += sign;
    weight += sign * box.weight;
    height += sign * box.height;
    heights_[column] += sign;
    top = std::max(top, total(20, column).height + total(40, column).height);
  }
  raised_ += std::int64_t{sign} * box.weight * (2 * top - sign * box.height);
}

void CheckedStack::push(Container container, Half half) {
  for (const int column : columns_of(half)) cells_[column][heights_[column]] = container;
  tally(instance_->gist(container), half, 1);
}

void CheckedStack::pop(Half half) {
  tally(instance_->gist(top(columns_of(half).front())), half, -1);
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
  const int tier = heights_[columns_of(half).front()];
  if (tier >= stack.tiers) return Breach::tiers;
  if (!(box.length == 20 ? stack.takes_20 : stack.takes_40)) return Breach::length;
  if (half == Half::aft && stack.halves == 1) return Breach::half;
  if (box.zone != 0 && std::ranges::count(stack.zones, instance_->box(box.container).zone) == 0)
    return Breach::zone;
  if (box.pinned && box.place.stack != index_) return Breach::pin;
  if (stack.reserved_for.value_or(box.destination) != box.destination) return Breach::reserved;
  if (box.length == 20)
    return tier >= stack.tiers_20.value_or(stack.tiers) ? Breach::tiers_20 : Breach::none;
  return heights_[0] != heights_[1] ? Breach::uneven : Breach::none;
}

Breach CheckedStack::breach_of_support(const Gist& box, int column) const {
  if (box.length == 20 && total(40, column).count > 0) return Breach::on_forty;
  if (heights_[column] > 0 && !instance_->gist(top(column)).stackable) return Breach::unstackable;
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
  const int tier = heights_[columns_of(half).front()];
  int reefers = 1;
  for (const auto cells : {column(0), column(1)})
    reefers += tier < std::ssize(cells) && instance_->gist(cells[tier]).reefer ? 1 : 0;
  return reefers > instance_->stack(index_).plugs_in(tier, half);
}

Kilograms CheckedStack::outweighs_by(const Gist& box, Half half) const {
  std::optional<Container> last;
  Kilograms below = 0;
  for (const int column : columns_of(half)) {
    if (heights_[column] == 0 || top(column) == last) continue;
    last = top(column);
    below += instance_->gist(*last).weight;
  }
  return last ? box.weight - below : 0;
}

bool CheckedStack::is_alone(int tier, Half half) const {
  return half != Half::both && instance_->stack(index_).halves == 2 &&
         heights_[half == Half::fore ? 1 : 0] <= tier;
}

std::optional<Container> CheckedStack::in_the_way(const Gist& box, Half half, int tier,
                                                  std::span<const CheckedStack> ship) const {
  for (const Neighbour& next : instance_->neighbours(index_)) {
    if (ship.empty() || std::ranges::count(columns_of(half), next.own_column) == 0) continue;
    const auto cells = ship[next.stack].column(next.column);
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
      box.length == 20 && heights_[column] == 0 && !ship.empty()) {
    const int footing = instance_->footing_under(index_, column);
    if (footing >= 0 && std::ssize(ship[footing].column(0)) < instance_->stack(footing).tiers)
      return Breach::footing;
  }
  if (!instance_->neighbours(index_).empty() &&
      in_the_way(box, half, heights_[columns_of(half).front()], ship))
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
      return "nothing may stand on " + quote(instance_->box(top(column)).id);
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
      return fmt::format("an overhang leaves no room for it beside {}",
                         quote(instance_->box(*in_the_way(box, half, heights_[column], ship)).id));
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
  return Mass::over(instance_->stack(index_).base,
                    total(20, 0).weight + total(20, 1).weight + total(40, 0).weight, raised_);
}

}  // namespace restow::vessel
