#pragma once

#include <array>
#include <vector>

#include "shared/model/score.hpp"
#include "vessel/construct/quayside.hpp"
#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {

struct ScoredPlan {
  Plan plan;
  Score score;
};

/// What is to happen to one stack while the ship is unloaded.
struct Clearance {
  /// The most tiers that may stay in each column.
  std::array<int, 2> kept{unlimited, unlimited};
  bool to_be_loaded = false;
};

/// The work in one port, written down as moves. A copy can try another way of doing it.
class PortCall {
 public:
  /// In the first port.
  explicit PortCall(const Instance& instance);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] const ShipState& ship() const { return ship_; }
  [[nodiscard]] const Quayside& quayside() const { return quayside_; }
  /// The containers that have yet to be loaded.
  [[nodiscard]] int waiting() const { return waiting_; }

  /// Takes off what is due and what `clearances` ask, one for each stack, with all that is in the
  /// way.
  void unload(std::vector<Clearance> clearances);
  /// The container must be uncovered, and fit.
  void stow(Container container, int stack, Half half);
  void relocate(const std::vector<Move>& digging);

  /// Adds this port's moves and costs to `voyage`, and goes on to the next port.
  void sail(ScoredPlan& voyage);

 private:
  void widen(int stack, std::array<int, 2>& kept) const;
  void take_off(int stack, const std::array<int, 2>& kept);
  void note(const Move& move, Half half);

  const Instance* instance_;
  int port_ = 0;
  ShipState ship_;
  Quayside quayside_;
  int waiting_ = 0;
  std::vector<Move> moves_;
  std::vector<Half> halves_;
};

}  // namespace restow::vessel
