#include "vessel/optimize/work/deck_cost.hpp"

#include <numeric>

#include "vessel/construct/scoring.hpp"
#include "vessel/model/checker/checked_stack.hpp"

namespace restow::vessel {
namespace {

bool is_out_of_gauge(const Piece& piece) {
  return piece.overhangs || piece.height > high_cube_height;
}

bool is_under(const Ride& lower, const Ride& upper, int column) {
  return (lower.legs() & only(upper.from)) != 0 &&
         lower.half != (column == 0 ? Half::aft : Half::fore);
}

/// What putting the ride on top of the stack counts for.
double awkward_on(const Instance& instance, const CheckedStack& stack, const Ride& ride) {
  const auto& under = stack.column(columns_of(ride.half).front());
  if (under.empty()) return 0;
  const Box& box = instance.box(ride.container);
  // On a 40 ft, only that counts; a 20 ft on its other half is a fault anyway.
  const Box& lower = instance.box(under.back());
  const Kilograms excess = lower.length == 40
                               ? box.weight - lower.weight
                               : stack.outweighs_by(instance.gist(ride.container), ride.half);
  const bool sticks_out = box.overhang.any() || box.height > high_cube_height;
  return (excess > top_heavy_step ? 1 : 0) +
         (sticks_out ? static_cast<double>(under.size() - 1) : 0);
}

}  // namespace

DeckCost::DeckCost(const Books& books) : Cost(books) {
  for (int stack = 0; stack < instance().stacks(); ++stack)
    counts_.push_back(awkward_in(stack, books.rides(stack)));
}

int DeckCost::awkward_in(int stack, const Rides& rides) const {
  if (!instance().stack(stack).counts_as_deck()) return 0;
  int count = 0;
  for (auto ride = rides.rbegin(); ride != rides.rend() && !ride->arrived; ++ride) {
    const auto in = [&](int column) {
      return [&ride, column](const Ride& lower) { return is_under(lower, *ride, column); };
    };
    const int column = columns_of(ride->half).front();
    const auto first = std::find_if(ride + 1, rides.rend(), in(column));
    if (first == rides.rend()) continue;
    Kilograms below = first->weight;
    if (!ride->twenty() && first->twenty()) {
      const auto second = std::find_if(ride + 1, rides.rend(), in(1));
      below += second != rides.rend() ? second->weight : 0;
    }
    count += is_in_order(ride->weight, below, top_heavy_step) ? 0 : 1;
    if (is_out_of_gauge(*ride))
      count += static_cast<int>(std::count_if(first + 1, rides.rend(), in(column)));
  }
  return count;
}

float DeckCost::price(const Change& change, Notes& notes) const {
  int added = 0;
  for (const Proposal& it : change.proposals) {
    notes[it.side] = awkward_in(it.stack, it.rides);
    added += notes[it.side] - counts_[it.stack];
  }
  return weight_ * static_cast<float>(added);
}

void DeckCost::commit(const Change& change, const Notes& notes) {
  for (const Proposal& it : change.proposals) counts_[it.stack] = notes[it.side];
}

double DeckCost::recount(const Change& change, const Notes& /*notes*/) const {
  return weight_ * change.added_to([&](int stack, const Rides& rides) {
    double count = 0;
    for (int leg = 0; leg < instance().legs() && instance().stack(stack).counts_as_deck(); ++leg) {
      CheckedStack checked(instance(), stack);
      for (const Ride& ride : rides) {
        if (leg < ride.from || leg >= ride.to) continue;
        if (leg == ride.from && !ride.arrived) count += awkward_on(instance(), checked, ride);
        checked.push(ride.container, ride.half);
      }
    }
    return count;
  });
}

void DeckCost::press(const Round& round) {
  constexpr float top_heavy = 0.3F;  // a few times the heat, as one exchange mends it
  weight_ = top_heavy * work_weight(round);
}

void DeckCost::add_to(Score& score) const {
  score.effort += effort::top_heavy * std::reduce(counts_.begin(), counts_.end(), std::int64_t{0});
}

}  // namespace restow::vessel
