#include "vessel/optimize/amend/change_cost.hpp"

#include <numeric>

#include "vessel/model/checker/checked_stack.hpp"
#include "vessel/optimize/amend/earlier.hpp"

namespace restow::vessel {
namespace {

/// What a ride that is not as before counts for.
int changes_for(const Earlier& earlier, int stack, const Rides& rides, const Ride& ride) {
  constexpr int for_a_clash = 5;  // the stand-ins that may spare its digging
  return (earlier.stows.knows(ride.container) ? 1 : 0) +
         (earlier.timetable.clashes(stack, rides, ride) ? for_a_clash : 0);
}

}  // namespace

ChangeCost::ChangeCost(const Books& books) : Cost(books) {
  if (books.earlier == nullptr) return;
  weight_ = static_cast<float>(books.earlier->change_cost);
  for (int stack = 0; stack < instance().stacks(); ++stack)
    counts_.push_back(changes_in(stack, books.rides(stack)));
}

int ChangeCost::changes_in(int stack, const Rides& rides) const {
  const Earlier& earlier = *books().earlier;
  int changes = 0;
  earlier.for_each_unsettled(
      stack, rides, [&](const Ride& it) { changes += changes_for(earlier, stack, rides, it); });
  return changes;
}

void ChangeCost::commit(const Change& change, const Notes& notes) {
  if (counts_.empty()) return;
  for (const Proposal& it : change.proposals) counts_[it.stack] = notes[it.side];
}

/// It finds the tiers afresh. A clash has no measure but the timetable's.
double ChangeCost::recount(const Change& change, const Notes& /*notes*/) const {
  if (counts_.empty()) return 0;
  const Stows& stows = books().earlier->stows;
  return weight_ * change.added_to([&](int stack, const Rides& rides) {
    double changes = 0;
    for (int leg = 0; leg < instance().legs(); ++leg) {
      CheckedStack checked(instance(), stack);
      for (const Ride& ride : rides) {
        if (leg < ride.from || leg >= ride.to) continue;
        const auto is_as_before = [&](const Stow& it) {
          return it.port == leg && it.slot.stack == stack && it.half == ride.half &&
                 it.slot.tier == std::ssize(checked.column(columns_of(ride.half).front()));
        };
        if (leg == ride.from && !ride.arrived &&
            std::ranges::none_of(stows.of(ride.container), is_as_before))
          changes += changes_for(*books().earlier, stack, rides, ride);
        checked.push(ride.container, ride.half);
      }
    }
    return changes;
  });
}

void ChangeCost::add_to(Score& score) const {
  if (!counts_.empty()) books().earlier->charge(score, std::reduce(counts_.begin(), counts_.end()));
}

}  // namespace restow::vessel
