#include "vessel/optimize/cost/trim.hpp"

#include <cmath>

namespace restow::vessel {
namespace {

/// The search aims this far inside a window, which leaves room for its estimates and for stand-ins.
constexpr double margin = 0.02;  // metres

// What it costs to be one usual move outside a window, and how that changes in a round.
constexpr float least_window_pressure = 0.02F;
constexpr float usual_most_pressure = 2;
constexpr float most_window_pressure = 20;
constexpr float rise = 1.1F;
constexpr float fall = 0.98F;

// A leg that has not been balanced yet in a cycle is pressed harder, and then given up, since to
// come close gains nothing.
constexpr double insist_from = 0.3;
constexpr double give_up_from = 0.75;

}  // namespace

Trim::Trim(const Instance& instance)
    : instance_(&instance), legs_(instance.voyage().balance.size()) {
  double weight = 1;
  for (const Box& box : instance.voyage().containers)
    weight += static_cast<double>(box.weight) / instance.containers();
  for (int axis = 0; axis < 3; ++axis) {
    const auto [first, last] =
        std::ranges::minmax(instance.voyage().vessel.stacks, {},
                            [axis](const Stack& stack) { return stack.base[axis]; });
    const double usual_move = weight * std::max(1.0, (last.base[axis] - first.base[axis]) / 3);
    for (std::size_t leg = 0; leg < legs_.size(); ++leg) {
      if (instance.voyage().balance[leg][axis])
        legs_[leg][axis].per_moment = static_cast<float>(1 / usual_move);
    }
  }
}

void Trim::review(const std::vector<Mass>& masses, double progress, bool closing) {
  if (progress < progress_) {
    once_balanced_ = 0;
    first_progress_ = progress;
  }
  progress_ = progress;
  for (int leg = 0; leg < std::ssize(legs_); ++leg) {
    if (is_balanced(*instance_, leg, masses[leg])) once_balanced_ |= only(leg);
    const bool elusive = (once_balanced_ & only(leg)) == 0;
    float most =
        closing || (elusive && progress > insist_from) ? most_window_pressure : usual_most_pressure;
    if (elusive && progress > give_up_from && progress - first_progress_ > insist_from) most = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const std::optional<Window>& window = instance_->voyage().balance[leg][axis];
      if (!window) continue;
      const double inset = std::min(margin, (window->high - window->low) / 4);
      const auto moment_at = [&](double position) {
        return static_cast<float>(position * masses[leg].weight - masses[leg].moment[axis]);
      };
      Axis& it = legs_[leg][axis];
      it.shift = 0;
      it.least = moment_at(window->low + inset);
      it.most = moment_at(window->high - inset);
      const bool missed = masses[leg].outside(axis, *window) > 0;
      it.pressure =
          std::min(most, std::max(least_window_pressure, it.pressure * (missed ? rise : fall)));
    }
  }
}

}  // namespace restow::vessel
