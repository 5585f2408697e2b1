#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "restow/vessel/stability.hpp"

namespace restow::vessel {

/// Some of a leg's readings as straight lines about the present loading, so that a change is priced
/// by a few vector operations. A *lever* is anything that moves them: a frame's load, or a tank.
///
/// A reading's cost grows as a square across its margin, and evenly from the limit on.
class Gauges {
 public:
  static constexpr int lanes = 8;
  using Block = std::array<float, lanes>;
  /// How far each has moved, in its margins.
  using Needles = std::vector<Block>;

  /// What a search asks of one reading.
  struct Demand {
    double unit = 1;      // what a usual move changes it by
    double margin = 1;    // how far inside the limit its cost begins
    double pressure = 0;  // its cost for each unit beyond the limit
  };

  struct Pull {
    int lever = 0;
    float amount = 0;
  };

  Gauges() = default;
  /// Of the readings that are within `reach` units of their margins. `slopes` are by lever.
  Gauges(std::span<const Reading> readings, std::span<const Demand> demands,
         std::span<const std::vector<double>> slopes, double reach);

  [[nodiscard]] Needles at_rest() const { return Needles(dials_.size()); }
  /// The cost of `to`, which it sets to `from` as the pulls move it.
  [[nodiscard]] float cost_after(const Needles& from, std::span<const Pull> pulls,
                                 Needles& to) const {
    Block costs{};
    for (std::size_t block = 0; block < dials_.size(); ++block) {
      Block needles = from[block];
      for (const auto [lever, amount] : pulls) {
        const Block& effect = effects_[lever * dials_.size() + block];
        for (int lane = 0; lane < lanes; ++lane) needles[lane] += amount * effect[lane];
      }
      to[block] = needles;
      const Dials& dials = dials_[block];
      for (int lane = 0; lane < lanes; ++lane) {
        const float out =
            std::max(dials.low[lane] - needles[lane], needles[lane] - dials.high[lane]);
        const float curved = std::min(std::max(out, 0.0F), 1.0F);
        costs[lane] += dials.price[lane] * curved * (out - curved / 2);
      }
    }
    return ((costs[0] + costs[4]) + (costs[1] + costs[5])) +
           ((costs[2] + costs[6]) + (costs[3] + costs[7]));
  }
  /// The same by plain code, with an amount for each lever.
  [[nodiscard]] double recount(const Needles& from, std::span<const double> amounts) const;
  /// The sum of the prices of one margin.
  [[nodiscard]] double steepness() const { return steepness_; }

 private:
  struct Dials {
    Block low{};
    Block high{};
    Block price{};
  };

  std::vector<Dials> dials_;
  std::vector<Block> effects_;  // by lever, then block
  double steepness_ = 0;
};

}  // namespace restow::vessel
