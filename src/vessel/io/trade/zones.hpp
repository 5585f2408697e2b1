// The zones that the trade's files call for. A container has one zone, so where it needs several,
// its zone is their names with spaces between them, and has the stacks that are in them all.

#pragma once

#include <span>
#include <string>
#include <string_view>

#include "vessel/io/trade/particulars.hpp"

namespace restow::vessel {

inline constexpr std::string_view zone_dangerous = "dangerous";
inline constexpr std::string_view zone_45ft = "45ft";
inline constexpr std::string_view zone_deck = "deck";
inline constexpr std::string_view zone_hold = "hold";

[[nodiscard]] std::string zone_of(const Particulars& particulars, const ContainerType& type);
[[nodiscard]] bool is_in_zone(const Box& box, std::string_view zone);

/// An order to stow under deck gives way to anything that may keep a container on deck.
[[nodiscard]] bool goes_under_deck(const Particulars& particulars, const ContainerType& type);

/// Unless the vessel lists a zone that zone_of() gave to `boxes`, makes that zone its deck, or for
/// `zone_hold` its holds, and wherever such boxes arrive.
void provide_zones(Vessel& vessel, std::span<const Box> boxes);

}  // namespace restow::vessel
