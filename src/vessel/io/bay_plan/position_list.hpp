#pragma once

#include <fmt/core.h>

#include <string>

#include "restow/io.hpp"
#include "shared/model/position.hpp"
#include "shared/text/wording.hpp"

namespace restow::vessel {

/// The positions that share an oddity.
class PositionList {
 public:
  void add(const Position& position) {
    if (count_++ == 0) first_ = position;
  }
  [[nodiscard]] std::string text() const {
    return fmt::format("position {}{}", first_.code(),
                       count_ > 1 ? " and " + counted(count_ - 1, "other") : "");
  }
  void warn(const ReadOptions& options, std::string_view what) const {
    if (count_ > 0) options.warn(fmt::format("{}: {}", text(), what));
  }
  [[nodiscard]] int count() const { return count_; }

 private:
  Position first_;
  int count_ = 0;
};

}  // namespace restow::vessel
