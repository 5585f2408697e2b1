#include "io/formats.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("a transport matrix is loose cargo numbered by origin and destination") {
  const Instance instance =
      instance_from("N: 3\r\nR: 2\r\nC: 2\r\nseed: 1\r\n0\t1\t2\t\r\n0\t0\t1\t\r\n0\t0\t0\t\r\n");
  CHECK(instance.ship() == Ship{2, 2, HeightLimit::none});
  CHECK(instance.voyage().yards == std::vector<Yard>{{.cargo = {{1, 2, 2}}}, {.cargo = {{2}}}});
}

TEST_CASE("a matrix without a header needs the ship from the options") {
  CHECK(parse_instance("0 1 2\n0 0 1\n", "", {.stacks = 3, .tiers = 1}).containers() == 4);
  CHECK(refusal([] { instance_from("0 1 2\n0 0 1\n"); }) == Has("add --stacks and --tiers"));
}

}  // namespace
}  // namespace restow::test
