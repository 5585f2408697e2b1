#pragma once

#include <span>
#include <vector>

#include "vessel/model/seaworthy/stability_model.hpp"
#include "vessel/optimize/cost/moments.hpp"

namespace restow::vessel {

/// How cargo moves a leg's readings. It does so by *levers*: the kilogram-metres along each axis,
/// and then the kilograms at each frame.
struct Slopes {
  static constexpr int first_frame = 3;

  Slopes(const StabilityModel& model, const Loading& loading, std::span<const Reading> readings,
         const UsualMove& usual);

  std::vector<std::vector<double>> by_lever;  // then by reading
  std::vector<double> units;                  // by reading: what a usual move changes it by
};

}  // namespace restow::vessel
