#pragma once

#include "restow/random.hpp"
#include "vessel/optimize/master/routes.hpp"
#include "vessel/optimize/master/weight_prices.hpp"

namespace restow::vessel {

/// Makes a master plan, in which each stack carries one route at a time, and so needs no lifts
/// within it. In a *sweep*, each stack in turn gives up its routes and takes the cheapest series of
/// them, with some noise. A route is the cheaper the more room and plugs it lacks; and the dearer
/// if it would lie on a cover that is opened, mix a block's destinations, add to a long crane, or
/// put weight where the ship cannot bear it.
class MasterPlanner {
 public:
  /// `routes` must outlive it.
  MasterPlanner(const Routes& routes, Random random);

  /// `progress` runs from 0, where there is most noise, to 1.
  void sweep(double progress);

  [[nodiscard]] const MasterPlan& plan() const { return plan_; }
  /// In containers: about how many lack room or a plug, or lie on a cover that is opened.
  [[nodiscard]] float trouble() const;

 private:
  /// What a route has been given of cells or of plugs.
  struct Supply {
    float given = 0;
    float pressure = 0;  // the cost of each one that it lacks
  };
  struct Share {
    Supply cells;
    Supply plugs;  // that its reefers can use
    float low_cells = 0;
    float second_plugs = 0;  // used or not
    float moves_a_cell = 0;  // of the room that it is given
    float mean_crane = 0;    // the cranes' cost of a move on its stacks
  };
  /// One cover in one port, in stacks.
  struct Call {
    int staying = 0;
    int moving = 0;
    float pressure = 1;
  };

  void press(double progress);
  void level_cranes();
  void count(int stack, int sign);
  void choose(int stack);
  [[nodiscard]] float crane_price(int stack, int port) const;
  [[nodiscard]] float low_cells_of(int stack, float cells) const {
    return instance_.covers_below(stack).empty() ? cells : 0;
  }
  [[nodiscard]] float opened(int moving) const {
    return static_cast<float>(moving) / (static_cast<float>(moving) + softness_);
  }
  [[nodiscard]] std::size_t mix_at(int stack, int destination) const {
    return static_cast<std::size_t>(routes_.map.block[stack] * ports_ + destination) * ports_;
  }

  const Routes& routes_;
  const Instance& instance_;
  int ports_;
  Random random_;
  WeightPrices weight_prices_;
  MasterPlan plan_;
  std::vector<int> order_;     // of stacks
  std::vector<Share> shares_;  // by route
  std::vector<Call> calls_;    // by cover and port
  std::vector<int> mixes_;     // stacks, by block, destination (the first stands for all) and leg
  std::vector<float> moves_;   // by port and reach of a crane
  std::vector<float> even_moves_;  // by port: what each crane would have
  int sweeps_ = 0;
  // For the sweep.
  double progress_ = 0;
  std::vector<float> levels_;        // by port: the moves in one reach from which they cost
  std::vector<float> crane_prices_;  // by port: of a move, for each one above that
  std::vector<float> mixing_;        // by the stacks that a destination has in a block: one more
  float noise_ = 0;
  float crane_weight_ = 0;
  float softness_ = 1;
};

}  // namespace restow::vessel
