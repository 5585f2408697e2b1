#include "vessel/optimize/cost/balance_cost.hpp"

namespace restow::vessel {
namespace {

/// The search aims this far inside a window, which leaves room for its estimates and for stand-ins.
constexpr double most_inset = 0.02;  // metres

// What it costs to be one usual move outside a window: from next to nothing, where the leg keeps
// within it unasked, to two lifts; and more than the lifts of any one move where it must be forced.
// It crosses the usual range in 50 rounds, and falls more slowly, so that the centre does not
// swing.
constexpr float least_window_pressure = 0.02F;
constexpr float usual_most_pressure = 2;
constexpr float most_window_pressure = 20;
constexpr float window_rise = 1.1F;
constexpr float closing_window_rise = 1.3F;  // there are few rounds left
constexpr float window_fall = 0.98F;

// A leg that has not been balanced yet in a cycle is pressed harder, and then given up, since to
// come close gains nothing. Giving up leaves the last quarter to win back the lifts that it cost.
constexpr double insist_from = 0.3;
constexpr double give_up_from = 0.75;

}  // namespace

BalanceCost::BalanceCost(const Books& books)
    : Cost(books), legs_(books.instance.voyage().balance.size()) {
  const Instance& instance = books.instance;
  const UsualMove usual(instance);
  for (int axis = 0; axis < 3; ++axis) {
    for (std::size_t leg = 0; leg < legs_.size(); ++leg) {
      if (instance.voyage().balance[leg][axis])
        legs_[leg][axis].per_moment =
            static_cast<float>(1 / (usual.kilograms * usual.metres[axis]));
    }
  }
}

float BalanceCost::price(const Change& change, Notes& notes) const {
  notes.weighed = 0;
  if (legs_.empty() || !change.shore.empty()) return 0;
  for (const Proposal& proposal : change.proposals) {
    const Stack& stack = instance().stack(proposal.stack);
    const std::span<const Load> loads = books().loads(proposal.stack);
    for_each_port(proposal.legs, [&](int leg) {
      if ((notes.weighed & only(leg)) == 0) notes.proposed[leg] = {};
      const Moment before = moment_of(loads[leg], stack);
      const Moment after = moment_of(proposal.loads[leg], stack);
      for (int axis = 0; axis < 3; ++axis) notes.proposed[leg][axis] += after[axis] - before[axis];
    });
    notes.weighed |= proposal.legs;
  }
  float added = 0;
  for_each_port(notes.weighed, [&](int leg) {
    for (int axis = 0; axis < 3; ++axis) {
      const Axis& it = legs_[leg][axis];
      const float shifted = notes.shifted[leg][axis];
      added += it.pressure * it.per_moment *
               (it.outside(shifted + parts_ * notes.proposed[leg][axis]) - it.outside(shifted));
    }
  });
  return added / parts_;
}

void BalanceCost::commit(const Change& /*change*/, Notes& notes) const {
  for_each_port(notes.weighed, [&](int leg) {
    for (int axis = 0; axis < 3; ++axis)
      notes.shifted[leg][axis] += parts_ * notes.proposed[leg][axis];
  });
}

double BalanceCost::recount(const Change& change, const Notes& notes) const {
  double added = 0;
  for (int leg = 0; leg < std::ssize(legs_) && change.shore.empty(); ++leg) {
    Mass mass;
    for (const Proposal& proposal : change.proposals)
      mass.add(mass_added(instance(), proposal, leg));
    for (int axis = 0; axis < 3; ++axis) {
      const Axis& it = legs_[leg][axis];
      const auto beyond = [&](double at) {
        return std::abs(at - std::clamp<double>(at, it.least, it.most));
      };
      const double shifted = notes.shifted[leg][axis];
      added += (beyond(shifted + parts_ * mass.moment[axis]) - beyond(shifted)) * it.pressure *
               it.per_moment / parts_;
    }
  }
  return added;
}

void BalanceCost::add_to(Score& score) const {
  for (int leg = 0; leg < std::ssize(legs_); ++leg)
    score.unbalanced_legs += is_balanced(instance(), leg, books().masses[leg]) ? 0 : 1;
}

void BalanceCost::press(const Round& round) {
  const std::vector<Mass>& masses = books().masses;
  const double progress = round.progress;
  const bool closing = progress > Round::closing_from;
  const float rise = closing ? closing_window_rise : window_rise;
  parts_ = static_cast<float>(round.parts);
  if (progress < progress_) {
    once_balanced_ = 0;
    first_progress_ = progress;
  }
  progress_ = progress;
  for (int leg = 0; leg < std::ssize(legs_); ++leg) {
    if (is_balanced(instance(), leg, masses[leg])) once_balanced_ |= only(leg);
    const bool elusive = (once_balanced_ & only(leg)) == 0;
    float most =
        closing || (elusive && progress > insist_from) ? most_window_pressure : usual_most_pressure;
    if (elusive && progress > give_up_from && progress - first_progress_ > insist_from) most = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const std::optional<Window>& window = instance().voyage().balance[leg][axis];
      if (!window) continue;
      const double inset = std::min(most_inset, (window->high - window->low) / 4);
      const auto moment_at = [&](double position) {
        return static_cast<float>(position * masses[leg].weight - masses[leg].moment[axis]);
      };
      Axis& it = legs_[leg][axis];
      it.least = moment_at(window->low + inset);
      it.most = moment_at(window->high - inset);
      const bool missed = masses[leg].outside(axis, *window) > 0;
      it.pressure = std::min(
          most, std::max(least_window_pressure, it.pressure * (missed ? rise : window_fall)));
    }
  }
}

}  // namespace restow::vessel
