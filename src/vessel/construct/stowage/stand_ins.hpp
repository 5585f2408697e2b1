#pragma once

#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Sets of uncovered containers: those on the ground; those that lie on others; and of the latter,
/// those that lie over cargo that a deck is waiting for, and those that have left their earlier
/// slots.
enum class Pool : std::uint8_t { ground, blocking, gating, unsettled };

/// Lets a container that is uncovered take over the rides of one that is buried, and the reverse.
class StandIns {
 public:
  /// Changes `stowage`, which must outlive it.
  StandIns(const Instance& instance, Stowage& stowage);

  /// Which containers of this port's own cargo are uncovered, and what they lie on.
  void clear() {
    uncovered_ = {};
    counts_.assign(counts_.size(), 0);
  }
  void add(Container container, Pool pool);
  [[nodiscard]] int kind(Container container) const { return kinds_[container]; }
  [[nodiscard]] int kinds() const { return static_cast<int>(counts_.size()); }

  void remove(Container container);
  /// Whether any of those is of the container's kind.
  [[nodiscard]] bool has_like(Container container) const { return counts_[kinds_[container]] > 0; }

  /// Exchanges `buried` with an uncovered container of `pool` that is like it and within
  /// `tolerance` of its weight, unless that costs a limit, the balance or stability. Returns
  /// whether it did.
  bool replace(Container buried, Pool pool, Kilograms tolerance);

 private:
  /// What must be the same, the weight, the height and the container.
  using Key = std::tuple<int, Kilograms, Millimetres, Container>;

  /// What an exchange adds to one stack.
  struct Shift {
    int stack;
    std::vector<Mass> masses;  // by leg
  };

  void add_mass(int stack, int leg, const Mass& mass);
  [[nodiscard]] std::set<Key>& keys_of(Pool pool) { return uncovered_[static_cast<int>(pool)]; }
  [[nodiscard]] Key key_of(Container container) const;
  void exchange(Container first, Container second);
  [[nodiscard]] bool can_take_over(Container taker, Container giver) const;
  [[nodiscard]] bool bears(int leg, std::span<const Shift> shifts);
  bool exchange_if_harmless(Container first, Container second);

  const Instance& instance_;
  Stowage& stowage_;
  std::vector<int> kinds_;                // by container
  std::vector<std::vector<Slot>> rides_;  // by container: stack and index
  std::vector<std::vector<Load>> loads_;  // by stack and leg
  std::vector<Mass> masses_;              // by leg
  std::vector<std::vector<Mass>> borne_;  // by stack and leg
  std::optional<StabilityModel> model_;
  std::vector<Loading> loadings_;  // by leg that is judged, with ballast
  Loading trial_;
  std::array<std::set<Key>, 4> uncovered_;  // by pool
  std::vector<int> counts_;                 // of those, by kind
};

}  // namespace restow::vessel
