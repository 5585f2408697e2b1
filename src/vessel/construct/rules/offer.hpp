#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "restow/vessel/construct.hpp"
#include "vessel/construct/port_call.hpp"

namespace restow::vessel {

/// The stacks that a rule may choose from, as sets of bits by score.
class Offer final : public ShipView {
 public:
  enum class Stacks : std::uint8_t { holds, decks, all };

  [[nodiscard]] static bool includes(Stacks stacks, const Instance& instance, int stack) {
    return stacks == Stacks::all ||
           instance.covers_above(stack).empty() == (stacks == Stacks::decks);
  }

  /// `call` must outlive it.
  Offer(const PortCall& call, Stacks stacks);

  /// Makes `container` the one to be stowed. Where 20 ft go in pairs, `mate` may share its cell.
  void show(Container container, std::optional<Container> mate = std::nullopt);
  /// After a container has gone on the stack.
  void note_stowed(int stack, Container container);

  struct Fit {
    Half half;
    bool with_mate = false;
  };
  /// How the container would go on the stack, if the covers are clear.
  [[nodiscard]] std::optional<Fit> fit_on(int stack) const;

  [[nodiscard]] const Instance& instance() const override { return call_.instance(); }
  [[nodiscard]] int score(int stack) const override { return scores_.at(stack); }
  [[nodiscard]] bool fits(int stack) const override;
  [[nodiscard]] int first_fit(int score) const override;
  [[nodiscard]] int random_fit(Random& random) const override;
  [[nodiscard]] StackContents contents(int stack) const override;

 private:
  using Bits = std::vector<std::uint64_t>;

  [[nodiscard]] bool refuses_its_kind(int stack) const;
  [[nodiscard]] int first_fit_among(std::size_t word, std::uint64_t bits) const;

  const PortCall& call_;
  Container container_ = 0;
  std::optional<Container> mate_;
  bool needs_pair_ = false;
  std::vector<int> scores_;
  std::vector<Bits> by_score_;
  Bits offered_;
  Bits plugged_;
  /// By kind of container (length, plug, height): the stacks that refuse it at any weight, and
  /// those that have refused only some, until they change.
  mutable std::array<Bits, 12> refusing_;
  mutable std::array<Bits, 12> doubted_;
  int kind_ = 0;
};

}  // namespace restow::vessel
