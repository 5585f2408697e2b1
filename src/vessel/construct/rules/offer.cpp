#include "vessel/construct/rules/offer.hpp"

#include <bit>
#include <stdexcept>
#include <tuple>

namespace restow::vessel {
namespace {

constexpr std::uint64_t bit_of(int stack) {
  return std::uint64_t{1} << (stack % 64);
}

}  // namespace

Offer::Offer(const PortCall& call, Stacks stacks)
    : call_(call),
      scores_(call.instance().stacks()),
      plugged_(call.instance().stacks()),
      offered_((call.instance().stacks() + 63) / 64),
      lists_(2 * static_cast<std::size_t>(call.instance().ports() + 1), offered_),
      ceilings_(call.instance().stacks()),
      outlooks_(lists_.size()) {
  const Instance& voyage = call.instance();
  refusing_.fill(offered_);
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
    plugged_[stack] = std::ranges::any_of(voyage.stack(stack).plugs, std::identity{}) ? 1 : 0;
    list(stack);
  }
}

void Offer::list(int stack) {
  lists_[list_of(stack)][stack / 64] |= bit_of(stack);
  for (Outlook& it : outlooks_[list_of(stack)])
    it = {std::min(it.first_word, stack / 64), unlimited};
  ceilings_[stack].fill(unlimited);
}

void Offer::show(Container container, std::optional<Container> mate) {
  const Gist& it = instance().gist(container);
  container_ = container;
  mate_ = mate;
  needs_pair_ = instance().voyage().paired_20ft && it.length == 20 && it.origin == call_.port();
  const int height =
      (it.height >= standard_height ? 1 : 0) + (it.height >= high_cube_height ? 1 : 0);
  kind_ = (it.length == 20 ? 1 : 0) + (it.reefer ? 2 : 0) + 4 * height;
  weight_ = it.weight;
  fitted_ = no_stack;
}

void Offer::note_stowed(int stack, Container container) {
  lists_[list_of(stack)][stack / 64] &= ~bit_of(stack);
  scores_[stack] = std::min<int>(scores_[stack], instance().gist(container).destination);
  list(stack);
  for (Bits& refusing : refusing_) refusing[stack / 64] &= ~bit_of(stack);
  fitted_ = no_stack;
}

std::optional<Offer::Fit> Offer::fit_on(int stack) const {
  if (stack == fitted_) return fit_;
  const std::optional<Fit> fit = find_fit(stack);
  if (fit) std::tie(fitted_, fit_) = std::tie(stack, *fit);
  return fit;
}

std::optional<Offer::Fit> Offer::find_fit(int stack) const {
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

/// A weight from which the stack, which has refused this container, refuses all of its kind.
Kilograms Offer::refused_from(int stack) const {
  const Gist& it = instance().gist(container_);
  if (!it.zoned && !it.pinned && !instance().stack(stack).reserved_for &&
      !instance().admits(stack, container_))
    return 0;
  const auto has_room = [&](Kilograms weight) {
    constexpr std::array<std::int16_t, 3> heights{0, standard_height, high_cube_height};
    const auto in = [&](Half half) {
      return call_.ship().has_room({weight, heights[kind_ / 4], half, it.reefer}, stack);
    };
    return it.length == 40 ? in(Half::both) : in(Half::fore) || in(Half::aft);
  };
  if (!has_room(0)) return 0;
  if (has_room(weight_)) return unlimited - 1;
  constexpr Kilograms near_enough = 1000;  // the few in between are simply tried
  Kilograms refused = weight_;
  for (Kilograms taken = 0; refused - taken > near_enough;) {
    const Kilograms middle = (taken + refused) / 2;
    (has_room(middle) ? taken : refused) = middle;
  }
  return refused;
}

int Offer::first_fit_among(std::size_t word, std::uint64_t bits, Kilograms& highest) const {
  for (bits &= ~refusing_[kind_][word]; bits != 0; bits &= bits - 1) {
    const int stack = static_cast<int>(64 * word) + std::countr_zero(bits);
    Kilograms& ceiling = ceilings_[stack][kind_];
    if (weight_ < ceiling) {
      if (fits(stack)) return stack;
      if (ceiling == unlimited) ceiling = refused_from(stack);
      if (ceiling == 0) refusing_[kind_][word] |= bit_of(stack);
    }
    highest = std::max(highest, ceiling);
  }
  return no_stack;
}

StackContents Offer::contents(int stack) const {
  if (stack < 0 || stack >= instance().stacks()) throw std::out_of_range("no such stack");
  const Load& load = call_.ship().load(stack);
  return {call_.ship().column(stack, 0), call_.ship().column(stack, 1), load.weight(),
          std::max(load.height[0], load.height[1])};
}

int Offer::first_fit_in(int list) const {
  Outlook& outlook = outlooks_[list][kind_];
  Kilograms highest = 0;
  for (int word = outlook.first_word; word < std::ssize(offered_); ++word) {
    const std::uint64_t bits = lists_[list][word] & ~refusing_[kind_][word];
    if (bits == 0) {
      outlook.first_word += word == outlook.first_word ? 1 : 0;
    } else if (const int stack = first_fit_among(word, bits, highest); stack != no_stack) {
      return stack;
    }
  }
  outlook.ceiling = highest;
  return no_stack;
}

int Offer::first_fit(int score) const {
  if (score < 0 || score >= std::ssize(outlooks_) / 2) return no_stack;
  for (const int list : {2 * score, 2 * score + 1}) {
    if (weight_ >= outlooks_[list][kind_].ceiling) continue;
    if (const int stack = first_fit_in(list); stack != no_stack) return stack;
  }
  return no_stack;
}

int Offer::random_fit(Random& random) const {
  const int start = random.below(instance().stacks());
  Kilograms unused = 0;
  for (std::size_t step = 0; step <= offered_.size(); ++step) {
    const std::size_t word = (start / 64 + step) % offered_.size();
    const int stack = first_fit_among(
        word, offered_[word] & (step == 0 ? -bit_of(start) : ~std::uint64_t{0}), unused);
    if (stack != no_stack) return stack;
  }
  return no_stack;
}

}  // namespace restow::vessel
