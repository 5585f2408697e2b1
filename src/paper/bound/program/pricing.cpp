#include "paper/bound/program/pricing.hpp"

#include <limits>

namespace restow {

void Pricing::reward(std::span<const Branch> branches, std::span<const double> prices) {
  rewards_.assign(branches.empty() ? 0 : problem_.instance.ship().tiers * ports_ * ports_, 0);
  for (std::size_t index = 0; index < branches.size(); ++index) {
    const auto [tier, first, last] = branches[index].window;
    for (int from = 0; from < first; ++from) {
      for (int to = last + 1; to < ports_; ++to)
        rewards_[(tier * ports_ + from) * ports_ + to] += branches[index].sign * prices[index];
    }
  }
}

void Pricing::solve(const BySegment<double>& prices, int ceiling) {
  prices_ = &prices;
  ceiling_ = ceiling;
  work_ += ceiling * ports_ * ports_ * (ports_ / 6.0 + 1);
  table_.assign(static_cast<std::size_t>(ceiling + 1) * ports_ * ports_, 0);
  cuts_.assign(table_.size(), 0);
  for (int tier = ceiling - 1; tier >= 0; --tier) {
    for (int from = ports_ - 2; from >= 0; --from) {
      double* values = &table_[(static_cast<std::size_t>(tier) * ports_ + from) * ports_];
      const int last = reach(tier, from);
      if (last == from) std::copy_n(best(tier, from + 1), ports_, values);
      for (int cut = from + 1; cut <= last; ++cut) {
        const double first = worth(tier, from, cut) + best(tier + 1, from)[cut];
        const double* rest = best(tier, cut);
        for (int to = cut; to < ports_; ++to) values[to] = std::max(values[to], first + rest[to]);
      }
    }
  }
}

// Each container aboard comes off no later than the one under it. Between those two ports its level
// and those above are free for other cargo.
void Pricing::plan_unloading(int stack) {
  const std::span<const Port> aboard = problem_.aboard[stack];
  const int floor = problem_.instance.floor(stack);
  const auto height = static_cast<int>(aboard.size());
  unloading_.resize(static_cast<std::size_t>(height + 1) * ports_);
  for (int port = 0; port < ports_; ++port)
    unloading_[height * ports_ + port] = {best(floor + height, 0)[port], 0};
  for (int level = height - 1; level >= 0; --level) {
    const int destination = aboard[level];
    const int latest = std::min(destination, reach(floor + level, 0));
    const int last_port = level == 0 ? ports_ - 1 : aboard[level - 1];
    Unloading* here = &unloading_[level * ports_];
    std::fill_n(here, ports_, Unloading{-std::numeric_limits<double>::infinity(), 0});
    for (int off = 0; off <= latest; ++off) {
      const double lift = off < destination ? 1 + (*prices_)(off, destination) : 0;
      const double before = here[ports_ + off].value - lift + reward_for(floor + level, 0, off);
      const double* after = best(floor + level, off);
      for (int port = off; port <= last_port; ++port) {
        if (before + after[port] >= here[port].value) here[port] = {before + after[port], off};
      }
    }
  }
}

double Pricing::add_best_profile(int stack, Profile& profiles) {
  plan_unloading(stack);
  work_ +=
      static_cast<double>(problem_.aboard[stack].size() + problem_.ports) * ports_ * ports_ / 4;
  profiles.resize(profiles.size() + ports_, UINT8_MAX);
  const std::span<std::uint8_t> profile = std::span(profiles).last(ports_);
  const int floor = problem_.instance.floor(stack);
  int port = ports_ - 1;
  profile[port] = 0;
  for (int level = 0; port > 0; ++level) {
    const int off = unloading_[level * ports_ + port].off;
    if (off < port) profile[off] = static_cast<std::uint8_t>(level);
    trace(floor + level, floor, off, port, profile);
    port = off;
  }
  return unloading_[ports_ - 1].value;
}

int Pricing::best_cut(int tier, int from, int to) {
  Port& chosen = cuts_[best(tier, from) - table_.data() + to];
  if (chosen != 0) return chosen;
  chosen = static_cast<Port>(from + 1);
  double most = -1;
  for (int cut = from + 1; cut <= std::min(to, reach(tier, from)); ++cut) {
    const double value = worth(tier, from, cut) + best(tier + 1, from)[cut] + best(tier, cut)[to];
    if (value < most) continue;
    most = value;
    chosen = static_cast<Port>(cut);
  }
  return chosen;
}

void Pricing::trace(int tier, int floor, int from, int to, std::span<std::uint8_t> profile) {
  while (to - from >= 2) {
    const int cut = best_cut(tier, from, to);
    if (cut < to) {
      profile[cut] = static_cast<std::uint8_t>(tier - floor);
      trace(tier, floor, cut, to, profile);
    }
    to = cut;
    ++tier;
  }
}

}  // namespace restow
