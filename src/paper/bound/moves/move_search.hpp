#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "paper/bound/moves/situations.hpp"

namespace restow {

/// Solves a small instance exactly, yards included, by visiting its situations cheapest first.
/// The instance must outlive it.
class MoveSearch {
 public:
  /// Whether the instance is small enough to be worth a try.
  [[nodiscard]] static bool suits(const Instance& instance);

  explicit MoveSearch(const Instance& instance);

  /// Visits a few situations, and passes over those that cannot beat `to_beat`, which must never
  /// rise. Returns an estimate of its time, as PatternLp::step() does.
  double step(std::int64_t to_beat);
  /// Whether it has found the optimum, reached `to_beat`, or filled its share of memory.
  [[nodiscard]] bool done() const { return done_; }
  /// No plan costs less.
  [[nodiscard]] std::int64_t bound() const { return cost_; }
  /// A plan that costs bound(), if it has found one.
  [[nodiscard]] std::optional<Plan> plan();

 private:
  struct Reached;
  using Entry = std::pair<const std::pmr::u32string, Reached>;
  struct Reached {
    int cost;
    const Entry* from;
  };

  void reach(const Situation& situation, int cost, const Entry* from);

  Situations situations_;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<std::pmr::u32string, Reached> reached_{&memory_};
  std::size_t bytes_ = 0;
  std::pmr::u32string key_;  // scratch space

  int cost_;
  std::vector<const Entry*> at_cost_;  // not yet visited
  std::vector<const Entry*> dearer_;   // by one
  const Entry* end_ = nullptr;
  bool done_ = false;
};

}  // namespace restow
