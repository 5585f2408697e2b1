#pragma once

#include <vector>

#include "paper/construct/plan_builder.hpp"

namespace restow {

/// The containers that can go aboard in any order in one port, for methods that only decide which
/// destination goes where.
class Quay {
 public:
  explicit Quay(PlanBuilder& builder) : builder_(builder), waiting_(builder.instance().ports()) {}

  /// Takes all but the lowest `kept` containers off `stack`, and keeps those that are not due.
  void unload(int stack, int kept);
  /// Adds the whole yard of the builder's port.
  void add_yard();

  [[nodiscard]] bool has(int destination) const { return !waiting_[destination].empty(); }
  /// Puts the container for `destination` that was added last on `stack`. There must be one.
  void stow(int destination, int stack);

 private:
  void add(Container container) {
    waiting_[builder_.instance().destination(container)].push_back(container);
  }

  PlanBuilder& builder_;
  std::vector<std::vector<Container>> waiting_;  // by destination
  std::vector<Container> lifted_;                // scratch space for unload()
};

}  // namespace restow
