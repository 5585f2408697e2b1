#include "paper/io/load_list/load_list.hpp"
#include "paper/io/formats.hpp"
#include "paper/io/load_list/loss.hpp"
#include "restow/construct.hpp"
#include "shared/text/strings.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

const std::string header = "container,origin,destination,stack,tier\n";

Voyage load_list(const std::string& text, ReadOptions options = {}) {
  options.stacks = options.stacks.value_or(3);
  options.tiers = options.tiers.value_or(3);
  return parse_instance(text, "list", options).voyage();
}

std::string fault_in(const std::string& rows, const ReadOptions& options = {}) {
  return refusal([&] { load_list(header + rows, options); });
}

const Voyage three_ports{
    .name = "list",
    .ports = 3,
    .port_names = {"São Luís", "Le Havre", "Kiel"},
    .ship = {3, 3},
    .yards = {{2, {{2, 1, 1}, {2, 1}, {"007", "É2", "C"}}}, {0, {{2, 2}, {}, {"9", "10"}}}}};
const std::string three_port_rows =
    "007,São Luís,Kiel,1,1\nÉ2,São Luís,Le Havre,1,2\nC,São Luís,Le Havre,2,1\n9,Le "
    "Havre,Kiel,,\n10,Le Havre,Kiel,,\n";

TEST_CASE("a load list keeps its ids and names and gives the route") {
  CHECK(load_list(header + three_port_rows) == three_ports);
}

TEST_CASE("a load list reads the same however it was saved") {
  const std::string clean = header + three_port_rows;
  for (const std::string& text : {
           "\xEF\xBB\xBF" + clean,
           replaced(clean, "\n", "\r\n"),
           replaced(clean, "\n", "\r"),
           replaced(clean, ",", ";"),
           replaced(clean, ",", "\t"),
           replaced(clean, ",", " , "),
           replaced(clean, "\n", ",note\n"),
           replaced(clean, "\n", "\n,,,,\n\n"),
           replaced(replaced(clean, ",1\n", ",1.0\n"), ",2,", ",2.00,"),
           replaced(replaced(clean, ",", ";"), ";1\n", ";1,0\n"),
           replaced(clean, "São Luís", "\"São Luís\""),
           replaced(clean, "007", R"("=""007""")"),
           replaced(clean, "C,São Luís,Le Havre", "C, SÃO  LUÍS\xC2\xA0,\" le havre \""),
           clean.substr(0, clean.size() - 1),
           "sep=,\nVoyage 12, \"final\"\n\n" + clean,
           " ID ,P.O.L.,pod,Yard_Stack,TIER\n" + three_port_rows,
           "Container No,From,To,Stack,Tier\n" + three_port_rows,
           std::string(
               "tier,to,weight,from,stack,id\n,Kiel,\"1,5\",Le Havre,,10\n1,Le Havre,2,São "
               "Luís,2,C\n"
               "2,Le Havre,2,São Luís,1,É2\n,Kiel,2,Le Havre,,9\n1,Kiel,2,São Luís,1,007\n"),
       }) {
    CAPTURE(text);
    CHECK(load_list(text) == three_ports);
  }
}

TEST_CASE("a load list may number its ports and leave out the places") {
  const Voyage voyage = load_list("id,from,to\na,1,4\nb,3.0,4\n");
  CHECK(voyage.ports == 4);
  CHECK(voyage.port_names.empty());
  CHECK(voyage.yards[2] == Yard{0, {{3}, {}, {"b"}}});
  CHECK(load_list("id,from,to\na,731,2\n", {.route = {"731", "2"}}).yards[0].cargo.destinations ==
        std::vector<Port>{1});
}

TEST_CASE("cargo on board stands in the ship's stacks") {
  const Voyage voyage =
      load_list(header + "a,Onboard,A,2,1\nb,onboard,B,2,2\nc,A,B,3,1\n", {.yard_tiers = 4});
  CHECK(voyage.onboard == Cargo{{0, 1}, {0, 2, 0}, {"a", "b"}});
  CHECK(voyage.yards[0] == Yard{4, {{1}, {0, 0, 1}, {"c"}}});
}

TEST_CASE("on a route that calls twice a container goes to the next call after its origin") {
  const ReadOptions loop{.route = {"A", "B", "C", "B", "A"}};
  const Instance instance(
      load_list("id,from,to\n1,A,B\n2,C,B\n3,B,C\n4,B#2,A\n5,2,A\n6,a,b #2\n7,b#1,B\n", loop));
  std::map<std::string, std::pair<int, int>> calls;
  for (Container box = 0; box < instance.containers(); ++box)
    calls[instance.id(box)] = {instance.origin(box), instance.destination(box)};
  CHECK(calls == decltype(calls){{"1", {0, 1}},
                                 {"2", {2, 3}},
                                 {"3", {1, 2}},
                                 {"4", {3, 4}},
                                 {"5", {1, 4}},
                                 {"6", {0, 3}},
                                 {"7", {1, 3}}});
  CHECK(fault_in("1,B,A,,\n", loop) ==
        Has("line 2: the origin \"B\" could be call 2 or call 4 of the route; write B#1 or B#2"));
}

TEST_CASE("a route that the rows do not settle is asked for") {
  CHECK(fault_in("1,A,B,,\n2,A,C,,\n") == Has("whether \"B\" (line 2) or \"C\" (line 3) comes "
                                              "first; give the calling order with --route"));
  CHECK(fault_in("1,A,B,,\n2,B,A,,\n") == Has("other rows lead back"));
  CHECK(fault_in("1,1,B,,\n") == Has("line 2 numbers a port"));
}

TEST_CASE("a fault in a load list names the line and the value and the fix") {
  CHECK(fault_in("a,onboard,2,1,2\n") == Has("line 2: container \"a\" floats in stack 1, tier 2"));
  CHECK(fault_in("a,1,2,1,1\nb,1,2,1,1\n") ==
        Has("line 3: container \"b\" is in stack 1, tier 1, and so is \"a\" (line 2)"));
  CHECK(fault_in("a,1,3,,\n\na,2,3,,\n") == Has("line 4: the id \"a\" is also on line 2"));
  CHECK(fault_in("a,2,1,,\n") ==
        Has("line 2: the destination \"1\" is not after the origin \"2\""));
  CHECK(fault_in("a,A,A,,\nb,A,B,,\n") == Has("line 2: the destination \"A\" is not after"));
  CHECK(fault_in("a,Kiel,Olso,,\n", {.route = {"Kiel", "Oslo"}}) ==
        Has("no port \"Olso\"; did you mean \"Oslo\"?"));
  CHECK(fault_in("a,1,2,1,1\nb,1,2,,\n") == Has("line 3: container \"b\" has no stack and tier"));
  CHECK(fault_in("a,1,2,1,1\nb,1,2,1,2\n", {.yard_tiers = 1}) == Has("above --yard-tiers 1"));
  CHECK(fault_in("a,onboard,2,4,1\n") == Has("is in stack 4, but the ship has 3"));
  CHECK(fault_in("a,1,2,1,1.000\n") == Has("tier is \"1.000\""));
  CHECK(fault_in("a,1,2,1,1.5\n") == Has("tier is \"1.5\""));
  CHECK(fault_in(",1,2,,\n") == Has("the container is empty"));
  CHECK(fault_in("a,1,2,1,1\nb,1,2") == Has("line 3: the last row has 3 of 5 cells"));
  CHECK(fault_in("a,Port, Old,2,1,1\n") == Has("beyond the header's 5 columns"));
  CHECK(fault_in("\"a,1,2,1,1\n") == Has("line 2: a quotation mark is never closed"));
  CHECK(fault_in("") == Has("no containers"));
  CHECK(refusal([] { load_list("id,from,weight\n"); }) == Has("no \"destination\" column"));
  CHECK(refusal([] { load_list("id,from,to,To\nA,1,2,3\n"); }) == Has("two columns are headed"));
}

TEST_CASE("a yard place in one column is read under any usual heading") {
  const Voyage wanted = load_list("id,POL,POD,stack,tier\na,1,2,1,1\nb,1,3,1,2\nc,1,3,2,1\n");
  const std::string rows = "\na,1,2,B1-04-1\nb,1,3,B1-04-2\nc,1,3,B1-05-1\n";
  for (const char* heading :
       {"Yard Slot", "YARD_SLOT_NO", "Yard Slot ID", "CY Slot", "Slot", "Yard Cell", "Yard Spot",
        "Current Yard Position", "Yard Location Code", "Position in yard", "Block/Bay/Tier",
        "Storage Location"}) {
    const ReadOptions strict{.on_warning = [](const std::string& text) { FAIL_CHECK(text); }};
    CHECK_MESSAGE(load_list("id,POL,POD," + (heading + rows), strict) == wanted, heading);
  }
  for (const char* list :
       {"id,POL,POD,Block,Yard Slot\na,1,2,B,4.1\nb,1,3,B,4.2\nc,1,3,C,4.1\n",
        "id,POL,POD,Yard Slot,Tier\na,1,2,B.4.1,1\nb,1,3,B.4.2,2\nc,1,3,B.5.1,1\n",
        "id,POL,POD,Yard Slot,Tier\na,1,2,B.4.1,1\nb,1,3,B.4.1,2\nc,1,3,B.4.2,1\n",
        "id,POL,POD,Location,Yard Slot\na,1,2,Yard,B.4.1\nb,1,3,Yard,B.4.2\nc,1,3,Yard,B.5.1\n"})
    CHECK_MESSAGE(load_list(list) == wanted, list);
}

TEST_CASE("a slot that is no yard place leaves the cargo loose and is warned of") {
  for (const auto& [heading, cell] : {std::pair{"Slot", "2026-03-04"},
                                      {"Slot", "10:30"},
                                      {"Slot", "012-04-82"},
                                      {"Yard Slot", "17"}}) {
    std::string warnings;
    const Voyage voyage =
        load_list(std::string("id,POL,POD,") + heading + "\na,1,2," + cell + "\n",
                  {.on_warning = [&](const std::string& text) { warnings += text; }});
    CHECK_MESSAGE(voyage.yards[0].cargo.stack_sizes.empty(), cell);
    CHECK_MESSAGE(!warnings.empty(), cell);
  }
}

TEST_CASE("where two headings could mean one column the choice is told") {
  std::string warnings;
  const Voyage voyage =
      load_list("id,POL,POD,Destination\na,1,2,3\n",
                {.on_warning = [&](const std::string& text) { warnings += text; }});
  CHECK(voyage.ports == 2);
  CHECK(warnings == Has("from the column \"POD\", and ignoring \"Destination\""));
}

TEST_CASE("a load list read back with its flags has every container where it was") {
  for_all_instances(500, smallest, {20, 12, 6, 8, 5}, [](const Instance& instance) {
    const Instance read =
        parse_instance(written_text([&](TextWriter& out) { write_load_list(instance, out); }), "",
                       lost_in_load_list(instance).restore);
    const auto manifest = [](const Instance& of) {
      std::map<std::string, std::pair<int, int>> calls;
      for (Container box = 0; box < of.containers(); ++box)
        calls[of.id(box)] = {of.origin(box), of.destination(box)};
      return calls;
    };
    const bool same_ship = instance.ship().floor.empty();
    return manifest(read) == manifest(instance) &&
           read.voyage().port_names == instance.voyage().port_names &&
           (!same_ship ||
            single_pass_cost(read, Hr1Rule{}) == single_pass_cost(instance, Hr1Rule{}));
  });
}

TEST_CASE("an id that a spreadsheet would run as a formula is written as text") {
  Voyage voyage{.ports = 2,
                .ship = {5, 1},
                .yards = {{0, {{1, 1, 1, 1, 1}, {}, {"+1", "-1", "=1", "@a", "'=1"}}}}};
  const std::string text =
      written_text([&](TextWriter& out) { write_load_list(Instance(voyage), out); });
  CHECK(text == header + "'+1,1,2,,\n'-1,1,2,,\n'=1,1,2,,\n'@a,1,2,,\n''=1,1,2,,\n");
  CHECK(load_list(text).yards == voyage.yards);
}

}  // namespace
}  // namespace restow::test
