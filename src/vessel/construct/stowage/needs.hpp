#pragma once

#include <span>
#include <vector>

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// The rides that are still to begin in one port.
class Needs {
 public:
  /// `rides` are by stack, from the bottom. They and the instance must outlive it.
  Needs(const Instance& instance, std::vector<std::vector<const Ride*>> rides);

  /// Of one stack, the next one last.
  [[nodiscard]] std::span<const Ride* const> of(int stack) const { return rides_[stack]; }
  [[nodiscard]] std::span<const Ride*> of(int stack) { return rides_[stack]; }
  [[nodiscard]] const Ride& next(int stack) const { return *rides_[stack].back(); }
  void drop_next(int stack);

  /// The stacks that had needs at the last tidy(), holds first.
  [[nodiscard]] std::span<const int> unfinished() const { return unfinished_; }
  void tidy();
  /// Whether it has a need, and waits for no hold.
  [[nodiscard]] bool is_open(int stack) const;
  /// How many needs wait for the stack's next one, which counts too. The stacks of a hold share its
  /// deck's.
  [[nodiscard]] double waiting_for(int stack) const;
  /// The *gates*: the stacks that keep a deck waiting, with those of the holds that need least
  /// first.
  [[nodiscard]] std::vector<int> gates() const;

 private:
  const Instance* instance_;
  std::vector<std::vector<const Ride*>> rides_;
  std::vector<int> unfinished_;
  std::vector<int> unfinished_holds_;  // by cover
};

}  // namespace restow::vessel
