// Not part of the public interface.

#pragma once

#include <span>
#include <vector>

#include "restow/random.hpp"

namespace restow::detail {

/// A set of small numbers that can be changed, and drawn from, in constant time.
class IndexSet {
 public:
  explicit IndexSet(int limit) : members_(limit), position_(limit) {}

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::span<const int> members() const { return std::span(members_).first(size_); }
  [[nodiscard]] int draw(Random& random) const { return members_[random.below(size_)]; }

  void clear() { size_ = 0; }

  /// `index` must be absent.
  void insert(int index) {
    position_[index] = size_;
    members_[size_++] = index;
  }

  /// `index` must be present.
  void erase(int index) {
    const int last = members_[--size_];
    members_[position_[index]] = last;
    position_[last] = position_[index];
  }

 private:
  std::vector<int> members_;   // the first size_ of them, in no useful order
  std::vector<int> position_;  // of each member there
  int size_ = 0;
};

}  // namespace restow::detail
