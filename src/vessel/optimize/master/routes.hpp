#pragma once

#include <optional>
#include <vector>

#include "restow/vessel/instance.hpp"
#include "vessel/model/work.hpp"

namespace restow::vessel {

/// A voyage as its master plan sees it: how much room each route needs, and each stack offers. Room
/// is counted in *cells*, which take one 40 ft or two 20 ft.
struct Routes {
  struct Route {
    int from = 0;
    int to = 0;
    std::vector<Container> cargo{};  // without what has special needs
    float cells = 0;
    float reefers = 0;
    float reefer_pairs = 0;  // of 20 ft
    /// The cells that it should have in holds. Those can be loaded before any deck, so a yard need
    /// not be dug for them.
    float low_cells = 0;
    std::vector<float> weights{0};  // by half cells: the kilograms of the heaviest cargo

    /// The kilograms of so many cells of its heaviest cargo.
    [[nodiscard]] float heaviest(float count) const {
      return weights[std::min(static_cast<std::size_t>(2 * count), weights.size() - 1)];
    }
  };
  struct Room {
    float cells = 0;
    float plugs = 0;         // cells with one
    float second_plugs = 0;  // which serve only a pair of 20 ft
  };

  /// Nothing if a master plan would not help: where much cargo is aboard or has special needs, or
  /// where routes are too small for stacks of their own. `instance` must outlive it.
  [[nodiscard]] static std::optional<Routes> of(const Instance& instance);

  [[nodiscard]] int index_of(int from, int to) const { return to * instance->ports() + from; }

  const Instance* instance;
  WorkMap map;
  std::vector<Route> all{};   // by index_of(); most have no cargo
  std::vector<Room> rooms{};  // by stack
  float usual_cells = 1;      // of a stack
};

/// By stack: the routes that it serves in turn, as indexes.
using MasterPlan = std::vector<std::vector<int>>;

}  // namespace restow::vessel
