#include "paper/io/formats.hpp"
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

TEST_CASE("a matrix reads the same however it is laid out") {
  const std::vector<Yard> yards{{.cargo = {{1, 2, 2}}}, {.cargo = {{2, 2, 2}}}};
  for (const std::string text : {
           "0 1 2\n0 0 3\n0 0 0",
           "0,1,2\r0,0,3\r",
           "0;1,0;2,0\r\n\r\n;;\r\n0;0;3,0\r\n",
           "\t1\t2\n\t\t3\n",
           " 0.0e+00 1.0e+00 2.0e+00\n 0.0e+00 0.0e+00 3.0e+00\n",
           "Voyage 12\nn = 3\nSEED:4\n0  1\t2\n0 0 3\n",
           "N:,3,\n\"0\",\"1\",\"2\"\n\"0\",\"0\",\"3\"\n",
           "Demand by port,,,\nfrom/to,A,B,C\nA,0,1,2\nB,0,0,3\nC,0,0,0\n",
           ";A;B;C\n b ;-;-;3\na;-;1;2\n",
           "A B C\nA 0 1 2\nB 0 0 3\n",
           "A,B,C\n0,1,2\n0,0,3\n",
           "A,0,1,2\nB,0,0,3\n",
           ",1,2,3\n1,0,1,2\n2,0,0,3\n3,0,0,0\n",
           ",0,1,2\n0,0,1,2\n1,0,0,3\n2,0,0,0\n",
           "1 2 3\n2 0 0 3\n1 0 1 2\n",
           ",A,B,C,Total,Note\nA,0,1,2,3,late\nB,0,0,3,3,ok\nC,0,0,0,0,\nTotal,0,1,5,6,\n",
           "0 1 2 late\n0 0 3 ok\n0 0 0 ok\n",
           ",,0,1,2,\n,,0,0,3,\n",
       }) {
    CAPTURE(text);
    CHECK(parse_instance(text, "", {.stacks = 3, .tiers = 3}).voyage().yards == yards);
  }
  CHECK(parse_instance(",Le Havre,Kiel\nLe Havre,0,1\n", "", {.stacks = 1, .tiers = 1})
            .port_name(0) == "Le Havre");
}

TEST_CASE("a labelled row with few counts or none is not taken for a title") {
  const auto yards = [](const std::string& text) {
    return parse_instance(text, "", {.stacks = 3, .tiers = 3}).voyage().yards;
  };
  CHECK(yards(";A;B;C\nA;;;1\nB;;;2\nC;;;\n") ==
        std::vector<Yard>{{.cargo = {{2}}}, {.cargo = {{2, 2}}}});
  CHECK(yards(";A;B;C\nA;;;\nB;;;2\nC;;;\n") == std::vector<Yard>{{}, {.cargo = {{2, 2}}}});
}

TEST_CASE("a matrix that could be misread is refused") {
  const auto fault = [](const std::string& text) {
    return refusal([&] { static_cast<void>(parse_instance(text, "", {.stacks = 9, .tiers = 9})); });
  };
  CHECK(fault("0 l 2\n0 0 3\n0 0 0\n") == Has("line 1, column 2: \"l\" is not a count"));
  CHECK(fault("0;1.200;2\n0;0;3\n") == Has("\"1.200\" is not a count"));
  CHECK(fault("0,1,\n0,0,3\n") == Has("an empty cell is not a count"));
  CHECK(fault("0 1 2 3\n0 0 4 4\n0 0 0 0\n") == Has("column 4 holds each row's total"));
  CHECK(fault("0 -1 2\n0 0 3\n") == Has("\"-1\" is not a count"));
  CHECK(fault("0 0 0\n1 0 0\n1 3 0\n") == Has("line 2: 1 container from port 2 to port 1"));
  CHECK(fault("0 1 2 3\n0 0 3 1\n0 0") == Has("line 3: 2 counts for 4 ports"));
  CHECK(fault("N: 4\n0 1 2 3\n0 0 3 1\n") == Has("cut off"));
  CHECK(fault(",A,B,C\nA,0,1,2\nD,0,0,3\n") == Has("no column is left for the row \"D\""));
  CHECK(fault("Dear planner,\nsee attached.\n") == Has("this is not an instance"));
}

}  // namespace
}  // namespace restow::test
