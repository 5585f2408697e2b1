#include "vessel/optimize/work/crane_cost.hpp"

#include <numeric>

#include "vessel/construct/scoring.hpp"

namespace restow::vessel {
namespace {

/// A reach pays from this share below the long crane, so that the next longest do not overtake it.
constexpr float band_share = 0.08F;
/// In lifts, at the long crane itself. More would mix the blocks to spread the work.
constexpr float long_crane_move = 0.2F;

float square_of_excess(float moves) {
  return moves > 0 ? moves * moves : 0;
}

}  // namespace

CraneCost::CraneCost(const Books& books)
    : Cost(books),
      ports_(books.instance.ports()),
      bays_(books.map.bays()),
      moves_(static_cast<std::size_t>(ports_) * books.instance.stacks()) {
  for (int port = 0; port < ports_; ++port) cranes_.push_back(instance().cranes(port));
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    for (const Ride& ride : books.rides(stack))
      for_each_port(ride.ends, [&](int port) { ++moves_[stack * ports_ + port]; });
  }
}

float CraneCost::shift(const Change& change, int sign, Notes& notes) const {
  float added = 0;
  for (const Proposal& proposal : change.proposals) {
    if (proposal.keeps_routes()) continue;
    proposal.for_each_ride([&](const Ride& ride, int way) {
      for_each_port(ride.ends, [&](int port) {
        for (const int reach : books().map.reaches_of(proposal.stack)) {
          float& excess = notes.excess[port * bays_ + reach];
          const float before = square_of_excess(excess);
          excess += parts_ * static_cast<float>(sign * way);
          added += prices_[port] * (square_of_excess(excess) - before);
        }
      });
    });
  }
  return added / parts_;
}

float CraneCost::price(const Change& change, Notes& notes) const {
  if (excess_.empty()) return 0;
  if (notes.excess.empty()) notes.excess = excess_;
  const float added = shift(change, 1, notes);
  shift(change, -1, notes);
  return added;
}

void CraneCost::commit(const Change& change, Notes& notes) {
  if (!excess_.empty()) shift(change, 1, notes);
  for (const Proposal& it : change.proposals) {
    it.for_each_ride([&](const Ride& ride, int sign) {
      for_each_port(ride.ends, [&](int port) { moves_[it.stack * ports_ + port] += sign; });
    });
  }
}

double CraneCost::recount(const Change& change, const Notes& notes) const {
  double added = 0;
  for (int at = 0; at < std::ssize(notes.excess); ++at) {
    const int port = at / bays_;
    const int reach = at % bays_;
    const double moves = change.added_to([&](int stack, const Rides& rides) {
      const int bay = books().map.bay[stack];
      if (bay < reach || bay >= books().map.reach_ends[reach]) return 0.0;
      return static_cast<double>(std::ranges::count_if(rides, [&](const Ride& ride) {
        return ride.to == port || (ride.from == port && !ride.arrived);
      }));
    });
    const double before = notes.excess[at];
    added +=
        prices_[port] / parts_ *
        (std::pow(std::max(before + parts_ * moves, 0.0), 2) - std::pow(std::max(before, 0.0), 2));
  }
  return added;
}

std::vector<int> CraneCost::moves_by_bay(int port) const {
  std::vector<int> moves(bays_);
  for (int stack = 0; stack < instance().stacks(); ++stack)
    moves[books().map.bay[stack]] += moves_[stack * ports_ + port];
  return moves;
}

void CraneCost::press(const Round& round) {
  parts_ = static_cast<float>(round.parts);
  excess_.clear();
  prices_.clear();
  for (int port = 0; port < ports_; ++port) {
    const std::vector<int> moves = moves_by_bay(port);
    const int even = std::reduce(moves.begin(), moves.end()) / cranes_[port];
    const int longest = std::max(books().map.long_crane(moves), even);
    const int band = 2 + static_cast<int>(band_share * static_cast<float>(longest));
    prices_.push_back(long_crane_move * work_weight(round) / static_cast<float>(2 * band));
    for (int reach = 0; reach < bays_; ++reach)
      excess_.push_back(static_cast<float>(
          std::reduce(moves.begin() + reach, moves.begin() + books().map.reach_ends[reach]) -
          longest + band));
  }
}

void CraneCost::add_to(Score& score) const {
  for (int port = 0; port < ports_; ++port) {
    const std::vector<int> moves = moves_by_bay(port);
    score.effort += std::int64_t{effort::berth_move} *
                    std::max(books().map.long_crane(moves),
                             std::reduce(moves.begin(), moves.end()) / cranes_[port]);
  }
}

}  // namespace restow::vessel
