#include "vessel/optimize/cost/fault_cost.hpp"

#include "vessel/model/checker/checked_stack.hpp"

namespace restow::vessel {
namespace {

// While the covers are being chosen, a fault on each of several legs is cheaper than a lift, so
// that cargo can pass through full stacks. One that lasts gets ten times dearer in 17 rounds, and
// so is pushed on until it meets spare room. The pressure falls five times as slowly, so that the
// fault does not come straight back.
constexpr Glide least_pressure{0.08, 1, 0.65, Round::closing_from};
constexpr Glide most_pressure{1, 15, 0.65, Round::closing_from};
constexpr float stack_rise = 1.15F;
constexpr float stack_fall = 0.97F;

// In closing, the least fault, a half, comes to cost more than a pair of 20 ft ashore; and in the
// last rounds more than a pair that is stranded, or the hull's limits. So none is left.
constexpr Glide closing_least{1, 5000, Round::closing_from, 0.97};
constexpr Glide closing_most{1, 600, Round::closing_from, 0.97};
constexpr Glide last_resort{1, 300, 0.96, 0.985};

/// A start may have too many tiers, which no move would give it. This lets it shed them.
float bounded(float excess) {
  constexpr float too_many_tiers = 100;  // above the excess of any real load
  return excess == impossible ? too_many_tiers : excess;
}

/// The legs on which the stack would have any ride that it did not arrive with.
PortSet loaded_legs(const Rides& rides, const Edit& edit = {}) {
  PortSet legs = 0;
  for (int index = 0; index < std::ssize(rides); ++index) {
    if (!rides[index].arrived && std::ranges::count(edit.removed, index) == 0)
      legs |= rides[index].legs();
  }
  for (const Edit::Addition& addition : edit.added)
    legs |= addition.ride.arrived ? 0 : addition.ride.legs();
  return legs;
}

int faults_at_departure(const Instance& instance, const CheckedStack& stack, const Berth& berth) {
  const Box& box = instance.box(berth.container);
  const bool alone = instance.voyage().paired_20ft && box.origin != aboard &&
                     stack.is_alone(berth.slot.tier, berth.half);
  if (!box.slot.given()) return alone ? 1 : 0;
  return (alone ? 1 : 0) + std::abs(berth.slot.tier - box.slot.tier) +
         (berth.slot.stack != box.slot.stack || berth.half != box.slot_half ? 1 : 0);
}

/// By the checker's own verdicts.
int order_faults_on(const Instance& instance, int stack, const Rides& rides, int leg) {
  CheckedStack checked(instance, stack);
  std::vector<Berth> starting;
  std::array<bool, 2> tainted{};
  int faults = 0;
  for (const Ride& ride : rides) {
    if (leg < ride.from || leg >= ride.to) continue;
    const Gist& box = instance.gist(ride.container);
    const auto columns = columns_of(ride.half);
    if (!ride.misplaced) {
      const bool unsupported = std::ranges::any_of(columns, [&](int column) {
        return checked.breach_of_support(box, column) != Breach::none;
      });
      const bool out_of_order = tainted[columns.front()] || tainted[columns.back()] ||
                                checked.outweighs_by(box, ride.half) > instance.weight_step(stack);
      for (const int column : columns) tainted[column] = out_of_order;
      faults += (unsupported ? 1 : 0) + (checked.lacks_plug(box, ride.half) ? 1 : 0) +
                (out_of_order ? 1 : 0);
    }
    const auto tier = static_cast<int>(checked.column(columns.front()).size());
    if (std::max<int>(box.origin, 0) == leg)
      starting.push_back({ride.container, {stack, tier}, ride.half});
    checked.push(ride.container, ride.half);
  }
  for (const Berth& berth : starting) faults += faults_at_departure(instance, checked, berth);
  return faults;
}

}  // namespace

FaultCost::FaultCost(const Books& books) : Cost(books), accounts_(books.instance.stacks()) {
  const Stowage arrival = arrival_stowage(instance());
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    const Stack& limits = instance().stack(stack);
    Account& account = accounts_[stack];
    std::vector<Load> arrived = loads_of(instance(), arrival.stacks[stack]);
    if (!std::ranges::all_of(arrived, [&](const Load& load) { return is_within(load, limits); }))
      account.tolerated = std::move(arrived);
    account.faults.order = order_faults(instance(), stack, books.rides(stack));
    const PortSet loaded = loaded_legs(books.rides(stack));
    for (int leg = 0; leg < instance().legs(); ++leg) {
      const Load& load = books.loads(stack)[leg];
      if (!account.tolerates(load, leg, loaded) && !is_within(load, limits))
        account.faults.overloaded |= only(leg);
    }
  }
}

double FaultCost::price(const Change& change, Notes& notes) const {
  double added = 0;
  for (const Proposal& proposal : change.proposals) {
    const Stack& limits = instance().stack(proposal.stack);
    const Account& account = accounts_[proposal.stack];
    const PortSet loaded =
        account.tolerated.empty() ? 0 : loaded_legs(*proposal.present, *proposal.edit);
    PortSet overloaded = account.faults.overloaded & ~proposal.legs;
    double faults = 0;
    for_each_port(proposal.legs, [&](int leg) {
      if (account.tolerates(proposal.loads[leg], leg, loaded)) return;
      const float excess = excess_of(proposal.loads[leg], limits);
      faults += excess;
      overloaded |= excess > 0 ? only(leg) : 0;
    });
    if (faults == forbidden) return forbidden;
    for_each_port(proposal.legs & account.faults.overloaded, [&](int leg) {
      faults -= bounded(excess_of(books().loads(proposal.stack)[leg], limits));
    });
    notes[proposal.side].overloaded = overloaded;
    added += account.pressure * (faults - account.faults.order.count);
  }
  return added;
}

double FaultCost::price_order(const Proposal& proposal, Notes& notes) const {
  const OrderFaults& order = notes[proposal.side].order =
      order_faults(instance(), proposal.stack, proposal.rides);
  return accounts_[proposal.stack].pressure * order.count;
}

void FaultCost::commit(const Change& change, const Notes& notes) {
  for (const Proposal& it : change.proposals) accounts_[it.stack].faults = notes[it.side];
}

/// An excess has no measure but excess_of().
double FaultCost::recount(const Change& change, const Notes& /*notes*/) const {
  return change.added_to([&](int stack, const Rides& rides) {
    const Account& account = accounts_[stack];
    double faults = 0;
    for (int leg = 0; leg < instance().legs(); ++leg) {
      faults += order_faults_on(instance(), stack, rides, leg);
      Load load;
      bool as_it_arrived = !account.tolerated.empty();
      for (const Ride& ride : rides) {
        if (leg < ride.from || leg >= ride.to) continue;
        const Gist& box = instance().gist(ride.container);
        load.add(Load::of(ride.half, box.height, box.weight));
        as_it_arrived = as_it_arrived && ride.arrived;
      }
      if (as_it_arrived && load == account.tolerated[leg]) continue;
      faults += bounded(excess_of(load, instance().stack(stack)));
    }
    return account.pressure * faults;
  });
}

void FaultCost::press(const Round& round) {
  // In mending, the remedies that change the fewest slots must have the first chance.
  const float scale =
      last_resort.at(round) *
      Glide{round.mending ? *round.mending : 1, 1, 0, Round::closing_from}.at(round);
  const float least = least_pressure.at(round) * closing_least.at(round) * scale;
  const float most = most_pressure.at(round) * closing_most.at(round) * scale;
  for (Account& account : accounts_)
    account.pressure = std::clamp<double>(
        account.pressure * (account.faults.any() ? stack_rise : stack_fall), least, most);
}

bool FaultCost::any() const {
  return std::ranges::any_of(accounts_, [](const Account& it) { return it.faults.any(); });
}

}  // namespace restow::vessel
