#include "restow/instance.hpp"

#include <algorithm>

#include "testing.hpp"

namespace restow::test {
namespace {

/// Three ports; five containers leave the first, and two of them sail on.
Voyage five_containers() {
  return {.ports = 3,
          .ship = {.stacks = 2, .tiers = 4},
          .yards = {{.tiers = 3, .cargo = {{1, 2, 1, 2, 1}, {3, 2}}}, {}}};
}

std::string refusal_after(const std::function<void(Voyage&)>& change) {
  Voyage voyage = five_containers();
  change(voyage);
  return refusal([&] { Instance{voyage}; });
}

TEST_CASE("the height limit is the lowest level that holds the load") {
  Voyage voyage = five_containers();
  CHECK(Instance(voyage).height_limit(0) == 3);
  CHECK(Instance(voyage).height_limit(1) == 1);

  voyage.ship.floor = {2, 0};
  voyage.ship.ceiling = {4, 3};
  const Instance uneven(voyage);
  CHECK(uneven.height_limit(0) == 4);
  CHECK(uneven.height_limit(1) == 2);
  CHECK(uneven.capacity(0, 0) == 2);
  CHECK(uneven.capacity(1, 0) == 3);
  CHECK(uneven.capacity(0, 1) == 0);

  voyage.ship.height_limit = HeightLimit::none;
  CHECK(Instance(voyage).capacity(0, 1) == 2);
}

TEST_CASE("containers without an id get their running number, cargo aboard first") {
  Voyage voyage = five_containers();
  voyage.onboard = {{0}, {0, 1}};
  voyage.yards[0].cargo.ids = {"a", "", "007", "d", "e"};
  const Instance instance(voyage);
  CHECK(instance.id(0) == "1");
  CHECK(instance.id(2) == "3");
  CHECK(instance.id(3) == "007");
  CHECK(instance.origin(0) == -1);
  CHECK(instance.origin(5) == 0);
}

TEST_CASE("a ship that is too small is refused with the leg and the excess") {
  CHECK(refusal_after([](Voyage& v) { v.ship.tiers = 1; }) ==
        Has("leg from port 1 to port 2: 5 containers for 2 slots, 3 too many"));
}

TEST_CASE("an inconsistent voyage is refused with the place of the fault") {
  CHECK(refusal_after([](Voyage& v) { v.yards[0].cargo.destinations[4] = 0; }) ==
        Has("port 1, stack 2, tier 2: destination 1 is not after its origin"));
  CHECK(refusal_after([](Voyage& v) { v.yards[0].cargo.destinations[0] = 3; }) ==
        Has("destination 4 is not a port"));
  CHECK(refusal_after([](Voyage& v) { v.yards[0].tiers = 2; }) ==
        Has("stack 1 holds 3 containers but has room for 2"));
  CHECK(refusal_after([](Voyage& v) { v.yards.pop_back(); }) == Has("3 ports need 2 yards"));
  CHECK(refusal_after([](Voyage& v) { v.yards[0].cargo.stack_sizes = {3, 3}; }) ==
        Has("do not add up"));
  CHECK(refusal_after([](Voyage& v) { v.ship.floor = {1}; }) == Has("ship.floor lists 1"));
  CHECK(refusal_after([](Voyage& v) { v.ship.floor = {0, 5}; }) == Has("stack 2 has floor 5"));
  CHECK(refusal_after([](Voyage& v) { v.ship.ceiling = {5, 4}; }) == Has("stack 1 has ceiling 5"));
  CHECK(refusal_after([](Voyage& v) { v.ship.tiers = 251; }) == Has("limit of 250 tiers"));
  CHECK(refusal_after([](Voyage& v) { v.yards[0].cargo.ids = {"a", "b", "c", "a", "e"}; }) ==
        Has("stack 2, tier 1: the id \"a\" is also used in the yard of port 1, stack 1, tier 1"));
  CHECK(refusal_after([](Voyage& v) { v.yards[0].cargo.ids = {"a", "", "c", "2", "e"}; }) ==
        Has("\"2\" is also the running number"));
}

TEST_CASE("only the first ten faults are listed") {
  const std::string message =
      refusal_after([](Voyage& v) { v.yards[1].cargo.destinations.assign(30, 0); });
  CHECK(message == Has("the first 10 faults"));
  CHECK(std::ranges::count(message, '\n') == 10);
}

}  // namespace
}  // namespace restow::test
