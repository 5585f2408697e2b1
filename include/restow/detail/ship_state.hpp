#pragma once

// Not part of the public interface.

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "restow/detail/open_stacks.hpp"
#include "restow/detail/tally.hpp"
#include "restow/instance.hpp"

namespace restow::detail {

/// A destination in a ship slot. Unlike a plain byte it cannot alias, so the compiler need not
/// reload the rest of the state after each store.
enum class Cell : std::uint8_t {};

/// The ship during a constructive pass: destinations only, no container identities.
///
/// A container placed above a nearer one must be lifted, so its lift is charged at once. The only
/// other lifts are those that a falling height limit forces, which arrive() charges. Hence
/// certain_lifts() never falls, and is the cost of the pass once the last yard's port is reached.
class ShipState {
 public:
  struct Stack {
    int height = 0;
    int capacity = 0;  // on the coming leg
    int score = 0;     // the nearest destination in it; the number of ports if empty
  };

  /// The ship before its first port. `instance` must outlive the state.
  explicit ShipState(const Instance& instance);

  /// Sails to the next port and takes off what must come off. Returns what is to be reloaded.
  Tally arrive();

  /// Puts `count` containers for `destination` on a stack that has room for them.
  [[gnu::always_inline]] void place(int index, int destination, int count) {
    Stack& stack = stacks_[index];
    const Stack before = stack;
    assert(before.height + count <= before.capacity);
    std::fill_n(&cells_[first_cell(index) + before.height], count, static_cast<Cell>(destination));
    stack.height = before.height + count;
    certain_lifts_ += static_cast<std::int64_t>(destination > before.score) * count;
    if (stack.height == before.capacity || destination < before.score) [[unlikely]] {
      refile(index, destination);
    }
  }

  /// Whether every open stack holds a container for the next port. Whatever is loaded now comes off
  /// there again, so where it goes makes no difference to the cost or to the later ports.
  [[nodiscard]] bool only_temporary_room() const {
    return open_.scores() == std::uint64_t{2} << port_;
  }
  /// Accounts for loading `cargo` into temporary room, without choosing stacks for it.
  void place_anywhere(const Tally& cargo);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] const OpenStacks& open() const { return open_; }
  [[nodiscard]] const Stack& stack(int index) const { return stacks_[index]; }
  [[nodiscard]] int destination(int index, int level) const {
    return static_cast<int>(cells_[first_cell(index) + level]);
  }
  [[nodiscard]] std::int64_t certain_lifts() const { return certain_lifts_; }

 private:
  [[nodiscard]] std::size_t first_cell(int stack) const { return stride_ * stack; }
  /// Files a stack that has just become full, or been given a nearer destination.
  void refile(int index, int destination);
  std::span<const Cell> cut_down(int index);

  const Instance* instance_;
  int port_ = -1;
  std::size_t stride_;  // cells set aside for each stack
  std::vector<Cell> cells_;
  std::vector<Stack> stacks_;
  OpenStacks open_;
  Tally anywhere_{};             // aboard, but in no stack
  std::vector<Port> taken_off_;  // scratch space for arrive()
  std::int64_t certain_lifts_ = 0;
};

}  // namespace restow::detail
