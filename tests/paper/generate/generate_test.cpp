#include "restow/generate.hpp"

#include <algorithm>

#include "testing.hpp"

namespace restow::test {
namespace {

double fill_of(const Yard& yard) {
  return static_cast<double>(yard.cargo.destinations.size()) /
         static_cast<double>(yard.tiers * yard.cargo.stack_sizes.size());
}

TEST_CASE("even yards are 65 to 85 per cent full with or without an exact count") {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const Instance counted =
        generate({.ports = 9, .containers = 6601, .yard_stacks = 100, .seed = seed});
    CHECK(counted.containers() == 6601);
    for (const Instance& instance :
         {counted, generate({.ports = 9, .yard_stacks = 3, .yard_tiers = 4, .seed = seed})}) {
      for (const Yard& yard : instance.voyage().yards)
        CHECK(std::abs(fill_of(yard) - 0.75) < 0.1001);
    }
  }
}

TEST_CASE("every count can be had exactly") {
  for (int count = 0; count < 200; ++count) {
    CHECK(generate({.ports = 7, .containers = count}).containers() == count);
    CHECK(generate({.ports = 7, .containers = count, .uneven_yards = true}).containers() == count);
  }
}

TEST_CASE("uneven yards hold 0.3 to 1.7 times the mean and are 75 per cent full") {
  const Instance instance = generate({.ports = 41, .containers = 40'000, .uneven_yards = true});
  std::vector<std::size_t> counts;
  for (const Yard& yard : instance.voyage().yards) {
    counts.push_back(yard.cargo.destinations.size());
    CHECK(std::abs(fill_of(yard) - 0.75) < 0.01);
  }
  const auto [least, most] = std::ranges::minmax(counts);
  CHECK((least >= 300 && least < 500));
  CHECK((most > 1500 && most <= 1700));
}

TEST_CASE("traffic weighs destinations by distance") {
  const auto farthest_to_nearest = [](Traffic traffic) {
    const Instance instance = generate({.ports = 4, .containers = 300'000, .traffic = traffic});
    const std::vector<Port>& destinations = instance.yard(0).cargo.destinations;
    return static_cast<double>(std::ranges::count(destinations, 3)) /
           static_cast<double>(std::ranges::count(destinations, 1));
  };
  CHECK(std::abs(farthest_to_nearest(Traffic::uniform) - 1) < 0.05);
  CHECK(std::abs(farthest_to_nearest(Traffic::long_haul) - 3) < 0.15);
  CHECK(std::abs(1 / farthest_to_nearest(Traffic::short_haul) - 3) < 0.15);
}

TEST_CASE("a full ship is full on every leg") {
  const Instance instance = generate({.ports = 8, .stacks = 11, .tiers = 6, .full_ship = true});
  for (int leg = 0; leg < instance.legs(); ++leg) {
    CHECK(instance.load(leg) == 66);
    CHECK(instance.yard(leg).loose());
  }
}

TEST_CASE("the seed decides the yards and the ship does not") {
  const auto yards = [](std::uint64_t seed, int stacks) {
    return generate({.ports = 5, .containers = 300, .stacks = stacks, .seed = seed}).voyage().yards;
  };
  CHECK(yards(1, 20) == yards(1, 40));
  CHECK(yards(1, 20) != yards(2, 20));
}

TEST_CASE("a recipe that cannot be met is refused") {
  const auto refusal_of = [](const Recipe& recipe) {
    return refusal([&] { static_cast<void>(generate(recipe)); });
  };
  CHECK(refusal_of({.ports = 4, .containers = 100, .stacks = 2, .tiers = 3}) ==
        Has("ship is too small"));
  CHECK(refusal_of({.ports = 4, .containers = 100, .yard_stacks = 2}) == Has("do not fit 3 yards"));
  CHECK(refusal_of({.ports = 61, .containers = 100}) == Has("limit of 60 ports"));
  CHECK(refusal_of({.ports = 4, .yard_stacks = 1'000'000}) == Has("limit of 5,000,000 containers"));
  CHECK(refusal_of({.ports = 4, .containers = 9, .stacks = 3, .tiers = 3, .full_ship = true}) ==
        Has("leave out"));
  CHECK(refusal_of({.ports = 4}) == Has("give the number of containers"));
}

}  // namespace
}  // namespace restow::test
