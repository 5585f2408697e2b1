#pragma once

#include <cstdint>

#include "restow/instance.hpp"

namespace restow::test {

struct VoyageSize {
  int ports;
  int stacks;
  int tiers;
  int yard_stacks;
  int yard_tiers;
};

/// A voyage that fits its ship and may use anything in the model: uneven hulls, cargo aboard,
/// loose, empty and cramped yards, either height rule, awkward ids and port names.
Voyage random_voyage(const VoyageSize& size, std::uint64_t seed);

}  // namespace restow::test
