// The constraints that tie one yard to the ship. Subscripts are the paper's: container n is aboard
// at tier r of stack c from period t on.

#include "paper/milp/model/constraints.hpp"

namespace restow::milp {
namespace {

class LoadingConstraints {
 public:
  LoadingConstraints(const Variables& variables, int port, ConstraintBuilder& constraints)
      : var_(variables),
        instance_(variables.instance()),
        constraints_(constraints),
        o_(port),
        count_(static_cast<int>(instance_.yard(port).cargo.destinations.size())) {}

  void add_all() {
    for (int t = 0; t < count_; ++t) {
      for (int n = 0; n < count_; ++n) constraints_.add(var_.v(o_, n, t));
      constraints_.end("one_a_period", {o_, t}, Sense::equal, t);
      for (int n = 0; n < count_; ++n) follow_container(n, t);
    }
    var_.for_each_cell([&](int r, int c) {
      fill_cell(r, c);
      if (r < instance_.floor(c) + instance_.capacity(c, o_)) support_cell(r, c);
    });
    for (int d = o_ + 1; d < instance_.ports(); ++d) reload_the_lifted(d);
  }

 private:
  void add_loaded(int t, int r, int c, int sign) {
    for (int n = 0; n < count_; ++n) constraints_.add(var_.z(o_, n, t, r, c), sign);
  }

  void follow_container(int n, int t) {
    const bool last = t + 1 == count_;
    var_.for_each_cell([&](int r, int c) { constraints_.add(var_.z(o_, n, t, r, c)); });
    if (!last) constraints_.add(var_.v(o_, n, t + 1), -1);
    constraints_.end("loaded", {o_, n, t}, Sense::equal, last ? 1 : 0);
    if (last) return;
    var_.for_each_cell([&](int r, int c) {
      constraints_.add(var_.z(o_, n, t + 1, r, c));
      constraints_.add(var_.z(o_, n, t, r, c), -1);
      constraints_.end("stays_put", {o_, n, t, r, c}, Sense::at_least, 0);
    });
  }

  void fill_cell(int r, int c) {
    for (int d = o_ + 1; d < instance_.ports(); ++d) {
      for (int a = o_ + 1; a <= d; ++a) constraints_.add(var_.w(o_, d, a, r, c));
      constraints_.add(var_.q(o_, d, r, c), -1);
      for (int n = 0; n < count_; ++n) {
        if (instance_.yard(o_).cargo.destinations[n] == d)
          constraints_.add(var_.z(o_, n, count_ - 1, r, c), -1);
      }
      constraints_.end("stowed", {o_, d, r, c}, Sense::equal, 0);
    }
  }

  /// Once the cell is loaded, no cell under it may still be waiting for a container from the yard.
  void support_cell(int r, int c) {
    for (int t = 0; t + 1 < count_; ++t) {
      for (int under = instance_.floor(c); under < r; ++under) {
        add_loaded(t, r, c, 1);
        add_loaded(count_ - 1, under, c, 1);
        add_loaded(t, under, c, -1);
        constraints_.add(var_.u(o_, under, c), -1);
        constraints_.end("supported", {o_, t, r, c, under}, Sense::at_most, 0);
      }
    }
  }

  void reload_the_lifted(int d) {
    var_.for_each_cell([&](int r, int c) {
      constraints_.add(var_.q(o_, d, r, c));
      var_.for_each_lift(d, o_, r, c, [&](Column w) { constraints_.add(w, -1); });
    });
    constraints_.end("reloaded", {o_, d}, Sense::equal, 0);
  }

  const Variables& var_;
  const Instance& instance_;
  ConstraintBuilder& constraints_;
  int o_;
  int count_;  // of containers, and so of periods
};

}  // namespace

void add_loading_constraints(const Variables& variables, int port, ConstraintBuilder& constraints) {
  LoadingConstraints(variables, port, constraints).add_all();
}

}  // namespace restow::milp
