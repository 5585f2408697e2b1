#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "vessel/construct/stowage/stowage.hpp"
#include "vessel/model/amend/stows.hpp"

namespace restow::vessel {

/// When an earlier plan loads each container. A container that changes its slot needs no digging if
/// there is a moment in that order at which it is uncovered in the yard and due in the ship.
class Timetable {
 public:
  /// `stows` are those of `plan`, and must outlive it.
  Timetable(const Instance& instance, const Plan& plan, const Stows& stows);

  /// Whether there is no such moment for `ride`, which is one of the stack's `rides`.
  [[nodiscard]] bool clashes(int stack, const Rides& rides, const Ride& ride) const;

 private:
  /// The moments between two moves of a port.
  struct Spell {
    int after = -1;
    int before = std::numeric_limits<int>::max();

    void follow(int turn) { after = std::max(after, turn); }
    void precede(int turn) { before = turn < 0 ? before : std::min(before, turn); }
  };

  void time_yard(int port);

  const Instance& instance_;
  const Stows& stows_;
  std::vector<int> turns_;        // by container: the index of its load, or -1
  std::vector<Spell> uncovered_;  // by container: while it is on top in the yard
  // By port and cover: from the hold's last load to the deck's first.
  std::vector<std::vector<Spell>> shut_;
};

}  // namespace restow::vessel
