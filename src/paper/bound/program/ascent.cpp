#include "paper/bound/program/ascent.hpp"

#include <algorithm>
#include <cmath>

#include "paper/bound/program/cheapest_split.hpp"

namespace restow {
namespace {

constexpr int all_steps = 300;
// In lifts. From about 0.4 on, the prices run away.
constexpr double first_length = 0.2;
constexpr double last_length = 0.002;
// The weights of the past in the mean and in the mean square.
constexpr double memory = 0.65;
constexpr double long_memory = 0.97;

}  // namespace

int Ascent::steps_left() const {
  return all_steps - steps_;
}

void Ascent::step(const BySegment<double>& shortfall) {
  const double length = first_length * std::pow(last_length / first_length,
                                                static_cast<double>(steps_++) / all_steps);
  // A segment that is as dear as a route with a lift hands its mean shortfall down to that route.
  BySegment<double> handed(ports_);
  BySegment<double> rise(ports_);
  splits_.clear();
  for (int legs = ports_ - 1; legs > 0; --legs) {
    for (int from = 0, to = legs; to < ports_; ++from, ++to) {
      mean_(from, to) += (1 - memory) * (shortfall(from, to) - mean_(from, to));
      const double own = shortfall(from, to) + handed(from, to);
      const double lacking = mean_(from, to) + handed(from, to);
      square_(from, to) +=
          std::max(1 - long_memory, 1.0 / steps_) * (own * own - square_(from, to));
      rise(from, to) = length * lacking / std::sqrt(square_(from, to) + 1);
      const auto [at, cost] = cheapest_split(prices_, from, to);
      if (lacking <= 0 || prices_(from, to) + rise(from, to) < cost) continue;
      if (lacking >= 1) splits_.push_back({from, at, to, static_cast<int>(lacking)});
      handed(from, at) += lacking;
      handed(at, to) += lacking;
      rise(from, to) = 1;  // to follow that route up
    }
  }
  for_each_segment(ports_, [&](int from, int to) {
    prices_(from, to) = std::clamp(prices_(from, to) + rise(from, to), 0.0,
                                   cheapest_split(prices_, from, to).second);
  });
}

}  // namespace restow
