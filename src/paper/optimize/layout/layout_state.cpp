#include "paper/optimize/layout/layout_state.hpp"

#include <utility>

namespace restow {

LayoutState::LayoutState(const ShipSpace& space, Layout layout)
    : space_(&space),
      layout_(std::move(layout)),
      shortfalls_(space.ports()),
      lacking_(BySegment<int>::index(space.ports(), 0)),
      stack_exchanges_(Exchange::codes(space.ports())),
      splits_(Exchange::codes(space.ports()) / 2),
      split_cuts_(Exchange::codes(space.ports())) {
  offers_.reset(Exchange::codes(space.ports()), space.stacks() * space.ports() * 2);
  for_each_segment(space.ports(),
                   [&](int from, int to) { add_shortfall(from, to, space.demand()(from, to)); });
  for (int stack = 0; stack < space.stacks(); ++stack) add_stack(stack);
  for (const Split& split : std::exchange(layout_.splits, {})) {
    change_split({split.from, split.at, split.to, true}, split.count);
  }
}

void LayoutState::add_stack(int stack) {
  const std::span<const std::uint8_t> profile = layout_.profile(stack);
  for_each_offer(
      profile, [&](int leg) { return space_->capacity(stack, leg); },
      [&](int from, int to, int /*level*/, int count) { add_shortfall(from, to, -count); });
  for_each_early_lift(profile, space_->aboard(stack), [&](int port, int destination) {
    add_shortfall(port, destination, 1);
    ++lifts_;
  });
  for (int port = 0; port + 1 < space_->ports(); ++port) {
    refile(stack, port, false);
    refile(stack, port, true);
  }
}

Layout LayoutState::layout() const {
  Layout layout = layout_;
  for (const int code : split_cuts_.members()) {
    const Exchange cut(code);
    layout.splits.push_back({cut.from(), cut.at(), cut.to(), splits_[code / 2]});
  }
  return layout;
}

void LayoutState::add_shortfall(int from, int to, int amount) {
  int& shortfall = shortfalls_(from, to);
  const bool lacked = shortfall > 0;
  shortfall += amount;
  if (lacked && shortfall <= 0) lacking_.erase(BySegment<int>::index(from, to));
  if (!lacked && shortfall > 0) lacking_.insert(BySegment<int>::index(from, to));
}

void LayoutState::account(Exchange exchange, int times) {
  const int joined = exchange.joins() ? times : -times;
  add_shortfall(exchange.from(), exchange.to(), -joined);
  add_shortfall(exchange.from(), exchange.at(), joined);
  add_shortfall(exchange.at(), exchange.to(), joined);
}

void LayoutState::change_split(Exchange exchange, int times) {
  const int change = exchange.joins() ? times : -times;
  int& count = splits_[exchange.code() / 2];
  if (count == 0) split_cuts_.insert(exchange.code() & ~1);
  count += change;
  if (count == 0) split_cuts_.erase(exchange.code() & ~1);
  lifts_ += change;
  account(exchange, times);
}

void LayoutState::change_stack(Exchange exchange) {
  const int ports = space_->ports();
  const int place = offers_.front(exchange.code()) / 2;
  const int stack = place / ports;
  const int port = place % ports;
  const std::span<std::uint8_t> profile = layout_.profile(stack);
  const int level = exchange.joins() ? profile[port]++ : --profile[port];
  if (exchange.only_lifts()) {
    lifts_ += exchange.joins() ? -1 : 1;
  } else {
    account(exchange, 1);
  }

  // Only exchanges in this level, as far as its nearest other cuts, can have changed.
  refile(stack, port, false);
  refile(stack, port, true);
  for (const int direction : {-1, 1}) {
    for (int other = port + direction; other >= 0 && other < ports - 1; other += direction) {
      if (profile[other] == level + 1) refile(stack, other, false);
      if (profile[other] == level) refile(stack, other, true);
      if (profile[other] <= level) break;
    }
  }
}

int LayoutState::exchange_code(int stack, int port, bool raise) const {
  const std::span<const std::uint8_t> profile = layout_.profile(stack);
  const int level = profile[port] - (raise ? 0 : 1);
  if (level < 0 || (raise && level >= space_->headroom(stack, port))) return Queues::none;
  const int to = next_cut(profile, level, port + 1);
  int from = port - 1;
  while (from >= 0 && profile[from] > level) --from;
  if (from >= 0) return Exchange(from, port, to, raise).code();

  // A container aboard from the start comes off at `to` rather than at `port`, or the reverse.
  const int destination = space_->aboard(stack)[level];
  return destination < to ? Queues::none : Exchange(port, to, destination, raise).code();
}

void LayoutState::refile(int stack, int port, bool raise) {
  const int item = (stack * space_->ports() + port) * 2 + (raise ? 1 : 0);
  const int before = offers_.queue_of(item);
  const int now = exchange_code(stack, port, raise);
  if (now == before) return;
  if (before != Queues::none) {
    offers_.remove(item);
    if (offers_.front(before) == Queues::none) stack_exchanges_.erase(before);
  }
  if (now != Queues::none) {
    if (offers_.front(now) == Queues::none) stack_exchanges_.insert(now);
    offers_.push_back(now, item);
  }
}

}  // namespace restow
