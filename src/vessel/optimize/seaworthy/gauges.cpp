#include "vessel/optimize/seaworthy/gauges.hpp"

#include <cmath>

namespace restow::vessel {

Gauges::Gauges(std::span<const Reading> readings, std::span<const Demand> demands,
               std::span<const std::vector<double>> slopes, double reach) {
  std::vector<std::size_t> near;
  for (std::size_t at = 0; at < readings.size(); ++at) {
    const auto& [limit, value, window, frame] = readings[at];
    if (std::min(value - window.low, window.high - value) <
        demands[at].margin + reach * demands[at].unit)
      near.push_back(at);
  }
  dials_.resize((near.size() + lanes - 1) / lanes);
  effects_.resize(slopes.size() * dials_.size());
  for (std::size_t index = 0; index < near.size(); ++index) {
    const auto& [limit, value, window, frame] = readings[near[index]];
    const auto [unit, margin, pressure] = demands[near[index]];
    const double inset = std::min(margin, (window.high - window.low) / 2);
    const std::size_t lane = index % lanes;
    Dials& dials = dials_[index / lanes];
    dials.low[lane] = static_cast<float>((window.low + inset - value) / margin);
    dials.high[lane] = static_cast<float>((window.high - inset - value) / margin);
    dials.price[lane] = static_cast<float>(pressure * margin / unit);
    steepness_ += dials.price[lane];
    for (std::size_t lever = 0; lever < slopes.size(); ++lever)
      effects_[lever * dials_.size() + index / lanes][lane] =
          static_cast<float>(slopes[lever][near[index]] / margin);
  }
}

double Gauges::recount(const Needles& from, std::span<const double> amounts) const {
  double cost = 0;
  for (std::size_t block = 0; block < dials_.size(); ++block) {
    const auto& [low, high, price] = dials_[block];
    for (int lane = 0; lane < lanes; ++lane) {
      double needle = from[block][lane];
      for (std::size_t lever = 0; lever < amounts.size(); ++lever)
        needle += amounts[lever] * effects_[lever * dials_.size() + block][lane];
      const double out = std::max({0.0, low[lane] - needle, needle - high[lane]});
      cost += price[lane] * (out < 1 ? out * out / 2 : out - 0.5);
    }
  }
  return cost;
}

}  // namespace restow::vessel
