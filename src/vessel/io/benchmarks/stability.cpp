#include "restow/limits.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/benchmarks/lines.hpp"

namespace restow::vessel {

Booklet parse_profile_stability(std::string_view text) {
  const Vessel vessel = parse_profile(text);
  // The files set no GM. This is a usual least for a laden ship, and no greatest to speak of.
  Stability data{.gm = Window{0.5, 50}};
  for (Lines lines(text); lines.next();) {
    const std::string& section = lines.section();
    if (section == "ship") {
      lines.require_size(4, "the ship's size");
      data.y = {-lines.real(3), lines.real(3)};
    } else if (section == "hydropoints") {
      lines.require_size(4, "a hydrostatic row");
      data.hydrostatics.push_back({.displacement = lines.real(0),
                                   .km = lines.real(3),
                                   .x = Window{lines.real(1), lines.real(2)}});
    } else if (section == "tanks") {
      lines.require_size(5, "a tank");
      data.tanks.push_back(
          {"", lines.real(0), lines.real(1), lines.real(2), {lines.real(3), lines.real(4)}});
    } else if (section == "baycoverage") {
      lines.require_size(2, "a tank's share of a bay");
      if (data.tanks.empty()) lines.refuse("this share comes before any tank");
      data.tanks.back().frames.push_back(
          {lines.whole(0, "the bay", 0, limits::frames), lines.real(1)});
    } else if (section == "bay") {
      data.frames.push_back({.x = lines.real(1),
                             .weight = lines.real(5),
                             .shear = Window{lines.real(2), lines.real(3)},
                             .bending = Window{-lines.real(4), lines.real(4)}});
    } else if (section == "buoyancypoints") {
      lines.require_size(1, "a bay's buoyancy");
      if (data.frames.empty()) lines.refuse("this buoyancy comes before any bay");
      data.frames.back().buoyancy.push_back(lines.real(0));
    }
  }
  return {std::move(data), LightShip{vessel.light_weight, vessel.light_centre}};
}

}  // namespace restow::vessel
