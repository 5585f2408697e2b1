#include "vessel/io/trade/particulars.hpp"

#include <algorithm>

#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

constexpr std::string_view zone_of_both = "dangerous 45ft";

bool lists(const Stack& stack, std::string_view zone) {
  return std::ranges::count(stack.zones, zone) > 0;
}

}  // namespace

Box box_of(const Particulars& particulars, const ContainerType& type) {
  Box box{.id = particulars.id,
          .length = type.feet <= 20 ? 20 : 40,
          .height = type.height,
          .weight = particulars.weight.value_or(0),
          .reefer = particulars.needs_plug,
          .stackable = particulars.stackable && !particulars.out_of_gauge};
  if (type.feet > 40) box.zone = zone_45ft;
  if (particulars.dangerous) box.zone = box.zone.empty() ? zone_dangerous : zone_of_both;
  return box;
}

Particulars particulars_of(const Box& box) {
  const bool is_long = box.length == 40 && (box.zone == zone_45ft || box.zone == zone_of_both);
  return {
      .id = box.id,
      .type =
          ContainerType{is_long ? 45 : box.length, box.height, box.reefer ? 'R' : 'G'}.iso_code(),
      .weight = box.weight,
      .needs_plug = box.reefer,
      .dangerous = box.zone == zone_dangerous || box.zone == zone_of_both,
      .out_of_gauge = !box.stackable};
}

void provide_zones(Vessel& vessel, std::span<const Box> boxes) {
  const auto wanted = [&](std::string_view zone) {
    return std::ranges::count(boxes, zone, &Box::zone) > 0;
  };
  const auto provide = [&](std::string_view zone, bool (*belongs)(const Stack&)) {
    if (std::ranges::any_of(vessel.stacks, [&](const Stack& stack) { return lists(stack, zone); }))
      return;
    for (Stack& stack : vessel.stacks) {
      if (belongs(stack)) stack.zones.emplace_back(zone);
    }
    for (const Box& box : boxes) {
      if (box.origin == aboard && box.zone == zone && !lists(vessel.stacks[box.place.stack], zone))
        vessel.stacks[box.place.stack].zones.emplace_back(zone);
    }
  };
  const bool both = wanted(zone_of_both);
  if ((both || wanted(zone_45ft)) && !vessel.lists_45ft) provide(zone_45ft, is_on_deck);
  if (both || wanted(zone_dangerous)) provide(zone_dangerous, is_on_deck);
  if (both)
    provide(zone_of_both, [](const Stack& stack) {
      return lists(stack, zone_45ft) && lists(stack, zone_dangerous);
    });
}

}  // namespace restow::vessel
