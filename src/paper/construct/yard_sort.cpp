#include "paper/construct/yard_sort.hpp"

namespace restow {

std::vector<int> burst_tops(const Yard& yard) {
  const Port* const destinations = yard.cargo.destinations.data();
  const auto count = static_cast<int>(yard.cargo.destinations.size());

  // Element i + 1 is past any port where container i is the top of a stack, and 0 elsewhere.
  constexpr Port past_any_port = 63;
  std::vector<Port> resets(count + 1, yard.loose() ? past_any_port : 0);
  Port* const reset = resets.data();
  int stacked = 0;
  for (const int size : yard.cargo.stack_sizes) reset[stacked += size] = past_any_port;

  std::vector<int> tops(count + 1);
  int* next = tops.data();
  int nearest = 0;  // at or above the container in hand
  for (int index = count - 1; index >= 0; --index) {
    const int destination = destinations[index];
    nearest |= reset[index + 1];
    *next = index;
    next += static_cast<unsigned>(destination - nearest) >> 31;  // 1 if nearer, without a branch
    nearest = std::min(nearest, destination);
  }
  *next = -1;
  tops.resize(next + 1 - tops.data());
  return tops;
}

}  // namespace restow
