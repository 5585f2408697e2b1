#include "vessel/construct/stowage/stowage.hpp"

#include "restow/vessel/construct.hpp"
#include "vessel/construct/stowage/stand_ins.hpp"
#include "vessel/vessel_testing.hpp"

namespace restow::test {
namespace {

std::vector<Container> riders_of(const vessel::Stowage& stowage) {
  std::vector<Container> riders;
  for (const vessel::Rides& rides : stowage.stacks) {
    for (const vessel::Ride& ride : rides) riders.push_back(ride.container);
  }
  return riders;
}

/// One container after another, as docs/vessels.md has it.
vessel::Mass plain_mass(const vessel::Stack& stack, const vessel::Rides& rides, int leg) {
  vessel::Mass mass;
  std::array<double, 2> tops{};
  for (const vessel::Ride& ride : rides) {
    if (leg < ride.from || leg >= ride.to) continue;
    double rest = 0;
    for (const int column : vessel::columns_of(ride.half)) {
      rest = std::max(rest, tops.at(column));
      tops.at(column) += ride.height / 1000.0;
    }
    mass.add(vessel::Mass::at(
        {stack.base[0], stack.base[1], stack.base[2] + rest + ride.height / 2000.0}, ride.weight));
  }
  return mass;
}

TEST_CASE("a stack is weighed on any choice of legs as on each alone") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({6, 6, 5, 60}, seed));
    const vessel::Stowage stowage = stowage_of(instance, single_pass(instance, vessel::hr1_rule));
    Random random(seed);
    for (int stack = 0; stack < instance.stacks(); ++stack) {
      const PortSet legs = random.next() & between(0, instance.legs());
      std::vector<vessel::Mass> masses(instance.legs());
      weigh(instance.stack(stack), stowage.stacks[stack], legs, masses);
      for_each_port(legs, [&](int leg) {
        const vessel::Mass expected = plain_mass(instance.stack(stack), stowage.stacks[stack], leg);
        CHECK(masses[leg].weight == expected.weight);
        CHECK(masses[leg].moment[2] == doctest::Approx(expected.moment[2]));
      });
    }
  }
}

TEST_CASE("stand-ins can be taken back") {
  int exchanges = 0;
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const vessel::Instance instance(random_vessel_voyage({3, 8, 5, 60}, seed));
    vessel::Stowage stowage = stowage_of(instance, single_pass(instance, vessel::hr1_rule));
    const std::vector<Container> before = riders_of(stowage);
    vessel::StandIns stand_ins(instance, stowage);
    const auto cargo = instance.cargo(0);
    for (const Container container : cargo.first(cargo.size() / 2))
      stand_ins.add(container, vessel::Pool::ground, false);
    stand_ins.mark();
    for (const Container container : cargo.subspan(cargo.size() / 2))
      exchanges += stand_ins.replace(container, vessel::Pool::ground, vessel::unlimited) ? 1 : 0;
    stand_ins.rewind();
    CHECK(riders_of(stowage) == before);
  }
  CHECK(exchanges > 20);
}

}  // namespace
}  // namespace restow::test
