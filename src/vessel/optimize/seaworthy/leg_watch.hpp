#pragma once

#include <optional>
#include <vector>

#include "restow/random.hpp"
#include "vessel/model/seaworthy/stability_model.hpp"
#include "vessel/optimize/seaworthy/gauges.hpp"
#include "vessel/optimize/seaworthy/slopes.hpp"

namespace restow::vessel {

/// Keeps one leg within its limits while a search moves cargo. Between rounds it presses harder on
/// each limit that is passed, trims the ballast, and draws up the gauges for the next round.
class LegWatch {
 public:
  struct Terms {
    double most_pressure = 0;  // lifts for each usual move beyond a limit
    double rise = 1;           // its factor in a round, while the limit is passed
    double fall = 1;
    double ballast_price = 0;   // lifts a tonne
    bool keeps_margins = true;  // or presses only on a limit that is passed
  };

  /// `model` must outlive it.
  LegWatch(const StabilityModel& model, const UsualMove& usual, std::span<const double> ballast)
      : model_(&model), usual_(usual), ballast_(model.data().tanks.size()) {
    for (std::size_t tank = 0; tank < ballast.size() && ballast.size() == ballast_.size(); ++tank)
      ballast_[tank] = std::clamp(ballast[tank], 0.0, model.data().tanks[tank].capacity);
  }

  void press(const Loading& unballasted, const Terms& terms);

  /// Their levers are those of Slopes.
  [[nodiscard]] const Gauges& gauges() const { return gauges_; }
  [[nodiscard]] const std::vector<double>& ballast() const { return ballast_; }
  /// In usual moves, how far the ship is past its worst limit with that ballast; 0 if it is within.
  [[nodiscard]] double shortfall(const Loading& unballasted) const;

 private:
  void revise_demands(std::span<const Reading> readings, std::span<const double> units,
                      const Terms& terms);
  void trim_ballast(const Loading& loading, std::span<const Reading> readings, double price);

  const StabilityModel* model_;
  UsualMove usual_;
  std::vector<double> ballast_;
  std::vector<Gauges::Demand> demands_;  // by reading
  std::optional<Slopes> slopes_;
  double sloped_at_ = 0;  // the displacement
  Gauges gauges_;
  Random random_{0};
};

}  // namespace restow::vessel
