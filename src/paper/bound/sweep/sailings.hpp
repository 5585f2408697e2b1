#pragma once

#include <functional>
#include <span>
#include <vector>

#include "paper/bound/sweep/cuts.hpp"

namespace restow {

/// Makes the departures that can follow one.
class Sailings {
 public:
  /// Is given a departure, and the splits of the containers that credits brought to the port.
  /// Returns whether to stop.
  using Visit = std::function<bool(const Departure&, std::span<const Split>)>;

  /// Visits the departures from `port` with exactly `lifts` there. Every such way to work the port
  /// leads to one of them, or to one that is no better.
  bool for_each(const Tail& tail, const Departure& arrived, int port, int lifts,
                const Visit& visit);
  /// During a visit: the levels that stay undisturbed.
  [[nodiscard]] int kept(int stack) const { return cuts_.kept(stack); }
  [[nodiscard]] std::int64_t take_work() { return cuts_.take_work(); }

 private:
  struct Credit {
    int from;  // groups
    int to;
    bool used = false;
  };

  /// Makes up for each cell that a group is short of, and then sails.
  bool settle();
  /// Passes one of the group's containers on, by each of its credits in turn.
  bool follow(int group);
  bool sail();

  const Tail* tail_ = nullptr;
  const Visit* visit_ = nullptr;
  const Departure* arrived_ = nullptr;
  int port_ = 0;
  Cuts cuts_;
  std::vector<Credit> credits_;
  std::vector<int> surpluses_;  // by group
  std::vector<Split> splits_;
  Departure departure_;
};

}  // namespace restow
