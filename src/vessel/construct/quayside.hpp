#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "restow/vessel/instance.hpp"

namespace restow::vessel {

/// What waits to be loaded in one port: in the yard, loose, or lifted onto the quay. It notes only
/// what differs from the instance, so a copy is cheap.
class Quayside {
 public:
  struct YardStack {
    Container top = -1;
    int height = 0;
  };

  explicit Quayside(const Instance& instance)
      : instance_(&instance), states_(instance.containers()) {}

  /// Forgets what still waits, and sets out the port's own cargo.
  void open(int port);
  void add_lifted(Container container) {
    cargo_.push_back(container);
    states_[container] = State::lifted;
  }

  /// All that has waited in this port, loaded or not: its own cargo, and then what was lifted.
  [[nodiscard]] std::span<const Container> cargo() const { return cargo_; }
  [[nodiscard]] std::span<const YardStack> yard() const { return yard_; }
  [[nodiscard]] bool waits(Container container) const {
    return states_[container] != State::absent;
  }
  /// Of a container that waits: its place in the yard, if it has one; and how many lie on it.
  [[nodiscard]] Slot place(Container container) const { return spot(container).place; }
  [[nodiscard]] int blockers(Container container) const {
    const Slot slot = place(container);
    return slot.stack >= 0 ? yard_[slot.stack].height - slot.tier - 1 : 0;
  }
  /// What lies directly under a container that waits.
  [[nodiscard]] std::optional<Container> under(Container container) const {
    const Container found = spot(container).under;
    return found >= 0 ? std::optional(found) : std::nullopt;
  }

  /// The relocations that uncover the container, unless the yard lacks the room.
  [[nodiscard]] std::optional<std::vector<Move>> digging_for(Container container) const;
  void relocate(const Move& move);
  /// It must be uncovered. Returns its place.
  Slot take(Container container) {
    const auto [slot, under] = spot(container);
    if (slot.stack >= 0) yard_[slot.stack] = {under, slot.tier};
    states_[container] = State::absent;
    return slot;
  }

 private:
  enum class State : std::uint8_t { absent, as_given, lifted, relocated };

  struct Spot {
    Slot place{};
    Container under = -1;
  };

  [[nodiscard]] Spot spot(Container container) const {
    const Gist& it = instance_->gist(container);
    if (states_[container] == State::as_given) return {it.place, it.under};
    return states_[container] == State::relocated ? relocated_spot(container) : Spot{};
  }
  [[nodiscard, gnu::noinline]] Spot relocated_spot(Container container) const;

  const Instance* instance_;
  std::vector<State> states_;  // by container
  std::unordered_map<Container, Spot> relocated_;
  std::vector<Container> cargo_;
  std::vector<YardStack> yard_;
  int tiers_ = 0;
};

}  // namespace restow::vessel
