#pragma once

#include <optional>
#include <span>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// What waits to be loaded in one port: in the yard, loose, or lifted onto the quay.
class Quayside {
 public:
  explicit Quayside(const Instance& instance)
      : instance_(&instance), places_(instance.containers(), gone), below_(instance.containers()) {}

  /// Forgets what still waits, and sets out the port's own cargo.
  void open(int port);
  void add_lifted(Container container);

  /// All that has waited in this port, loaded or not.
  [[nodiscard]] std::span<const Container> cargo() const { return cargo_; }
  [[nodiscard]] bool waits(Container container) const { return places_[container] != gone; }
  /// Of a container that waits: its place in the yard, if it has one; and how many lie on it.
  [[nodiscard]] Slot place(Container container) const { return places_[container]; }
  [[nodiscard]] int blockers(Container container) const {
    const Slot slot = places_[container];
    return slot.given() ? heights_[slot.stack] - slot.tier - 1 : 0;
  }
  /// What lies directly under a container that waits.
  [[nodiscard]] std::optional<Container> under(Container container) const {
    return places_[container].tier > 0 ? std::optional(below_[container]) : std::nullopt;
  }

  /// The relocations that uncover the container, unless the yard lacks the room.
  [[nodiscard]] std::optional<std::vector<Move>> digging_for(Container container) const;
  void relocate(const Move& move);
  /// It must be uncovered.
  void take(Container container);

 private:
  static constexpr Slot gone{-2, -2};

  void put(Container container, int stack);
  void pop(int stack);

  const Instance* instance_;
  std::vector<Slot> places_;      // by container
  std::vector<Container> below_;  // likewise, in a yard stack
  std::vector<Container> cargo_;
  std::vector<Container> tops_;  // by yard stack that has any
  std::vector<int> heights_;     // by yard stack
  int tiers_ = 0;
};

}  // namespace restow::vessel
