#pragma once

#include <array>
#include <functional>
#include <optional>

#include "vessel/optimize/search/appraiser.hpp"
#include "vessel/optimize/search/odds.hpp"
#include "vessel/optimize/search/region.hpp"

namespace restow::vessel {

/// Moves rides about one region, and between it and the shore, by the Metropolis rule.
class Annealer {
 public:
  Annealer(Ledger& ledger, std::vector<int> stacks, Rides ashore, Random random,
           bool audits = Appraiser::audits_by_default);

  /// Puts each ride that is ashore on the first stack where it costs nothing, or else the best of a
  /// few.
  void fill(const std::function<bool()>& give_up);
  /// Tries one move, and returns whether it was made.
  bool step(float temperature);

  [[nodiscard]] Rides& ashore() { return ashore_; }

 private:
  /// How much goes with a ride that moves.
  enum class Company : std::uint8_t { none, mate, route, span };

  [[nodiscard]] const Rides& rides(int stack) const { return ledger_.rides(stack); }
  [[nodiscard]] const FaultCost::Faults& faults_in(int stack) const {
    return ledger_.cost<FaultCost>().in(stack);
  }
  [[nodiscard]] bool chance(float share) {
    return static_cast<float>(random_.next() >> 40) < share * 0x1p24F;
  }
  /// The first ride that passes `test`, going round from a random one.
  template <class Test>
  [[nodiscard]] std::optional<int> find(const Rides& among, Test test) {
    const auto count = static_cast<int>(among.size());
    for (int left = count, index = count > 0 ? random_.below(count) : 0; left > 0; --left) {
      if (test(among[index])) return index;
      index = index + 1 < count ? index + 1 : 0;
    }
    return std::nullopt;
  }

  void refocus();
  [[nodiscard]] std::optional<int> suspect_in(int stack);
  [[nodiscard]] std::optional<int> sequel_in(int stack, const Ride& head);
  void take(Edit& edit, int index, Company company);
  void hand_over(const Edit& from, Edit& to);
  void settle_places(Edit& edit);
  void keep_tiers(Edit& edit);
  void choose_halves(Edit& edit);
  [[nodiscard]] bool may_disembark(int stack, const Ride& ride) const;

  // The moves, in moves.cpp, mending_moves.cpp and shore_moves.cpp.
  void transfer(int stack, int index);
  void cut(int stack, int index);
  [[nodiscard]] int propose_cut(int stack, int index, int port, bool head_stays);
  void recut(int stack, int index);
  void reorder(int stack, int index);
  void go_back(int stack, int index);
  void fill_gap(int stack);
  void embark();
  void evict_for(const std::vector<int>& party, int stack);
  void make_way_for(const std::vector<int>& party, int stack);
  void disembark(int stack, int index);
  [[nodiscard]] std::vector<int> shore_party(int index, bool pair) const;
  void board(const std::vector<int>& party, Edit& edit);
  [[nodiscard]] bool land(const Edit& edit);

  /// Makes the first `count` edits if the Metropolis rule allows, and `shore_` with them. Rides
  /// that have boarded are still to be taken out of `ashore_`.
  void attempt(int count);
  [[nodiscard]] bool admissible(const Edit& edit) const;

  Ledger& ledger_;
  Region region_;
  Appraiser appraiser_;
  Rides ashore_;
  Random random_;
  std::array<Edit, 2> edits_;
  ShoreEdit shore_;
  /// Several steps start from one stack, while that is in the cache.
  struct Focus {
    int stack = 0;
    bool aimed = false;  // at what it costs
    int steps = 0;
  } focus_;
  // Of the move in hand.
  double allowance_ = 0;
  bool made_ = false;
};

}  // namespace restow::vessel
