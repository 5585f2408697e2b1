#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paper/optimize/stowage/stowage.hpp"
#include "paper/optimize/yard/yard_sequencer.hpp"
#include "shared/search/metropolis.hpp"
#include "shared/search/port_set.hpp"

namespace restow {

/// Anneals a stowage for lifts and yard relocations together. It is for cramped yards, which cannot
/// deliver most stowages for free.
///
/// A move swaps the cells of two shelves over a run of legs, usually between ports where both
/// change anyway. Its effect on the lifts comes from a few bits. Only if that passes are the yards
/// of the ports it touches sequenced again.
class YardAnnealer {
 public:
  /// A stowage, with the seeds that sequence its yards at the cost it was found to have.
  struct Find {
    Stowage stowage;
    std::vector<std::uint64_t> seeds;
  };

  YardAnnealer(Stowage start, Random random);

  /// Makes one iteration's steps. States that cost less than `to_beat` are finds.
  void advance(float temperature, std::int64_t to_beat);
  /// The best find since the last call, if any.
  [[nodiscard]] std::optional<Find> take_find() { return std::exchange(find_, std::nullopt); }

  [[nodiscard]] const Stowage& stowage() const { return stowage_; }
  [[nodiscard]] const std::vector<std::uint64_t>& seeds() const { return seeds_; }
  [[nodiscard]] std::int64_t lifts() const { return lifts_; }
  [[nodiscard]] std::int64_t yard_cost() const { return yard_cost_; }
  /// The containers that the last iteration sequenced.
  [[nodiscard]] std::int64_t sequenced() const { return sequenced_; }

 private:
  struct Shelf {
    int stack = 0;
    PortSet legs = 0;     // on which it has a cell
    PortSet changes = 0;  // the ports where its cell changes
  };
  struct Swap {
    int first;  // shelves
    int second;
    int from;  // ports
    int to;
  };
  struct KeptChange {
    int port;
    int stack;
    std::uint8_t before;
  };

  [[nodiscard]] std::optional<Swap> propose();
  void try_swap(const Swap& swap, int allowance);
  [[nodiscard]] PortSet changes_after(int shelf, int other, const Swap& swap) const;
  int update_kept(int shelf, PortSet ports);
  void swap_cells(const Swap& swap);
  bool resequence(PortSet ports, int allowance);

  const ShipSpace* space_;
  Stowage stowage_;
  Random random_;
  Metropolis metropolis_;
  YardSequencer sequencer_;
  std::vector<Shelf> shelves_;
  std::vector<std::vector<std::uint8_t>> kept_;  // by port and stack
  std::vector<KeptChange> undo_;
  PortSet stacked_yards_ = 0;  // the ports where the order of loading can matter
  std::vector<int> port_costs_;
  std::vector<std::uint64_t> seeds_;
  std::int64_t lifts_;
  std::int64_t yard_cost_ = 0;
  std::int64_t sequenced_ = 0;  // containers, in this iteration
  std::optional<Find> find_;
};

}  // namespace restow
