#pragma once

#include <cstdint>
#include <vector>

#include "paper/optimize/layout/exchange.hpp"
#include "paper/optimize/layout/layout.hpp"
#include "paper/optimize/layout/queues.hpp"
#include "restow/detail/index_set.hpp"

namespace restow {

/// A layout under change. It keeps each segment's shortfall, and indexes the stacks by the
/// exchanges they can make, so that no step of a search depends on the width of the ship.
class LayoutState {
 public:
  LayoutState(const ShipSpace& space, Layout layout);

  [[nodiscard]] Layout layout() const;
  [[nodiscard]] std::int64_t lifts() const { return lifts_; }
  /// Segments needed less segments offered.
  [[nodiscard]] int shortfall(int from, int to) const { return shortfalls_(from, to); }
  /// The segments with a positive shortfall, by BySegment::index. Empty if the layout is feasible.
  [[nodiscard]] const detail::IndexSet& lacking() const { return lacking_; }

  /// The codes of the exchanges that some stack can make.
  [[nodiscard]] const detail::IndexSet& stack_exchanges() const { return stack_exchanges_; }
  [[nodiscard]] bool stack_can(Exchange exchange) const {
    return offers_.front(exchange.code()) != Queues::none;
  }
  /// Makes the exchange in the stack that has been able to for longest.
  void change_stack(Exchange exchange);

  /// The codes of the cuts that dropping a split can make. Any join can be made by adding one.
  [[nodiscard]] const detail::IndexSet& split_cuts() const { return split_cuts_; }
  void change_split(Exchange exchange, int times = 1);

 private:
  void add_shortfall(int from, int to, int amount);
  void account(Exchange exchange, int times);
  void add_stack(int stack);
  /// Files the stack under the exchange that raising or lowering its profile at `port` makes.
  void refile(int stack, int port, bool raise);
  [[nodiscard]] int exchange_code(int stack, int port, bool raise) const;

  const ShipSpace* space_;
  Layout layout_;  // without its splits
  BySegment<int> shortfalls_;
  detail::IndexSet lacking_;
  std::int64_t lifts_ = 0;
  Queues offers_;  // by exchange: (stack * ports + port) * 2 + raise
  detail::IndexSet stack_exchanges_;
  std::vector<int> splits_;  // by half the exchange's code
  detail::IndexSet split_cuts_;
};

}  // namespace restow
