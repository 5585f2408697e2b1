#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>
#include <unordered_map>
#include <vector>

#include "paper/bound/guide.hpp"
#include "paper/bound/sweep/sailings.hpp"
#include "shared/run/supervisor.hpp"

namespace restow {

/// Finds the fewest lifts of a narrow ship, by trying every way to cut its stacks port by port.
///
/// It solves ever longer tails of the voyage, each with one more lift allowed until it succeeds.
/// What the shorter tails need is then a bound on the lifts still to come. `problem` must outlive
/// it.
class Sweep {
 public:
  /// Whether a port has few enough ways to cut the stacks.
  [[nodiscard]] static bool suits(const Instance& instance);

  Sweep(const Relaxation& problem, Supervisor& supervisor);

  /// Goes on from one departure, and returns its effort, as PatternLp::step() does.
  double step();
  /// Whether it has found the optimum, or given up.
  [[nodiscard]] bool done() const { return done_; }
  /// No layout has fewer lifts.
  [[nodiscard]] std::int64_t bound() const { return allowed_; }
  /// A layout with bound() lifts, without prices, if it has found one.
  [[nodiscard]] std::optional<Guide> solution();

 private:
  /// A port on the way that is being tried.
  struct Call {
    Departure arrived;
    int allowed;                    // lifts from here on
    int lifts = -1;                 // here
    std::vector<Departure> next{};  // with those lifts, and not yet tried
  };

  [[nodiscard]] int port() const { return tail_.first() + static_cast<int>(calls_.size()); }
  void lengthen_tail();
  void list_departures(Call& call);
  /// Whether the cargo aboard alone rules out `allowed` lifts after `leg`.
  [[nodiscard]] bool hopeless(const Departure& departure, int leg, int allowed);
  /// The lifts that are known to follow the departure.
  [[nodiscard]] int known_to_need(const Departure& departure, int leg);
  void note_need(const Departure& departure, int leg, int lifts);
  void forget_needs();
  [[nodiscard]] const std::pmr::string& key_of(const Departure& departure, int leg);

  const Relaxation& problem_;
  Supervisor& supervisor_;
  Tail tail_;
  std::vector<int> after_;  // by port: the fewest lifts in later ports
  int allowed_ = 0;         // for the tail in hand
  std::vector<Call> calls_;
  bool done_ = false;

  Sailings sailings_;
  Cuts ahead_;
  std::pmr::monotonic_buffer_resource memory_;
  std::optional<std::pmr::unordered_map<std::pmr::string, int>> needs_;
  std::pmr::string key_;
  std::int64_t keys_made_ = 0;  // in this step
};

}  // namespace restow
