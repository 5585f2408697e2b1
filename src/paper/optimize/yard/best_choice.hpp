#pragma once

#include <limits>

#include "paper/optimize/layout/queues.hpp"
#include "restow/random.hpp"

namespace restow {

/// Keeps the candidate with the lowest score; ties are broken at random.
class BestChoice {
 public:
  /// The score of a candidate that must not be chosen.
  static constexpr int unusable = std::numeric_limits<int>::max();

  explicit BestChoice(Random& random) : random_(random) {}

  void consider(int candidate, int score) {
    if (score == unusable || score > score_) return;
    ties_ = score == score_ ? ties_ + 1 : 1;
    score_ = score;
    if (ties_ == 1 || random_.below(ties_) == 0) candidate_ = candidate;
  }

  /// Considers the members of a queue, until `most` have been usable.
  template <class Score>
  void consider_queue(const Queues& queues, int queue, int most, Score score) {
    const int first = queues.front(queue);
    for (int item = first; item != Queues::none && most > 0;) {
      const int value = score(item);
      consider(item, value);
      most -= value == unusable ? 0 : 1;
      item = queues.next(item) == first ? Queues::none : queues.next(item);
    }
  }

  [[nodiscard]] bool found() const { return ties_ > 0; }
  [[nodiscard]] int candidate() const { return candidate_; }
  [[nodiscard]] int score() const { return score_; }

 private:
  Random& random_;
  int candidate_ = -1;
  int score_ = unusable;
  int ties_ = 0;
};

}  // namespace restow
