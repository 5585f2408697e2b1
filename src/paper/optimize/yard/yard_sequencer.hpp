#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "paper/optimize/yard/ship_needs.hpp"
#include "paper/optimize/yard/yard_state.hpp"
#include "restow/plan.hpp"
#include "restow/random.hpp"

namespace restow {

/// Finds an order in which to empty one yard into a given stowage.
///
/// It serves the ship's mixed stacks first, and the plain ones only to uncover what a mixed one
/// needs; once no stack is mixed, any order will do. When nothing on top is needed it draws on the
/// *stock*, which can be had at any time: lifted containers, loose cargo and empty cells. Failing
/// that it digs out a container; and if the yard has no room for that, it repairs the stowage.
/// Close choices are made at random, so other seeds are worth trying.
class YardSequencer {
 public:
  /// One move. With no `from` slot, a load takes `destination` from the stock.
  struct Step {
    Action action;  // load or relocate
    int destination;
    int container;  // its index in the yard
    Slot from;
    Slot to;  // for a load, only the stack
  };

  /// A repair shows as lifts in the next port; this is a fair guess at their number.
  static constexpr int usual_repair_cost = 3;

  explicit YardSequencer(int repair_cost = usual_repair_cost) : repair_cost_(repair_cost) {}

  /// Returns the relocations, plus the cost of any repairs. Gives up, with a higher result, as
  /// soon as that passes `most`. `kept` is Stowage::kept_in(port).
  int cost(const Stowage& stowage, int port, std::span<const std::uint8_t> kept, std::uint64_t seed,
           int most = std::numeric_limits<int>::max());

  /// The moves that cost() counts with the same arguments.
  std::vector<Step> steps(const Stowage& stowage, int port, std::span<const std::uint8_t> kept,
                          std::uint64_t seed);
  /// Of the last steps().
  [[nodiscard]] int last_cost() const { return cost_; }

 private:
  [[nodiscard]] int stock(int destination) const {
    return ship_.count(destination) - yard_.count(destination);
  }
  int pick_ship_stack(int destination);
  int pick_yard_stack(int destination);
  int pick_stack_to_uncover();
  int pick_parking(int from);
  void load(int yard_stack);
  void load_from_stock(int ship_stack);
  [[nodiscard]] int stock_to_open(int ship_stack) const;
  bool open_with_stock();
  [[nodiscard]] int depth_of_needed(int yard_stack) const;
  bool dig();
  void repair();

  int repair_cost_;
  ShipNeeds ship_;
  YardState yard_;
  Random random_{0};
  int cost_ = 0;
  bool tails_first_ = false;
  int cursor_ = 0;       // where the last search of the yard ended
  int blind_loads_ = 0;  // to be made without searching, after a long search that found nothing
  std::vector<Step>* steps_ = nullptr;
};

}  // namespace restow
