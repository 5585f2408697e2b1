#include "vessel/io/trade/zones.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "vessel/model/positions.hpp"

namespace restow::vessel {
namespace {

constexpr std::array single_zones{zone_dangerous, zone_45ft, zone_deck, zone_hold};

bool lists(const Stack& stack, std::string_view zone) {
  return std::ranges::count(stack.zones, zone) > 0;
}

bool has_word(std::string_view words, std::string_view word) {
  return !words.empty() &&
         (" " + std::string(words) + " ").find(" " + std::string(word) + " ") != std::string::npos;
}

}  // namespace

bool goes_under_deck(const Particulars& particulars, const ContainerType& type) {
  return particulars.handling.under_deck && !particulars.handling.on_deck &&
         !particulars.dangerous() && type.feet <= 40;
}

std::string zone_of(const Particulars& particulars, const ContainerType& type) {
  const std::array needed{particulars.dangerous(), type.feet > 40, particulars.handling.on_deck,
                          goes_under_deck(particulars, type)};
  std::string zone;
  for (std::size_t index = 0; index < needed.size(); ++index) {
    if (needed[index]) zone.append(zone.empty() ? "" : " ").append(single_zones[index]);
  }
  return zone;
}

bool is_in_zone(const Box& box, std::string_view zone) {
  return has_word(box.zone, zone);
}

void provide_zones(Vessel& vessel, std::span<const Box> boxes) {
  const auto provide = [&](std::string_view zone, auto belongs) {
    if (std::ranges::any_of(vessel.stacks, [&](const Stack& stack) { return lists(stack, zone); }))
      return;
    for (Stack& stack : vessel.stacks) {
      if (belongs(stack)) stack.zones.emplace_back(zone);
    }
    for (const Box& box : boxes) {
      if (box.origin == aboard && is_in_zone(box, zone) &&
          !lists(vessel.stacks[box.place.stack], zone))
        vessel.stacks[box.place.stack].zones.emplace_back(zone);
    }
  };
  std::set<std::string_view> wanted;
  for (const Box& box : boxes) {
    if (!box.zone.empty()) wanted.insert(box.zone);
  }
  for (const std::string_view zone : {zone_45ft, zone_dangerous, zone_deck, zone_hold}) {
    if (std::ranges::any_of(wanted, [&](std::string_view it) { return has_word(it, zone); }) &&
        (zone != zone_45ft || !vessel.lists_45ft))
      provide(zone, [&](const Stack& stack) { return is_on_deck(stack) == (zone != zone_hold); });
  }
  for (const std::string_view several : wanted) {
    if (several.find(' ') == std::string_view::npos ||
        std::ranges::none_of(single_zones,
                             [&](std::string_view it) { return has_word(several, it); }))
      continue;
    provide(several, [&](const Stack& stack) {
      return std::ranges::all_of(single_zones, [&](std::string_view it) {
        return !has_word(several, it) || lists(stack, it);
      });
    });
  }
}

}  // namespace restow::vessel
