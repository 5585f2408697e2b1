#pragma once

// Not part of the public interface.

#include <array>
#include <cassert>
#include <cstdint>
#include <vector>

#include "restow/detail/open_stacks.hpp"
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
    std::int16_t height = 0;
    std::int16_t capacity = 0;  // on the coming leg
    std::int32_t score = 0;     // the nearest destination in it; the number of ports if empty
  };

  /// The ship before its first port. `instance` must outlive the state.
  explicit ShipState(const Instance& instance);

  /// Sails to the next port and takes off what must come off. `lifted` becomes the destinations
  /// to reload, farthest first.
  void arrive(std::vector<Port>& lifted);

  void place(int index, int destination) {
    Stack& stack = stacks_[index];
    assert(stack.height < stack.capacity);
    const int score = stack.score;
    cells_[first_cell(index) + stack.height] = static_cast<Cell>(destination);
    certain_lifts_ += destination > score ? 1 : 0;
    if (++stack.height == stack.capacity) [[unlikely]] {
      open_.close(index, score);
      stack.score = destination < score ? destination : score;
    } else if (destination < score) [[unlikely]] {
      open_.rescore(index, score, destination);
      stack.score = destination;
    }
  }

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] const OpenStacks& open() const { return open_; }
  [[nodiscard]] const Stack& stack(int index) const { return stacks_[index]; }
  [[nodiscard]] int destination(int index, int level) const {
    return static_cast<int>(cells_[first_cell(index) + level]);
  }
  [[nodiscard]] std::int64_t certain_lifts() const { return certain_lifts_; }

 private:
  using Tally = std::array<int, limits::ports>;  // containers by destination

  [[nodiscard]] std::size_t first_cell(int stack) const { return stride_ * stack; }
  void cut_down(int index, Tally& taken_off);

  const Instance* instance_;
  int port_ = -1;
  std::size_t stride_;  // cells set aside for each stack
  std::vector<Cell> cells_;
  std::vector<Stack> stacks_;
  OpenStacks open_;
  std::int64_t certain_lifts_ = 0;
};

}  // namespace restow::detail
