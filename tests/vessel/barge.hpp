#pragma once

#include <fmt/core.h>

#include "vessel/vessel_testing.hpp"

namespace restow::test {

/// A box 60 m long and 10 m wide in fresh water, which displaces 600 t for each metre of draught.
/// Its KM is T/2 + 100/12T, and its MCT 30. The light ship of 900 t lies evenly on three frames.
/// There is a stack on each of those, and one off the middle line.
inline vessel::Voyage barge() {
  vessel::Voyage voyage{.ports = 2, .vessel = {"barge", 900'000, {0, 0, 2}}, .yards = {{}}};
  for (const vessel::Point& base : {vessel::Point{20, 0, 4}, {0, 0, 4}, {-20, 0, 4}, {0, 3, 4}})
    voyage.vessel.stacks.push_back({.tiers = 3, .base = base});
  vessel::Stability& data = voyage.vessel.stability;
  for (const double draught : {1.0, 2.0, 3.0})
    data.hydrostatics.push_back(
        {600 * draught, draught / 2 + 100 / (12 * draught), draught, 0, 30});
  for (const double x : {20, 0, -20}) data.frames.push_back({x, 300, {200, 400, 600}});
  data.tanks = {{"fore", 100, 20, 0, {0, 1}, 120}, {"aft", 100, -20, 0, {0, 1}}};
  return voyage;
}

/// Adds a container 2 m high that is locked to the floor of a stack.
inline void put_on(vessel::Voyage& voyage, int stack, int tonnes) {
  voyage.containers.push_back({.id = fmt::format("on{}", stack),
                               .destination = 1,
                               .height = 2000,
                               .weight = 1000 * tonnes,
                               .slot = {stack, 0}});
}

}  // namespace restow::test
