#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace restow::milp {

/// A variable's position in its model.
using Column = std::int32_t;

enum class Sense : std::uint8_t { at_most, equal, at_least };

struct Term {
  Column column;
  int coefficient;
};

/// A constraint. No variable is in it twice.
struct Constraint {
  std::string name;
  std::vector<Term> terms;
  Sense sense = Sense::equal;
  int bound = 0;
};

using ConstraintSink = std::function<void(const Constraint&)>;

/// Collects one constraint at a time and hands it on, so that the whole matrix is never in memory.
class ConstraintBuilder {
 public:
  explicit ConstraintBuilder(const ConstraintSink& sink) : sink_(sink) {}

  void add(Column column, int coefficient = 1) {
    constraint_.terms.push_back({column, coefficient});
  }

  /// Names the constraint after its family and `indexes`, which count from 0. A constraint without
  /// terms is dropped.
  void end(std::string_view family, std::initializer_list<int> indexes, Sense sense, int bound) {
    if (constraint_.terms.empty()) return;
    constraint_.name = family;
    for (const int index : indexes)
      constraint_.name.append(1, '_').append(std::to_string(index + 1));
    constraint_.sense = sense;
    constraint_.bound = bound;
    sink_(constraint_);
    constraint_.terms.clear();
  }

 private:
  const ConstraintSink& sink_;
  Constraint constraint_;
};

}  // namespace restow::milp
