#pragma once

#include <array>
#include <functional>
#include <optional>

#include "shared/search/metropolis.hpp"
#include "vessel/optimize/cost/appraiser.hpp"
#include "vessel/optimize/search/odds.hpp"
#include "vessel/optimize/search/section.hpp"

namespace restow::vessel {

/// What a ride that is ashore costs: more than any lifts that could make room for it. Of two, the
/// shorter is the better to be left with, and one that has not begun its trip.
[[nodiscard]] inline float ashore_cost(const Ride& ride) {
  constexpr float least = 1000;
  return least + static_cast<float>((ride.to - ride.from) * (ride.twenty() ? 1 : 2)) +
         (ride.resumed ? least / 10 : 0);
}

/// Moves rides about one section, and between it and the shore, by the Metropolis rule.
class Annealer {
 public:
  Annealer(Ledger& ledger, const Trim& trim, std::vector<int> stacks, Rides ashore, Random random);

  /// Puts each ride that is ashore on the first stack where it costs nothing, or else the best of a
  /// few.
  void fill(const std::function<bool()>& give_up);
  /// Tries one move, and returns what that added to the cost.
  float step(float temperature);

  [[nodiscard]] const Section& section() const { return section_; }
  [[nodiscard]] Rides& ashore() { return ashore_; }

 private:
  /// How much goes with a ride that moves.
  enum class Company : std::uint8_t { none, mate, route, span };

  [[nodiscard]] const Rides& rides(int stack) const { return ledger_.stowage.stacks[stack]; }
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

  [[nodiscard]] std::optional<int> suspect_in(int stack);
  void take(Edit& edit, int index, Company company);
  void hand_over(const Edit& from, Edit& to);
  void settle_halves(Edit& edit);

  // The moves, in moves.cpp and shore_moves.cpp.
  void transfer(int stack, int index);
  void cut(int stack, int index);
  [[nodiscard]] int draft_cut(int stack, int index, int port, bool head_stays);
  void recut(int stack, int index);
  void reorder(int stack, int index);
  void embark();
  [[nodiscard]] bool evict_for(const std::vector<int>& party, int stack);
  [[nodiscard]] bool make_way_for(const std::vector<int>& party, int stack);
  void disembark(int stack, int index);
  [[nodiscard]] std::vector<int> shore_party(int index, bool pair) const;
  void board(const std::vector<int>& party, Edit& edit);

  /// Makes the first `count` edits if the Metropolis rule allows. `extra` is their cost in cuts and
  /// rides ashore.
  bool attempt(int count, float extra, bool weigh = true);
  [[nodiscard]] bool admissible(const Edit& edit) const;

  Ledger& ledger_;
  Section section_;
  Appraiser appraiser_;
  Rides ashore_;
  Random random_;
  std::array<Edit, 2> edits_;
  /// Several steps start from one stack, while that is in the cache.
  struct Focus {
    int stack = 0;
    bool aimed = false;  // at what it costs
    int steps = 0;
  } focus_;
  float allowance_ = 0;  // of the move in hand
  float change_ = 0;
};

}  // namespace restow::vessel
