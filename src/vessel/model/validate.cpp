#include "vessel/model/validate.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "restow/limits.hpp"
#include "shared/model/route_checks.hpp"
#include "shared/text/wording.hpp"
#include "vessel/model/load.hpp"
#include "vessel/model/manifest.hpp"
#include "vessel/model/seaworthy/hazard_classes.hpp"
#include "vessel/model/seaworthy/validate_stability.hpp"

namespace restow::vessel {
namespace {

bool is_sane(double metres) {
  constexpr double farthest = 1e6;
  return std::abs(metres) <= farthest;
}

/// What is wrong with the stack, if anything.
std::string_view fault_in(const Stack& stack) {
  const auto is_limit = [](int limit) { return limit >= 0 && limit <= unlimited; };
  if (stack.tiers_20.value_or(0) < 0) return "tiers_20 is negative";
  if (!is_limit(stack.max_height) || !is_limit(stack.max_weight_20) ||
      !is_limit(stack.max_weight_40) || !is_limit(stack.max_weight_45))
    return "a limit of height or weight is negative or absurdly large";
  if (stack.halves != 1 && stack.halves != 2) return "halves must be 1 or 2";
  if (stack.halves == 1 && stack.takes_40)
    return "a stack of one half takes no 40 ft; give it the lengths [20]";
  if (std::ranges::any_of(stack.plugs, [](int plugs) { return plugs < 0 || plugs > 99; }))
    return "a cell has from 0 to 99 plugs";
  if (!std::ranges::all_of(stack.base, is_sane)) return "x, y or z is no position on a ship";
  return "";
}

std::string fault_in_place(const Voyage& voyage, const Box& box) {
  const auto [stack, tier] = box.place;
  if ((box.half != Half::both) != (box.origin == aboard && box.length == 20) && box.place.given())
    return "a place is [stack, tier, half] for a 20 ft aboard, and [stack, tier] for any other";
  if (!box.place.given()) return box.origin == aboard ? "it is aboard, so it needs a place" : "";
  const bool in_ship = box.origin == aboard;
  const int stacks =
      in_ship ? static_cast<int>(voyage.vessel.stacks.size()) : voyage.yards[box.origin].stacks;
  const int tiers = in_ship ? limits::vessel_tiers : voyage.yards[box.origin].tiers;
  if (stack >= 0 && stack < stacks && tier >= 0 && tier < tiers) return "";
  const std::string area =
      in_ship ? "the vessel" : "the yard of " + port_label(box.origin, voyage.port_names);
  if (stack < 0 || stack >= stacks)
    return fmt::format("it is in stack {}, but {} has {}", stack + 1, area,
                       counted(stacks, "stack"));
  return fmt::format("it is in tier {}, but in {} tiers run from 1 to {}", tier + 1, area, tiers);
}

std::string fault_in_lock(const Voyage& voyage, const Box& box) {
  const auto [stack, tier] = box.slot;
  if ((box.slot_half != Half::both) != (box.length == 20))
    return "a slot is [stack, tier, half] for a 20 ft, and [stack, tier] for a 40 ft";
  if (stack < 0 || stack >= std::ssize(voyage.vessel.stacks))
    return fmt::format("it is locked to stack {}, but the vessel has {}", stack + 1,
                       counted(std::ssize(voyage.vessel.stacks), "stack"));
  if (tier < 0 || tier >= limits::vessel_tiers)
    return fmt::format("it is locked to tier {}, but tiers run from 1 to {}", tier + 1,
                       limits::vessel_tiers);
  return "";
}

std::string fault_in(const Voyage& voyage, const Box& box) {
  if (box.id.empty()) return "its id is empty";
  if (box.origin < aboard || box.origin >= voyage.ports - 1)
    return fmt::format("its origin is {}; it must be from 0 (aboard) to {}", box.origin + 1,
                       voyage.ports - 1);
  if (box.destination <= box.origin || box.destination >= voyage.ports)
    return fmt::format("its destination is {}; it must be from {} to {}", box.destination + 1,
                       box.origin + 2, voyage.ports);
  if (box.length != 20 && box.length != 40)
    return fmt::format("its length is {}; it must be 20 or 40", box.length);
  if (box.height < 0 || box.height > limits::container_metres * 1000)
    return fmt::format("its height is {} m; it must be from 0 to the limit of {} metres",
                       box.height / 1000.0, limits::container_metres);
  if (box.weight < 0 || box.weight > limits::container_tonnes * 1000)
    return fmt::format("its weight is {} t; it must be from 0 to the limit of {} tonnes",
                       box.weight / 1000.0, grouped(limits::container_tonnes));
  for (const Side side : {Side::fore, Side::aft, Side::port, Side::starboard}) {
    if (box.overhang.on(side) < 0 || box.overhang.on(side) > limits::container_metres * 1000)
      return fmt::format("an overhang must be from 0 to the limit of {} metres",
                         limits::container_metres);
  }
  for (const std::string& name : box.imdg) {
    if (!is_hazard_class(name))
      return fmt::format("{} is no class or division of the IMDG Code, such as 3 or 6.1",
                         quote(name));
  }
  for (const std::string& number : box.un_numbers) {
    if (number.size() != 4 || number.find_first_not_of("0123456789") != std::string::npos)
      return fmt::format("{} is no UN number of four digits", quote(number));
  }
  if (box.pinned && box.origin != aboard) return "only what is aboard on arrival can be pinned";
  const std::string fault = fault_in_place(voyage, box);
  return fault.empty() && box.slot.given() ? fault_in_lock(voyage, box) : fault;
}

void check_rules(const Voyage& voyage, Faults& faults) {
  if (voyage.stability_legs.value_or(0) < 0) faults.add("stability_legs is negative");
  for (std::size_t index = 0; index < voyage.vessel.stacks.size(); ++index) {
    if (const int port = voyage.vessel.stacks[index].reserved_for.value_or(0);
        port < 0 || port >= voyage.ports)
      faults.add("vessel stack {}: it is reserved for port {}, but the voyage has {}", index + 1,
                 port + 1, voyage.ports);
  }
  const auto [deck, hold] = voyage.weight_order;
  if (std::min(deck, hold) < 0 || std::max(deck, hold) > unlimited)
    faults.add("a weight order is negative or absurdly large");
  if (voyage.cranes.size() > 1 && std::ssize(voyage.cranes) != voyage.ports)
    faults.add("the voyage has {}, but cranes are given for {}", counted(voyage.ports, "port"),
               voyage.cranes.size());
  for (const int cranes : voyage.cranes)
    check_count(faults, "a port", cranes, 1, limits::cranes, "crane");
}

void check_balance(const Voyage& voyage, Faults& faults) {
  if (!voyage.balance.empty() && std::ssize(voyage.balance) != voyage.ports - 1)
    faults.add("the voyage has {}, but balance lists {}", counted(voyage.ports - 1, "leg"),
               voyage.balance.size());
  for (std::size_t leg = 0; leg < voyage.balance.size(); ++leg) {
    for (int axis = 0; axis < 3; ++axis) {
      const auto [low, high] = voyage.balance[leg][axis].value_or(Window{});
      if (low <= high && std::isfinite(low) && std::isfinite(high)) continue;
      faults.add("leg {}: the window for {} is [{}, {}]; give the low end first", leg + 1,
                 "xyz"[axis], low, high);
    }
  }
}

}  // namespace

void validate(const Vessel& vessel) {
  Faults faults;
  check_count(faults, "the vessel", std::ssize(vessel.stacks), 1, limits::vessel_stacks, "stack");
  if (vessel.light_weight < 0 || !std::ranges::all_of(vessel.light_centre, is_sane))
    faults.add("the light ship has a negative weight, or a centre that is not on a ship");
  for (std::size_t index = 0; index < vessel.stacks.size(); ++index) {
    const Stack& stack = vessel.stacks[index];
    const std::string name = fmt::format("vessel stack {}", index + 1);
    check_count(faults, name, stack.tiers, 0, limits::vessel_tiers, "tier");
    check_count(faults, name, std::ssize(stack.on) + std::ssize(stack.under), 0,
                limits::covers_a_stack, "cover");
    if (const auto fault = fault_in(stack); !fault.empty()) faults.add("{}: {}", name, fault);
  }
  faults.throw_if_any();
}

void validate(const Voyage& voyage) {
  validate(voyage.vessel);
  Faults faults;
  check_route(faults, voyage.ports, voyage.port_names.size(), voyage.yards.size());
  check_count(faults, "the voyage", std::ssize(voyage.containers), 0, limits::vessel_containers,
              "container");
  faults.throw_if_any();
  check_balance(voyage, faults);
  check_stability(voyage.vessel, faults);
  check_rules(voyage, faults);
  for (int port = 0; port + 1 < voyage.ports; ++port) {
    const std::string name = "the yard of " + port_label(port, voyage.port_names);
    const Yard& yard = voyage.yards[port];
    check_count(faults, name, yard.stacks, 0, limits::yard_stacks, "stack");
    check_count(faults, name, yard.tiers, yard.stacks > 0 ? 1 : 0, limits::tiers, "tier");
  }
  for (const Box& box : voyage.containers) {
    if (const std::string fault = fault_in(voyage, box); !fault.empty())
      faults.add("container {}: {}", quote(box.id), fault);
  }
  faults.throw_if_any();
  const IdIndex index = index_ids(voyage);
  for (const auto& [first, second] : index.clashes())
    faults.add("containers {} and {} of the list both have the id {}; ids must be unique",
               first + 1, second + 1, quote(index.given_id(first)));
  faults.throw_if_any();
}

void validate_places(const Instance& instance) {
  Faults faults;
  for (int origin = aboard; origin < instance.legs(); ++origin) {
    std::vector<std::array<int, 2>> heights(
        origin == aboard ? instance.stacks() : instance.voyage().yards[origin].stacks);
    for (const Container container : instance.cargo(origin)) {
      const Gist& box = instance.gist(container);
      if (!box.place.given()) continue;
      int gap = 0;
      for (const int column :
           columns_of(origin == aboard ? instance.box(container).half : Half::both)) {
        const int next = std::exchange(heights[box.place.stack][column], box.place.tier + 1);
        if (next != box.place.tier) gap = box.place.tier - next;
      }
      if (gap == 0) continue;
      faults.add("container {} in stack {}, tier {} {}", quote(instance.box(container).id),
                 box.place.stack + 1, box.place.tier + 1,
                 gap < 0 ? "shares its place with another"
                         : "floats; tiers count from 1 at the bottom, without gaps");
    }
  }
  faults.throw_if_any();
}

}  // namespace restow::vessel
