#include "paper/optimize/stowage/yard_annealer.hpp"

#include <array>
#include <tuple>

namespace restow {
namespace {

constexpr int sequencing_attempts = 3;  // with fewer, bad luck rejects too many good moves

/// Ends an iteration early where yards are large, so that it stays short.
constexpr std::int64_t most_sequenced = 50'000;

}  // namespace

YardAnnealer::YardAnnealer(Stowage start, Random random)
    : space_(&start.space()),
      stowage_(std::move(start)),
      random_(random),
      port_costs_(space_->ports()),
      seeds_(space_->ports()),
      lifts_(stowage_.count_lifts()) {
  for (int stack = 0; stack < space_->stacks(); ++stack) {
    for (int shelf = space_->first_shelf(stack); shelf < space_->first_shelf(stack + 1); ++shelf) {
      Shelf& entry = shelves_.emplace_back(Shelf{stack});
      for (int port = 0; port < space_->ports(); ++port) {
        if (stowage_.cell(shelf, port) != Stowage::no_cell) entry.legs |= only(port);
        if (stowage_.cell(shelf, port) != stowage_.cell(shelf, port - 1))
          entry.changes |= only(port);
      }
    }
  }
  for (int port = 0; port < space_->ports(); ++port) {
    kept_.push_back(stowage_.kept_in(port));
    if (port + 2 >= space_->ports() || space_->instance().yard(port).loose()) continue;
    stacked_yards_ |= only(port);
    port_costs_[port] = sequencer_.cost(stowage_, port, kept_[port], seeds_[port]);
    yard_cost_ += port_costs_[port];
  }
}

void YardAnnealer::advance(float temperature, std::int64_t to_beat) {
  if (shelves_.empty()) return;
  sequenced_ = 0;
  for (int step = 0; step < steps_an_iteration && sequenced_ < most_sequenced; ++step) {
    const std::optional<Swap> swap = propose();
    if (!swap) continue;
    try_swap(*swap, static_cast<int>(temperature * metropolis_.allowance(random_.next(), random_)));
    if (lifts_ + yard_cost_ >= to_beat) continue;
    to_beat = lifts_ + yard_cost_;
    find_ = {stowage_, seeds_};
  }
}

std::optional<YardAnnealer::Swap> YardAnnealer::propose() {
  const int first = random_.below(space_->shelves());
  const int second = random_.below(space_->shelves());
  const int leg = random_.below(space_->ports() - 1);
  const PortSet shared_legs = shelves_[first].legs & shelves_[second].legs;
  if (first == second || (shared_legs & only(leg)) == 0) return std::nullopt;

  // One time in four a swap may also end where it makes a new lift, or runs past an end it could
  // have.
  const std::uint64_t chance = random_.next();
  PortSet ends = shelves_[first].changes & shelves_[second].changes;
  if (chance % 4 == 0) ends |= only(leg + ((chance & 4) != 0 ? 1 : 0));
  if ((chance >> 8) % 4 == 0) ends &= chance >> 10 << 1 | 1;
  ends |= only(0) | only(space_->ports() - 1);
  const int from = last_of(ends & between(0, leg + 1));
  const int to = first_of(ends & ~between(0, leg + 1));
  if ((between(from, to) & ~shared_legs) != 0) return std::nullopt;

  const PortSet within = between(from + 1, to);
  const bool both_plain = ((shelves_[first].changes | shelves_[second].changes) & within) == 0;
  if (both_plain && stowage_.cell(first, leg) == stowage_.cell(second, leg)) return std::nullopt;
  return Swap{first, second, from, to};
}

PortSet YardAnnealer::changes_after(int shelf, int other, const Swap& swap) const {
  PortSet changes = (shelves_[shelf].changes & ~between(swap.from, swap.to + 1)) |
                    (shelves_[other].changes & between(swap.from + 1, swap.to));
  if (stowage_.cell(shelf, swap.from - 1) != stowage_.cell(other, swap.from))
    changes |= only(swap.from);
  if (stowage_.cell(other, swap.to - 1) != stowage_.cell(shelf, swap.to)) changes |= only(swap.to);
  return changes;
}

/// Brings the shelf's stack up to date in `ports`. Every cell fewer that it keeps is one more lift,
/// since the number of discharges is fixed.
int YardAnnealer::update_kept(int shelf, PortSet ports) {
  const int stack = shelves_[shelf].stack;
  const int bottom = space_->first_shelf(stack);
  int more_lifts = 0;
  for (; ports != 0; ports &= ports - 1) {
    const int port = first_of(ports);
    std::uint8_t& kept = kept_[port][stack];
    if (shelf - bottom > kept) continue;
    const int headroom = space_->headroom(stack, port);
    int level = shelf - bottom;
    while (level < headroom && (shelves_[bottom + level].changes & only(port)) == 0) ++level;
    if (level == kept) continue;
    more_lifts += kept - level;
    undo_.push_back({port, stack, std::exchange(kept, static_cast<std::uint8_t>(level))});
  }
  return more_lifts;
}

void YardAnnealer::swap_cells(const Swap& swap) {
  for (int leg = swap.from; leg < swap.to; ++leg) {
    std::swap(stowage_.cell(swap.first, leg), stowage_.cell(swap.second, leg));
  }
}

void YardAnnealer::try_swap(const Swap& swap, int allowance) {
  const auto [low, high] = std::minmax(swap.first, swap.second);
  const PortSet low_after = changes_after(low, high, swap);
  const PortSet high_after = changes_after(high, low, swap);
  const PortSet low_before = std::exchange(shelves_[low].changes, low_after);
  const PortSet high_before = std::exchange(shelves_[high].changes, high_after);
  undo_.clear();
  int more_lifts = update_kept(low, low_before ^ low_after);
  more_lifts += update_kept(high, high_before ^ high_after);

  if (more_lifts <= allowance + yard_cost_) {
    // The yards that must deliver something else: where a swapped cell is loaded, or more or fewer
    // are.
    PortSet touched = 0;
    for (const KeptChange& change : undo_) touched |= only(change.port);
    const auto loaded_in = [&](int shelf, int port) {
      return shelf - space_->first_shelf(shelves_[shelf].stack) >=
             kept_[port][shelves_[shelf].stack];
    };
    for (int port = swap.from; port < swap.to; ++port) {
      const bool differ = stowage_.cell(low, port) != stowage_.cell(high, port);
      if (differ && (loaded_in(low, port) || loaded_in(high, port))) touched |= only(port);
    }
    swap_cells(swap);
    if (resequence(touched & stacked_yards_, allowance - more_lifts)) {
      lifts_ += more_lifts;
      return;
    }
    swap_cells(swap);
  }
  shelves_[low].changes = low_before;
  shelves_[high].changes = high_before;
  for (; !undo_.empty(); undo_.pop_back())
    kept_[undo_.back().port][undo_.back().stack] = undo_.back().before;
}

/// Sequences the yards of `ports` anew, and keeps the result if it costs at most `allowance` more.
bool YardAnnealer::resequence(PortSet ports, int allowance) {
  int budget = allowance;
  for (PortSet left = ports; left != 0; left &= left - 1) budget += port_costs_[first_of(left)];
  if (budget < 0) return false;
  std::array<std::pair<int, std::uint64_t>, limits::ports> results{};
  // Ports that cost something go first: they are where a move that adds lifts must pay off.
  for (const bool costly : {true, false}) {
    for (PortSet left = ports; left != 0; left &= left - 1) {
      const int port = first_of(left);
      if ((port_costs_[port] > 0) != costly) continue;
      auto& [least, best_seed] = results[port];
      least = budget + 1;
      for (int attempt = 0;
           attempt < sequencing_attempts && least > std::min(budget, port_costs_[port]);
           ++attempt) {
        sequenced_ +=
            space_->stacks() + std::ssize(space_->instance().yard(port).cargo.destinations);
        const std::uint64_t seed = random_.next();
        const int cost = sequencer_.cost(stowage_, port, kept_[port], seed, least - 1);
        if (cost < least) results[port] = {cost, seed};
      }
      budget -= least;
      if (budget < 0) return false;
    }
  }
  for (; ports != 0; ports &= ports - 1) {
    const int port = first_of(ports);
    yard_cost_ += results[port].first - port_costs_[port];
    std::tie(port_costs_[port], seeds_[port]) = results[port];
  }
  return true;
}

}  // namespace restow
