#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "restow/limits.hpp"
#include "restow/vessel/check.hpp"
#include "vessel/model/balance.hpp"

namespace restow::vessel {

/// The rules for putting a container on a stack.
enum class Breach : std::uint8_t {
  none,
  length,
  half,
  zone,
  pin,
  reserved,
  tiers,
  tiers_20,
  uneven,
  on_forty,
  unstackable,
  height,
  weight_20,
  weight_40,
  footing,
  overhang,
  weight_order,
  plug
};

[[nodiscard]] ViolationCode code_of(Breach breach);

/// A vessel's stack as the checker sees it. It keeps sums of its own,
/// and shares nothing with placement.hpp, which has the same rules for the methods.
class CheckedStack {
 public:
  CheckedStack(const Instance& instance, int index) : instance_(&instance), index_(index) {}

  [[nodiscard]] std::span<const Container> column(int index) const {
    return std::span(cells_[index]).first(heights_[index]);
  }
  void push(Container container, Half half);
  void pop(Half half);

  /// The first rule that putting the container here would break. Covers are not its business.
  /// `ship` has all stacks, for a look at footings and neighbours; without it, those pass.
  [[nodiscard]] Breach breach(const Gist& box, Half half,
                              std::span<const CheckedStack> ship = {}) const;
  [[nodiscard]] std::string explain(Breach breach, const Gist& box, Half half,
                                    std::span<const CheckedStack> ship) const;
  /// By how much the container would outweigh what it stands on; 0 on the floor.
  [[nodiscard]] Kilograms outweighs_by(const Gist& box, Half half) const;
  /// Whether a 20 ft in that tier has no other beside it, where there is a half for one.
  [[nodiscard]] bool is_alone(int tier, Half half) const;
  /// Three parts of breach().
  [[nodiscard]] Breach breach_of_support(const Gist& box, int column) const;
  [[nodiscard]] bool lacks_plug(const Gist& box, Half half) const;
  /// The container beside that cell that its overhang would reach, or whose overhang reaches it.
  [[nodiscard]] std::optional<Container> in_the_way(const Gist& box, Half half, int tier,
                                                    std::span<const CheckedStack> ship) const;

  [[nodiscard]] int tiers() const { return std::max(heights_[0], heights_[1]); }
  /// Calls `visit(berth)` for each container, from the bottom.
  template <class Visit>
  void for_each(Visit visit) const {
    for (int tier = 0; tier < tiers(); ++tier) {
      for (const Half side : {Half::fore, Half::aft}) {
        const auto cells = column(columns_of(side).front());
        if (tier >= std::ssize(cells)) continue;
        const bool forty = instance_->gist(cells[tier]).length == 40;
        visit(Berth{cells[tier], {index_, tier}, forty ? Half::both : side});
        if (forty) break;
      }
    }
  }
  [[nodiscard]] Mass mass() const;

 private:
  /// Of the containers of one length in one column.
  struct Total {
    int count = 0;
    Kilograms weight = 0;
    Millimetres height = 0;
  };

  [[nodiscard]] const Total& total(int length, int column) const {
    return totals_[column][length == 40 ? 1 : 0];
  }
  [[nodiscard]] Container top(int column) const { return cells_[column][heights_[column] - 1]; }
  void tally(const Gist& box, Half half, int sign);
  [[nodiscard]] Breach breach_of_place(const Gist& box, Half half) const;
  [[nodiscard]] Breach breach_of_column(const Gist& box, int column) const;

  [[nodiscard]] Millimetres height(const Gist& box, int column) const;
  /// With `box` on top, in half kilograms.
  [[nodiscard]] int weight_20(const Gist& box, int column) const;
  [[nodiscard]] int weight_40(const Gist& box) const;

  const Instance* instance_;
  int index_;
  std::array<int, 2> heights_{};  // tiers
  std::array<std::array<Total, 2>, 2> totals_{};
  // The cargo's moment over the stack's base, in half kilogram-millimetres.
  std::int64_t raised_ = 0;
  std::array<std::array<Container, limits::vessel_tiers>, 2> cells_{};
};

}  // namespace restow::vessel
