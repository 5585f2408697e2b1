#pragma once

#include <vector>

#include "restow/instance.hpp"
#include "restow/plan.hpp"

namespace restow {

/// Writes down a method's decisions as moves, keeping track of which container is where aboard.
class PlanBuilder {
 public:
  /// Starts in the first port.
  explicit PlanBuilder(const Instance& instance);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] int height(int stack) const { return heights_[stack]; }
  [[nodiscard]] Container at(int stack, int level) const { return cells_[cell(stack, level)]; }

  /// Makes room for the moves of this port, to spare the memory that growing would waste.
  void expect_moves(std::size_t count) { moves_.reserve(count); }

  /// Takes all but the lowest `kept` containers off `stack`. Those that are not due join `lifted`.
  void unload(int stack, int kept, std::vector<Container>& lifted);
  void load(Container container, Slot from, int stack) {
    stow(Action::load, container, from, stack);
  }
  /// Reloads a lifted container, or loads a loose one.
  void stow_from_quay(Container container, int stack) {
    stow(container < instance_.first_container(port_) ? Action::reload : Action::load, container,
         {}, stack);
  }
  void relocate(Container container, Slot from, Slot to) {
    note(Action::relocate, container, from, to);
  }
  void sail() { plan_.ports[port_++].swap(moves_); }

  /// Discharges the ship in the last port, to which it must have sailed, and gives up the plan.
  [[nodiscard]] Plan finish();

 private:
  [[nodiscard]] std::size_t cell(int stack, int level) const { return stride_ * stack + level; }

  [[gnu::always_inline]] void stow(Action action, Container container, Slot from, int stack) {
    const int level = heights_[stack]++;
    cells_[cell(stack, level)] = container;
    note(action, container, from, {stack, instance_.floor(stack) + level});
  }
  /// The move is made in its place. A copy would have to wait for each of its members.
  [[gnu::always_inline]] void note(Action action, Container container, Slot from, Slot to) {
    moves_.emplace_back(action, container, from, to);
  }

  const Instance& instance_;
  std::size_t stride_;
  std::vector<Container> cells_;
  std::vector<int> heights_;
  int port_ = 0;
  std::vector<Move> moves_;  // in this port
  Plan plan_;
};

}  // namespace restow
