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
#include "restow/random.hpp"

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
  /// The ship before its first port. `instance` must outlive the state.
  explicit ShipState(const Instance& instance);

  /// Sails to the next port and takes off what must come off. Returns what is to be reloaded.
  Tally arrive();
  /// So many of `waiting` will block another in this port, wherever they go.
  [[nodiscard]] int certain_to_block(const Tally& waiting) const;
  /// Files the stacks that have room. It must come between arrive() and the port's first placement.
  void open_stacks();

  /// Puts `count` containers for `destination` on a stack that has room for them. Returns whether
  /// that fills it or lowers its score; refile() must then follow. It makes no calls, so a loop of
  /// placements can keep the rest of the state in registers.
  [[gnu::always_inline]] bool place(int index, int destination, int count) {
    Stack& stack = stacks_[index];
    const Stack before = stack;
    assert(count <= room(index));
    std::fill_n(&cells_[before.top], count, static_cast<Cell>(destination));
    stack.top = before.top + count;
    certain_lifts_ += static_cast<std::int64_t>(destination > before.score) * count;
    placed_[before.score][destination] += count;
    return before.top + count == before.end || destination < before.score;
  }
  void refile(int index, int destination, int count);

  /// Places `cargo` in turn as Hr2Rule would, but faster, until only temporary room is left or
  /// certain_lifts() has reached `cutoff`. Returns the rest.
  std::span<const Port> place_as_hr2(std::span<const Port> cargo, Random random,
                                     std::int64_t cutoff);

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
  [[nodiscard]] bool has_stack(int index) const {
    return static_cast<std::size_t>(index) < stacks_.size();
  }
  [[nodiscard]] int height(int index) const {
    return static_cast<int>(stacks_[index].top - first_cell(index));
  }
  [[nodiscard]] int room(int index) const {
    return static_cast<int>(stacks_[index].end - stacks_[index].top);
  }
  /// The nearest destination in the stack; the number of ports if it is empty.
  [[nodiscard]] int score(int index) const { return stacks_[index].score; }
  [[nodiscard]] int destination(int index, int level) const {
    return static_cast<int>(cells_[first_cell(index) + level]);
  }
  [[nodiscard]] std::int64_t certain_lifts() const { return certain_lifts_; }

 private:
  struct alignas(16) Stack {
    unsigned top = 0;  // its next free cell
    unsigned end = 0;  // and the first that it may not use on the coming leg
    int score = 0;
  };
  /// Where a stack's score fell, and what it was before.
  struct Fall {
    std::uint8_t level = 0;
    std::uint8_t former_score = 0;
  };

  [[nodiscard]] unsigned first_cell(int stack) const { return stride_ * stack; }
  [[nodiscard]] Fall& fall(int stack, int score) { return falls_[ports_ * stack + score]; }
  void lower_score(int index, int destination, int count);
  void lift_top(int index, Tally& lifted);

  const Instance* instance_;
  int port_ = -1;
  std::size_t ports_;
  unsigned stride_;  // cells set aside for each stack
  std::vector<Cell> cells_;
  std::vector<Stack> stacks_;
  // With these two, an arrival need not look at the cells.
  std::vector<Fall> falls_;    // by stack and score
  std::vector<Tally> placed_;  // by the score of what they were placed on, and destination
  OpenStacks open_;
  Tally anywhere_{};  // aboard, but in no stack
  std::int64_t certain_lifts_ = 0;
};

}  // namespace restow::detail
