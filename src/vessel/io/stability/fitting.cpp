#include "vessel/io/stability/fitting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace restow::vessel {
namespace {

bool frames_rise(const Stability& data) {
  return data.frames.size() > 1 && data.frames.front().x < data.frames.back().x;
}

bool counts_aft(const Vessel& vessel, Axis axis) {
  if (axis == Axis::as_the_bays && !vessel.stacks.empty()) {
    const auto [first, last] = std::ranges::minmax_element(vessel.stacks, {}, &Stack::bay);
    if (first->bay && first->bay != last->bay && first->base[0] != last->base[0])
      return first->base[0] < last->base[0];
  }
  return frames_rise(vessel.stability);
}

void turn_round(Voyage& voyage) {
  const auto negate = [](double& x) { x = 0.0 - x; };
  const auto mirror = [](std::optional<Window>& window) {
    if (window) window = {0.0 - window->high, 0.0 - window->low};
  };
  Vessel& vessel = voyage.vessel;
  negate(vessel.light_centre[0]);
  for (Stack& stack : vessel.stacks) negate(stack.base[0]);
  for (Tank& tank : vessel.stability.tanks) negate(tank.x);
  for (Frame& frame : vessel.stability.frames) negate(frame.x);
  for (HydrostaticRow& row : vessel.stability.hydrostatics) {
    if (row.lcb) negate(*row.lcb);
    mirror(row.x);
  }
  for (Windows& windows : voyage.balance) mirror(windows[0]);
}

void reverse_frames(Stability& data) {
  std::ranges::reverse(data.frames);
  for (Tank& tank : data.tanks) {
    for (Tank::Share& it : tank.frames)
      it.frame = static_cast<int>(data.frames.size()) - 1 - it.frame;
  }
}

void warn_of_misfits(const Vessel& vessel, const ReadOptions& options) {
  constexpr double leeway = 0.03;  // tables are rounded, and some leave out the rudder
  const Stability& data = vessel.stability;
  const HydrostaticRow& deepest = data.hydrostatics.back();
  const auto compare = [&](std::string_view what, double sum, std::string_view whole, double due) {
    if (!data.frames.empty() && std::abs(sum - due) > leeway * due)
      options.warn(
          fmt::format("the frames' {} up to {:.0f} t, but {} is {:.0f} t, so shear and "
                      "bending will be wrong",
                      what, sum, whole, due));
  };
  double weight = 0;
  double buoyancy = 0;
  for (const Frame& frame : data.frames) {
    weight += frame.weight;
    buoyancy += frame.buoyancy.empty() ? 0 : frame.buoyancy.back();
  }
  if (vessel.light_weight > 0)
    compare("weights add", weight, "the light ship",
            static_cast<double>(vessel.light_weight) / 1000);
  compare("buoyancy adds", buoyancy, "the last row's displacement", deepest.displacement);

  const std::optional<double> centre = deepest.x ? deepest.x->low : deepest.lcb;
  if (!centre || vessel.stacks.empty()) return;
  const auto [aftmost, foremost] =
      std::ranges::minmax_element(vessel.stacks, {}, [](const Stack& it) { return it.base[0]; });
  const double length = foremost->base[0] - aftmost->base[0];
  constexpr double shortest = 50;  // metres: fewer bays may well stand at one end
  if (length > shortest && std::abs(*centre - aftmost->base[0] - length / 2) > length / 3)
    options.warn(fmt::format(
        "the hull floats on x = {} m, but the stacks stand from {} to {} m; do the stability data "
        "and the vessel count x from the same point?",
        *centre, aftmost->base[0], foremost->base[0]));
}

}  // namespace

void fit_stability(Voyage& voyage, Axis axis, const ReadOptions& options) {
  if (counts_aft(voyage.vessel, axis)) {
    turn_round(voyage);
    options.warn(
        "x grows aft in these files; restow turns it round, so that its own x grows forward");
  }
  if (frames_rise(voyage.vessel.stability)) reverse_frames(voyage.vessel.stability);
  warn_of_misfits(voyage.vessel, options);
}

}  // namespace restow::vessel
