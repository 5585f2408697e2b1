#pragma once

#include <span>
#include <string>
#include <vector>

#include "restow/vessel/changes.hpp"

namespace restow::vessel {

/// Where a plan, which need not be legal, puts each container of the instance aboard.
class Stows {
 public:
  Stows(const Instance& instance, const Plan& plan);

  /// Whether the plan moves the container at all.
  [[nodiscard]] bool knows(Container container) const { return known_[container]; }
  [[nodiscard]] std::span<const Stow> of(Container container) const {
    return std::span(stows_).subspan(starts_[container],
                                     starts_[container + 1] - starts_[container]);
  }
  /// The containers that it knows, and that `later` stows otherwise.
  [[nodiscard]] std::vector<Container> changed_by(const Stows& later) const;

 private:
  std::vector<bool> known_;
  std::vector<int> starts_;  // by container, and one more
  std::vector<Stow> stows_;
};

/// "14-03-82 in port 1, then 18-01-84 in port 3".
[[nodiscard]] std::string stows_text(const Instance& instance, std::span<const Stow> stows);

}  // namespace restow::vessel
