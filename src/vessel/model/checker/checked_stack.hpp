#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "restow/check.hpp"
#include "vessel/model/balance.hpp"

namespace restow::vessel {

/// The rules for putting a container on a stack.
enum class Breach : std::uint8_t {
  none,
  length,
  half,
  zone,
  pin,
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
  plug
};

[[nodiscard]] ViolationCode code_of(Breach breach);

/// A vessel's stack as the checker sees it. It applies each rule afresh to the containers
/// themselves, and shares nothing with placement.hpp, which has the same rules for the methods.
class CheckedStack {
 public:
  CheckedStack(const Instance& instance, int index) : instance_(&instance), index_(index) {}

  [[nodiscard]] const std::vector<Container>& column(int index) const { return columns_[index]; }
  void push(Container container, Half half);
  void pop(Half half);

  /// The first rule that putting the container here would break. Covers are not its business.
  /// `ship` has all stacks, for a look at footings and neighbours; without it, those pass.
  [[nodiscard]] Breach breach(const Box& box, Half half,
                              std::span<const CheckedStack> ship = {}) const;
  [[nodiscard]] std::string explain(Breach breach, const Box& box, Half half,
                                    std::span<const CheckedStack> ship) const;
  /// Three parts of breach().
  [[nodiscard]] Breach breach_of_support(const Box& box, int column) const;
  [[nodiscard]] bool lacks_plug(const Box& box, Half half) const;
  /// The container beside that cell that its overhang would reach, or whose overhang reaches it.
  [[nodiscard]] std::optional<Container> in_the_way(const Box& box, Half half, int tier,
                                                    std::span<const CheckedStack> ship) const;

  [[nodiscard]] Mass mass() const;

 private:
  [[nodiscard]] Breach breach_of_place(const Box& box, Half half) const;
  [[nodiscard]] Breach breach_of_column(const Box& box, int column) const;
  [[nodiscard]] bool holds(int length, int column) const;
  [[nodiscard]] Millimetres height(const Box& box, int column) const;
  /// With `box` on top, in half kilograms.
  [[nodiscard]] int weight_20(const Box& box, int column) const;
  [[nodiscard]] int weight_40(const Box& box) const;
  [[nodiscard]] Kilograms weight_of(int length, int column) const;

  const Instance* instance_;
  int index_;
  std::array<std::vector<Container>, 2> columns_;
};

}  // namespace restow::vessel
