#include <set>

#include "shared/text/strings.hpp"
#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

std::string version_3(const std::string& position, const std::string& more = "") {
  return message("UNS+D'LOC+147+" + position +
                     ":9711:5'EQD+CN+A:6346:5+42P3:6346:5+++5'MEA+AAE+VGM+KGM:14000'" + more +
                     "LOC+9+DEHAM'LOC+11+NLRTM'CNT+8:1'",
                 "D:13B:UN:SMDG31");
}

TEST_CASE_FIXTURE(Trade, "BAPLIE 3 is an arrival or with blank positions a load list") {
  const vessel::Box flat = first_box(version_3("0080182", "DIM+13+CMT:::60'DIM+7+CMT::25'"));
  CHECK(std::tuple(flat.origin, flat.weight, flat.height) ==
        std::tuple(vessel::aboard, 14'000, 3191));
  CHECK(flat.overhang == vessel::Overhang{.starboard = 250});
  CHECK(first_box(version_3("")).origin == 0);
  CHECK(first_box(version_3("", "FTX+OSI+++ON DECK'")).zone == "deck");
  CHECK_FALSE(first_box(version_3("", "DIM+10+CMT:1219:244:340'")).stackable);
  CHECK(first_box(replaced(version_3(""), "VGM+KGM:14000", "AAL+KGM:9000'MEA+AAE+T+KGM:4000"))
            .weight == 13'000);
  CHECK(first_box(version_3("", "HAN+ODK:HANDLING:306'")).zone == "deck");
}

TEST_CASE_FIXTURE(Trade, "a COPRAR is a load list with counts and a port in its header") {
  const vessel::Instance order =
      vessel::read_sources({{source_path("docs/examples/call/order.edi")}, ship}, options);
  CHECK(order.cargo(0).size() == 9);
  const auto& boxes = order.voyage().containers;
  CHECK(std::ranges::count(boxes, 14'000, &vessel::Box::weight) == 2);
  CHECK(std::ranges::count(boxes, "hold", &vessel::Box::zone) == 1);
  CHECK(std::ranges::count(boxes, std::vector<std::string>{"3", "8"}, &vessel::Box::imdg) == 1);

  for (const auto& [name, count] : {std::pair{"coprar_00b.edi", 3}, {"coprar_95b.edi", 54}}) {
    const auto file = published_data(fmt::format("vessels/orders/{}", name));
    const ReadOptions east_coast{.route = {"ESALG", "USNYC", "USORF", "USSAV"}};
    if (file)
      CHECK(vessel::read_sources({{*file}, ship}, count == 3 ? ReadOptions{} : east_coast)
                .containers() == count);
  }
}

TEST_CASE_FIXTURE(Trade, "a container whose segments are astray is refused") {
  const std::string two = message(slot("0080182", "A") + slot("0080282", "B"));
  CHECK(fault_in({replaced(two, "LOC+147+0080282", "xLOC+147+0080282")}) ==
        Has("does not begin a segment of its own"));
  CHECK(fault_in({replaced(two, "+A+42G1'", "+A+42G1?'")}) == Has("does not begin a segment"));
  CHECK(fault_in({replaced(two, "LOC+147+0080182", "EQD+CN+C'LOC+147+0080182")}) ==
        Has("comes before any position"));
}

TEST_CASE_FIXTURE(Trade, "a BAPLIE's oddities are read with a warning") {
  CHECK(arrival_of(read({message(slot("0030182", "A", "22G1") + slot("0040182", "B", "22G1"))}))
            .at("B") == "0050182");
  CHECK(warnings == Has("giving it the free half"));
  CHECK(first_box(message(slot("0030182", "A", "B2G1"))).pinned);
  CHECK(warnings == Has("its length is not that of its slot"));
  CHECK(first_box(message(slot("0030181", "A", "28P1") + slot("0030182", "B", "28P1"))).weight ==
        18'000);
  CHECK(warnings == Has("the two tiers count as one slot"));
  CHECK(first_box(message(slot("0080182", "A", "42G1", "XXOPT", "LOC+64+GBFXT'LOC+68+NLRTM'")))
            .destination == 2);
  CHECK(warnings == Has("a choice of ports"));
}

TEST_CASE_FIXTURE(Trade, "a BAPLIE's spellings and paddings change nothing") {
  const std::string usual = message(slot("0080182", "RSTU0000011"));
  const vessel::Box expected = first_box(usual);
  const std::string level_b = replaced(
      replaced(replaced(replaced(usual, "UNOA", "UNOB"), "+", "\x1d"), ":", "\x1f"), "'", "\x1c");
  const Sandbox sandbox;
  for (const std::string& text :
       {level_b, usual + std::string(40, '\0'), replaced(usual, "UNOA:2+A", "UNOC:3+\xc5"),
        replaced(usual, "RSTU", "RSTU "), replaced(usual, "MEA+WT++", "MEA+AAE+WT+")}) {
    sandbox.write("in.edi", text);
    const vessel::Box box = vessel::read_sources({{sandbox.path("in.edi")}, ship}, options).box(0);
    CHECK(std::tie(box.id, box.weight, box.place) ==
          std::tie(expected.id, expected.weight, expected.place));
  }
  CHECK(warnings.empty());
}

TEST_CASE_FIXTURE(Trade, "what must stay on deck goes back on deck") {
  const vessel::Instance instance =
      read({message(slot("0040182", "due", "42G1", "DEHAM") +
                    slot("0040184", "A", "42G1", "GBFXT", "FTX+HAN+++ONDK'"))});
  std::set<int> first_tiers;
  for (int stack = 0; stack < instance.stacks(); ++stack) {
    if (instance.admits(stack, 1)) first_tiers.insert(instance.stack(stack).first_tier.value_or(0));
  }
  CHECK(first_tiers == std::set{82});
}

}  // namespace
}  // namespace restow::test
