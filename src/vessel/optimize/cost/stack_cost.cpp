#include "vessel/optimize/cost/stack_cost.hpp"

#include <cstring>
#include <numeric>

namespace restow::vessel {
namespace {

/// Tiers are counted for this many legs at a time, in one vector register.
constexpr int lanes = 16;
using Counts = std::array<std::uint8_t, lanes>;

/// 1 in the lanes from `first` on, where `first` is from -64 to 64.
Counts ones_from(int first) {
  constexpr int middle = 64;
  static constexpr auto ramp = [] {
    std::array<std::uint8_t, 2 * middle + lanes> steps{};
    std::fill(steps.begin() + middle, steps.end(), 1);
    return steps;
  }();
  Counts ones;
  std::memcpy(ones.data(), &ramp[middle - first], lanes);
  return ones;
}

/// Over the legs from `first` that fit the lanes.
void count_unplugged(std::span<const Ride> rides, const Stack& stack, int first, OrderCost& cost) {
  std::array<Counts, 2> tiers{};
  std::array<std::uint32_t, lanes> taken{};  // the tiers that have a reefer already
  std::array<int, lanes> plugged_in{};
  const int plugs = std::reduce(stack.plugs.begin(), stack.plugs.end());
  for (const Ride& ride : rides) {
    if (ride.reefer) {
      for (int lane = std::max(ride.from - first, 0); lane < std::min(ride.to - first, lanes);
           ++lane) {
        const int tier = tiers[ride.half == Half::aft ? 1 : 0][lane] % 32;
        const bool plugged =
            stack.plugs_in(tier, ride.half) > static_cast<int>(taken[lane] >> tier & 1);
        taken[lane] |= 1U << tier;
        if (plugged && ++plugged_in[lane] == plugs) cost.plugs_taken |= only(first + lane);
        if (plugged || ride.misplaced) continue;
        ++cost.faults;
        cost.unplugged |= only(first + lane);
      }
    }
    const Counts begun = ones_from(ride.from - first);
    const Counts ended = ones_from(ride.to - first);
    const std::uint8_t fore = ride.half != Half::aft ? 1 : 0;
    const std::uint8_t aft = ride.half != Half::fore ? 1 : 0;
    for (int lane = 0; lane < lanes; ++lane) {
      const auto aboard_now = static_cast<std::uint8_t>(begun[lane] - ended[lane]);
      tiers[0][lane] += aboard_now & fore;
      tiers[1][lane] += aboard_now & aft;
    }
  }
}

}  // namespace

OrderCost order_cost(const Rides& rides, const Stack& stack) {
  OrderCost cost;
  // Of what lies lower: by column, the ports where it moves and the legs where it bears nothing.
  std::array<PortSet, 2> moving{};
  std::array<PortSet, 2> fragile{};
  PortSet forties = 0;
  PortSet reefers = 0;
  std::size_t up_to_last_reefer = 0;
  for (std::size_t index = 0; index < rides.size(); ++index) {
    const Ride& ride = rides[index];
    const PortSet fore = ride.half != Half::aft ? ~PortSet{0} : 0;
    const PortSet aft = ride.half != Half::fore ? ~PortSet{0} : 0;
    const PortSet legs = ride.legs();
    const PortSet lifted = ride.stays & ((moving[0] & fore) | (moving[1] & aft));
    const PortSet unsupported =
        legs & ((fragile[0] & fore) | (fragile[1] & aft) | (forties & (fore ^ aft)));
    if ((lifted | unsupported) != 0) {
      cost.lifts += std::popcount(lifted) * lift_cost(ride);
      cost.lifting |= lifted;
      cost.faults += ride.arrived ? 0 : std::popcount(unsupported);
      cost.unsupported |= ride.arrived ? 0 : unsupported;
    }
    moving = {moving[0] | ((ride.ends | lifted) & fore), moving[1] | ((ride.ends | lifted) & aft)};
    if (!ride.stackable) fragile = {fragile[0] | (legs & fore), fragile[1] | (legs & aft)};
    forties |= legs & fore & aft;
    reefers |= ride.reefer ? legs : 0;
    up_to_last_reefer = ride.reefer ? index + 1 : up_to_last_reefer;
  }
  for (int first = 0; first < 64 && reefers >> first != 0; first += lanes)
    count_unplugged(std::span(rides).first(up_to_last_reefer), stack, first, cost);
  return cost;
}

}  // namespace restow::vessel
