#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "milp/model/variables.hpp"

namespace restow::milp {

enum class Sense : std::uint8_t { at_most, equal, at_least };

struct Term {
  Column column;
  int coefficient;
};

/// A constraint. No variable is in it twice.
struct Row {
  std::string name;
  std::vector<Term> terms;
  Sense sense = Sense::equal;
  int bound = 0;
};

using RowSink = std::function<void(const Row&)>;

/// Collects one row at a time and hands it on, so that the whole matrix is never in memory.
class RowBuilder {
 public:
  explicit RowBuilder(const RowSink& sink) : sink_(sink) {}

  void add(Column column, int coefficient = 1) { row_.terms.push_back({column, coefficient}); }

  /// Names the row after its family and `indexes`, which count from 0. A row without terms is
  /// dropped.
  void end(std::string_view family, std::initializer_list<int> indexes, Sense sense, int bound) {
    if (row_.terms.empty()) return;
    row_.name = family;
    for (const int index : indexes) row_.name.append(1, '_').append(std::to_string(index + 1));
    row_.sense = sense;
    row_.bound = bound;
    sink_(row_);
    row_.terms.clear();
  }

 private:
  const RowSink& sink_;
  Row row_;
};

// The paper's three groups of constraints. The rows are named as in docs/exact-model.md.
void add_yard_rows(const Variables& variables, int port, RowBuilder& rows);
void add_loading_rows(const Variables& variables, int port, RowBuilder& rows);
void add_ship_rows(const Variables& variables, RowBuilder& rows);

}  // namespace restow::milp
