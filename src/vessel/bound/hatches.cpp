#include "vessel/bound/hatches.hpp"

#include <algorithm>
#include <tuple>

#include "vessel/bound/deadlines.hpp"
#include "vessel/model/load.hpp"

namespace restow::vessel {
namespace {

int height_of(const Box& box) {
  return box.height >= high_cube_height ? 1 : 0;
}

/// The fullest mixes of low and high containers. Any other is worth no more than one of them.
std::vector<std::array<int, 2>> fills_of(int tiers, Millimetres room,
                                         const std::array<Millimetres, 2>& heights) {
  std::vector<std::array<int, 2>> fills;
  if (tiers <= 0 || room <= 0) return fills;
  int counted = 0;
  for (int high = std::min(tiers, room / heights[1]); high >= 0; --high) {
    const int low = std::min(tiers - high, (room - high * heights[1]) / heights[0]);
    if (low + high > counted || (high == 0 && low > 0)) fills.push_back({low, high});
    counted = std::max(counted, low + high);
  }
  return fills;
}

}  // namespace

Hatches::Hatches(const Instance& instance, int leg)
    : leg_(leg),
      ports_(instance.ports()),
      cargo_(4 * static_cast<std::size_t>(ports_ - leg - 1)),
      hatches_(instance.covers() + 1),
      offers_(static_cast<std::size_t>(ports_) * (ports_ + 1)) {
  const std::vector<Port> deadline = deadlines(instance);
  for (Container container = 0; container < instance.containers(); ++container) {
    const Box& box = instance.box(container);
    if (box.origin == aboard && (box.destination > leg || deadline[container] < box.destination))
      ++lifts_to_clear_;
    if (box.origin > leg || box.destination <= leg) continue;
    ++cargo_[sort_of(box)];
    heights_[height_of(box)] = std::min(heights_[height_of(box)], box.height);
  }
  std::vector<std::array<std::vector<Container>, 2>> piles(instance.stacks());
  for (const Container container : instance.cargo(aboard)) {
    for (const int column : columns_of(instance.box(container).half))
      piles[instance.box(container).place.stack][column].push_back(container);
  }
  // A stack with several covers answers to only one.
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    const auto above = instance.covers_above(stack);
    const auto below = instance.covers_below(stack);
    auto& beneath = below.empty() ? hatches_.back() : hatches_[below.front()];
    std::vector<Lane>& lanes = above.empty() ? beneath.deck : hatches_[above.front()].hold;
    for (int column = 0; column < 2; ++column) {
      if (column < instance.stack(stack).halves || !piles[stack][column].empty())
        lanes.push_back(lane_of(instance, instance.stack(stack), piles[stack][column], deadline));
    }
  }
}

int Hatches::sort_of(const Box& box) const {
  return 4 * (box.destination - leg_ - 1) + 2 * (box.length / 40) + height_of(box);
}

Hatches::Lane Hatches::lane_of(const Instance& instance, const Stack& stack,
                               std::span<const Container> pile,
                               std::span<const Port> deadlines) const {
  Lane lane;
  Room room{ports_, {stack.takes_20, stack.takes_40}};
  Millimetres height = stack.max_height;
  for (std::size_t tier = 0;; ++tier) {
    room.fills = fills_of(stack.tiers - static_cast<int>(tier), height, heights_);
    lane.rooms.push_back(room);
    lane.keepable = tier == pile.size();
    if (lane.keepable || deadlines[pile[tier]] <= leg_) return lane;
    const Box& box = instance.box(pile[tier]);
    lane.arrival.push_back(
        {sort_of(box), 20.0 / box.length, deadlines[pile[tier]] < box.destination ? 0 : -1});
    room.deadline = std::min<int>(room.deadline, deadlines[pile[tier]]);
    room.takes[0] = room.takes[0] && box.length == 20;
    height -= box.height;
  }
}

void Hatches::set_prices(std::span<const double> prices) {
  for (int deadline = leg_ + 1; deadline <= ports_; ++deadline) {
    std::array<Offer, 4> best{};
    for (int first = ports_ - 1; first > leg_; --first) {
      for (int kind = 0; kind < 4; ++kind) {
        const Cell cell{4 * (first - leg_ - 1) + kind, kind < 2 ? 1 : 0.5,
                        first > deadline ? 1 : 0};
        const double worth = cell.share * (prices[cell.sort] - cell.lifts);
        if (worth > best[kind].worth) best[kind] = {cell, worth};
      }
      offers_[first * (ports_ + 1) + deadline] = best;
    }
  }
  for (Hatch& hatch : hatches_) {
    for (std::vector<Lane>* lanes : {&hatch.hold, &hatch.deck}) {
      for (Lane& lane : *lanes) {
        lane.worths.assign(1, 0);
        for (const Cell& it : lane.arrival)
          lane.worths.push_back(lane.worths.back() + it.share * (prices[it.sort] - it.lifts));
      }
    }
  }
}

const Hatches::Offer& Hatches::offer(const Room& room, const Terms& terms, int high) const {
  static constexpr Offer nothing{{0, 0, 0}, 0};
  const auto& best = offers_[terms.first * (ports_ + 1) + std::min(terms.deadline, room.deadline)];
  const Offer& twenty = room.takes[0] ? best[high] : nothing;
  const Offer& forty = room.takes[1] ? best[2 + high] : nothing;
  return twenty.worth > forty.worth ? twenty : forty;
}

double Hatches::stow(const Lane& lane, const Terms& terms, Stowing* stowing) const {
  double most = -1;
  std::size_t kept = 0;
  std::array<int, 2> fill{};
  for (std::size_t count = terms.least_kept;
       count <= terms.most_kept && lane.rooms[count].deadline >= terms.first; ++count) {
    const Room& room = lane.rooms[count];
    const auto weigh = [&](double worth, const std::array<int, 2>& counts) {
      if (worth > most) std::tie(most, kept, fill) = std::tie(worth, count, counts);
    };
    weigh(lane.worths[count], {});
    if (!terms.fills) continue;
    const double low = offer(room, terms, 0).worth;
    const double high = offer(room, terms, 1).worth;
    for (const std::array<int, 2>& it : room.fills)
      weigh(lane.worths[count] + it[0] * low + it[1] * high, it);
  }
  if (stowing == nullptr) return most;
  const auto add = [stowing](const Cell& cell, int count) {
    stowing->cargo[cell.sort] += count * cell.share;
    stowing->lifts += count * cell.share * cell.lifts;
  };
  for (const Cell& cell : std::span(lane.arrival).first(kept)) add(cell, 1);
  for (int high = 0; high < 2; ++high) add(offer(lane.rooms[kept], terms, high).cell, fill[high]);
  return most;
}

double Hatches::stow(const Hatch& hatch, CoverUse use, Stowing* stowing) const {
  double worth = 0;
  for (const Lane& lane : hatch.hold) {
    const std::size_t all = lane.arrival.size();
    worth += stow(lane, {use.next, ports_, use.opened ? 0 : all, all, use.opened}, stowing);
  }
  for (const Lane& lane : hatch.deck)
    worth += stow(lane, {leg_ + 1, use.next, 0, use.opened ? 0 : lane.arrival.size()}, stowing);
  return worth;
}

Hatches::CoverUse Hatches::best_use(const Hatch& hatch) const {
  CoverUse best;
  double most = -1;
  const auto weigh = [&](CoverUse use) {
    const double worth = stow(hatch, use, nullptr);
    if (worth > most) std::tie(most, best) = std::tie(worth, use);
  };
  if (std::ranges::all_of(hatch.hold, &Lane::keepable)) {
    int next = ports_ - 1;
    for (const Lane& lane : hatch.hold) next = std::min(next, lane.rooms.back().deadline);
    weigh({false, next});
  }
  for (int next = ports_ - 1; next > leg_ && !hatch.hold.empty(); --next) weigh({true, next});
  return best;
}

std::vector<Hatches::Stowing> Hatches::best_at(std::span<const double> prices) {
  set_prices(prices);
  std::vector<Stowing> stowings(hatches_.size(), {0, std::vector<double>(cargo_.size())});
  for (std::size_t at = 0; at < hatches_.size(); ++at)
    stow(hatches_[at], best_use(hatches_[at]), &stowings[at]);
  return stowings;
}

}  // namespace restow::vessel
