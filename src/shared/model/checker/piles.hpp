#pragma once

#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "restow/check.hpp"
#include "shared/model/manifest.hpp"

namespace restow {

inline constexpr Container nothing = -1;

/// Ends a replay. `container` is only set where no move names it.
struct BrokenRule : std::exception {
  BrokenRule(ViolationCode kind, std::string text, Container about = nothing)
      : code(kind), rule(std::move(text)), container(about) {}
  ViolationCode code;
  std::string rule;
  Container container;
};

/// For a `slot` that is in none of the `stacks` of the `area`. `key` is "from" or "to".
[[noreturn, gnu::noinline]] void refuse_stack(Slot slot, std::string_view key,
                                              std::string_view area, std::size_t stacks);

/// The plain stacks of a yard or of the paper's ship, as the checker sees them.
class Piles {
 public:
  struct Pile {
    Container top = nothing;
    int next_tier = 0;
    int ceiling = 0;
  };

  /// `area` is "ship" or "yard".
  Piles(const Manifest& manifest, std::string_view area)
      : manifest_(manifest), area_(area), below_(manifest.containers(), nothing) {}

  void reset(std::vector<Pile> piles) { piles_ = std::move(piles); }
  void push(int stack, Container container) {
    below_[container] = std::exchange(piles_[stack].top, container);
    ++piles_[stack].next_tier;
  }
  [[nodiscard]] const std::vector<Pile>& all() const { return piles_; }
  [[nodiscard]] Container below(Container container) const { return below_[container]; }

  /// These throw BrokenRule.
  void take(const Move& move) {
    const auto [stack, tier] = move.from;
    if (!has(stack) || piles_[stack].top != move.container || tier != piles_[stack].next_tier - 1)
      refuse_to_take(move);
    piles_[stack].top = below_[move.container];
    --piles_[stack].next_tier;
  }
  void put(const Move& move) {
    const auto [stack, tier] = move.to;
    if (!has(stack) || tier != piles_[stack].next_tier || tier >= piles_[stack].ceiling)
      refuse_to_put(move);
    push(stack, move.container);
  }

 private:
  [[nodiscard]] bool has(int stack) const {
    return static_cast<std::size_t>(stack) < piles_.size();
  }
  [[noreturn]] void refuse_to_take(const Move& move) const;
  [[noreturn]] void refuse_to_put(const Move& move) const;

  const Manifest& manifest_;
  std::string_view area_;
  std::vector<Container> below_;
  std::vector<Pile> piles_;
};

}  // namespace restow
