#pragma once

#include <array>
#include <vector>

#include "shared/search/port_set.hpp"
#include "vessel/model/balance.hpp"

namespace restow::vessel {

/// The search's view of the balance: what it costs for each leg's centre to be where it is.
class Trim {
 public:
  /// Kilogram-metres along each axis.
  using Moment = std::array<float, 3>;

  explicit Trim(const Instance& instance);

  [[nodiscard]] bool matters() const { return !legs_.empty(); }
  /// Takes the true masses, and presses harder on each window that they miss. `progress` runs
  /// to 1 in each cycle, and `closing` marks its last stretch.
  void review(const std::vector<Mass>& masses, double progress, bool closing);
  /// For one of `parts` searches that run at once. Each may use its share of the room in a window.
  void share_among(int parts) { parts_ = static_cast<float>(parts); }

  /// Of a load, as if its weight were spread evenly over its height.
  [[nodiscard]] static Moment moment_of(const Load& load, const Stack& stack) {
    const auto weight = static_cast<float>(load.weight());
    float above_base = 0;
    for (int column = 0; column < 2; ++column)
      above_base += static_cast<float>(2 * load.weight_20[column] + load.weight_40) *
                    static_cast<float>(load.height[column]) / 4000;
    return {weight * static_cast<float>(stack.base[0]), weight * static_cast<float>(stack.base[1]),
            weight * static_cast<float>(stack.base[2]) + above_base};
  }

  [[nodiscard]] float cost_of(int leg, const Moment& change) const {
    float cost = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const Axis& it = legs_[leg][axis];
      cost += it.pressure * it.per_moment *
              (it.outside(it.shift + parts_ * change[axis]) - it.outside(it.shift));
    }
    return cost / parts_;
  }
  void apply(int leg, const Moment& change) {
    for (int axis = 0; axis < 3; ++axis) legs_[leg][axis].shift += parts_ * change[axis];
  }

 private:
  /// Moments are counted from where the last review found them.
  struct Axis {
    float shift = 0;
    float least = 0;
    float most = 0;
    float per_moment = 0;  // 1 over the moment of a usual move; 0 where there is no window
    float pressure = 0;

    [[nodiscard]] float outside(float moment) const {
      return std::max({0.0F, least - moment, moment - most});
    }
  };

  const Instance* instance_;
  std::vector<std::array<Axis, 3>> legs_;
  float parts_ = 1;
  // In this cycle.
  PortSet once_balanced_ = 0;  // legs
  double first_progress_ = 0;
  double progress_ = 1;
};

}  // namespace restow::vessel
