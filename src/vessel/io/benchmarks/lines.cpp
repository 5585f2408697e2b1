#include "vessel/io/benchmarks/lines.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "restow/error.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {

bool Lines::next() {
  while (rows_.next()) {
    if (!word(0).starts_with('#')) return true;
    section_.clear();
    for (int index = 0; index < size() && section_.empty(); ++index)
      section_ = csv::heading_key(word(index));
  }
  return false;
}

void Lines::require_next(std::string_view what) {
  if (!next()) throw InputError(fmt::format("the file ends before {}; is it cut off?", what));
}

void Lines::require_size(int count, std::string_view what) const {
  if (size() != count)
    refuse(fmt::format("found {} where {} are due, for {}", counted(size(), "value"), count, what));
}

double Lines::real(int index) const {
  const auto value = parse_number<double>(word(index));
  if (!value || !std::isfinite(*value))
    refuse(quote(word(index)) + " is not a number, such as 12.5");
  return *value;
}

int Lines::whole(int index, std::string_view what, int least, int most) const {
  const auto value = whole_number(word(index));
  if (!value || *value < least || *value > most)
    refuse(fmt::format("{} is {}; it must be a whole number from {} to {}", what,
                       quote(word(index)), least, grouped(most)));
  return static_cast<int>(*value);
}

void Lines::refuse(const std::string& fault) const {
  throw InputError(fmt::format("line {}: {}", rows_.line(), fault));
}

}  // namespace restow::vessel
