#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "paper/bound/relaxation.hpp"
#include "paper/milp/linear/linear_model.hpp"
#include "paper/optimize/layout/layout.hpp"

namespace restow::milp {

/// The ship without the yards, in counts of stacks: see docs/compact-model.md. The instance must
/// outlive it.
class CompactModel final : public LinearModel {
 public:
  /// Throws InputError if there is no cargo, or it would have more than `most_variables`.
  CompactModel(const Instance& instance, std::int64_t most_variables);

  CompactModel(const CompactModel&) = delete;
  CompactModel& operator=(const CompactModel&) = delete;

  /// Whether a variable's name is of this model and not of the paper's.
  [[nodiscard]] static bool owns(std::string_view name) { return name.find_first_of("nas") == 0; }

  [[nodiscard]] std::string_view title() const override { return "The compact model of the ship"; }
  [[nodiscard]] Column size() const override {
    return first_split() + static_cast<Column>(splits_.size());
  }
  [[nodiscard]] int cost(Column column) const override;
  [[nodiscard]] int lower(Column /*column*/) const override { return 0; }
  [[nodiscard]] int upper(Column column) const override;
  void write_name(Column column, TextWriter& out) const override;
  void for_each_constraint(const ConstraintSink& sink) const override;

  /// The values for a legal plan. Their objective is its lifts.
  [[nodiscard]] Values encode(const Plan& plan) const;
  /// The feasible layout that a solution stands for. `space` must have its whole depth.
  [[nodiscard]] Layout decode(const ShipSpace& space, Values values) const;

 private:
  /// The tiers from `tier` up, between two ports where they are all cut.
  struct Span {
    int laden;  // the stack, if a container aboard at the start is in `tier`; else `any_stack`
    int ceiling;
    int tier;
    int from;
    int to;

    // A span sorts before those that it leaves.
    auto operator<=>(const Span&) const = default;
  };
  static constexpr int any_stack = INT32_MAX;

  struct Balance {
    Column first = 0;  // the variable for the span's first possible cut
    int stacks = 0;    // that begin with this span
    std::vector<Column> sources{};
  };
  /// A variable: how often the lowest tier of a span is next cut at `port`.
  struct Cut {
    const Span* span;
    int port;
  };

  [[nodiscard]] Column first_split() const { return static_cast<Column>(cuts_.size()); }
  /// The span that a stack begins with, from `tier` up and before port `to`.
  [[nodiscard]] std::optional<Span> arrival(int stack, int ceiling, int tier, int to) const;
  /// Leaves out the first legs, while the tier is closed.
  [[nodiscard]] std::optional<Span> open_span(int ceiling, int tier, int from, int to) const;
  [[nodiscard]] std::array<std::optional<Span>, 2> left_by(const Span& span, int cut) const;
  [[nodiscard]] static int first_cut(const Span& span) {
    return span.laden == any_stack ? span.from + 1 : 0;
  }
  [[nodiscard]] int last_cut(const Span& span) const;
  /// Of the container that lies in a laden span's lowest tier.
  [[nodiscard]] int destination(const Span& span) const;

  /// Calls `visit(stack, span)` with the span of each whole stack, if it has one.
  template <class Visit>
  void for_each_stack(Visit visit) const;
  /// Takes a span apart. `choose(span)` gives its cut.
  template <class Choose>
  void cut_up(const Span& span, Choose& choose) const;
  [[nodiscard]] Column column_of(const Span& span, int cut) const {
    return balances_.at(span).first + cut - first_cut(span);
  }
  void add_demands(ConstraintBuilder& constraints) const;

  Relaxation problem_;
  std::map<Span, Balance> balances_;
  std::vector<Cut> cuts_;      // the first variables
  std::vector<Split> splits_;  // and the rest, in order
};

}  // namespace restow::milp
