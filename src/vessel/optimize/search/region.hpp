#pragma once

#include <optional>
#include <vector>

#include "restow/random.hpp"
#include "shared/search/port_set.hpp"
#include "vessel/optimize/search/ledger.hpp"

namespace restow::vessel {

/// The stacks that are joined by hatch covers, by their block or by the reach of an overhang, each
/// hold before its deck.
[[nodiscard]] std::vector<std::vector<int>> hatches_of(const Instance& instance);

/// The stacks that one thread works on in one round, and where among them to look for a move.
/// Its lists are hints, which go stale as rides move.
class Region {
 public:
  Region(const Ledger& ledger, std::vector<int> stacks);

  [[nodiscard]] const std::vector<int>& stacks() const { return stacks_; }
  [[nodiscard]] bool has(int stack) const {
    return stack >= 0 && stack < std::ssize(own_) && own_[stack];
  }
  [[nodiscard]] int any_stack(Random& random) const { return pick(stacks_, random); }
  /// One that may have a cost to lose.
  [[nodiscard]] int troubled_stack(Random& random);
  /// One that may have a fault, if any is known.
  [[nodiscard]] std::optional<int> faulty_stack(Random& random);
  /// One that may suit the ride.
  [[nodiscard]] int stack_for(const Ride& ride, Random& random) const;
  /// One of the region, where the ride that resumes this cut one may be.
  [[nodiscard]] int sequel_stack(const Ride& ride) const {
    return sequels_[slot_of(ride.container, ride.to)];
  }

  /// The ports where a ride in the stack may stay, or come or go, at a cost.
  [[nodiscard]] PortSet dear_stays(int stack) const;
  [[nodiscard]] PortSet dear_ends(int stack) const;

  void note_arrival(const Ride& ride, int stack, Random& random);

 private:
  /// Stacks, each at most once.
  struct Watchlist {
    std::vector<int> stacks{};
    std::vector<bool> listed;  // by stack

    void add(int stack) {
      if (!listed[stack]) stacks.push_back(stack);
      listed[stack] = true;
    }
    /// Any of them, which leaves the list unless `stays` says so.
    template <class Test>
    int visit(Random& random, Test stays);
  };

  static int pick(const std::vector<int>& list, Random& random) {
    return list[random.below(static_cast<int>(list.size()))];
  }
  [[nodiscard]] std::size_t slot_of(Container container, int port) const {
    return (container + port * 7919) & (sequels_.size() - 1);
  }
  [[nodiscard]] std::size_t route_of(int from, int to) const {
    return from * ledger_.instance.ports() + to;
  }
  [[nodiscard]] int spare_plug_for(const Ride& ride, Random& random) const;
  [[nodiscard]] bool is_troubled(int stack) const;

  const Ledger& ledger_;
  std::vector<int> stacks_;
  std::vector<bool> own_;  // by stack
  std::vector<int> plugged_;
  Watchlist troubled_;
  Watchlist faulty_;
  std::vector<std::vector<int>> by_route_;  // a stack for each ride
  std::vector<int> sequels_;                // a hash table without keys
};

}  // namespace restow::vessel
