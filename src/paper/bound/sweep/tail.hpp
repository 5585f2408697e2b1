#pragma once

// The ship as the sweep sees it.
//
// The containers loaded in one port are a *group*, and so are those aboard at the start for one
// destination. A cell has a group, but which of the group's containers it holds is left open until
// the cell is cut. An empty cell counts as bound for the next port, so every stack is always full.
//
// Where more of a group's cells are cut than it has containers due, the rest are lifts. Each leaves
// a *credit*: some container of that group now rides in the group of this port. When a group is
// short of cut cells in a later port, credits must lead from it to groups that have some to spare.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "paper/bound/relaxation.hpp"

namespace restow {

/// The ship between two ports: a row of bytes for each stack, and then two groups for each credit,
/// in order. A row is the stack's kind, and then the groups of its cells from the bottom.
using Departure = std::string;

/// The voyage from a first port on, where the ship is stowed freely. It needs no more lifts than
/// the whole voyage does after that port.
class Tail {
 public:
  /// The first port of the whole voyage, if it has cargo aboard: that stays where it is.
  static constexpr int arrival = -1;

  Tail(const Relaxation& problem, int first);

  [[nodiscard]] int first() const { return first_; }
  [[nodiscard]] int ports() const { return problem_->ports; }
  [[nodiscard]] int stacks() const { return problem_->instance.ship().stacks; }
  [[nodiscard]] int capacity(int stack, int leg) const {
    return capacities_[(leg + 1) * stacks() + stack];
  }

  /// The group loaded in `port`. All earlier groups have lower numbers.
  [[nodiscard]] int group_of(int port) const { return port + group_of_port_0_; }
  /// Negative for the cargo aboard at the start.
  [[nodiscard]] int port_of(int group) const { return group - group_of_port_0_; }
  /// The containers for `port`, by group.
  [[nodiscard]] std::span<const int> due(int port) const { return due_[port]; }

  [[nodiscard]] const Departure& start() const { return start_; }
  [[nodiscard]] int cell(int stack, int level) const { return stack * row_size_ + 1 + level; }
  [[nodiscard]] int first_credit() const { return stacks() * row_size_; }
  [[nodiscard]] std::string_view row(const Departure& departure, int stack) const {
    return std::string_view(departure).substr(stack * row_size_, row_size_);
  }

 private:
  const Relaxation* problem_;
  int first_;
  int group_of_port_0_;
  int row_size_ = 1;
  std::vector<int> capacities_;
  std::vector<std::vector<int>> due_;
  Departure start_;
};

}  // namespace restow
