#pragma once

#include <array>
#include <exception>
#include <functional>
#include <optional>
#include <vector>

#include "vessel/construct/quayside.hpp"
#include "vessel/construct/scoring.hpp"
#include "vessel/construct/ship_state.hpp"

namespace restow::vessel {

/// Thrown by a port call that is told to give up.
struct Abandoned : std::exception {};

/// What holds for every port call of one attempt at a plan.
struct Terms {
  /// By container: it is not to be loaded. Empty if there are none.
  std::vector<bool> withheld{};
  /// Asked now and then, if it is set.
  std::function<bool()> give_up{};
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
  /// In the first port. `terms` must outlive it.
  PortCall(const Instance& instance, const Terms& terms);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] const ShipState& ship() const { return ship_; }
  [[nodiscard]] const Quayside& quayside() const { return quayside_; }
  /// What has come off the ship here before its time, whether it is back or not.
  [[nodiscard]] std::span<const Container> lifted() const {
    return quayside_.cargo().subspan(instance_->cargo(port_).size());
  }
  /// Whether the container has yet to be loaded, and is not withheld; and how many such there are.
  [[nodiscard]] bool wants(Container container) const {
    return quayside_.waits(container) && (terms_->withheld.empty() || !terms_->withheld[container]);
  }
  [[nodiscard]] int waiting() const { return waiting_; }
  /// Those of them that were lifted here.
  [[nodiscard]] int stranded() const { return stranded_; }
  [[nodiscard]] int yard_moves() const { return yard_moves_; }
  /// So far in this port, each with its half.
  [[nodiscard]] std::span<const Move> moves() const { return moves_; }
  [[nodiscard]] std::span<const Half> halves() const { return halves_; }

  /// Whether the container must leave this port in its locked slot.
  [[nodiscard]] bool is_locked(const Gist& box) const {
    return box.locked && std::max<int>(box.origin, 0) == port_;
  }
  /// Whether the container may be put there now, if the covers are clear.
  [[nodiscard]] bool fits(const Gist& box, int stack, Half half) const;
  /// Where in the stack it fits. A 20 ft takes the lower half if it can.
  [[nodiscard]] std::optional<Half> half_for(const Gist& box, int stack) const;
  /// What must come off so that locked containers can reach their slots.
  [[nodiscard]] std::vector<Clearance> clearances_for_locks() const;

  /// For every loop that may be long. Throws Abandoned if it is time to give up.
  void keep_time() {
    constexpr int steps_a_look = 64;  // a look at the clock costs as much as a cheap step
    if (++steps_ % steps_a_look == 0 && terms_->give_up && terms_->give_up()) throw Abandoned();
  }

  /// Takes off what is due and what `clearances` ask, one for each stack, with all that is in the
  /// way.
  void unload(std::vector<Clearance> clearances);
  /// The container must be uncovered, and fit.
  void stow(const Gist& box, int stack, Half half);
  void relocate(const Move& move);
  /// Uncovers the container, unless the yard lacks the room.
  bool dig_out(Container container);

  /// Adds this port's moves and costs to `voyage`, and goes on to the next port.
  void sail(ScoredPlan& voyage);

 private:
  void open();
  void note_broken_rules(ScoredPlan& voyage) const;
  void widen(int stack, std::array<int, 2>& kept) const;
  void take_off(int stack, const std::array<int, 2>& kept);
  void note(const Move& move, Half half);

  const Instance* instance_;
  const Terms* terms_;
  int port_ = 0;
  ShipState ship_;
  Quayside quayside_;
  int waiting_ = 0;
  int stranded_ = 0;
  int yard_moves_ = 0;
  unsigned steps_ = 0;
  std::vector<Move> moves_;
  std::vector<Half> halves_;
};

}  // namespace restow::vessel
