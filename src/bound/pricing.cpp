#include "bound/pricing.hpp"

namespace restow {

int Pricing::reach(int tier, int from) const {
  int port = from;
  while (tier < ceiling_ && port < ports_ - 1 && tier < problem_.height_limits[port]) ++port;
  return port;
}

void Pricing::solve(const BySegment<double>& prices, int ceiling) {
  prices_ = &prices;
  ceiling_ = ceiling;
  table_.assign(static_cast<std::size_t>(ceiling + 1) * ports_ * ports_, 0);
  for (int tier = ceiling - 1; tier >= 0; --tier) {
    for (int from = ports_ - 2; from >= 0; --from) {
      double* values = &table_[(static_cast<std::size_t>(tier) * ports_ + from) * ports_];
      const int last = reach(tier, from);
      if (last == from) std::copy_n(best(tier, from + 1), ports_, values);
      for (int cut = from + 1; cut <= last; ++cut) {
        const double first = prices(from, cut) + best(tier + 1, from)[cut];
        const double* rest = best(tier, cut);
        for (int to = cut; to < ports_; ++to) values[to] = std::max(values[to], first + rest[to]);
      }
    }
  }
}

Profile Pricing::profile(int floor) const {
  Profile profile(ports_, UINT8_MAX);
  profile.front() = profile.back() = 0;
  trace(floor, floor, 0, ports_ - 1, profile);
  return profile;
}

void Pricing::trace(int tier, int floor, int from, int to, Profile& profile) const {
  if (to - from < 2) return;
  while (from < to) {
    int chosen = from + 1;
    double most = -1;
    for (int cut = from + 1; cut <= std::min(to, reach(tier, from)); ++cut) {
      const double value = (*prices_)(from, cut) + best(tier + 1, from)[cut] + best(tier, cut)[to];
      if (value < most) continue;
      most = value;
      chosen = cut;
    }
    if (chosen < to) profile[chosen] = static_cast<std::uint8_t>(tier - floor);
    trace(tier + 1, floor, from, chosen, profile);
    from = chosen;
  }
}

}  // namespace restow
