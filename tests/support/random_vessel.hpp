#pragma once

#include <cstdint>

#include "restow/vessel/instance.hpp"

namespace restow::test {

struct VesselSize {
  int ports;
  int stacks;
  int tiers;
  int containers;
};

/// Up to that size, with anything in the model: stacks on and under several covers or none, single
/// bays, footings, lone 20 ft, zones, an arrival that breaks the limits, cramped yards, and too
/// much cargo.
vessel::Voyage random_vessel_voyage(const VesselSize& size, std::uint64_t seed);

/// The same with some of stability data, dangerous goods, a weight order, paired 20 ft, locks and
/// reserved stacks.
vessel::Voyage random_strict_voyage(const VesselSize& size, std::uint64_t seed);

}  // namespace restow::test
