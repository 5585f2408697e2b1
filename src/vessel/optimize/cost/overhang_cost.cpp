#include "vessel/optimize/cost/overhang_cost.hpp"

#include "vessel/model/checker/checked_stack.hpp"

namespace restow::vessel {
namespace {

int overhanging_in(const Rides& rides) {
  return static_cast<int>(
      std::ranges::count_if(rides, [](const Ride& ride) { return ride.overhangs; }));
}

/// The rides in one half of a stack on one leg, from the bottom up.
std::vector<const Ride*> column_on(const Rides& rides, int column, int leg) {
  std::vector<const Ride*> cells;
  for (const Ride& ride : rides) {
    if ((ride.legs() & only(leg)) != 0 && ride.half != (column == 0 ? Half::aft : Half::fore))
      cells.push_back(&ride);
  }
  return cells;
}

}  // namespace

std::vector<std::vector<Neighbour>> neighbours_in_reach(const Instance& instance) {
  std::vector<Overhang> widest;  // by stack
  for (Container container = 0; container < instance.containers(); ++container) {
    const Box& box = instance.box(container);
    if (!box.overhang.any()) continue;
    widest.resize(instance.stacks());
    for (int stack = 0; stack < instance.stacks(); ++stack) {
      if (!instance.admits(stack, container) && (box.origin != aboard || box.place.stack != stack))
        continue;
      for (const Side side : {Side::fore, Side::aft, Side::port, Side::starboard})
        widest[stack].on(side) = std::max(widest[stack].on(side), box.overhang.on(side));
    }
  }
  std::vector<std::vector<Neighbour>> reaching(widest.size());
  for (int stack = 0; stack < std::ssize(widest); ++stack) {
    std::ranges::copy_if(
        instance.neighbours(stack), std::back_inserter(reaching[stack]), [&](const Neighbour& it) {
          return std::max(widest[stack].on(it.side), widest[it.stack].on(it.opposite())) > it.gap;
        });
  }
  return reaching;
}

OverhangCost::OverhangCost(const Books& books)
    : Cost(books), reaching_(neighbours_in_reach(books.instance)) {
  for (const Rides& rides : books.stowage.stacks) overhanging_.push_back(overhanging_in(rides));
}

bool OverhangCost::clashes(const Rides& own, const Rides& other, const Neighbour& beside) const {
  PortSet legs = 0;
  for (const Rides* rides : {&own, &other}) {
    for (const Ride& ride : *rides) legs |= ride.overhangs ? ride.legs() : 0;
  }
  bool found = false;
  for_each_port(legs, [&](int leg) {
    const std::vector<const Ride*> here = column_on(own, beside.own_column, leg);
    const std::vector<const Ride*> there = column_on(other, beside.column, leg);
    for (int tier = std::max(0, -beside.rise);
         tier < std::ssize(here) && tier + beside.rise < std::ssize(there); ++tier) {
      const Ride& first = *here[tier];
      const Ride& second = *there[tier + beside.rise];
      found |= &first != &second && !(first.misplaced && second.misplaced) &&
               clash(instance().box(first.container), instance().box(second.container), beside);
    }
  });
  return found;
}

bool OverhangCost::clashes(const Change& change) const {
  bool near = false;
  for (const Proposal& proposal : change.proposals) {
    proposal.for_each_ride([&](const Ride& ride, int /*sign*/) { near |= ride.overhangs; });
    for (const Neighbour& beside : reaching_[proposal.stack])
      near |= overhanging_[proposal.stack] + overhanging_[beside.stack] > 0;
  }
  if (!near) return false;
  std::vector<Proposal> arranged(change.proposals.begin(), change.proposals.end());
  for (Proposal& proposal : arranged) proposal.arrange();
  const Change after{arranged, change.shore};
  return std::ranges::any_of(arranged, [&](const Proposal& proposal) {
    return std::ranges::any_of(reaching_[proposal.stack], [&](const Neighbour& beside) {
      return clashes(proposal.rides, after.rides_after(books(), beside.stack), beside);
    });
  });
}

void OverhangCost::commit(const Change& change, const Notes& /*notes*/) {
  if (reaching_.empty()) return;
  for (const Proposal& it : change.proposals) overhanging_[it.stack] = overhanging_in(it.rides);
}

void OverhangCost::add_to(Score& score) const {
  for (int stack = 0; stack < std::ssize(reaching_); ++stack) {
    if (overhanging_[stack] == 0) continue;
    score.broken_locks += std::ranges::count_if(reaching_[stack], [&](const Neighbour& beside) {
      return clashes(books().rides(stack), books().rides(beside.stack), beside);
    });
  }
}

bool OverhangCost::checker_objects(const Change& change, int own, int leg) const {
  std::vector<int> stacks{own};
  for (const Neighbour& beside : reaching_[own]) {
    if (std::ranges::count(stacks, beside.stack) == 0) stacks.push_back(beside.stack);
  }
  std::vector<CheckedStack> ship(instance().stacks(), CheckedStack(instance(), own));
  std::vector<std::pair<const Ride*, int>> tiers;
  for (const int stack : stacks) {
    for (const Ride& ride : change.rides_after(books(), stack)) {
      if (leg < ride.from || leg >= ride.to) continue;
      if (stack == own && !ride.misplaced)
        tiers.emplace_back(&ride, ship[stack].column(columns_of(ride.half).front()).size());
      ship[stack].push(ride.container, ride.half);
    }
  }
  // A 40 ft on uneven halves has no one tier, and is a fault already.
  const bool uneven = std::ranges::any_of(tiers, [&](const auto& it) {
    const auto& aft = ship[own].column(1);
    return !it.first->twenty() &&
           (it.second >= std::ssize(aft) || aft[it.second] != it.first->container);
  });
  return !uneven && std::ranges::any_of(tiers, [&](const auto& it) {
    return ship[own]
        .in_the_way(instance().gist(it.first->container), it.first->half, it.second, ship)
        .has_value();
  });
}

double OverhangCost::recount(const Change& change, const Notes& /*notes*/) const {
  if (reaching_.empty()) return 0;
  for (const Proposal& proposal : change.proposals) {
    for (int leg = 0; leg < instance().legs() && !reaching_[proposal.stack].empty(); ++leg) {
      if (checker_objects(change, proposal.stack, leg)) return forbidden;
    }
  }
  return 0;
}

}  // namespace restow::vessel
