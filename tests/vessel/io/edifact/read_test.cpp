#include "restow/vessel/bound.hpp"
#include "shared/text/strings.hpp"
#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Trade, "old and new ISO codes give a BAPLIE's lengths and heights") {
  for (const auto& [code, height] : {std::pair{"42G1", 2591},
                                     {"4300", 2591},
                                     {"45R1", 2896},
                                     {"4532", 2896},
                                     {"4EG1", 2896},
                                     {"4000", 2438},
                                     {"45GP", 2896}}) {
    const vessel::Box box =
        first_box(message(slot("0080182", "A", code, "NLRTM", "MEA+WT++KGM:9000'FTX+HAN+++NOR'")));
    CHECK_MESSAGE(std::tuple(box.length, box.height, box.zone, box.reefer) ==
                      std::tuple(40, height, "", false),
                  code);
  }
  CHECK(first_box(message(slot("0120182", "A", "L5G1"))).zone == "45ft");
  CHECK(first_box(message(slot("0120182", "A", "9500"))).zone == "45ft");
  CHECK(first_box(message(slot("0090182", "A", "2200"))).half == Half::aft);
  CHECK(warnings.empty());
  CHECK(first_box(message(slot("0090182", "A", ""))).length == 20);
  CHECK(warnings == Has("position 0090182: no ISO type"));
}

TEST_CASE_FIXTURE(Trade, "a BAPLIE's weights and temperatures and hazards set the container") {
  const auto with = [&](const char* segments) {
    return first_box(message(slot("0080182", "A", "45R1", "NLRTM", segments)));
  };
  CHECK(with("MEA+WT++KGM:9000'MEA+VGM++KGM:9500'").weight == 9500);
  CHECK(with("MEA+VGM++TNE:9,5'MEA+WT++KGM:9000'").weight == 9500);
  CHECK(with("MEA+WT++LBR:22046'").weight == 10'000);
  CHECK(with("MEA+AAE+T+KGM:3800'MEA+AAE+G+KGM:24000'").weight == 24'000);
  for (const char* cold : {"TMP+2+000:CEL'", "TMP+2++05.0:CEL'", "RNG+4+CEL:2:8'"})
    CHECK(with(cold).reefer);
  CHECK(with("TMP+2'").reefer);
  CHECK(warnings == Has("1 full reefer with no temperature"));
  CHECK_FALSE(with("DIM+9+CMT:::0'").pinned);
  CHECK(std::pair(with("DGS+IMD+3'").pinned, with("DGS+IMD+3'").stackable) ==
        std::pair(true, true));
  CHECK(std::pair(with("DIM+7+CMT::10'").pinned, with("DIM+7+CMT::10'").stackable) ==
        std::pair(true, false));
  CHECK(warnings == Has("pinned to its stack"));
}

TEST_CASE_FIXTURE(Trade, "EDIFACT reads the same with any separators and line breaks") {
  const std::string usual = message(slot("0080182", "A?+B??") + slot("0080184", "C"));
  const vessel::Voyage expected = read({usual}).voyage();
  CHECK(expected.containers[0].id == "A+B?");
  std::string other =
      "UNA>*,\\ ~" +
      replaced(replaced(replaced(replaced(usual, "+", "*"), ":", ">"), "'", "~"), "?*B??", "+B?");
  CHECK(read({other}).voyage() == expected);
  CHECK(read({"Bay plan\r\n" + replaced(usual, "'", "'  \r\n\r\n")}).voyage() == expected);
  for (std::size_t at = 2; at < other.size(); at += 3) other.insert(at, 1, '\n');
  CHECK(read({other}).voyage() == expected);
  CHECK(warnings.empty());
  CHECK(read({replaced(usual, "UNT+15", "UNT+99")}).voyage() == expected);
  CHECK(warnings == Has(R"(UNT gives the count as "99", but there are 15 segments)"));
}

TEST_CASE_FIXTURE(
    Trade, "BAPLIE 1.5 and several messages are read and other messages are refused by name") {
  const std::string old =
      replaced(replaced(slot("0080182", "A"), "LOC+9+", "LOC+6+"), "LOC+11+", "LOC+12+");
  CHECK(first_box(message(old, "1:911:UN:SMDG15")) == first_box(message(slot("0080182", "A"))));
  const std::string first = message(slot("0080182", "A"));
  const std::string second = message(slot("0080282", "B"));
  CHECK(read({first + second + first}).containers() == 2);
  CHECK(arrival_of(read({first + replaced(second, "BGM++1+9", "BGM++1+5")})) ==
        std::map<std::string, std::string>{{"B", "0080282"}});
  CHECK(arrival_of(read({first + replaced(message(slot("0080282", "A")), "BGM++1+9", "BGM++1+4")}))
            .at("A") == "0080282");
  CHECK(fault_in({replaced(first, "BAPLIE", "CODECO")}) == Has("CODECO"));
  CHECK(fault_in({first.substr(0, first.find("EQD"))}) == Has("cut off"));
}

TEST_CASE_FIXTURE(Trade, "a position or a port that cannot be is named") {
  CHECK(fault_in({message(slot("0400182", "A"))}) ==
        Has("position 0400182: the vessel has no slot 40-01-82"));
  CHECK(fault_in({message(slot("0040302", "A"))}) == Has("no slot 04-03-02"));
  CHECK(fault_in({message(slot("0080184", "A"))}) ==
        Has("position 0080184: \"A\" stands over an empty slot"));
  CHECK(fault_in({message(slot("0080182", "A") + slot("0070182", "B", "22G1"))}) ==
        Has("shares its slot"));
  CHECK(fault_in({message(slot("0080182", "A") + slot("0080182", "B"))}) ==
        Has(R"(both "A" and "B")"));
  CHECK(fault_in({message(slot("0070182", "A"))}) == Has("40 ft long, but its bay is odd"));
  CHECK(fault_in({message(slot("0080182", "A", "42G1", "FRLEH"))}) ==
        Has("the route has no port \"FRLEH\""));
  CHECK(fault_in({message(slot("0080182", "RSTU1234567") + slot("0080282", "RSTU1234567"))}) ==
        Has("another position too"));
  CHECK(fault_in({message(slot("DECK", "A"))}) == Has("segment 6: the position \"DECK\""));
  CHECK(first_box(message(slot("0080182", "A", "42P3") + slot("0080182", "B", "42P3"))).weight ==
        18'000);
  CHECK(fault_in({message(slot("0080182", "A", "42P3") + slot("0080182", "B", "42P3", "GBFXT"))}) ==
        Has("flats for one port"));
}

TEST_CASE_FIXTURE(Trade, "through cargo can go back as it arrived in a guessed hull") {
  ship.reset();
  const char* wide = "DIM+7+CMT::20'";
  CHECK(solve(read({message(slot("0040102", "due", "42G1", "DEHAM") +
                            slot("0040182", "A", "42P1", "NLRTM", wide) +
                            slot("0040184", "B", "42P1", "NLRTM", wide))}),
              {.iterations = 20})
            .optimal());
  CHECK(solve(read({message(slot("0040102", "due", "42G1", "DEHAM") +
                            slot("0040104", "long", "L5G1"))}),
              {.iterations = 20})
            .optimal());
}

TEST_CASE_FIXTURE(Trade, "a BAPLIE alone gets a hull and a route and shows its restows") {
  ship.reset();
  options.route.clear();
  const vessel::Instance instance = read(
      {message(slot("0030102", "deep", "22G1", "GBFXT") + slot("0010104", "fore", "22G1", "GBFXT") +
               slot("0030104", "aft", "22G1", "GBFXT") + slot("0020106", "across") +
               slot("0020304", "due", "42G1", "DEHAM") + slot("0020282", "on the cover"))});
  CHECK(instance.voyage().port_names == std::vector<std::string>{"DEHAM", "NLRTM", "GBFXT"});
  CHECK(arrival_of(instance).at("deep") == "0030102");
  CHECK(arrival_of(instance).at("across") == "0020106");
  CHECK(warnings == Has("smallest plausible hull"));
  CHECK(warnings == Has("taking the route as DEHAM,NLRTM,GBFXT"));
  CHECK(lower_bound(instance).lower_bound == 1);
  CHECK(solve(instance, {.iterations = 20}).optimal());
}

}  // namespace
}  // namespace restow::test
