#include "vessel/construct/rules/precedence.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace restow::vessel {
namespace {

/// By each byte in which they differ. Comparisons would be slower, as the processor cannot foresee
/// them.
void radix_sort(std::vector<std::uint64_t>& keys) {
  constexpr std::size_t few = 100;
  if (keys.size() < few) {
    std::ranges::sort(keys);
    return;
  }
  std::uint64_t differing = 0;
  for (const std::uint64_t key : keys) differing |= key ^ keys.front();
  std::vector<std::uint64_t> sorted(keys.size());
  for (int shift = 0; shift < 64; shift += 8) {
    if ((differing >> shift & 255) == 0) continue;
    std::array<std::uint32_t, 256> next{};
    for (const std::uint64_t key : keys) ++next[key >> shift & 255];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
    for (const std::uint64_t key : keys) sorted[next[key >> shift & 255]++] = key;
    keys.swap(sorted);
  }
}

}  // namespace

std::vector<Container> in_turn(const Instance& instance, int port,
                               std::span<const Container> cargo) {
  std::vector<std::uint64_t> turns(cargo.size());
  std::ranges::transform(cargo, turns.begin(),
                         [&](Container it) { return turn_of(instance.gist(it), port); });
  radix_sort(turns);
  std::vector<Container> sorted(cargo.size());
  std::ranges::transform(turns, sorted.begin(), [](std::uint64_t turn) {
    return static_cast<Container>(turn % (1 << container_bits));
  });
  return sorted;
}

std::vector<Container> free_cargo(const PortCall& call) {
  std::vector<Container> cargo;
  for (const Container container : call.quayside().cargo()) {
    if (call.wants(container) && !call.is_locked(call.instance().gist(container)))
      cargo.push_back(container);
  }
  return in_turn(call.instance(), call.port(), cargo);
}

Precedence::Precedence(const Instance& instance) : ranks_(instance.containers()) {
  for (int port = 0; port < instance.ports(); ++port) {
    int rank = 0;
    for (const Container container :
         ports_.emplace_back(in_turn(instance, port, instance.cargo(port))))
      ranks_[container] = rank++;
  }
}

}  // namespace restow::vessel
