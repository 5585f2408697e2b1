#pragma once

#include <span>
#include <vector>

#include "vessel/model/seaworthy/stability_model.hpp"

namespace restow::vessel {

struct Ballast {
  std::vector<double> tonnes{};  // by tank, in whole kilograms; or empty
  bool seaworthy = false;
};

/// The least ballast that brings the ship within its limits, or else what comes nearest. `known` is
/// any other that is to be weighed too.
[[nodiscard]] Ballast least_ballast(const StabilityModel& model, const Loading& unballasted,
                                    std::span<const double> known = {});

}  // namespace restow::vessel
