#include "vessel/optimize/work/tower_cost.hpp"

#include <boost/container/small_vector.hpp>

#include "vessel/construct/scoring.hpp"

namespace restow::vessel {
namespace {

int tiers_in(const Load& load) {
  return std::max(load.tiers[0], load.tiers[1]);
}

}  // namespace

TowerCost::TowerCost(const Books& books) : Cost(books), beside_(books.map.beside) {
  for (int stack = 0; stack < instance().stacks(); ++stack)
    std::erase_if(beside_[stack],
                  [&](int other) { return books.map.block[other] != books.map.block[stack]; });
}

template <class Tiers>
int TowerCost::too_high(int stack, Tiers tiers_of) const {
  int excess = beside_[stack].empty() ? 0 : tiers_of(stack) - tower_tiers;
  const int own = excess;
  for (auto other = beside_[stack].begin(); excess > 0 && other != beside_[stack].end(); ++other)
    excess = std::min(excess, own - tiers_of(*other));
  return std::max(excess, 0);
}

float TowerCost::price(const Change& change, Notes& /*notes*/) const {
  PortSet legs = 0;
  boost::container::small_vector<int, 6> touched;
  const auto touch = [&](int stack) {
    if (std::ranges::count(touched, stack) == 0) touched.push_back(stack);
  };
  for (const Proposal& it : change.proposals) {
    if (beside_[it.stack].empty()) continue;
    PortSet own = 0;
    for_each_port(it.legs, [&](int leg) {
      own |= tiers_in(it.loads[leg]) != tiers_in(books().loads(it.stack)[leg]) ? only(leg) : 0;
    });
    if (own == 0) continue;
    legs |= own;
    touch(it.stack);
    std::ranges::for_each(beside_[it.stack], touch);
  }
  int added = 0;
  for_each_port(legs & between(0, instance().loading_legs()), [&](int leg) {
    const auto now = [&](int stack) { return tiers_in(books().loads(stack)[leg]); };
    const auto then = [&](int stack) {
      for (const Proposal& it : change.proposals) {
        if (it.stack == stack && (it.legs & only(leg)) != 0) return tiers_in(it.loads[leg]);
      }
      return now(stack);
    };
    for (const int stack : touched) added += too_high(stack, then) - too_high(stack, now);
  });
  return weight_ * static_cast<float>(added);
}

double TowerCost::recount(const Change& change, const Notes& /*notes*/) const {
  const auto cost = [&](int stack, int leg, auto rides_on) {
    const auto tiers = [&](int of) {
      std::array<int, 2> counts{};
      for (const Ride& ride : rides_on(of)) {
        for (const int column : columns_of(ride.half))
          counts[column] += ride.from <= leg && leg < ride.to ? 1 : 0;
      }
      return std::ranges::max(counts);
    };
    return std::max(0, tiers(stack) - tower_tiers -
                           std::ranges::max(beside_[stack] | std::views::transform(tiers)));
  };
  double added = 0;
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    const auto shares_block = [&](const Proposal& it) {
      return books().map.block[it.stack] == books().map.block[stack];
    };
    if (beside_[stack].empty() || std::ranges::none_of(change.proposals, shares_block)) continue;
    for (int leg = 0; leg < instance().loading_legs(); ++leg)
      added += cost(stack, leg, [&](int of) -> auto& { return change.rides_after(books(), of); }) -
               cost(stack, leg, [&](int of) -> auto& { return books().rides(of); });
  }
  return weight_ * added;
}

void TowerCost::press(const Round& round) {
  constexpr float tier_too_high = 0.25F;  // a few times the heat, on each leg
  weight_ = tier_too_high * work_weight(round);
}

void TowerCost::add_to(Score& score) const {
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    for (int leg = 0; leg < instance().loading_legs() && !beside_[stack].empty(); ++leg) {
      if (too_high(stack, [&](int of) { return tiers_in(books().loads(of)[leg]); }) > 0)
        score.effort += effort::tower;
    }
  }
}

}  // namespace restow::vessel
