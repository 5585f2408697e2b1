#include "paper/milp/model/decode.hpp"

#include <algorithm>

#include "paper/construct/quay.hpp"

namespace restow::milp {
namespace {

class Decoder {
 public:
  Decoder(const Variables& variables, const Values& values)
      : var_(variables), values_(values), instance_(variables.instance()), builder_(instance_) {}

  Plan run() {
    for (o_ = 0; o_ < instance_.legs(); ++o_) {
      unload();
      if (var_.has_yard(o_)) empty_yard();
      for (int c = 0; c < instance_.ship().stacks; ++c) fill_from_quay(c, instance_.ceiling(c));
      builder_.sail();
    }
    return builder_.finish();
  }

 private:
  void unload() {
    for (int c = 0; c < instance_.ship().stacks; ++c) {
      int kept = builder_.height(c);
      for (int level = kept - 1; level >= 0; --level) {
        var_.for_each_stay(instance_.floor(c) + level, c,
                           [&](int /*o*/, int /*d*/, int a, Column w) {
                             if (a == o_ && values_[w] != 0) kept = level;
                           });
      }
      quay_.unload(c, kept);
    }
    if (!var_.has_yard(o_)) quay_.add_yard();
  }

  /// Fills the stack, as far as tier `end`, with what does not come from the yard's stacks.
  void fill_from_quay(int c, int end) {
    for (int r = instance_.floor(c) + builder_.height(c); r < end; ++r) {
      var_.for_each_stay(r, c, [&](int o, int d, int /*a*/, Column w) {
        if (o == o_ && values_[w] != 0) quay_.stow(d, c);
      });
    }
  }

  /// The slot of a grid for which `column_of` gives a variable that is 1; none if there is none.
  template <class ColumnOf>
  [[nodiscard]] Slot find_slot(int stacks, int tiers, ColumnOf column_of) const {
    for (int stack = 0; stack < stacks; ++stack) {
      for (int tier = 0; tier < tiers; ++tier) {
        if (values_[column_of(stack, tier)] != 0) return {stack, tier};
      }
    }
    return {};
  }

  void empty_yard() {
    const Yard& yard = instance_.yard(o_);
    const auto stacks = static_cast<int>(yard.cargo.stack_sizes.size());
    const auto count = static_cast<int>(yard.cargo.destinations.size());
    for (int t = 0; t < count; ++t) {
      for (int n = 0; n < count; ++n) {
        const Slot from =
            find_slot(stacks, yard.tiers, [&](int i, int j) { return var_.y(o_, i, j, n, t); });
        if (!from.given()) continue;
        for (int j = yard.tiers - 1; j > from.tier && var_.parts().relocations; --j)
          relocate_from({from.stack, j}, t);
        const Slot to = find_slot(instance_.ship().stacks, instance_.ship().tiers,
                                  [&](int c, int r) { return var_.z(o_, n, t, r, c); });
        fill_from_quay(to.stack, to.tier);
        builder_.load(instance_.first_container(o_) + n, from, to.stack);
      }
    }
  }

  void relocate_from(Slot from, int t) {
    const Yard& yard = instance_.yard(o_);
    for (int n = 0; n < std::ssize(yard.cargo.destinations); ++n) {
      const Slot to =
          find_slot(static_cast<int>(yard.cargo.stack_sizes.size()), yard.tiers,
                    [&](int k, int l) { return var_.x(o_, from.stack, from.tier, k, l, n, t); });
      if (to.given()) builder_.relocate(instance_.first_container(o_) + n, from, to);
    }
  }

  const Variables& var_;
  const Values& values_;
  const Instance& instance_;
  PlanBuilder builder_;
  int o_ = 0;            // the port
  Quay quay_{builder_};  // empty again on each departure
};

}  // namespace

bool yards_matter(const Instance& instance) {
  return std::ranges::any_of(instance.voyage().yards, [](const Yard& yard) {
    return !yard.loose() && !yard.cargo.destinations.empty();
  });
}

SequencedPlan decode(const Variables& variables, const Values& values,
                     const std::function<bool()>& hurry) {
  Plan plan = Decoder(variables, values).run();
  if (variables.parts().yards || !yards_matter(variables.instance())) return {std::move(plan)};
  // So far the yards have been loaded as if they were loose.
  const ShipSpace space(variables.instance(), ShipSpace::Depth::whole);
  return deliver(Stowage(space, plan), 0, hurry);
}

}  // namespace restow::milp
