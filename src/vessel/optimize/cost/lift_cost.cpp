#include "vessel/optimize/cost/lift_cost.hpp"

#include <bit>

namespace restow::vessel {
namespace {

LiftCost::Account lifts_in(const Rides& rides) {
  LiftCost::Account account;
  std::array<PortSet, 2> moving{};  // by column: the ports where something lower moves
  for (const Ride& ride : rides) {
    const PortSet fore = ride.half != Half::aft ? ~PortSet{0} : 0;
    const PortSet aft = ride.half != Half::fore ? ~PortSet{0} : 0;
    const PortSet lifted = ride.stays & ((moving[0] & fore) | (moving[1] & aft));
    if (lifted != 0) {
      account.lifts += std::popcount(lifted) * lift_cost(ride);
      account.misplaced += ride.misplaced ? 1 : 0;
      account.ports |= lifted;
    }
    moving = {moving[0] | ((ride.ends | lifted) & fore), moving[1] | ((ride.ends | lifted) & aft)};
  }
  return account;
}

}  // namespace

LiftCost::LiftCost(const Books& books) : Cost(books) {
  for (const Rides& rides : books.stowage.stacks) accounts_.push_back(lifts_in(rides));
}

float LiftCost::price(const Change& change, Notes& /*notes*/) const {
  int lifts = 0;
  for (const Proposal& proposal : change.proposals) {
    lifts -= accounts_[proposal.stack].lifts;
    proposal.for_each_ride([&](const Ride& ride, int sign) { lifts += ride.cut ? sign : 0; });
  }
  return static_cast<float>(lifts);
}

float LiftCost::price_order(const Proposal& proposal, Notes& notes) {
  notes[proposal.side] = lifts_in(proposal.rides);
  return static_cast<float>(notes[proposal.side].lifts);
}

void LiftCost::commit(const Change& change, const Notes& notes) {
  for (const Proposal& proposal : change.proposals)
    accounts_[proposal.stack] = notes[proposal.side];
}

double LiftCost::recount(const Change& change, const Notes& /*notes*/) const {
  return change.added_to([&](int /*stack*/, const Rides& rides) {
    auto lifts = std::ranges::count_if(rides, [](const Ride& ride) { return ride.cut; });
    for (int port = 0; port < instance().ports(); ++port) {
      std::array<bool, 2> disturbed{};
      for (const Ride& ride : rides) {
        if (port < ride.from || port > ride.to) continue;
        const bool moves = port == ride.to || (port == ride.from && !ride.arrived);
        const auto columns = columns_of(ride.half);
        if (!moves && !disturbed[columns.front()] && !disturbed[columns.back()]) continue;
        lifts += moves ? 0 : lift_cost(ride);
        for (const int column : columns) disturbed[column] = true;
      }
    }
    return static_cast<double>(lifts);
  });
}

void LiftCost::add_to(Score& score) const {
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    score.stranded += accounts_[stack].misplaced;
    score.relocations +=
        accounts_[stack].lifts +
        std::ranges::count_if(books().rides(stack), [](const Ride& ride) { return ride.cut; });
  }
}

}  // namespace restow::vessel
