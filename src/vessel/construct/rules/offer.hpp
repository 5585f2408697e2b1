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
  /// Containers of one *kind* have the same length, need of a plug and class of height.
  static constexpr int kinds = 12;

  /// What one list has to offer to one kind.
  struct Outlook {
    int first_word = 0;     // none before it has a stack that might take it
    Kilograms ceiling = 0;  // the highest of its stacks', or more
  };

  [[nodiscard]] std::optional<Fit> find_fit(int stack) const;
  [[nodiscard]] Kilograms refused_from(int stack) const;
  /// Raises `highest` to the ceiling of each stack that refuses.
  [[nodiscard]] int first_fit_among(std::size_t word, std::uint64_t bits, Kilograms& highest) const;
  [[nodiscard]] int first_fit_in(int list) const;
  /// Where a stack is listed: by its score, and then with plugs or without.
  [[nodiscard]] int list_of(int stack) const { return 2 * scores_[stack] + plugged_[stack]; }
  void list(int stack);

  const PortCall& call_;
  std::vector<int> scores_;
  std::vector<std::uint8_t> plugged_;
  Bits offered_;
  std::vector<Bits> lists_;

  // What is known of refusals, until the stack changes.
  /// By stack and kind: a weight from which it refuses; or `unlimited`, if it has not been asked.
  mutable std::vector<std::array<Kilograms, kinds>> ceilings_;
  /// By kind: the stacks that refuse it at any weight.
  mutable std::array<Bits, kinds> refusing_;
  /// By list and kind.
  mutable std::vector<std::array<Outlook, kinds>> outlooks_;

  // Of the container that is shown.
  Container container_ = 0;
  std::optional<Container> mate_;
  bool needs_pair_ = false;
  int kind_ = 0;
  Kilograms weight_ = 0;
  mutable int fitted_ = no_stack;  // the last stack that took it, which is asked about again
  mutable Fit fit_{};
};

}  // namespace restow::vessel
