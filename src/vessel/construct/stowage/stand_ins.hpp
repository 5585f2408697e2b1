#pragma once

#include <set>
#include <tuple>
#include <vector>

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Lets a container that is uncovered take over the rides of one that is buried, and the reverse.
class StandIns {
 public:
  /// Changes `stowage`, which must outlive it.
  StandIns(const Instance& instance, Stowage& stowage);

  /// Which containers of this port's own cargo are uncovered, and whether they lie on others.
  void clear() { uncovered_ = {}; }
  void add(Container container, bool blocking) {
    uncovered_[blocking ? 1 : 0].insert(key_of(container));
  }
  void remove(Container container) {
    for (std::set<Key>& keys : uncovered_) keys.erase(key_of(container));
  }

  /// Exchanges `buried` with an uncovered container that is like it, `blocking` or not, and within
  /// `tolerance` of its weight, unless that costs a limit or the balance. Returns whether it did.
  bool replace(Container buried, bool blocking, Kilograms tolerance);

 private:
  /// What must be the same, the weight, the height and the container.
  using Key = std::tuple<int, Kilograms, Millimetres, Container>;

  [[nodiscard]] Key key_of(Container container) const;
  void exchange(Container first, Container second);
  [[nodiscard]] bool can_take_over(Container taker, Container giver) const;
  bool exchange_if_harmless(Container first, Container second);

  const Instance& instance_;
  Stowage& stowage_;
  std::vector<int> kinds_;                // by container
  std::vector<std::vector<Slot>> rides_;  // by container: stack and index
  std::vector<std::vector<Load>> loads_;  // by stack and leg
  std::vector<Mass> masses_;              // by leg
  std::array<std::set<Key>, 2> uncovered_;
};

}  // namespace restow::vessel
