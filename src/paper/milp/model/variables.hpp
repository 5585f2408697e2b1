#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "paper/milp/linear/linear_model.hpp"
#include "paper/model/stays.hpp"
#include "restow/instance.hpp"
#include "shared/text/text_writer.hpp"

namespace restow::milp {

/// Which of the model's variables and constraints are present.
struct Parts {
  bool yards = true;        // false: the ship alone
  bool relocations = true;  // false: the yards without x
};

/// The paper's binary variables, numbered; docs/exact-model.md gives their meaning. Indexes count
/// from 0, and in names from 1. `n` is a container's place in its yard; names give its running
/// number. The instance must outlive this.
class Variables {
 public:
  /// The origin of cargo that is aboard at the start.
  static constexpr int aboard = Stay::aboard;

  /// Cheap for a model of any size, but nothing except count() may be used if that is too large for
  /// a Column.
  Variables(const Instance& instance, Parts parts);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] Parts parts() const { return parts_; }
  /// Exact up to 2^53.
  [[nodiscard]] double count() const { return count_; }
  [[nodiscard]] Column size() const { return static_cast<Column>(count_); }

  /// Whether the port's yard is in the model. Loose cargo needs no variables of its own.
  [[nodiscard]] bool has_yard(int port) const {
    return parts_.yards && !instance_.yard(port).loose();
  }

  [[nodiscard]] Column b(int o, int i, int j, int n, int t) const {
    return at(ports_[o].b, {i, j, n, t});
  }
  [[nodiscard]] Column v(int o, int n, int t) const { return at(ports_[o].v, {n, t}); }
  [[nodiscard]] Column x(int o, int i, int j, int k, int l, int n, int t) const {
    return at(ports_[o].x, {i, j, k, l, n, t});
  }
  [[nodiscard]] Column y(int o, int i, int j, int n, int t) const {
    return at(ports_[o].y, {i, j, n, t});
  }
  [[nodiscard]] Column z(int o, int n, int t, int r, int c) const {
    return at(ports_[o].z, {n, t, r, c});
  }
  [[nodiscard]] Column q(int o, int d, int r, int c) const {
    return at(ports_[o].q, {d - o - 1, r, c});
  }
  [[nodiscard]] Column u(int o, int r, int c) const { return at(ports_[o].u, {r, c}); }
  /// With origin `aboard`, it exists only for the destination_aboard() of that cell.
  [[nodiscard]] Column w(int o, int d, int a, int r, int c) const {
    if (o == aboard) return at(first_aboard_ + container_aboard(r, c), {a, 0, 0});
    return at(ports_[o].w + d - o - 1, {a - o - 1, r, c});
  }

  /// The destination of what is in the cell at the start, if anything is.
  [[nodiscard]] std::optional<int> destination_aboard(int r, int c) const;

  /// Calls `visit(r, c)` for each cell of the ship.
  template <class Visit>
  void for_each_cell(Visit visit) const {
    for (int r = 0; r < instance_.ship().tiers; ++r) {
      for (int c = 0; c < instance_.ship().stacks; ++c) visit(r, c);
    }
  }

  /// Calls `visit(column)` for each w that takes a container for `d` off the cell in port `a`.
  template <class Visit>
  void for_each_lift(int d, int a, int r, int c, Visit visit) const {
    for (int o = 0; o < a; ++o) visit(w(o, d, a, r, c));
    if (destination_aboard(r, c) == d) visit(w(aboard, d, a, r, c));
  }

  /// Calls `visit(o, d, a, column)` for each w of the cell.
  template <class Visit>
  void for_each_stay(int r, int c, Visit visit) const {
    if (const auto d = destination_aboard(r, c)) {
      for (int a = 0; a <= *d; ++a) visit(aboard, *d, a, w(aboard, *d, a, r, c));
    }
    for (int o = 0; o < instance_.legs(); ++o) {
      for (int d = o + 1; d < instance_.ports(); ++d) {
        for (int a = o + 1; a <= d; ++a) visit(o, d, a, w(o, d, a, r, c));
      }
    }
  }

  void write_name(Column column, TextWriter& out) const;
  [[nodiscard]] std::optional<Column> find(std::string_view name) const;

 private:
  /// One subscript of a family: `size` values, of which the first is written as `first`.
  struct Range {
    int first;
    int size;
  };
  /// The variables that share a letter and leading subscripts, last subscript fastest.
  struct Family {
    std::string prefix;
    std::vector<Range> ranges;
    Column start;
  };
  struct PortFamilies {
    int b = -1, v = -1, x = -1, y = -1, z = -1, q = -1, u = -1;
    int w = -1;  // the first of one for each destination
  };

  int add_family(std::string prefix, std::vector<Range> ranges);
  void add_yard(int port);
  [[nodiscard]] int container_aboard(int r, int c) const {
    return stack_starts_[c] + r - instance_.floor(c);
  }

  [[nodiscard]] Column at(int family, std::initializer_list<int> indexes) const {
    Column offset = 0;
    const Range* range = families_[family].ranges.data();
    for (const int index : indexes) offset = offset * (range++)->size + index;
    return families_[family].start + offset;
  }

  const Instance& instance_;
  Parts parts_;
  double count_ = 0;
  std::vector<Family> families_;  // by start
  std::vector<PortFamilies> ports_;
  int first_aboard_ = 0;           // the first of one family for each container aboard
  std::vector<int> stack_starts_;  // each stack's first container aboard, and their end
  std::vector<int> by_prefix_;     // the families, sorted by prefix
};

}  // namespace restow::milp
