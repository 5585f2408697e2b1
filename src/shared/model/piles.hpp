#pragma once

#include <exception>
#include <string>
#include <vector>

#include "shared/model/manifest.hpp"

namespace restow {

inline constexpr Container nothing = -1;

/// Ends a replay. `container` is only set where no move names it.
struct BrokenRule : std::exception {
  explicit BrokenRule(std::string text, Container about = nothing)
      : rule(std::move(text)), container(about) {}
  std::string rule;
  Container container;
};

/// Throws BrokenRule unless `slot` is in one of the `stacks` of the `area`. `key` is "from" or
/// "to".
void require_stack(Slot slot, std::string_view key, std::string_view area, std::size_t stacks);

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
  void push(int stack, Container container);
  [[nodiscard]] const std::vector<Pile>& all() const { return piles_; }
  [[nodiscard]] Container below(Container container) const { return below_[container]; }

  /// These throw BrokenRule.
  void take(const Move& move);
  void put(const Move& move);

 private:
  const Manifest& manifest_;
  std::string_view area_;
  std::vector<Container> below_;
  std::vector<Pile> piles_;
};

}  // namespace restow
