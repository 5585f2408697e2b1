// The constraints on one yard. Subscripts are the paper's: container n is in stack i at tier j in
// period t, and may be relocated to stack k at tier l.

#include <algorithm>

#include "paper/milp/model/constraints.hpp"

namespace restow::milp {
namespace {

class YardConstraints {
 public:
  YardConstraints(const Variables& variables, int port, ConstraintBuilder& constraints)
      : var_(variables),
        constraints_(constraints),
        o_(port),
        stacks_(static_cast<int>(variables.instance().yard(port).cargo.stack_sizes.size())),
        tiers_(variables.instance().yard(port).tiers),
        count_(static_cast<int>(variables.instance().yard(port).cargo.destinations.size())) {}

  void add_all() {
    for (int t = 0; t < count_; ++t) {
      for (int n = 0; n < count_; ++n) follow_container(n, t);
      for_each_slot([&](int i, int j) { keep_slot_sound(i, j, t); });
      for (int i = 0; relocating(t) && i < stacks_; ++i) restrict_relocations(i, t);
    }
  }

 private:
  /// In the last period one container is left, and x is fixed at 0.
  [[nodiscard]] bool relocating(int t) const { return var_.parts().relocations && t < count_ - 1; }

  template <class Visit>
  void for_each_slot(Visit visit) const {
    for (int i = 0; i < stacks_; ++i) {
      for (int j = 0; j < tiers_; ++j) visit(i, j);
    }
  }

  /// Visits the slots that a relocation from stack i can reach in period t.
  template <class Visit>
  void for_each_target(int i, int t, Visit visit) const {
    if (!relocating(t)) return;
    for_each_slot([&](int k, int l) {
      if (k != i) visit(k, l);
    });
  }

  void add_occupied(int i, int j, int t, int sign) {
    for (int n = 0; n < count_; ++n) constraints_.add(var_.b(o_, i, j, n, t), sign);
  }
  void add_retrieved(int i, int j, int t, int sign) {
    for (int n = 0; n < count_; ++n) constraints_.add(var_.y(o_, i, j, n, t), sign);
  }
  void add_moved(int i, int j, int k, int l, int t, int sign) {
    for (int n = 0; n < count_; ++n) constraints_.add(var_.x(o_, i, j, k, l, n, t), sign);
  }
  void add_moved_away(int i, int j, int t, int sign) {
    for_each_target(i, t, [&](int k, int l) { add_moved(i, j, k, l, t, sign); });
  }

  void follow_container(int n, int t) {
    for_each_slot([&](int i, int j) { constraints_.add(var_.b(o_, i, j, n, t)); });
    constraints_.add(var_.v(o_, n, t));
    constraints_.end("somewhere", {o_, n, t}, Sense::equal, 1);

    for_each_slot([&](int i, int j) {
      if (t + 1 < count_) constraints_.add(var_.b(o_, i, j, n, t + 1));
      constraints_.add(var_.b(o_, i, j, n, t), -1);
      constraints_.add(var_.y(o_, i, j, n, t));
      for_each_target(i, t, [&](int k, int l) {
        constraints_.add(var_.x(o_, i, j, k, l, n, t));
        constraints_.add(var_.x(o_, k, l, i, j, n, t), -1);
      });
      constraints_.end("flow", {o_, i, j, n, t}, Sense::equal, 0);
    });

    if (t == 0) return;
    constraints_.add(var_.v(o_, n, t));
    constraints_.add(var_.v(o_, n, t - 1), -1);
    for_each_slot([&](int i, int j) { constraints_.add(var_.y(o_, i, j, n, t - 1), -1); });
    constraints_.end("gone", {o_, n, t}, Sense::equal, 0);
  }

  void keep_slot_sound(int i, int j, int t) {
    add_occupied(i, j, t, 1);
    constraints_.end("slot", {o_, i, j, t}, Sense::at_most, 1);
    if (j + 1 == tiers_) return;

    add_occupied(i, j, t, 1);
    add_occupied(i, j + 1, t, -1);
    constraints_.end("no_hole", {o_, i, j, t}, Sense::at_least, 0);

    add_moved_away(i, j, t, 1);
    add_retrieved(i, j, t, 1);
    add_occupied(i, j + 1, t, 1);
    add_moved_away(i, j + 1, t, -1);
    constraints_.end("top_first", {o_, i, j, t}, Sense::at_most, 1);
  }

  void restrict_relocations(int i, int t) {
    for (int j = 0; j < tiers_; ++j) {
      add_moved_away(i, j, t, 1);
      if (j + 1 < tiers_) add_retrieved(i, j, t, j + 1 - tiers_);
    }
    constraints_.end("only_blockers", {o_, i, t}, Sense::at_most, 0);

    for (int j = 0; j + 1 < tiers_; ++j) {
      for_each_target(i, t, [&](int k, int l) { keep_order(i, j, k, l, t); });
    }
  }

  /// Of two containers that move to one stack, the higher lands lower.
  void keep_order(int i, int j, int k, int l, int t) {
    const int most = tiers_ - 1 - std::max(j, l);
    if (most == 0) return;
    add_moved(i, j, k, l, t, most);
    for (int above = j + 1; above < tiers_; ++above) {
      for (int higher = l + 1; higher < tiers_; ++higher) add_moved(i, above, k, higher, t, 1);
    }
    constraints_.end("lifo", {o_, i, j, k, l, t}, Sense::at_most, most);
  }

  const Variables& var_;
  ConstraintBuilder& constraints_;
  int o_;
  int stacks_;
  int tiers_;
  int count_;  // of containers, and so of periods
};

}  // namespace

void add_yard_constraints(const Variables& variables, int port, ConstraintBuilder& constraints) {
  YardConstraints(variables, port, constraints).add_all();
}

}  // namespace restow::milp
