#pragma once

#include <cstdint>
#include <vector>

#include "optimize/index_set.hpp"
#include "optimize/layout.hpp"
#include "optimize/queues.hpp"

namespace restow {

/// A small change to a layout, named by what it does to the segments on offer: it *joins*
/// (from, at) and (at, to) into (from, to), or cuts that into those.
///
/// A stack does either by moving its profile one level at port `at`. A lift does the same from the
/// other side: one more split acts as a join, and one fewer as a cut.
///
/// With `at` equal to `to`, a container aboard from the start stays past `from` to its destination
/// (a join) or is lifted there (a cut). That changes the lifts, and no shortfall.
class Exchange {
 public:
  Exchange(int from, int at, int to, bool joins)
      : code_(((from * 64 + at) * 64 + to) * 2 + (joins ? 1 : 0)) {}
  explicit Exchange(int code) : code_(code) {}

  static int codes(int ports) { return ports * 64 * 64 * 2; }
  [[nodiscard]] int code() const { return code_; }
  [[nodiscard]] int from() const { return code_ >> 13; }
  [[nodiscard]] int at() const { return (code_ >> 7) & 63; }
  [[nodiscard]] int to() const { return (code_ >> 1) & 63; }
  [[nodiscard]] bool joins() const { return (code_ & 1) != 0; }
  [[nodiscard]] bool only_lifts() const { return at() == to(); }
  [[nodiscard]] Exchange inverse() const { return Exchange(code_ ^ 1); }

 private:
  int code_;
};

/// A layout under change. It keeps each segment's shortfall, and indexes the stacks by the
/// exchanges they can make, so that no step of a search depends on the width of the ship.
class LayoutState {
 public:
  LayoutState(const Hold& hold, Layout layout);

  [[nodiscard]] Layout layout() const;
  [[nodiscard]] std::int64_t lifts() const { return lifts_; }
  /// Segments needed less segments offered.
  [[nodiscard]] int shortfall(int from, int to) const { return shortfalls_(from, to); }
  /// The segments with a positive shortfall, by BySegment::index. Empty if the layout is feasible.
  [[nodiscard]] const IndexSet& lacking() const { return lacking_; }

  /// The codes of the exchanges that some stack can make.
  [[nodiscard]] const IndexSet& stack_exchanges() const { return stack_exchanges_; }
  [[nodiscard]] bool stack_can(Exchange exchange) const {
    return offers_.front(exchange.code()) != Queues::none;
  }
  /// Makes the exchange in the stack that has been able to for longest.
  void change_stack(Exchange exchange);

  /// The codes of the cuts that dropping a split can make. Any join can be made by adding one.
  [[nodiscard]] const IndexSet& split_cuts() const { return split_cuts_; }
  [[nodiscard]] bool split_can(Exchange exchange) const {
    return exchange.joins() || splits_[exchange.code() / 2] > 0;
  }
  void change_split(Exchange exchange, int times = 1);

 private:
  void add_shortfall(int from, int to, int amount);
  void account(Exchange exchange, int times);
  void add_stack(int stack);
  /// Files the stack under the exchange that raising or lowering its profile at `port` makes.
  void refile(int stack, int port, bool raise);
  [[nodiscard]] int exchange_code(int stack, int port, bool raise) const;

  const Hold* hold_;
  Layout layout_;  // without its splits
  BySegment<int> shortfalls_;
  IndexSet lacking_;
  std::int64_t lifts_ = 0;
  Queues offers_;  // by exchange: (stack * ports + port) * 2 + raise
  IndexSet stack_exchanges_;
  std::vector<int> splits_;  // by half the exchange's code
  IndexSet split_cuts_;
};

}  // namespace restow
