#include "vessel/construct/rules/offer.hpp"

#include <bit>
#include <stdexcept>

namespace restow::vessel {
namespace {

constexpr std::uint64_t bit_of(int stack) {
  return std::uint64_t{1} << (stack % 64);
}

}  // namespace

Offer::Offer(const PortCall& call, Stacks stacks)
    : call_(call),
      scores_(call.instance().stacks()),
      offered_((call.instance().stacks() + 63) / 64),
      plugged_(offered_) {
  const Instance& voyage = call.instance();
  by_score_.assign(voyage.ports() + 1, offered_);
  refusing_.fill(offered_);
  doubted_.fill(offered_);
  std::vector<int> opened_in(voyage.covers(), voyage.ports());
  for (const int stack : voyage.upwards()) {
    int nearest = voyage.ports();
    for (int column = 0; column < 2; ++column) {
      for (const Container container : call.ship().column(stack, column))
        nearest = std::min<int>(nearest, voyage.destinations()[container]);
    }
    for (const int cover : voyage.covers_below(stack))
      nearest = std::min(nearest, opened_in[cover]);
    for (const int cover : voyage.covers_above(stack))
      opened_in[cover] = std::min(opened_in[cover], nearest);
    scores_[stack] = nearest;

    if (!includes(stacks, voyage, stack) || !call.ship().reachable(stack)) continue;
    offered_[stack / 64] |= bit_of(stack);
    by_score_[nearest][stack / 64] |= bit_of(stack);
    if (std::ranges::any_of(voyage.stack(stack).plugs, std::identity{}))
      plugged_[stack / 64] |= bit_of(stack);
  }
}

void Offer::show(Container container, std::optional<Container> mate) {
  const Box& box = instance().box(container);
  container_ = container;
  mate_ = mate;
  needs_pair_ = instance().voyage().paired_20ft && box.length == 20 && box.origin == call_.port();
  const int height =
      (box.height >= standard_height ? 1 : 0) + (box.height >= high_cube_height ? 1 : 0);
  kind_ = (box.length == 20 ? 1 : 0) + (box.reefer ? 2 : 0) + 4 * height;
}

void Offer::note_stowed(int stack, Container container) {
  by_score_[scores_[stack]][stack / 64] &= ~bit_of(stack);
  scores_[stack] = std::min(scores_[stack], instance().box(container).destination);
  by_score_[scores_[stack]][stack / 64] |= bit_of(stack);
  for (std::size_t kind = 0; kind < refusing_.size(); ++kind) {
    refusing_[kind][stack / 64] &= ~bit_of(stack);
    doubted_[kind][stack / 64] &= ~bit_of(stack);
  }
}

std::optional<Offer::Fit> Offer::fit_on(int stack) const {
  const std::optional<Half> half = call_.half_for(container_, stack);
  if (!half) return std::nullopt;
  const Stack& limits = instance().stack(stack);
  if (!needs_pair_ || limits.halves == 1) return Fit{*half};
  const Half other = *half == Half::fore ? Half::aft : Half::fore;
  const int tier = call_.ship().next_tier(stack, *half);
  const int beside = call_.ship().next_tier(stack, other);
  if (tier < beside) return Fit{*half};
  if (tier > beside || !mate_ || !call_.fits(*mate_, stack, other)) return std::nullopt;
  // Each half has its own limits. The two meet only at the plugs, and by an overhang.
  const Box& first = instance().box(container_);
  const Box& second = instance().box(*mate_);
  const bool agree = !first.overhang.any() && !second.overhang.any() &&
                     (!second.reefer || has_plug(limits, tier, other, first.reefer));
  return agree ? std::optional(Fit{*half, true}) : std::nullopt;
}

bool Offer::fits(int stack) const {
  return stack >= 0 && stack < instance().stacks() && (offered_[stack / 64] & bit_of(stack)) != 0 &&
         fit_on(stack) && call_.ship().reachable(stack);
}

/// Whether the stack, which has refused this container, would refuse the least of its kind.
bool Offer::refuses_its_kind(int stack) const {
  const Box& box = instance().box(container_);
  if (box.zone.empty() && !box.pinned && !instance().stack(stack).reserved_for &&
      !instance().admits(stack, container_))
    return true;
  const auto has_room = [&](Half half) {
    constexpr std::array<std::int16_t, 3> heights{0, standard_height, high_cube_height};
    return call_.ship().has_room({.height = heights[kind_ / 4], .half = half, .reefer = box.reefer},
                                 stack);
  };
  return box.length == 40 ? !has_room(Half::both) : !has_room(Half::fore) && !has_room(Half::aft);
}

int Offer::first_fit_among(std::size_t word, std::uint64_t bits) const {
  for (bits &= ~refusing_[kind_][word]; bits != 0; bits &= bits - 1) {
    const int stack = static_cast<int>(64 * word) + std::countr_zero(bits);
    if (fits(stack)) return stack;
    if ((doubted_[kind_][word] & bit_of(stack)) != 0) continue;
    (refuses_its_kind(stack) ? refusing_ : doubted_)[kind_][word] |= bit_of(stack);
  }
  return no_stack;
}

StackContents Offer::contents(int stack) const {
  if (stack < 0 || stack >= instance().stacks()) throw std::out_of_range("no such stack");
  const Load& load = call_.ship().load(stack);
  return {call_.ship().column(stack, 0), call_.ship().column(stack, 1), load.weight(),
          std::max(load.height[0], load.height[1])};
}

int Offer::first_fit(int score) const {
  if (score < 0 || score > instance().ports()) return no_stack;
  // Most scores that a rule asks for have no stack left, which a vectorised sweep shows.
  const std::uint64_t* const scored = by_score_[score].data();
  const std::uint64_t* const refusing = refusing_[kind_].data();
  const std::size_t words = offered_.size();
  std::uint64_t any = 0;
  for (std::size_t word = 0; word < words; ++word) any |= scored[word] & ~refusing[word];
  if (any == 0) return no_stack;
  for (const std::uint64_t flip : {~std::uint64_t{0}, std::uint64_t{0}}) {
    for (std::size_t word = 0; word < words; ++word) {
      if ((scored[word] & ~refusing[word]) == 0) continue;
      const int stack = first_fit_among(word, scored[word] & (plugged_[word] ^ flip));
      if (stack != no_stack) return stack;
    }
  }
  return no_stack;
}

int Offer::random_fit(Random& random) const {
  const int start = random.below(instance().stacks());
  for (std::size_t step = 0; step <= offered_.size(); ++step) {
    const std::size_t word = (start / 64 + step) % offered_.size();
    const int stack =
        first_fit_among(word, offered_[word] & (step == 0 ? -bit_of(start) : ~std::uint64_t{0}));
    if (stack != no_stack) return stack;
  }
  return no_stack;
}

}  // namespace restow::vessel
