#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "restow/vessel/instance.hpp"
#include "vessel/model/load.hpp"

namespace restow::vessel {

/// Weights and where they act. Masses add up.
struct Mass {
  double weight = 0;  // kilograms
  Point moment{};     // kilogram-metres

  [[nodiscard]] static Mass at(const Point& point, double weight) {
    return {weight, {weight * point[0], weight * point[1], weight * point[2]}};
  }
  /// Of cargo over a stack's base. `raised` is its moment about that, in kilograms and half
  /// millimetres.
  [[nodiscard]] static Mass over(const Point& base, std::int64_t kilograms, std::int64_t raised) {
    Mass mass = at(base, static_cast<double>(kilograms));
    mass.moment[2] += static_cast<double>(raised) / 2000;
    return mass;
  }
  [[nodiscard]] static Mass of_light_ship(const Vessel& vessel) {
    return at(vessel.light_centre, static_cast<double>(vessel.light_weight));
  }

  void add(const Mass& other, double factor = 1) {
    weight += factor * other.weight;
    for (int axis = 0; axis < 3; ++axis) moment[axis] += factor * other.moment[axis];
  }

  [[nodiscard]] std::optional<Point> centre() const {
    if (weight <= 0) return std::nullopt;
    return Point{moment[0] / weight, moment[1] / weight, moment[2] / weight};
  }

  /// The metres by which the centre lies outside the window, or 0.
  [[nodiscard]] double outside(int axis, const Window& window) const {
    if (weight <= 0) return 0;
    const double position = moment[axis] / weight;
    return std::max({0.0, window.low - position, position - window.high});
  }
};

/// The height at which a container comes to rest on columns of the given `heights`.
[[nodiscard]] inline Millimetres rest_on(const std::array<Millimetres, 2>& heights, Half half) {
  return std::max(half != Half::aft ? heights[0] : 0, half != Half::fore ? heights[1] : 0);
}

/// Whether `mass`, light ship included, is within a millimetre of every window of the leg.
[[nodiscard]] inline bool is_balanced(const Instance& instance, int leg, const Mass& mass) {
  constexpr double tolerance = 0.001 + 1e-9;  // the rest is for rounding
  const std::vector<Windows>& balance = instance.voyage().balance;
  for (int axis = 0; axis < 3 && !balance.empty(); ++axis) {
    if (balance[leg][axis] && mass.outside(axis, *balance[leg][axis]) > tolerance) return false;
  }
  return true;
}

}  // namespace restow::vessel
