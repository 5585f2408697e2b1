#include "support/random_voyage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "restow/random.hpp"

namespace restow::test {
namespace {

class VoyageMaker {
 public:
  VoyageMaker(const VoyageSize& size, std::uint64_t seed)
      : size_(size), random_(seed), due_(size.ports) {}

  Voyage make() {
    Voyage voyage{.name = "random", .ports = size_.ports, .ship = ship()};
    if (one_in(3)) {
      for (int port = 0; port < size_.ports; ++port)
        voyage.port_names.push_back(fmt::format("São {}", port % 7));
    }
    std::vector<int> room(size_.stacks, size_.tiers);
    for (int stack = 0; stack < size_.stacks; ++stack) {
      if (!voyage.ship.floor.empty())
        room[stack] = voyage.ship.ceiling[stack] - voyage.ship.floor[stack];
      free_ += room[stack];
    }
    if (one_in(3)) {
      for (const int most : room) add_stack(voyage.onboard, random_.below(most + 1), -1);
      maybe_name(voyage.onboard);
    }
    for (int port = 0; port < size_.ports - 1; ++port) {
      free_ += due_[port];
      voyage.yards.push_back(yard(port));
    }
    return voyage;
  }

 private:
  bool one_in(int cases) { return random_.below(cases) == 0; }

  Ship ship() {
    Ship ship{size_.stacks, size_.tiers, one_in(4) ? HeightLimit::none : HeightLimit::level};
    ship.rows = random_.below(4);
    if (!one_in(3)) return ship;
    for (int stack = 0; stack < size_.stacks; ++stack) {
      ship.floor.push_back(random_.below(size_.tiers / 2 + 1));
      ship.ceiling.push_back(size_.tiers - random_.below(size_.tiers / 2 + 1));
    }
    return ship;
  }

  void add_stack(Cargo& cargo, int size, int origin) {
    cargo.stack_sizes.push_back(std::min(size, free_));
    for (int placed = 0; placed < cargo.stack_sizes.back(); ++placed, --free_) {
      cargo.destinations.push_back(
          static_cast<Port>(origin + 1 + random_.below(size_.ports - 1 - origin)));
      ++due_[cargo.destinations.back()];
    }
  }

  Yard yard(int port) {
    Yard yard{.tiers = size_.yard_tiers};
    const int stacks = one_in(10) ? 0 : size_.yard_stacks;
    for (int stack = 0; stack < stacks; ++stack) {
      add_stack(yard.cargo, std::max(random_.below(yard.tiers + 1), random_.below(yard.tiers + 1)),
                port);
    }
    if (one_in(5)) yard = {.cargo = {.destinations = yard.cargo.destinations}};
    maybe_name(yard.cargo);
    return yard;
  }

  void maybe_name(Cargo& cargo) {
    constexpr std::array forms{"00{}",     "é{}",   "={}",     "'-{}", "a,b;{}",
                               " \"{}\" ", "x\n{}", "\x1b[{}", "\\{}"};
    if (!one_in(3)) return;
    while (cargo.ids.size() < cargo.destinations.size()) {
      const char* form = forms.at(random_.below(forms.size()));
      cargo.ids.push_back(one_in(9) ? "" : fmt::format(fmt::runtime(form), ++named_));
    }
  }

  VoyageSize size_;
  Random random_;
  std::vector<int> due_;
  int free_ = 0;
  int named_ = 0;
};

}  // namespace

Voyage random_voyage(const VoyageSize& size, std::uint64_t seed) {
  return VoyageMaker(size, seed).make();
}

}  // namespace restow::test
