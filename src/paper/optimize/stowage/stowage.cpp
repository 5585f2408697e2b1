#include "paper/optimize/stowage/stowage.hpp"

#include <cassert>

#include "paper/model/stays.hpp"

namespace restow {
namespace {

/// The destinations of the containers that ride each segment.
BySegment<std::vector<Port>> riders_of(const ShipSpace& space, const Layout& layout,
                                       Random& random) {
  const int ports = space.ports();
  BySegment<std::vector<Port>> riders(ports);
  for_each_segment(ports, [&](int from, int to) {
    riders(from, to).assign(space.demand()(from, to), static_cast<Port>(to));
  });
  for (int stack = 0; stack < space.stacks(); ++stack) {
    for_each_early_lift(
        layout.profile(stack), space.aboard(stack),
        [&](int port, Port destination) { riders(port, destination).push_back(destination); });
  }
  // Longest first, so that each split finds the riders that longer ones hand down to it.
  std::vector<Split> splits = layout.splits;
  std::ranges::stable_sort(splits, {}, [](const Split& split) { return split.from - split.to; });
  for (const auto& [from, at, to, count] : splits) {
    std::vector<Port>& whole = riders(from, to);
    for (int done = 0; done < count && !whole.empty(); ++done) {
      riders(from, at).push_back(whole.back());
      riders(at, to).push_back(whole.back());
      whole.pop_back();
    }
  }
  for_each_segment(ports, [&](int from, int to) {
    std::vector<Port>& all = riders(from, to);
    if (all.size() > 1 && random.below(2) == 0) std::ranges::reverse(all);
  });
  return riders;
}

}  // namespace

Stowage::Stowage(const ShipSpace& space, const Layout& layout, Random& random)
    : space_(&space), stride_(space.ports() + 1), cells_(stride_ * space.shelves(), no_cell) {
  BySegment<std::vector<Port>> riders = riders_of(space, layout, random);
  struct Offer {
    int level;
    int from;
    int to;
    int count;
  };
  std::vector<Offer> offers;
  std::vector<int> heights;
  for (int stack = 0; stack < space.stacks(); ++stack) {
    heights.assign(space.ports(), 0);
    const auto stow = [&](int from, int to, Port destination) {
      for (int leg = from; leg < to; ++leg)
        cell(space.first_shelf(stack) + heights[leg + 1]++, leg) = destination;
    };
    for (int level = 0; level < std::ssize(space.aboard(stack)); ++level) {
      stow(-1, next_cut(layout.profile(stack), level, 0), space.aboard(stack)[level]);
    }

    // A segment that nobody rides is left out, and those on it sink.
    offers.clear();
    const auto capacity = [&](int leg) { return space.capacity(stack, leg); };
    for_each_offer(layout.profile(stack), capacity, [&](int from, int to, int level, int count) {
      offers.push_back({level, from, to, count});
    });
    std::ranges::stable_sort(offers, {}, &Offer::level);
    for (const auto& [level, from, to, count] : offers) {
      std::vector<Port>& waiting = riders(from, to);
      for (int done = 0; done < count && !waiting.empty(); ++done) {
        stow(from, to, waiting.back());
        waiting.pop_back();
      }
    }
    for (int leg = 0; leg + 1 < space.ports(); ++leg) {
      while (heights[leg + 1] < capacity(leg)) stow(leg, leg + 1, static_cast<Port>(leg + 1));
    }
  }
  for_each_segment(space.ports(), [&]([[maybe_unused]] int from, [[maybe_unused]] int to) {
    assert(riders(from, to).empty());
  });
}

Stowage::Stowage(const ShipSpace& space, const Plan& plan)
    : space_(&space), stride_(space.ports() + 1), cells_(stride_ * space.shelves(), no_cell) {
  const Instance& instance = space.instance();
  for (int stack = 0; stack < space.stacks(); ++stack) {
    for (int leg = 0; leg < instance.legs(); ++leg) {
      for (int level = 0; level < space.capacity(stack, leg); ++level)
        cell(space.first_shelf(stack) + level, leg) = static_cast<Port>(leg + 1);
    }
  }
  for_each_stay(instance, plan, [&](const Stay& stay) {
    const auto [stack, tier] = stay.slot;
    const int shelf = space.first_shelf(stack) + tier - instance.floor(stack);
    for (int leg = stay.from; leg < stay.to; ++leg)
      cell(shelf, leg) = instance.destinations()[stay.container];
  });
}

std::vector<std::uint8_t> Stowage::kept_in(int port) const {
  std::vector<std::uint8_t> kept(space_->stacks());
  for (int stack = 0; stack < space_->stacks(); ++stack) {
    const int bottom = space_->first_shelf(stack);
    const int top = bottom + space_->headroom(stack, port);
    int shelf = bottom;
    while (shelf < top && cell(shelf, port - 1) == cell(shelf, port)) ++shelf;
    kept[stack] = static_cast<std::uint8_t>(shelf - bottom);
  }
  return kept;
}

std::int64_t Stowage::count_lifts() const {
  std::int64_t lifts = 0;
  for (int port = 0; port < space_->ports(); ++port) {
    const std::vector<std::uint8_t> kept = kept_in(port);
    for (int stack = 0; stack < space_->stacks(); ++stack) {
      for (int level = kept[stack]; level < space_->capacity(stack, port - 1); ++level) {
        lifts += cell(space_->first_shelf(stack) + level, port - 1) > port ? 1 : 0;
      }
    }
  }
  return lifts;
}

}  // namespace restow
