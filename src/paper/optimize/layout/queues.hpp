#pragma once

#include <vector>

namespace restow {

/// Numbered items, each in at most one of many first-in, first-out queues. An item can leave from
/// anywhere in its queue in constant time.
class Queues {
 public:
  static constexpr int none = -1;

  /// Empties all queues.
  void reset(int queues, int items) {
    fronts_.assign(queues, none);
    links_.assign(items, {});
  }

  [[nodiscard]] int front(int queue) const { return fronts_[queue]; }
  /// The item behind `item`; behind the last comes the first.
  [[nodiscard]] int next(int item) const { return links_[item].next; }
  [[nodiscard]] int queue_of(int item) const { return links_[item].queue; }

  /// `item` must be in no queue.
  void push_back(int queue, int item) {
    int& first = fronts_[queue];
    if (first == none) {
      links_[item] = {queue, item, item};
      first = item;
      return;
    }
    const int last = links_[first].previous;
    links_[item] = {queue, last, first};
    links_[last].next = links_[first].previous = item;
  }

  /// `item` must be in a queue.
  void remove(int item) {
    const Link link = links_[item];
    links_[link.previous].next = link.next;
    links_[link.next].previous = link.previous;
    if (fronts_[link.queue] == item) fronts_[link.queue] = link.next == item ? none : link.next;
    links_[item].queue = none;
  }

 private:
  struct Link {
    int queue = none;
    int previous = none;
    int next = none;
  };

  std::vector<int> fronts_;
  std::vector<Link> links_;  // each queue is a ring
};

}  // namespace restow
