#pragma once

#include <bit>
#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "vessel/construct/rules/precedence.hpp"

namespace restow::vessel {

/// The containers that one sweep shows to the rule, always the soonest first. Those of the yard
/// join it as they are uncovered; or, if the sweep `digs`, at once and again each time.
class Queue {
 public:
  /// `lifted` must be in turn. All three must outlive it.
  Queue(const PortCall& call, const Precedence& precedence, std::span<const Container> lifted,
        bool digs)
      : call_(call),
        precedence_(precedence),
        lifted_(lifted),
        own_(precedence.in(call.port())),
        words_(own_.size() / 64 + 1),
        summary_(words_.size() / 64 + 1) {
    if (digs) {
      for (int rank = 0; rank < std::ssize(own_); ++rank) {
        if (call.wants(own_[rank])) insert(rank);
      }
      return;
    }
    for (const Container container : call.instance().cargo(call.port())) {
      if (call.instance().gist(container).place.given()) break;  // loose cargo is listed first
      insert(precedence.rank(container));
    }
    for (const auto [top, height] : call.quayside().yard()) {
      if (height > 0) insert(precedence.rank(top));
    }
  }

  /// Null at the end.
  [[nodiscard]] const Gist* next() {
    for (Container container = pop(); container >= 0; container = pop()) {
      if (!call_.wants(container)) continue;
      const Gist& box = call_.instance().gist(container);
      if (box.under >= 0) __builtin_prefetch(&call_.instance().gist(box.under));  // often the next
      return &box;
    }
    return nullptr;
  }

  void note_uncovered(Container container) {
    const int rank = precedence_.rank(container);
    if ((words_[rank / 64U] >> (rank % 64U) & 1) != 0) [[unlikely]]
      repeats_.push(rank);
    insert(rank);
  }

 private:
  void insert(unsigned rank) {
    words_[rank / 64] |= std::uint64_t{1} << rank % 64;
    summary_[rank / 4096] |= std::uint64_t{1} << rank / 64 % 64;
    first_ = std::min<std::size_t>(first_, rank / 4096);
  }

  [[nodiscard]] Container pop() {
    if (!lifted_.empty()) {
      look_ahead(lifted_, 0);
      return std::exchange(lifted_, lifted_.subspan(1)).front();
    }
    while (summary_[first_] == 0) {
      if (first_ + 1 == summary_.size()) return -1;
      ++first_;
    }
    const std::size_t word = 64 * first_ + std::countr_zero(summary_[first_]);
    const int rank = static_cast<int>(64 * word) + std::countr_zero(words_[word]);
    if (!repeats_.empty() && repeats_.top() == rank) [[unlikely]] {
      repeats_.pop();
    } else {
      words_[word] &= words_[word] - 1;
      summary_[first_] &= summary_[first_] - (words_[word] == 0 ? 1 : 0);
    }
    look_ahead(own_, rank);
    return own_[rank];
  }

  /// GCC may drop a call that only prefetches.
  [[gnu::always_inline]] void look_ahead(std::span<const Container> list, std::size_t index) const {
    constexpr std::size_t ahead = 8;  // as long as memory takes to answer
    if (index + ahead < list.size())
      __builtin_prefetch(&call_.instance().gist(list[index + ahead]));
  }

  const PortCall& call_;
  const Precedence& precedence_;
  std::span<const Container> lifted_;
  std::span<const Container> own_;
  std::vector<std::uint64_t> words_;    // a bit for each of `own_` that is in the queue
  std::vector<std::uint64_t> summary_;  // and one for each of those words that is not 0
  std::size_t first_ = 0;               // no word of the summary before it has any
  // The ranks that are in it more than once.
  std::priority_queue<int, std::vector<int>, std::greater<>> repeats_;
};

}  // namespace restow::vessel
