// Rows that stand for several containers, as a booking or a forecast has them.

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shared/io/csv/table.hpp"

namespace restow::vessel {

/// So many containers of one type.
struct Lot {
  std::string type;  // empty: the row's own
  int count = 1;
};

/// From "40HC*3", "3 x 40HC" or "2x20GP + 1x40HC". None if the cell has no counts.
[[nodiscard]] std::vector<Lot> lots_in(std::string_view cell);

/// The columns that are headed by a type, such as "40HC", and so count containers of it. None if
/// another column gives the types.
[[nodiscard]] std::vector<std::size_t> count_columns(const csv::Table& table);

/// Tells whether the weight in a row of several containers is that of each or of all.
class WeightBasis {
 public:
  /// A row has several `types` if they come from the columns or from a sum.
  void note(std::int64_t kilograms, int count, bool several_types);
  [[nodiscard]] bool matters() const { return rows_ > 0; }
  /// What the heading says, if anything.
  [[nodiscard]] static std::optional<bool> is_total(std::string_view heading);
  /// By the sizes of the weights.
  [[nodiscard]] bool seems_total() const {
    return too_heavy_for_one_ || (mixed_ && !too_light_for_all_);
  }

 private:
  int rows_ = 0;
  bool mixed_ = false;
  bool too_heavy_for_one_ = false;
  bool too_light_for_all_ = false;
};

}  // namespace restow::vessel
