#include "restow/vessel/generate.hpp"
#include "shared/io/plan/plan_file.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "vessel/io/trade_testing.hpp"
#include "vessel/model/capacity.hpp"

namespace restow::test {
namespace {

/// Bays 01 and 03 are a pair. Cells are written with "|" for a tab.
struct Staf : Trade {
  std::string units = "METRIC";
  std::string slots;
  std::string lids;

  [[nodiscard]] std::string text(const std::string& stacks) const {
    return replaced(
        fmt::format(
            "*SHIP\n**CLASS|UNITS\nX|{}\n"
            "*SECTION\n**STAF BAY|LEVEL|LCG 20|STACK WT 20|STACK WT 40|MAX HEIGHT|PAIRED BAY\n"
            "01|B|20.0|90,0|120,5|12|A\n03|B|14,0|100|-|-|F\n01|A|20|-|-|-|A\n03|A|14|-|-|-|F\n"
            "*STACK\n**STAF BAY|LEVEL|ISO STACK|BOTTOM TIER|TOP TIER|ACCEPTS 20|ACCEPTS 40|ACCEPTS "
            "45|STACK WT 20\n{}"
            "*SLOT\n**SLOT|ACCEPTS 20|ACCEPTS 40|REEFER TYPE\n{}"
            "*LID\n**LID ID|STAF BAY|LEVEL|PORT ISO STACK|STBD ISO STACK|OVERLAP PORT|OVERLAP "
            "STBD|JOIN LID AFT\n{}*END\n",
            units, stacks, slots, lids),
        "|", "\t");
  }
  [[nodiscard]] std::vector<vessel::Stack> stacks_in(const std::string& stacks) const {
    return vessel::parse_vessel(text(stacks), options).stacks;
  }

  const std::string pair = "01|B|01|02|08|Y|Y|N|%\n03|B|01|02|08|Y|N|N|%\n";
};

TEST_CASE_FIXTURE(Staf, "paired STAF bays make one stack with the lesser limits in either units") {
  const vessel::Stack stack = stacks_in(pair).at(0);
  CHECK(std::tuple(*stack.bay, *stack.first_tier, stack.tiers, stack.halves) ==
        std::tuple(2, 2, 4, 2));
  CHECK(std::tuple(stack.max_weight_20, stack.max_weight_40, stack.max_height) ==
        std::tuple(90'000, 120'500, 12'000));
  CHECK(stack.base[0] == 17);
  CHECK(warnings == Has("no lids: taking one hatch cover a bay"));
  CHECK(warnings == Has("no TCG: estimating"));
  CHECK(stacks_in("01|B|01|02|04|N|Y|N|-\n01|B|01|06|08|N|Y|N|-\n").at(0).max_height == 24'000);
  units = "BRITISH";
  CHECK(stacks_in(pair).at(0).max_weight_20 == 91'444);
  CHECK(stacks_in(pair).at(0).max_height == 3658);
}

TEST_CASE_FIXTURE(Staf, "a STAF slot overrides its stack and nothing forbidden is offered") {
  slots = "010106|N|Y|N\n030106|N|N|N\n010108|N|Y|N\n030102 010102 030104|Y|Y|I\n";
  vessel::Stack stack = stacks_in(pair).at(0);
  CHECK(std::tuple(stack.tiers, stack.tiers_20, stack.plugs) ==
        std::tuple(4, 2, std::vector{2, 1}));
  CHECK(std::tuple(stack.plugs_in(1, Half::fore), stack.plugs_in(1, Half::aft),
                   stack.plugs_in(1)) == std::tuple(0, 1, 1));

  slots = "010102|N|N|N\n030102|N|N|N\n010106|N|N|N\n";
  stack = stacks_in(pair).at(0);
  CHECK(std::pair(*stack.first_tier, stack.tiers) == std::pair(4, 1));
  CHECK(warnings == Has("using 2 of the profile's 5 TEU"));

  for (const char* barred : {"020106|N|N|N\n", "030106|Y|N|N\n"}) {
    slots = barred;
    CHECK(stacks_in(replaced(pair, "Y|N|N", "Y|Y|N")).at(0).tiers == 2);
  }
  slots = "010601|N|N|N\n";
  CHECK(vessel::parse_vessel(replaced(text(pair), "UNITS\nX\tMETRIC",
                                      "UNITS\tPOSITION FORMAT\nX\tMETRIC\tBAY-TIER-STACK"),
                             options)
            .stacks[0]
            .tiers == 2);

  slots = "010102|Y|N|N\n";
  CHECK_FALSE(stacks_in(pair).at(0).takes_40);
}

TEST_CASE_FIXTURE(
    Staf, "single and 40 ft STAF bays and a half that reaches deeper get stacks of their own") {
  const auto stacks = stacks_in(
      "01|B|01|04|08|Y|Y|N|%\n03|B|01|02|08|Y|N|N|%\n01|A|01|82|84|N|Y|Y|-\n05|A|01|82|84|Y|Y|N|-"
      "\n");
  REQUIRE(stacks.size() == 4);
  const auto& [hold, deck, pocket, single] = std::tie(stacks[0], stacks[1], stacks[2], stacks[3]);
  CHECK(std::tuple(*pocket.bay, pocket.tiers, pocket.halves, pocket.max_weight_20,
                   hold.max_weight_20) == std::tuple(3, 1, 1, 25'000, 75'000));
  CHECK(pocket.under == std::vector{hold.on.at(0), deck.on.at(0)});
  CHECK(std::tuple(deck.takes_20, deck.zones) ==
        std::tuple(false, std::vector<std::string>{"45ft"}));
  CHECK(std::tuple(*single.bay, single.takes_40, single.halves) == std::tuple(5, false, 1));
}

TEST_CASE_FIXTURE(Staf, "no 20 ft is put over an empty footing") {
  ship = vessel::parse_vessel(text("01|B|01|06|08|Y|Y|N|%\n03|B|01|02|08|Y|N|N|%\n"), options);
  const auto loads = [&](int count) {
    return read({fmt::format("POL,POD,Size,Qty\nDEHAM,NLRTM,20,{}\n", count)});
  };
  const std::string rows =
      "port,action,container,from_stack,from_tier,to_stack,to_tier,half\n1,load,DEHAM-1,,,2,1,1\n1,"
      "load,DEHAM-2,,,1,1,2\n";
  const vessel::Instance two = loads(2);
  CHECK(check(two, parse_plan(manifest_of(two), rows))->message ==
        Has("at 03-01-06): it would stand over an empty slot"));
  for (const Method method : {Method::hr1, Method::automatic}) {
    for (int count = 1; count <= 6; ++count)
      CHECK(solve(loads(count), {.method = method, .iterations = 20}).left_ashore == 0);
  }
}

TEST_CASE_FIXTURE(Staf, "a centre that a STAF file lacks follows from its neighbours") {
  CHECK(stacks_in(pair + "05|B|01|02|08|Y|N|N|-\n").at(1).base[0] == doctest::Approx(17 - 3 * 3.6));
  CHECK(warnings == Has("no LCG for 1 stack"));
}

TEST_CASE_FIXTURE(Staf, "STAF lids cover their own rows and any that they overlap") {
  const std::string rows =
      "01|B|02|02|02|N|Y|N|-\n01|B|01|02|02|N|Y|N|-\n01|A|04|82|82|N|Y|N|-\n01|A|01|82|82|N|Y|N|-"
      "\n01|A|03|82|82|N|Y|N|-\n";
  const auto covers = [&] {
    std::vector<std::vector<int>> found;
    for (const vessel::Stack& stack : stacks_in(rows))
      found.push_back(stack.on.empty() ? stack.under : stack.on);
    return found;
  };
  lids = "a|01|B|02|02|-\nb|01|B|01|01|-\nc|03|B|01|01|-\nd|01|A|04|02|-\ne|01|A|01|01|-\n";
  CHECK(covers() == std::vector<std::vector<int>>{{1}, {1}, {2}, {2}, {}});
  lids += "f|03|A|01|01|Y\n";
  CHECK(covers().at(3) == std::vector{2, 1});
}

TEST_CASE_FIXTURE(
    Staf, "a STAF file reads the same however it is saved and is refused where it is wrong") {
  const std::string usual = text(pair);
  for (const std::string& other : {lower_case(usual), replaced(usual, "\n", "\t\t\r\n"),
                                   "Profile of X\n\n" + replaced(usual, "\t", ";")})
    CHECK(vessel::parse_vessel(other, options) == vessel::parse_vessel(usual, options));
  const auto fault = [&](const std::string& other) {
    return refusal([&] { static_cast<void>(vessel::parse_vessel(other, options)); });
  };
  CHECK(fault(usual.substr(0, usual.find("*SLOT"))) == Has("cut off"));
  CHECK(fault(text("01|B|01|08|02|Y|Y|N|%\n")) == Has("line 12: TOP TIER 2 is below"));
  CHECK(fault(text("01|B|01|02|08|Y|Y|N|much\n")) == Has("STACK WT 20 is \"MUCH\""));
  CHECK(fault(replaced(usual, "METRIC", "CUBITS")) == Has("UNITS"));
}

TEST_CASE_FIXTURE(Staf, "a STAF limit for 45 ft binds only in a voyage that has them") {
  ship = vessel::parse_vessel(replaced(text("01|A|01|82|86|N|Y|Y|45\n01|B|01|02|02|N|Y|N|10\n"),
                                       "45\tSTACK WT 20", "45\tSTACK WT 45"),
                              options);
  CHECK(warnings == Has("STACK WT 45 is below STACK WT 40 on 1 stack"));
  const auto ashore = [&](const char* type, int count) {
    std::string list = "id,POL,POD,Type,Weight (kg)\n";
    for (int row = 0; row < count; ++row)
      list += fmt::format("c{},DEHAM,NLRTM,{},25000\n", row, type);
    return solve(read({list}), {.iterations = 20}).left_ashore;
  };
  CHECK(ashore("L5G1", 3) == 2);
  CHECK(ashore("42G1", 4) == 0);
}

TEST_CASE_FIXTURE(Staf, "STAF lids join only those they name and overlap along a chain") {
  std::string rows;
  for (const char* bay : {"02", "06"}) {
    for (const char* row : {"02", "00", "01"})
      rows += fmt::format("{0}|B|{1}|02|02|N|Y|N|-\n{0}|A|{1}|82|82|N|Y|N|-\n", bay, row);
  }
  using Covers = std::vector<std::vector<int>>;
  const auto under_deck_cargo = [&](const char* first, const char* second) {
    lids = fmt::format(
        "p|03|B|02|02|{}\nm|03|B|00|00|{}\ns|03|B|01|01\n"
        "p|05|B|02|02\nm|05|B|00|00|Y\ns|05|B|01|01\np|09|B|02|02\n",
        first, second);
    Covers found;
    for (const vessel::Stack& stack : stacks_in(rows)) {
      if (!stack.on.empty()) found.push_back(stack.on);
    }
    return found;
  };
  CHECK(under_deck_cargo("-|-|p", "-") == Covers{{1}, {2}, {3}, {1}, {5, 1}, {6}});
  CHECK(under_deck_cargo("-|Y", "-|Y") == Covers{{1, 2, 3}, {2, 3}, {3}, {4}, {5, 4}, {6}});
  CHECK(under_deck_cargo("-|Y", "-|-|m") == Covers{{1, 2, 4}, {2, 4}, {3}, {4}, {2, 4}, {6}});
  CHECK(under_deck_cargo("-|-|x", "-").at(3) == std::vector{4});
  CHECK(warnings == Has(R"(joins to lids that no other bay has: "X")"));
}

TEST_CASE_FIXTURE(Staf, "its cover limits a STAF hold that has no height of its own") {
  const auto height = [&](const char* bay, const char* deck_vcg) {
    const std::string rows =
        fmt::format("{0}|B|01|02|06|N|Y|N|3\n{0}|A|01|82|82|N|Y|N|{1}\n", bay, deck_vcg);
    return vessel::parse_vessel(replaced(text(rows), "45\tSTACK WT 20", "45\tBOTTOM VCG"), options)
        .stacks.at(0)
        .max_height;
  };
  CHECK(height("06", "11.5") == 8500);
  CHECK(warnings == Has("no height limit for 1 hold: taking the room up to the deck"));
  CHECK(height("06", "5") == 3 * vessel::standard_height);
  CHECK(height("06", "-") == vessel::unlimited);
  CHECK(height("01", "11.5") == 12'000);
}

TEST_CASE_FIXTURE(Staf, "a STAF slot may be in a tier from 100 up") {
  const auto tiers = [&](const char* blocked) {
    slots = blocked;
    const auto stacks = stacks_in("01|A|01|98|104|N|Y|N|-\n10|B|11|02|08|N|Y|N|-\n");
    return std::pair(stacks.at(0).tiers, stacks.at(1).tiers);
  };
  CHECK(tiers("0101100|N|N|N\n") == std::pair(1, 4));
  CHECK(tiers("00101102|N|N|N\n") == std::pair(2, 4));
  CHECK(tiers("0101104|N|N|N\n010198|N|Y|N\n") == std::pair(3, 4));
  CHECK(tiers("0101104|N|N|N\n0010198|N|Y|N\n") == std::pair(4, 1));
  CHECK_FALSE(warnings == Has("tiers from 100 up"));
  CHECK(tiers("0101104|N|N|N\n") == std::pair(3, 4));
  CHECK(warnings == Has(R"("0101104" as in tiers from 100 up)"));
}

TEST_CASE("the published STAF profiles have their TEU and plugs and take cargo") {
  for (const auto& [name, teu, plugs] :
       {std::tuple{"adams", 5896, 100}, {"oocl_asia", 8039, 710}}) {
    const auto file = published_data(fmt::format("vessels/staf/{}.txt", name));
    if (!file) return;
    const vessel::Vessel ship = vessel::read_vessel(*file);
    CHECK(capacity_of(ship).teu == teu);
    CHECK(capacity_of(ship).plugs == plugs);
    CHECK(solve(vessel::generate(ship, {.ports = 3, .fullness = 0.6}), {.iterations = 150})
              .left_ashore == 0);
  }
}

}  // namespace
}  // namespace restow::test
