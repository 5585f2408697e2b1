// The formulas of docs/seaworthy.md.

#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "vessel/model/balance.hpp"

namespace restow::vessel {

/// All that the ship carries, as far as its stability cares.
struct Loading {
  Mass mass;
  std::vector<double> at_frames{};  // tonnes
  double free_surface = 0;          // tonne-metres

  [[nodiscard]] double displacement() const { return mass.weight / 1000; }
  void add(int frame, const Mass& more, double sign = 1) {
    mass.add(more, sign);
    if (!at_frames.empty()) at_frames[frame] += sign * more.weight / 1000;
  }
};

/// That of a tank that is *slack*, or neither empty nor full; otherwise 0.
[[nodiscard]] inline double free_surface_of(const Tank& tank, double tonnes) {
  const auto kilograms = std::llrint(1000 * tonnes);
  return kilograms > 0 && kilograms < std::llrint(1000 * tank.capacity) ? tank.free_surface : 0;
}

/// Works out how a vessel floats. The vessel must have stability data, and outlive it.
class StabilityModel {
 public:
  explicit StabilityModel(const Vessel& vessel);

  [[nodiscard]] const Stability& data() const { return vessel_->stability; }
  /// The frame that bears a stack; 0 if there are no frames.
  [[nodiscard]] int frame_of(int stack) const { return frames_[stack]; }

  [[nodiscard]] Loading light_ship() const;
  void add_cargo(Loading& loading, int stack, const Mass& mass, double sign = 1) const {
    loading.add(frames_[stack], mass, sign);
  }
  /// Changes what a tank holds, but leaves the free surface as it is.
  void fill(Loading& loading, int tank, double from, double to) const;
  /// `ballast` has the tonnes in each tank, or is empty.
  [[nodiscard]] Loading ballasted(Loading loading, std::span<const double> ballast) const;

  /// The first row of the table at or above the displacement, and never the table's first.
  [[nodiscard]] int row_for(double displacement) const;
  /// Every figure that the data gives, always in the same order, which is that of Limit. They come
  /// from the line between `row` and the one before, even beyond its ends.
  [[nodiscard]] std::vector<Reading> read(const Loading& loading, int row) const;
  [[nodiscard]] std::vector<Reading> read(const Loading& loading) const {
    return read(loading, row_for(loading.displacement()));
  }
  [[nodiscard]] bool holds(const Loading& loading) const;
  /// How far the ship is past its limits, in their tolerances.
  [[nodiscard]] double strain(const Loading& loading) const;
  [[nodiscard]] Condition condition(const Loading& unballasted,
                                    std::span<const double> ballast) const;

  /// By reading: what it gains for each unit of `change(loading, units)`.
  template <class Change>
  [[nodiscard]] std::vector<double> slopes(Loading loading, std::span<const Reading> readings,
                                           int row, Change change) const {
    constexpr double step = 0.01;  // tonnes or tonne-metres: all is straight over so little
    change(loading, step);
    std::vector<double> found;
    found.reserve(readings.size());
    for (const Reading& after : read(loading, row))
      found.push_back((after.value - readings[found.size()].value) / step);
    return found;
  }

 private:
  template <class Visit>
  void for_each_reading(const Loading& loading, int row, Visit visit) const;
  template <class Visit>
  void for_each_stress(const Loading& loading, int row, double share, Visit visit) const;

  const Vessel* vessel_;
  std::vector<int> frames_;                       // by stack
  std::vector<std::vector<Tank::Share>> shares_;  // by tank; they add up to 1
};

}  // namespace restow::vessel
