#include "vessel/construct/stowage/order_faults.hpp"

#include <bit>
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
void count_unplugged(std::span<const Ride> rides, const Stack& stack, int first,
                     OrderFaults& faults) {
  std::array<Counts, 2> tiers{};
  std::array<std::array<std::uint32_t, lanes>, 2> reefers{};  // by column, a bit for each tier
  std::array<int, lanes> plugged_in{};
  const int plugs = std::reduce(stack.plugs.begin(), stack.plugs.end());
  for (const Ride& ride : rides) {
    if (ride.reefer) {
      for (int lane = std::max(ride.from - first, 0); lane < std::min(ride.to - first, lanes);
           ++lane) {
        const int own = columns_of(ride.half).front();
        const int tier = tiers[own][lane] % 32;
        const bool plugged =
            has_plug(stack, tier, ride.half, (reefers[1 - own][lane] >> tier & 1) != 0);
        for (const int column : columns_of(ride.half))
          reefers[column][lane] |= 1U << tiers[column][lane] % 32;
        if (plugged && ++plugged_in[lane] == plugs) faults.plugs_taken |= only(first + lane);
        if (plugged || ride.misplaced) continue;
        ++faults.count;
        faults.unplugged |= only(first + lane);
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

void note(OrderFaults& faults, int leg, int count = 1) {
  faults.count += count;
  faults.unsupported |= count > 0 ? only(leg) : 0;
}

/// All that stands above a ride that is too heavy counts as well. Otherwise it would gain nothing
/// to take away the first of several heavy ones.
void count_out_of_order(const Rides& rides, Kilograms step, OrderFaults& faults) {
  std::array<std::array<const Ride*, limits::ports>, 2> tops;  // by column, on the legs in `laden`
  std::array<PortSet, 2> laden{};
  std::array<PortSet, 2> tainted{};
  for (const Ride& ride : rides) {
    const int fore = columns_of(ride.half).front();
    const int aft = columns_of(ride.half).back();
    PortSet wrong = (tainted[fore] | tainted[aft]) & ride.legs();
    for (int leg = ride.from; leg < ride.to; ++leg) {
      const Ride* const first = (laden[fore] & only(leg)) != 0 ? tops[fore][leg] : nullptr;
      const Ride* const second = (laden[aft] & only(leg)) != 0 ? tops[aft][leg] : nullptr;
      const Kilograms below = (first != nullptr ? first->weight : 0) +
                              (second != nullptr && second != first ? second->weight : 0);
      if ((first != nullptr || second != nullptr) && !is_in_order(ride.weight, below, step))
        wrong |= only(leg);
      tops[fore][leg] = tops[aft][leg] = &ride;
    }
    if (ride.misplaced) wrong = 0;
    faults.count += std::popcount(wrong);
    faults.unsupported |= wrong;
    for (const int column : {fore, aft}) {
      laden[column] |= ride.legs();
      tainted[column] |= wrong;
    }
  }
}

/// The rules that hold as the ship leaves the port where a ride begins.
void count_at_departures(const Instance& instance, int stack, const Rides& rides, PortSet legs,
                         OrderFaults& faults) {
  for_each_port(legs, [&](int leg) {
    Load load;
    for (const Ride& ride : rides) {
      if ((ride.legs() & only(leg)) != 0) load.add(ride.load());
    }
    std::array<int, 2> tiers{};
    for (const Ride& ride : rides) {
      if ((ride.legs() & only(leg)) == 0) continue;
      const int tier = tiers[columns_of(ride.half).front()];
      for (const int column : columns_of(ride.half)) ++tiers[column];
      if (ride.from != leg) continue;
      if (instance.voyage().paired_20ft && ride.twenty() && !ride.arrived && !ride.resumed &&
          is_alone(load, instance.stack(stack), tier))
        note(faults, leg);
      if (!ride.locked()) continue;
      const Box& box = instance.box(ride.container);
      note(faults, leg,
           std::abs(tier - box.slot.tier) +
               (stack != box.slot.stack || ride.half != box.slot_half ? 1 : 0));
    }
  });
}

}  // namespace

OrderFaults order_faults(const Instance& instance, int stack, const Rides& rides) {
  const bool paired = instance.voyage().paired_20ft;
  PortSet departures = 0;
  OrderFaults faults;
  std::array<Column<PortSet>, 2> columns;
  PortSet reefers = 0;
  std::size_t up_to_last_reefer = 0;
  for (std::size_t index = 0; index < rides.size(); ++index) {
    const Ride& ride = rides[index];
    const PortSet fore = ride.half != Half::aft ? ride.legs() : 0;
    const PortSet aft = ride.half != Half::fore ? ride.legs() : 0;
    const PortSet unsupported =
        (columns[0].refusing(ride) & fore) | (columns[1].refusing(ride) & aft);
    if (unsupported != 0 && !ride.misplaced) {
      faults.count += std::popcount(unsupported);
      faults.unsupported |= unsupported;
    }
    columns[0].add(ride, fore);
    columns[1].add(ride, aft);
    reefers |= ride.reefer ? ride.legs() : 0;
    if (ride.locked() || (paired && ride.twenty() && !ride.arrived)) departures |= only(ride.from);
    up_to_last_reefer = ride.reefer ? index + 1 : up_to_last_reefer;
  }
  for (int first = 0; first < 64 && reefers >> first != 0; first += lanes)
    count_unplugged(std::span(rides).first(up_to_last_reefer), instance.stack(stack), first,
                    faults);
  if (departures != 0) count_at_departures(instance, stack, rides, departures, faults);
  if (const Kilograms step = instance.weight_step(stack); step != unlimited)
    count_out_of_order(rides, step, faults);
  return faults;
}

}  // namespace restow::vessel
