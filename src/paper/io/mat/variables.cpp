#include "paper/io/mat/variables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {

std::optional<MatVariables::Variable> MatVariables::find(
    std::initializer_list<std::string_view> names, Cells cells) {
  const std::vector<std::string>& known = file_->names();
  auto found = known.end();
  for (const std::string_view name : names) {
    if (found == known.end()) found = std::ranges::find(known, name);
    // Scripts use r, c and tt for other things.
    if (found == known.end() && name.size() > 2)
      found = std::ranges::find(known, lower_case(name), lower_case);
  }
  if (found == known.end()) return std::nullopt;

  const auto check = [&](const MatArray& shape, bool in_cell) {
    if (shape.rows == 0 || shape.columns == 0) return;
    const auto require = [&](bool within, int limit, std::string_view unit) {
      if (within) return;
      throw InputError(past_limit(fmt::format("{}{}, of {} by {},", in_cell ? "a cell of " : "",
                                              *found, shape.rows, shape.columns),
                                  limit, unit));
    };
    const double size = static_cast<double>(shape.rows) * static_cast<double>(shape.columns);
    if (shape.is_cell) {
      require(size <= limits::ship_stacks, limits::ship_stacks, "cells");
      return;
    }
    if (cells == Cells::of_stacks) {
      require(shape.rows <= limits::tiers, limits::tiers, "tiers");
      require(shape.columns <= limits::yard_stacks, limits::yard_stacks, "stacks in a yard");
    }
    require((numbers_ += size) <= limits::mat_numbers, limits::mat_numbers,
            "numbers in a .mat file");
  };
  return Variable{file_->read(*found, check), *found};
}

void MatVariables::refuse_as_missing(std::string_view name) const {
  throw InputError(
      fmt::format("the variable {} is missing; the file has {}, and an instance needs Patios (or "
                  "patio) and phi (or porto)",
                  name, csv::sample_of(file_->names())));
}

}  // namespace restow
