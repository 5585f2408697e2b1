// What every cost is worked out from: a stowage, and a change to it that is being weighed.

#pragma once

#include <array>
#include <span>
#include <vector>

#include "restow/limits.hpp"
#include "vessel/construct/stowage/stowage.hpp"
#include "vessel/model/work.hpp"

namespace restow::vessel {

struct Earlier;

/// A stowage that is being improved, with the sums that several costs need.
struct Books {
  /// With `kept`, which must outlive it, an earlier plan is being mended.
  Books(const Instance& voyage, Stowage start, const Earlier* kept = nullptr);

  [[nodiscard]] const Rides& rides(int stack) const { return stowage.stacks[stack]; }
  /// By leg.
  [[nodiscard]] std::span<Load> loads(int stack) { return {&loads_[stack * legs_], legs_}; }
  [[nodiscard]] std::span<const Load> loads(int stack) const {
    return {&loads_[stack * legs_], legs_};
  }

  const Instance& instance;
  const Earlier* earlier;
  const WorkMap map;
  Stowage stowage;
  std::vector<Mass> masses;           // by leg, as the last round ended
  std::vector<PortSet> changed_legs;  // by stack, since then
  double progress = 0;                // of the cycle
  float work_weight = 0;

 private:
  std::size_t legs_;
  std::vector<Load> loads_;
};

/// Into the usual order of a stack.
void sort_by_rank(Rides& rides);

/// What a move does to one stack.
struct Edit {
  static constexpr int by_rank = -1;    // where it causes the fewest lifts, as a rule
  static constexpr int by_weight = -2;  // under what is lighter, whatever the lifts

  struct Addition {
    Ride ride;
    int before = by_rank;  // an index in the stack's list as it is now
  };

  int stack = 0;
  std::vector<int> removed;  // indexes
  std::vector<Addition> added;

  Edit& begin(int index) {
    stack = index;
    removed.clear();
    added.clear();
    return *this;
  }
};

/// One stack as it would be after an edit.
struct Proposal {
  /// Sets all but `rides`.
  void add_up(const Books& books, const Edit& made);
  /// Sets `rides`, which takes longer.
  void arrange();

  /// Calls `visit(ride, -1)` for what the edit removes, and `visit(ride, 1)` for what it adds.
  template <class Visit>
  void for_each_ride(Visit visit) const {
    for (const int index : edit->removed) visit((*present)[index], -1);
    for (const Edit::Addition& addition : edit->added) visit(addition.ride, 1);
  }

  /// Whether each ride that goes is replaced by one of the same route, and none of them is cut.
  [[nodiscard]] bool keeps_routes() const {
    if (edit->removed.size() != edit->added.size()) return false;
    for (std::size_t at = 0; at < edit->added.size(); ++at) {
      const Ride& going = (*present)[edit->removed[at]];
      const Ride& coming = edit->added[at].ride;
      if (going.ends != coming.ends || going.cut || coming.cut) return false;
    }
    return true;
  }

  int stack = 0;
  int side = 0;  // its index in the change
  const Edit* edit = nullptr;
  const Rides* present = nullptr;
  PortSet legs = 0;                       // those that the edit touches
  std::array<Load, limits::ports> loads;  // on those legs
  Rides rides;
};

/// The rides that a move takes from the shore, and those that it leaves there.
struct ShoreEdit {
  Rides boarded;
  Rides landed;

  [[nodiscard]] bool empty() const { return boarded.empty() && landed.empty(); }
};

/// A move as the costs see it.
struct Change {
  static constexpr int most_stacks = 2;

  /// What would be on any stack of the ship. The proposals must have been arranged.
  [[nodiscard]] const Rides& rides_after(const Books& books, int stack) const {
    const auto proposal = std::ranges::find(proposals, stack, &Proposal::stack);
    return proposal != proposals.end() ? proposal->rides : books.rides(stack);
  }
  /// What it adds to the sum of `count(stack, rides)` over the ship, likewise.
  template <class Count>
  [[nodiscard]] double added_to(Count count) const {
    double sum = 0;
    for (const Proposal& it : proposals)
      sum += count(it.stack, it.rides) - count(it.stack, *it.present);
    return sum;
  }

  std::span<const Proposal> proposals;  // of different stacks
  const ShoreEdit& shore;
};

inline void Proposal::add_up(const Books& books, const Edit& made) {
  stack = made.stack;
  edit = &made;
  present = &books.rides(stack);
  legs = 0;
  for_each_ride([&](const Ride& ride, int /*sign*/) { legs |= ride.legs(); });
  const std::span<const Load> before = books.loads(stack);
  for_each_port(legs, [&](int leg) { loads[leg] = before[leg]; });
  for_each_ride([&](const Ride& ride, int sign) {
    Load load;
    load.add(ride.load(), sign);
    for (int leg = ride.from; leg < ride.to; ++leg) loads[leg].add(load);
  });
}

}  // namespace restow::vessel
