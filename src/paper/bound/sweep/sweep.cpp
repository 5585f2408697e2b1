#include "paper/bound/sweep/sweep.hpp"

#include <algorithm>
#include <cmath>

namespace restow {
namespace {

constexpr double most_ways = 4e5;  // to cut all stacks but one, which then has no choice
constexpr std::size_t most_departures = 200'000;       // from one port; beyond that it gives up
constexpr std::size_t most_needs_bytes = 100'000'000;  // beyond that it forgets them
constexpr std::size_t bytes_a_need = 80;               // besides its key

// What takes one unit of effort.
constexpr double cells_a_unit = 9000;
constexpr double keys_a_unit = 200;

}  // namespace

bool Sweep::suits(const Instance& instance) {
  int highest = 0;
  for (int leg = 0; leg < instance.legs(); ++leg)
    highest = std::max(highest, instance.height_limit(leg));
  return instance.ship().stacks <= Cuts::most_stacks &&
         std::pow(highest + 1, instance.ship().stacks - 1) <= most_ways;
}

Sweep::Sweep(const Relaxation& problem, Supervisor& supervisor)
    : problem_(problem),
      supervisor_(supervisor),
      tail_(problem, problem.ports - 2),
      after_(problem.ports),
      needs_(&memory_) {}

double Sweep::step() {
  if (calls_.empty()) calls_.push_back({tail_.start(), allowed_});
  Call& call = calls_.back();
  if (port() == problem_.ports - 1) {
    lengthen_tail();
  } else if (!call.next.empty()) {
    Call next{std::move(call.next.back()), call.allowed - call.lifts};
    call.next.pop_back();
    if (known_to_need(next.arrived, port()) <= next.allowed) calls_.push_back(std::move(next));
  } else if (++call.lifts + after_[port()] <= call.allowed) {
    list_departures(call);
  } else {
    note_need(call.arrived, port() - 1, call.allowed + 1);
    calls_.pop_back();
    if (calls_.empty()) ++allowed_;
  }
  return static_cast<double>(sailings_.take_work() + ahead_.take_work()) / cells_a_unit +
         static_cast<double>(1 + std::exchange(keys_made_, 0)) / keys_a_unit;
}

void Sweep::lengthen_tail() {
  const bool laden = !problem_.instance.onboard().destinations.empty();
  done_ = tail_.first() == (laden ? Tail::arrival : 0);
  if (done_) return;
  after_[tail_.first()] = allowed_;
  tail_ = Tail(problem_, tail_.first() - 1);
  calls_.clear();
  forget_needs();
}

void Sweep::list_departures(Call& call) {
  const int left = call.allowed - call.lifts;
  int seen = 0;
  done_ = sailings_.for_each(tail_, call.arrived, port(), call.lifts,
                             [&](const Departure& departure, auto /*splits*/) {
                               if (!hopeless(departure, port(), left))
                                 call.next.push_back(departure);
                               return call.next.size() > most_departures ||
                                      (++seen % 256 == 0 && supervisor_.should_stop());
                             });
  std::ranges::reverse(call.next);
}

// By any later port, what is due until then must have been dug out. Every other container that this
// disturbs is lifted at least once, and the lifts after that port come on top.
bool Sweep::hopeless(const Departure& departure, int leg, int allowed) {
  if (leg + 2 >= problem_.ports) return false;
  ahead_.reset(tail_, departure, leg);
  for (int later = leg + 1, due = 0; later + 1 < problem_.ports; ++later) {
    const int added = ahead_.add_due(later);
    due += added;
    if (added > 0 && !ahead_.can_free_with(due + allowed - after_[later])) return true;
  }
  return false;
}

int Sweep::known_to_need(const Departure& departure, int leg) {
  const auto found = needs_->find(key_of(departure, leg));
  return found == needs_->end() ? 0 : found->second;
}

void Sweep::note_need(const Departure& departure, int leg, int lifts) {
  if (needs_->size() * (bytes_a_need + departure.size()) > most_needs_bytes) forget_needs();
  (*needs_)[key_of(departure, leg)] = lifts;
}

void Sweep::forget_needs() {
  needs_.reset();
  memory_.release();
  needs_.emplace(&memory_);
}

const std::pmr::string& Sweep::key_of(const Departure& departure, int leg) {
  std::array<std::string_view, Cuts::most_stacks> all;
  const std::span rows = std::span(all).first(tail_.stacks());
  for (int stack = 0; stack < tail_.stacks(); ++stack) rows[stack] = tail_.row(departure, stack);
  std::ranges::sort(rows);
  key_.assign(1, static_cast<char>(leg));
  for (const std::string_view row : rows) key_ += row;
  key_.append(departure, tail_.first_credit());
  ++keys_made_;
  return key_;
}

std::optional<Guide> Sweep::solution() {
  if (!done_ || port() < problem_.ports - 1) return std::nullopt;
  Guide guide{Guide::Kind::whole, BySegment<double>(problem_.ports)};
  std::vector<Profile> profiles(tail_.stacks(), Profile(problem_.ports));
  for (std::size_t index = 0; index < calls_.size(); ++index) {
    const int at = tail_.first() + 1 + static_cast<int>(index);
    const Departure* sailed = index + 1 < calls_.size() ? &calls_[index + 1].arrived : nullptr;
    sailings_.for_each(tail_, calls_[index].arrived, at, std::max(calls_[index].lifts, 0),
                       [&](const Departure& departure, std::span<const Split> splits) {
                         if (sailed != nullptr && departure != *sailed) return false;
                         // A first lift of cargo aboard is no split.
                         std::ranges::copy_if(splits, std::back_inserter(guide.splits),
                                              [](const Split& split) { return split.from >= 0; });
                         for (int stack = 0; stack < tail_.stacks(); ++stack)
                           profiles[stack][at] = static_cast<std::uint8_t>(sailings_.kept(stack));
                         return true;
                       });
  }
  for (int index = 0; const Relaxation::Block& block : problem_.blocks) {
    for (const int stack : block.stacks) {
      if (block.alike || stack == block.stacks.front()) guide.patterns.push_back({index, {}, 1});
      std::ranges::copy(profiles[stack], std::back_inserter(guide.patterns.back().profiles));
    }
    ++index;
  }
  return guide;
}

}  // namespace restow
