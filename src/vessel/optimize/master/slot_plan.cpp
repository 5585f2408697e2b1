#include "vessel/optimize/master/slot_plan.hpp"

#include <set>

#include "vessel/optimize/cost/books.hpp"

namespace restow::vessel {
namespace {

/// Stows one route: reefers by the plugs, and then the rest from the keel up, heavy containers
/// first.
class RouteStower {
 public:
  RouteStower(const Routes& routes, const Routes::Route& route, std::span<const int> stacks,
              Stowage& stowage)
      : routes_(routes), instance_(*routes.instance), stowage_(stowage) {
    for (const int stack : stacks) {
      Pile& pile = piles_.emplace_back(stack);
      for (const Ride& ride : stowage.stacks[stack]) {
        if ((ride.legs() & between(route.from, route.to)) != 0 && (ride.arrived || ride.locked()))
          pile.load.add(ride.load());
      }
    }
    for (const Container container : route.cargo) {
      const Ride ride = Ride::of(instance_, container, route.from, route.to);
      (ride.reefer ? reefers_ : dry_)[ride.twenty() ? 0 : 1].push_back(ride);
    }
    for (Rides& rides : std::views::join(std::array{std::span(reefers_), std::span(dry_)}))
      std::ranges::sort(
          rides, {}, [](const Ride& it) { return std::tuple(it.weight, it.height, it.container); });
  }

  void run() {
    const auto plugs_at_foot = [&](const Pile& it) {
      return instance_.stack(it.stack).plugs_in(0);
    };
    std::ranges::stable_sort(piles_, std::greater{}, plugs_at_foot);
    for (Pile& pile : piles_) {
      while (plugs_at_foot(pile) > 0 && put_reefers(pile)) {
      }
    }
    if (dry_[0].size() % 2 == 1) put_odd_twenty();
    for (Pile& pile : piles_) pile.takes_twenties = pile.load.forties == 0;
    spread(Fit::within_limits);
    spread(Fit::within_tiers);
    for (const Rides& rides : std::views::join(std::array{std::span(reefers_), std::span(dry_)}))
      stowage_.ashore.insert(stowage_.ashore.end(), rides.begin(), rides.end());
  }

 private:
  struct Pile {
    int stack = 0;
    Load load{};
    bool takes_twenties = false;  // under the 40 ft that it has, which need no plugs
  };
  enum class Fit : std::uint8_t { within_limits, within_tiers };

  /// Puts the last of `first` on the pile and, in the other half, the last of `second`.
  bool put(Pile& pile, Rides& first, Rides* second, Fit fit) {
    const Stack& stack = instance_.stack(pile.stack);
    if (first.empty() || !instance_.admits(pile.stack, first.back().container)) return false;
    std::array<Ride, 2> cell{first.back()};
    std::size_t count = 1;
    if (cell[0].twenty()) {
      if (pile.load.forties > 0 && !pile.takes_twenties) return false;
      const std::size_t taken = second == &first ? 1 : 0;
      if (stack.plug_half == Half::aft && stack.halves == 2) cell[0].half = Half::aft;
      if (stack.halves == 2) {
        if (second->size() <= taken) return false;
        cell[count++] = second->rbegin()[static_cast<std::ptrdiff_t>(taken)];
        cell[1].half = cell[0].half == Half::fore ? Half::aft : Half::fore;
      }
    }
    Load load = pile.load;
    for (const Ride& ride : std::span(cell).first(count)) load.add(ride.load());
    if (fit == Fit::within_limits ? !is_within(load, stack) : excess_of(load, stack) == impossible)
      return false;
    pile.load = load;
    Rides& rides = stowage_.stacks[pile.stack];
    rides.insert(rides.end(), cell.begin(), cell.begin() + static_cast<std::ptrdiff_t>(count));
    first.pop_back();
    if (count > 1) second->pop_back();
    return true;
  }

  bool put_reefers(Pile& pile) {
    const int plugs = instance_.stack(pile.stack).plugs_in(pile.load.tiers[0]);
    auto& [twenties, forties] = reefers_;
    return plugs > 0 && ((plugs > 1 && put(pile, twenties, &twenties, Fit::within_tiers)) ||
                         put(pile, twenties, dry_.data(), Fit::within_tiers) ||
                         put(pile, forties, nullptr, Fit::within_tiers));
  }

  /// No 40 ft can stand on a 20 ft that is alone, so that tops a pile of light 20 ft.
  void put_odd_twenty() {
    const auto room_left = [&](const Pile& it) {
      const float room = routes_.rooms[it.stack].cells - static_cast<float>(it.load.tiers[0]);
      return it.load.forties == 0 && room >= 1 && instance_.stack(it.stack).takes_20 ? room
                                                                                     : impossible;
    };
    const auto pile = std::ranges::min_element(piles_, {}, room_left);
    if (pile == piles_.end() || room_left(*pile) == impossible) return;
    Rides& twenties = dry_[0];
    std::ranges::reverse(twenties);
    while (room_left(*pile) >= 2 && put(*pile, twenties, &twenties, Fit::within_limits)) {
    }
    if (!twenties.empty() && room_left(*pile) != impossible) {
      stowage_.stacks[pile->stack].push_back(twenties.back());
      twenties.pop_back();
    }
    std::ranges::reverse(twenties);
    piles_.erase(pile);
  }

  /// Of the dry 20 ft and 40 ft, those whose next cell weighs more.
  Rides& heavier() {
    auto& [twenties, forties] = dry_;
    return forties.empty() ||
                   (!twenties.empty() && 2 * twenties.back().weight >= forties.back().weight)
               ? twenties
               : forties;
  }

  /// The heaviest goes on the lowest pile that takes it.
  void spread(Fit fit) {
    const auto top = [&](std::size_t at) {
      const Pile& pile = piles_[at];
      return instance_.stack(pile.stack).base[2] + pile.load.height[0] / 1000.0;
    };
    std::set<std::pair<double, std::size_t>> open;
    for (std::size_t at = 0; at < piles_.size(); ++at) open.emplace(top(at), at);
    std::array<Rides, 2> left;
    for (Rides* rides = &heavier(); !rides->empty(); rides = &heavier()) {
      const auto taker = std::ranges::find_if(
          open, [&](const auto& it) { return put(piles_[it.second], *rides, rides, fit); });
      if (taker == open.end()) {
        left[rides - dry_.data()].push_back(rides->back());
        rides->pop_back();
        continue;
      }
      const std::size_t at = taker->second;
      open.erase(taker);
      if (is_open(piles_[at], fit)) open.emplace(top(at), at);
    }
    for (Rides& rides : left) std::ranges::reverse(rides);
    dry_ = std::move(left);
  }

  [[nodiscard]] bool is_open(const Pile& pile, Fit fit) const {
    const Stack& stack = instance_.stack(pile.stack);
    return pile.load.tiers[0] < stack.tiers &&
           (fit == Fit::within_tiers || pile.load.height[0] + standard_height <= stack.max_height);
  }

  const Routes& routes_;
  const Instance& instance_;
  Stowage& stowage_;
  std::vector<Pile> piles_;
  // 20 ft and 40 ft, with the heaviest last.
  std::array<Rides, 2> reefers_;
  std::array<Rides, 2> dry_;
};

}  // namespace

Stowage plan_slots(const Routes& routes, const MasterPlan& plan) {
  const Instance& instance = *routes.instance;
  Stowage stowage = arrival_stowage(instance);
  std::vector<bool> routed(instance.containers());
  for (const Routes::Route& route : routes.all) {
    for (const Container container : route.cargo) routed[container] = true;
  }
  std::erase_if(stowage.ashore, [&](const Ride& ride) { return routed[ride.container]; });
  std::vector<std::vector<int>> stacks(routes.all.size());
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    for (const int route : plan[stack]) stacks[route].push_back(stack);
  }
  for (std::size_t route = 0; route < stacks.size(); ++route)
    RouteStower(routes, routes.all[route], stacks[route], stowage).run();
  for (Rides& rides : stowage.stacks) sort_by_rank(rides);
  return stowage;
}

}  // namespace restow::vessel
