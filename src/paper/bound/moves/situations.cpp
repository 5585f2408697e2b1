#include "paper/bound/moves/situations.hpp"

#include <algorithm>
#include <utility>

namespace restow {
namespace {

bool is_first_of_its_kind(const std::u32string& piles, int index) {
  return std::cmp_equal(piles.find(piles[index]), index);
}

bool is_empty(const std::u32string& piles) {
  return piles.find_first_not_of(PileTable::ashore) == std::u32string::npos;
}

// The second word of a key.
constexpr char32_t is_unloading = 0;
constexpr char32_t is_loading = 1;
constexpr char32_t is_digging = 2;  // in the first yard stack

}  // namespace

Situations::Situations(const Instance& instance) : instance_(instance), piles_(instance) {
  for (int stack = 0; stack < instance.ship().stacks; ++stack)
    start_.ship += piles_.empty_stack(stack);
  start_.ship = piles_of(instance.onboard(), start_.ship);
  start_.quay.assign(instance.ports(), PileTable::ashore);
  arrive(start_);
  sail_while_done(start_);
}

std::u32string Situations::piles_of(const Cargo& cargo, std::u32string piles) {
  auto next = cargo.destinations.begin();
  for (std::size_t stack = 0; stack < cargo.stack_sizes.size(); ++stack) {
    for (int level = 0; level < cargo.stack_sizes[stack]; ++level)
      piles[stack] = piles_.with(piles[stack], *next++, 0);
  }
  return piles;
}

void Situations::put_on_quay(Situation& situation, Port destination) {
  situation.quay[destination] = piles_.with(situation.quay[destination], destination, 0);
}

void Situations::lift(Situation& situation, int stack) {
  const Port top = piles_[situation.ship[stack]].top;
  situation.ship[stack] = piles_[situation.ship[stack]].below;
  if (top != situation.port) put_on_quay(situation, top);
}

void Situations::arrive(Situation& situation) {
  situation.loading = false;
  situation.yard.clear();
  for (int stack = 0; stack < std::ssize(situation.ship); ++stack) {
    while (height(situation.ship[stack]) > 0 &&
           piles_[situation.ship[stack]].deadline == situation.port)
      lift(situation, stack);
  }
  if (is_end(situation)) return;
  const Yard& yard = instance_.yard(situation.port);
  if (yard.loose()) {
    for (const Port destination : yard.cargo.destinations) put_on_quay(situation, destination);
  } else {
    situation.yard =
        piles_of(yard.cargo, std::u32string(yard.cargo.stack_sizes.size(), PileTable::ashore));
  }
}

// Where a port has nothing to load, lifts of choice are left for the next that has: none of them
// is forced before then, so they cost the same there.
void Situations::sail_while_done(Situation& situation) {
  while (!is_end(situation) && is_empty(situation.yard) && is_empty(situation.quay)) {
    ++situation.port;
    arrive(situation);
  }
}

void Situations::for_each_next(const Situation& now, const Visit& visit) {
  if (!now.loading) lifts(now, visit);
  for (int from = 0; from < std::ssize(now.yard); ++from) {
    if (now.digging >= 0 ? from != now.digging : !is_first_of_its_kind(now.yard, from)) continue;
    if (height(now.yard[from]) > 1) relocations(now, from, visit);
    if (height(now.yard[from]) > 0) loads(now, Action::load, from, visit);
  }
  // Digging can wait until just before the load that it is for.
  for (int destination = 0; destination < instance_.ports() && now.digging < 0; ++destination) {
    if (height(now.quay[destination]) > 0) loads(now, Action::reload, destination, visit);
  }
}

void Situations::lifts(const Situation& now, const Visit& visit) {
  for (int stack = 0; stack < std::ssize(now.ship); ++stack) {
    if (height(now.ship[stack]) == 0 || !is_first_of_its_kind(now.ship, stack)) continue;
    next_ = now;
    lift(next_, stack);
    visit({Action::lift, stack, -1, piles_[now.ship[stack]].doomed() ? 0 : 1}, next_);
  }
}

void Situations::loads(const Situation& now, Action action, int from, const Visit& visit) {
  for (int to = 0; to < std::ssize(now.ship); ++to) {
    if (height(now.ship[to]) >= instance_.capacity(piles_[now.ship[to]].stack, now.port) ||
        !is_first_of_its_kind(now.ship, to))
      continue;
    next_ = now;
    next_.loading = true;
    next_.digging = -1;
    PileTable::Id& source = (action == Action::load ? next_.yard : next_.quay)[from];
    next_.ship[to] = piles_.with(now.ship[to], piles_[source].top, now.port);
    source = piles_[source].below;
    const int cost = piles_[next_.ship[to]].doomed() ? 1 : 0;
    sail_while_done(next_);
    visit({action, from, to, cost}, next_);
  }
}

void Situations::relocations(const Situation& now, int from, const Visit& visit) {
  for (int to = 0; to < std::ssize(now.yard); ++to) {
    if (to == from || height(now.yard[to]) == instance_.yard(now.port).tiers) continue;
    next_ = now;
    next_.loading = true;
    next_.digging = from;
    next_.yard[to] = piles_.with(now.yard[to], piles_[now.yard[from]].top, 0);
    next_.yard[from] = piles_[now.yard[from]].below;
    visit({Action::relocate, from, to, 1}, next_);
  }
}

void Situations::pack(const Situation& situation, std::pmr::u32string& key) {
  const bool digging = situation.digging >= 0;
  const char32_t otherwise = situation.loading ? is_loading : is_unloading;
  key = {static_cast<char32_t>(situation.port), digging ? is_digging : otherwise};
  key += situation.quay;
  key += situation.ship;
  std::sort(key.end() - std::ssize(situation.ship), key.end());
  key += situation.yard;
  auto yard = key.end() - std::ssize(situation.yard);
  if (digging) {
    std::iter_swap(yard, yard + situation.digging);
    ++yard;
  }
  std::sort(yard, key.end());
}

Situation Situations::unpack(std::u32string_view key) const {
  const auto take = [&](std::size_t count) {
    std::u32string part(key.substr(0, count));
    key.remove_prefix(part.size());
    return part;
  };
  const std::u32string head = take(2);
  Situation situation{static_cast<int>(head[0]), head[1] != is_unloading,
                      head[1] == is_digging ? 0 : -1};
  situation.quay = take(instance_.ports());
  situation.ship = take(instance_.ship().stacks);
  situation.yard = key;
  return situation;
}

}  // namespace restow
