// Not part of the public interface.

#pragma once

#include <vector>

#include "restow/random.hpp"

namespace restow::detail {

/// A set of small numbers that can be changed, and drawn from, in constant time.
class IndexSet {
 public:
  explicit IndexSet(int limit) : position_(limit) {}

  [[nodiscard]] bool empty() const { return members_.empty(); }
  [[nodiscard]] const std::vector<int>& members() const { return members_; }
  [[nodiscard]] int draw(Random& random) const {
    return members_[random.below(static_cast<int>(members_.size()))];
  }

  void clear() { members_.clear(); }

  /// `index` must be absent.
  void insert(int index) {
    position_[index] = static_cast<int>(members_.size());
    members_.push_back(index);
  }

  /// `index` must be present.
  void erase(int index) {
    position_[members_.back()] = position_[index];
    members_[position_[index]] = members_.back();
    members_.pop_back();
  }

 private:
  std::vector<int> members_;
  std::vector<int> position_;
};

}  // namespace restow::detail
