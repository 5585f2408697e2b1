#include "vessel/optimize/work/block_cost.hpp"

#include <map>
#include <set>

#include "vessel/construct/scoring.hpp"

namespace restow::vessel {
namespace {

/// Most moves that are made exchange two rides of one route.
bool changes_routes(const Change& change) {
  return !std::ranges::all_of(change.proposals, &Proposal::keeps_routes);
}

}  // namespace

BlockCost::BlockCost(const Books& books)
    : Cost(books),
      legs_(books.instance.loading_legs()),
      stride_(books.instance.ports() * legs_ + 32),
      counts_(books.map.blocks * stride_) {
  for (int stack = 0; stack < instance().stacks(); ++stack) {
    for (const Ride& ride : books.rides(stack)) count(stack, ride, 1);
  }
}

float BlockCost::count(int stack, const Ride& ride, int sign) {
  int* const all = &counts_[books().map.block[stack] * stride_];
  int* const own = all + std::ptrdiff_t{legs_} *
                             (ride.cut ? instance().destinations()[ride.container] : ride.to);
  float added = 0;
  for (int leg = ride.from; leg < std::min<int>(ride.to, legs_); ++leg) {
    added += share_of(own[leg] + sign) - share_of(own[leg]) - share_of(all[leg] + sign) +
             share_of(all[leg]);
    own[leg] += sign;
    all[leg] += sign;
  }
  return added;
}

/// What goes is counted out first, so that no count is ever negative.
float BlockCost::count(const Change& change, int sign) {
  float added = 0;
  for (const int turn : {-1, 1}) {
    for (const Proposal& it : change.proposals) {
      it.for_each_ride([&](const Ride& ride, int way) {
        if (sign * way == turn) added += count(it.stack, ride, turn);
      });
    }
  }
  return added;
}

float BlockCost::price(const Change& change, Notes& /*notes*/) {
  if (!changes_routes(change)) return 0;
  const float added = count(change, 1);
  count(change, -1);
  return added;
}

void BlockCost::commit(const Change& change, const Notes& /*notes*/) {
  if (changes_routes(change)) count(change, 1);
}

double BlockCost::recount(const Change& change, const Notes& /*notes*/) const {
  const auto cost = [&](int block, auto rides_on) {
    std::map<std::pair<int, int>, int> by_destination;
    std::map<int, int> by_leg;
    for (int stack = 0; stack < instance().stacks(); ++stack) {
      if (books().map.block[stack] != block) continue;
      for (const Ride& ride : rides_on(stack)) {
        for (int leg = ride.from; leg < ride.to && leg < instance().loading_legs(); ++leg) {
          ++by_destination[{leg, instance().box(ride.container).destination}];
          ++by_leg[leg];
        }
      }
    }
    double sum = 0;
    for (const auto& [key, containers] : by_destination) sum += share_of(containers);
    for (const auto& [leg, containers] : by_leg) sum -= share_of(containers);
    return sum;
  };
  std::set<int> blocks;
  for (const Proposal& it : change.proposals) blocks.insert(books().map.block[it.stack]);
  double added = 0;
  for (const int block : blocks)
    added += cost(block, [&](int stack) -> auto& { return change.rides_after(books(), stack); }) -
             cost(block, [&](int stack) -> auto& { return books().rides(stack); });
  return added;
}

void BlockCost::press(const Round& round) {
  // A destination's first containers in a block pay most of its cost, so that strays go home.
  constexpr float half = 2;            // containers
  constexpr float destination = 0.7F;  // on each leg: a few legs of it are worth a cover
  const float weight = destination * work_weight(round);
  for (std::size_t containers = 0; containers < shares_.size(); ++containers)
    shares_[containers] =
        weight * static_cast<float>(containers) / (static_cast<float>(containers) + half);
}

void BlockCost::add_to(Score& score) const {
  for (std::size_t first = 0; first < counts_.size(); first += stride_) {
    const auto block = std::span(counts_).subspan(first, stride_);
    const auto any = [](int containers) { return containers > 0; };
    score.effort += effort::destination * (std::ranges::count_if(block.subspan(legs_), any) -
                                           std::ranges::count_if(block.first(legs_), any));
  }
}

}  // namespace restow::vessel
