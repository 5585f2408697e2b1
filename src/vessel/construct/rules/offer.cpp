#include "vessel/construct/rules/offer.hpp"

#include <bit>
#include <limits>
#include <stdexcept>
#include <utility>

#include "restow/limits.hpp"

namespace restow::vessel {
namespace {

static_assert(limits::vessel_stacks <= std::numeric_limits<std::int16_t>::max());

constexpr std::array<Millimetres, 3> height_classes{0, standard_height, high_cube_height};

constexpr std::size_t word_of(unsigned stack) {
  return stack / 64;
}

constexpr std::uint64_t bit_of(unsigned stack) {
  return std::uint64_t{1} << (stack % 64);
}

}  // namespace

Offer::Offer(const PortCall& call, Stacks stacks)
    : call_(call),
      stacks_(call.instance().stacks()),
      words_(word_of(stacks_) + 1),
      pairs_(call.instance().voyage().paired_20ft),
      offered_(words_),
      shut_(call.instance().covers()),
      entries_(stacks_),
      closed_(words_),
      outlooks_(2 * static_cast<std::size_t>(call.instance().ports() + 1)) {
  const Instance& voyage = call.instance();
  lists_.resize(outlooks_.size() * words_);
  for (Outlook& it : outlooks_) it.first.fill(static_cast<std::int16_t>(stacks_));
  ceilings_.fill(unlimited);
  std::vector<int> opened_in(voyage.covers(), voyage.ports());
  for (const int stack : voyage.upwards()) {
    int nearest = call.ship().nearest(stack);
    for (const int cover : voyage.covers_below(stack))
      nearest = std::min(nearest, opened_in[cover]);
    for (const int cover : voyage.covers_above(stack))
      opened_in[cover] = std::min(opened_in[cover], nearest);
    entries_[stack].list = static_cast<std::uint8_t>(2 * nearest);

    const auto [fore, aft] = call.ship().load(stack).tiers;
    if (!includes(stacks, voyage, stack) || std::min(fore, aft) >= voyage.stack(stack).tiers ||
        !call.ship().reachable(stack))
      continue;
    if (std::ranges::any_of(voyage.stack(stack).plugs, std::identity{})) ++entries_[stack].list;
    offered_[word_of(stack)] |= bit_of(stack);
    enter(stack);
  }
}

void Offer::enter(int stack) {
  list_bits(entries_[stack].list)[word_of(stack)] |= bit_of(stack);
  for (std::int16_t& first : outlooks_[entries_[stack].list].first)
    first = std::min(first, static_cast<std::int16_t>(stack));
  for (PortSet& scores : promising_) scores |= only(entries_[stack].list / 2);
}

void Offer::withdraw(int stack) {
  offered_[word_of(stack)] &= ~bit_of(stack);
  list_bits(entries_[stack].list)[word_of(stack)] &= ~bit_of(stack);
}

void Offer::show(const Gist& box, const Gist* mate) {
  box_ = &box;
  mate_ = mate;
  const int height =
      (box.height >= height_classes[1] ? 1 : 0) + (box.height >= height_classes[2] ? 1 : 0);
  kind_ = (box.length == 20 ? 1 : 0) + (box.reefer ? 2 : 0) + 4 * height;
  fitted_ = no_stack;
}

void Offer::note_refusal() {
  if (is_hopeless()) return;
  Kilograms highest = 0;
  for (const Outlook& it : outlooks_)
    highest = std::max(highest, it.first[kind_] < stacks_ ? unlimited : it.ceiling[kind_]);
  ceilings_[kind_] = std::min(ceilings_[kind_], highest);
}

void Offer::note_stowed(int stack, const Gist& box) {
  fitted_ = no_stack;
  Entry& entry = entries_[stack];
  const bool score_falls = box.destination < entry.list / 2;
  if (score_falls) {
    list_bits(entry.list)[word_of(stack)] &= ~bit_of(stack);
    entry.list = static_cast<std::uint8_t>(2 * box.destination + entry.list % 2);
  }
  if (score_falls || entry.has_refused) enter(stack);
  if (std::exchange(entry.has_refused, false)) {
    for (std::uint64_t& closed : closed_[word_of(stack)]) closed &= ~bit_of(stack);
    ceilings_.fill(unlimited);
  }
  const auto [fore, aft] = call_.ship().load(stack).tiers;
  if (std::min(fore, aft) >= instance().stack(stack).tiers) withdraw(stack);
  if (std::max(fore, aft) > 1) return;
  for (const int cover : instance().covers_below(stack)) {
    if (std::exchange(shut_[cover], 1) != 0) continue;
    for (const int hold : instance().hold(cover)) withdraw(hold);
  }
}

std::optional<Offer::Fit> Offer::fit_on(int stack) const {
  if (stack == fitted_) return fit_;
  const std::optional<Half> half = call_.half_for(*box_, stack);
  if (!half) return std::nullopt;
  const bool needs_pair = pairs_ && box_->length == 20 && box_->origin == call_.port();
  const std::optional<Fit> fit = needs_pair ? fit_in_pair(stack, *half) : Fit{*half};
  if (!fit) return std::nullopt;
  fitted_ = stack;
  return fit_ = *fit;
}

[[gnu::noinline]] std::optional<Offer::Fit> Offer::fit_in_pair(int stack, Half half) const {
  const Stack& limits = instance().stack(stack);
  const Half other = half == Half::fore ? Half::aft : Half::fore;
  const int tier = call_.ship().next_tier(stack, half);
  const int beside = call_.ship().next_tier(stack, other);
  if (limits.halves == 1 || tier < beside) return Fit{half};
  if (tier > beside || mate_ == nullptr || !call_.fits(*mate_, stack, other)) return std::nullopt;
  // Each half has its own limits. The two meet only at the plugs, and by an overhang.
  const bool agree = !box_->overhangs && !mate_->overhangs &&
                     (!mate_->reefer || has_plug(limits, tier, other, box_->reefer));
  return agree ? std::optional(Fit{half, true}) : std::nullopt;
}

bool Offer::fits(int stack) const {
  return stack >= 0 && stack < stacks_ && (offered_[word_of(stack)] & bit_of(stack)) != 0 &&
         fit_on(stack);
}

Kilograms Offer::ceiling_of(int stack) const {
  const auto in = [&](Half half) {
    const Room room = call_.ship().room(stack, half);
    const bool open = room.height >= height_classes[kind_ / 4] &&
                      (!box_->reefer || call_.ship().has_free_plug(stack, half));
    return open ? std::min(room.weight + 1, unlimited - 1) : 0;
  };
  return box_->length == 40 ? in(Half::both) : std::max(in(Half::fore), in(Half::aft));
}

StackContents Offer::contents(int stack) const {
  if (stack < 0 || stack >= stacks_) throw std::out_of_range("no such stack");
  const Load& load = call_.ship().load(stack);
  return {call_.ship().column(stack, 0), call_.ship().column(stack, 1), load.weight(),
          std::max(load.height[0], load.height[1])};
}

[[gnu::flatten, gnu::noinline]] int Offer::search(const std::uint64_t* bits, int from, int end,
                                                  Kilograms& highest) const {
  std::uint64_t from_on = -bit_of(from);
  for (std::size_t word = word_of(from); word <= word_of(end); ++word) {
    std::uint64_t& closed = closed_[word][kind_];
    for (std::uint64_t rest = bits[word] & ~closed & std::exchange(from_on, ~0ULL); rest != 0;
         rest &= rest - 1) {
      const int stack = static_cast<int>(64 * word) + std::countr_zero(rest);
      if (stack >= end) return end;
      if (fit_on(stack)) return stack;
      const Kilograms ceiling = ceiling_of(stack);
      entries_[stack].has_refused = true;
      closed |= ceiling == 0 ? bit_of(stack) : 0;
      highest = std::max(highest, ceiling);
    }
  }
  return end;
}

int Offer::first_fit(int score) const {
  if (score < 0 || score >= std::ssize(outlooks_) / 2) return no_stack;
  for (const int list : {2 * score, 2 * score + 1}) {
    Kilograms& ceiling = outlooks_[list].ceiling[kind_];
    std::int16_t& first = outlooks_[list].first[kind_];
    if (box_->weight < ceiling) {
      ceiling = 0;
      first = 0;
    }
    if (first == stacks_) continue;
    first = static_cast<std::int16_t>(search(&lists_[list * words_], first, stacks_, ceiling));
    if (first < stacks_) return first;
  }
  if (outlooks_[2 * score].ceiling[kind_] == 0 && outlooks_[2 * score + 1].ceiling[kind_] == 0)
    promising_[kind_] &= ~only(score);
  return no_stack;
}

int Offer::random_fit(Random& random) const {
  const int start = random.below(stacks_);
  if (is_hopeless()) return no_stack;
  Kilograms highest = 0;
  if (const int stack = search(offered_.data(), start, stacks_, highest); stack < stacks_)
    return stack;
  if (const int stack = search(offered_.data(), 0, start, highest); stack < start) return stack;
  ceilings_[kind_] = highest;
  return no_stack;
}

}  // namespace restow::vessel
