#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "restow/vessel/construct.hpp"
#include "shared/search/port_set.hpp"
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

  /// Makes `box` the one to be stowed. Where 20 ft go in pairs, `mate` may share its cell.
  void show(const Gist& box, const Gist* mate = nullptr);
  [[nodiscard]] const Gist& shown() const { return *box_; }

  /// A bit for each score that may have a stack for it.
  [[nodiscard]] PortSet promising() const { return is_hopeless() ? 0 : promising_[kind_]; }
  /// After a rule has named no stack.
  void note_refusal();
  /// After a container has gone on the stack.
  void note_stowed(int stack, const Gist& box);

  struct Fit {
    Half half;
    bool with_mate = false;
  };
  /// How the container would go on the stack, if the covers are clear.
  [[nodiscard]] std::optional<Fit> fit_on(int stack) const;

  [[nodiscard]] const Instance& instance() const override { return call_.instance(); }
  [[nodiscard]] int score(int stack) const override { return entries_.at(stack).list / 2; }
  [[nodiscard]] bool fits(int stack) const override;
  [[nodiscard]] int first_fit(int score) const override;
  [[nodiscard]] int random_fit(Random& random) const override;
  [[nodiscard]] StackContents contents(int stack) const override;

 private:
  /// Containers of one *kind* have the same length, need of a plug and class of height. A stack's
  /// *ceiling* for a kind is a weight from which it refuses them all.
  static constexpr int kinds = 12;
  template <class Value>
  using ByKind = std::array<Value, kinds>;

  struct Entry {
    std::uint8_t list = 0;     // twice its score, and one more if it has plugs
    bool has_refused = false;  // since it last changed
  };

  /// What is known of one list: no stack before `first` has a ceiling above `ceiling`.
  struct Outlook {
    ByKind<Kilograms> ceiling{};
    ByKind<std::int16_t> first{};
  };

  [[nodiscard]] bool is_hopeless() const { return box_->weight >= ceilings_[kind_]; }
  [[nodiscard]] std::optional<Fit> fit_in_pair(int stack, Half half) const;
  [[nodiscard]] Kilograms ceiling_of(int stack) const;
  /// The first that fits of the stacks in `bits` from `from` up to `end`, or else `end`. Raises
  /// `highest` to the ceiling of each that refuses.
  [[nodiscard]] int search(const std::uint64_t* bits, int from, int end, Kilograms& highest) const;
  [[nodiscard]] std::uint64_t* list_bits(int list) { return &lists_[list * words_]; }
  void enter(int stack);
  void withdraw(int stack);

  const PortCall& call_;
  int stacks_;
  std::size_t words_;  // of a set of stacks
  bool pairs_;
  std::vector<std::uint64_t> offered_;
  std::vector<std::uint64_t> lists_;  // sets, one after another
  std::vector<std::uint8_t> shut_;    // by cover: something has been put on it

  // What is known of refusals.
  mutable std::vector<Entry> entries_;                 // by stack
  mutable std::vector<ByKind<std::uint64_t>> closed_;  // by word: the stacks whose ceiling is 0
  mutable std::vector<Outlook> outlooks_;              // by list
  mutable ByKind<Kilograms> ceilings_{};               // the highest of all stacks', or more
  mutable ByKind<PortSet> promising_{};

  // Of the container that is shown.
  const Gist* box_ = nullptr;
  const Gist* mate_ = nullptr;
  int kind_ = 0;
  mutable int fitted_ = no_stack;  // the last stack that took it, which is asked about again
  mutable Fit fit_{};
};

}  // namespace restow::vessel
