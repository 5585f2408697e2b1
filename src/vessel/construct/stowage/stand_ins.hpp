#pragma once

#include <optional>
#include <set>

#include <array>
#include <boost/container/small_vector.hpp>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

#include "vessel/construct/stowage/stowage.hpp"

namespace restow::vessel {

/// Sets of uncovered containers: those on the ground; those that lie on others; and of the latter,
/// those that lie over cargo that a deck is waiting for, those that have left their earlier slots,
/// and those in yard stacks that an earlier try had to dig in.
enum class Pool : std::uint8_t { ground, blocking, gating, unsettled, pressing };

/// Lets a container that is uncovered take over the rides of one that is buried, and the reverse.
class StandIns {
 public:
  /// Changes `stowage`, which must outlive it.
  StandIns(const Instance& instance, Stowage& stowage);

  /// Which containers of this port's own cargo are uncovered, and what they lie on.
  void clear();
  void add(Container container, Pool pool, bool pressing);
  [[nodiscard]] int kind(Container container) const { return kinds_[container]; }
  [[nodiscard]] int kinds() const { return static_cast<int>(uncovered_.size()); }

  void remove(Container container);
  /// Whether any of those is of the container's kind.
  [[nodiscard]] bool has_like(Container container) const {
    const auto& pools = uncovered_[kinds_[container]];
    return !pools[index_of(Pool::ground)].empty() || !pools[index_of(Pool::blocking)].empty();
  }

  /// Exchanges `buried` with an uncovered container of `pool` that is like it and within
  /// `tolerance` of its weight, unless that costs a limit, the balance or stability. Returns
  /// whether it did.
  bool replace(Container buried, Pool pool, Kilograms tolerance);

  /// As the stowage has them.
  [[nodiscard]] std::vector<bool>& unsettled() { return stowage_.unsettled; }

  /// rewind() undoes the exchanges since the last mark().
  void mark() { exchanged_.clear(); }
  void rewind();

 private:
  /// Sorts by weight, then by height and container.
  using Key = std::uint64_t;
  using Keys = std::pmr::set<Key>;

  /// What an exchange adds to one stack.
  struct Shift {
    int stack;
    std::span<Mass> masses;  // by leg
  };

  void weigh_all();
  void add_mass(int stack, int leg, const Mass& mass);
  static constexpr std::size_t index_of(Pool pool) { return static_cast<std::size_t>(pool); }
  void join(Container container, Pool pool);
  [[nodiscard]] Key key_of(Container container) const;
  void exchange(Container first, Container second);
  [[nodiscard]] bool can_take_over(Container taker, Container giver) const;
  [[nodiscard]] bool stays_balanced(int leg) const;
  [[nodiscard]] bool stays_seaworthy(int leg);
  bool exchange_if_harmless(Container first, Container second);

  const Instance& instance_;
  Stowage& stowage_;
  std::vector<int> kinds_;                                      // by container
  std::vector<boost::container::small_vector<Slot, 1>> rides_;  // by container: stack and index
  std::vector<std::vector<Load>> loads_;                        // by stack and leg
  std::vector<Mass> masses_;                                    // by leg
  std::vector<std::vector<Mass>> borne_;                        // by stack and leg
  std::optional<StabilityModel> model_;
  std::vector<Loading> loadings_;               // by leg that is judged, with ballast
  std::vector<std::optional<double>> strains_;  // of those, where known
  int tightest_leg_ = -1;  // the last to refuse an exchange, which is asked first
  Loading trial_;
  std::vector<std::pair<Container, Container>> exchanged_;
  std::vector<Shift> shifts_;  // of the exchange in hand
  std::vector<Mass> shifted_;  // their masses
  std::pmr::unsynchronized_pool_resource nodes_;
  std::vector<std::array<Keys, 5>> uncovered_;  // by kind and pool
  std::vector<std::uint8_t> pools_;             // by container: a bit for each pool that it is in
};

}  // namespace restow::vessel
