#include "vessel/optimize/cost/appraiser.hpp"
#include <utility>

namespace restow::vessel {
namespace {

/// Calls `visit(ride, -1)` for what the edit removes, and `visit(ride, 1)` for what it adds.
template <class Visit>
void for_each_ride(const Rides& rides, const Edit& edit, Visit visit) {
  for (const int index : edit.removed) visit(rides[index], -1);
  for (const Edit::Addition& addition : edit.added) visit(addition.ride, 1);
}

float cost_of(const OrderCost& order, const StackAccount& account) {
  return static_cast<float>(order.lifts) + account.pressure * static_cast<float>(order.faults);
}

}  // namespace

float Appraiser::price(std::span<const Edit> edits, float allowance, bool weigh) {
  // The order of a stack is the dearest to work out, so it is first taken to cost nothing.
  float change = 0;
  drafted_ = edits.size();
  for (std::size_t side = 0; side < drafted_; ++side) {
    const StackAccount& account = ledger_.stacks[edits[side].stack];
    change += price_loads(edits[side], drafts_[side]) - cost_of(account.order, account);
    if (change == impossible) return impossible;
  }
  if (undermines()) return impossible;
  cover_changes_.clear();
  for (const Edit& edit : edits) change += price_covers(edit);
  shift_covers(-1);
  weighed_ = 0;
  if (weigh && trim_.matters()) change += price_balance();
  for (std::size_t side = 0; side < drafted_ && change <= allowance; ++side)
    change += price_order(edits[side], drafts_[side]);
  return change <= allowance ? change : impossible;
}

float Appraiser::price_loads(const Edit& edit, Draft& draft) {
  const Instance& instance = *ledger_.instance;
  const StackAccount& account = ledger_.stacks[edit.stack];
  const Rides& rides = ledger_.stowage.stacks[edit.stack];
  draft.stack = edit.stack;
  draft.touched = 0;
  for_each_ride(rides, edit, [&](const Ride& ride, int /*sign*/) { draft.touched |= ride.legs(); });
  for_each_port(draft.touched, [&](int leg) { draft.legs[leg].load = account.legs[leg].load; });
  for_each_ride(rides, edit, [&](const Ride& ride, int sign) {
    Load load;
    load.add(ride.load(), sign);
    for (int leg = ride.from; leg < ride.to; ++leg) draft.legs[leg].load.add(load);
  });
  float change = 0;
  for_each_port(draft.touched, [&](int leg) {
    draft.legs[leg].faults =
        account.faults_on(leg, draft.legs[leg].load, instance.stack(edit.stack));
    change += draft.legs[leg].faults - account.legs[leg].faults;
  });
  return change * account.pressure;
}

/// Whether the drafts leave a 20 ft over a footing that is not full, on a leg where none was.
bool Appraiser::undermines() const {
  const Instance& instance = *ledger_.instance;
  const auto drafts = std::span(drafts_).first(drafted_);
  const auto floats = [&](int upper, int column, int leg, bool drafted) {
    const auto load_of = [&](int stack) -> const Load& {
      const auto draft = std::ranges::find(drafts, stack, &Draft::stack);
      return drafted && draft != drafts.end() && (draft->touched & only(leg)) != 0
                 ? draft->legs[leg].load
                 : ledger_.stacks[stack].legs[leg].load;
    };
    const int footing = instance.footing_under(upper, column);
    return load_of(upper).twenties(column) > 0 &&
           load_of(footing).tiers[0] < instance.stack(footing).tiers;
  };
  bool found = false;
  for (const Draft& draft : drafts) {
    for (const int upper : {draft.stack, instance.stack_over(draft.stack)}) {
      for (int column = 0; column < 2 && upper >= 0; ++column) {
        if (instance.footing_under(upper, column) < 0) continue;
        for_each_port(draft.touched, [&](int leg) {
          found |= floats(upper, column, leg, true) && !floats(upper, column, leg, false);
        });
      }
    }
  }
  return found;
}

/// Leaves its changes in the ledger, since the other edit may be of the same cover.
float Appraiser::price_covers(const Edit& edit) {
  float change = 0;
  const auto price_side = [&](std::span<const int> covers, bool on_deck) {
    if (covers.empty()) return;
    PortSet touched = 0;
    for_each_ride(ledger_.stowage.stacks[edit.stack], edit, [&](const Ride& ride, int sign) {
      const PortSet ports = on_deck ? ride.stays : ride.ends;
      touched |= ports;
      for_each_port(ports,
                    [&](int port) { counts_[port] += on_deck ? sign * lift_cost(ride) : sign; });
    });
    for_each_port(touched, [&](int port) {
      const int count = std::exchange(counts_[port], 0);
      if (count == 0) return;
      for (const int cover : covers) {
        CoverAccount::Call& call = ledger_.covers[cover].calls[port];
        change -= ledger_.cost_of(call);
        (on_deck ? call.staying : call.moving) += count;
        change += ledger_.cost_of(call);
        cover_changes_.push_back({cover, port, on_deck ? count : 0, on_deck ? 0 : count});
      }
    });
  };
  price_side(ledger_.instance->covers_below(edit.stack), true);
  price_side(ledger_.instance->covers_above(edit.stack), false);
  return change;
}

void Appraiser::shift_covers(int sign) {
  for (const auto [cover, port, staying, moving] : cover_changes_) {
    CoverAccount::Call& call = ledger_.covers[cover].calls[port];
    call.staying += sign * staying;
    call.moving += sign * moving;
  }
}

float Appraiser::price_balance() {
  for (const Draft& draft : std::span(drafts_).first(drafted_)) {
    const Stack& stack = ledger_.instance->stack(draft.stack);
    for_each_port(draft.touched, [&](int leg) {
      if ((weighed_ & only(leg)) == 0) moments_[leg] = {};
      const Trim::Moment before =
          Trim::moment_of(ledger_.stacks[draft.stack].legs[leg].load, stack);
      const Trim::Moment after = Trim::moment_of(draft.legs[leg].load, stack);
      for (int axis = 0; axis < 3; ++axis) moments_[leg][axis] += after[axis] - before[axis];
    });
    weighed_ |= draft.touched;
  }
  float change = 0;
  for_each_port(weighed_, [&](int leg) { change += trim_.cost_of(leg, moments_[leg]); });
  return change;
}

float Appraiser::price_order(const Edit& edit, Draft& draft) {
  const Rides& old = ledger_.stowage.stacks[edit.stack];
  Rides& rides = draft.rides = old;
  for (const int index : edit.removed) rides[index].ends = 0;  // marks it
  int inserted = 0;  // those with a place come in the order of their places
  for (const auto& [ride, before] : edit.added) {
    if (before != Edit::by_rank) rides.insert(rides.begin() + before + inserted++, ride);
  }
  if (!edit.removed.empty()) std::erase_if(rides, [](const Ride& ride) { return ride.ends == 0; });
  for (const auto& [ride, before] : edit.added) {
    if (before != Edit::by_rank) continue;
    rides.insert(
        std::ranges::find_if(
            rides, [rank = rank_of(ride)](const Ride& other) { return rank_of(other) > rank; }),
        ride);
  }
  draft.order = order_cost(rides, ledger_.instance->stack(edit.stack));
  return cost_of(draft.order, ledger_.stacks[edit.stack]);
}

void Appraiser::commit() {
  for (Draft& draft : std::span(drafts_).first(drafted_)) {
    StackAccount& account = ledger_.stacks[draft.stack];
    account.order = draft.order;
    account.overloaded &= ~draft.touched;
    for_each_port(draft.touched, [&](int leg) {
      account.legs[leg] = draft.legs[leg];
      if (draft.legs[leg].faults > 0) account.overloaded |= only(leg);
    });
    std::swap(ledger_.stowage.stacks[draft.stack], draft.rides);
  }
  shift_covers(1);
  for (const CoverChange& change : cover_changes_) ledger_.covers[change.cover].note(change.port);
  for_each_port(weighed_, [&](int leg) { trim_.apply(leg, moments_[leg]); });
}

}  // namespace restow::vessel
