#include <set>

#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Lists, "a load list gives sizes as codes or names or in several columns") {
  for (const auto& [headings, cells, length, height] :
       {std::tuple{"ISO", "22G1", 20, 2591},
        {"Size/Type", "4510", 40, 2896},
        {"Type", "40HC", 40, 2896},
        {"Type", "20GP", 20, 2591},
        {"Equipment Type", "40' High Cube", 40, 2896},
        {"Type", "40ft dry freight", 40, 2591},
        {"Size", "20.0", 20, 2591},
        {"Size;Type", "40;HQ", 40, 2896},
        {"Length;Height", "40;9'6", 40, 2896},
        {"Size;Type", "20;Export", 20, 2591}}) {
    const vessel::Box box = box_with(headings, cells);
    CHECK_MESSAGE(std::tuple(box.length, box.height, box.zone, box.reefer) ==
                      std::tuple(length, height, "", false),
                  cells);
  }
  CHECK(box_with("Type", "45HC").zone == "45ft");
  CHECK(box_with("Type", "45' GP").zone == "45ft");
  CHECK(box_with("Type", "D40H").height == 2896);
  CHECK(fault_in({list("ISO;Height", "42G1;9'6")}) == Has("not that of the type"));
  CHECK(fault_in({list("Type", "big")}) == Has(R"(line 2: "big" under "Type" is no container)"));
  CHECK(fault_in({list("ISO;Size", "22G1;40")}) == Has("both 20 and 40 ft"));
}

TEST_CASE_FIXTURE(Lists,
                  "a load list's weights are kilograms or tonnes and never a guess between them") {
  for (const auto& [headings, cells] : {std::pair{"Weight (kg)", "24500"},
                                        {"Gross Weight KGS", "24,500"},
                                        {"Weight (kg)", "24.500,0"},
                                        {"weight_kg", "24 500"},
                                        {"Wt (t)", "24,5"},
                                        {"VGM [MT]", "24.500"},
                                        {"Weight", "24.500"},
                                        {"Weight", "24.5 t"},
                                        {"Weight", "24.5"},
                                        {"Weight;Weight Unit", "24.5;TNE"},
                                        {"Weight (lbs)", "54,013"},
                                        {"Weight;VGM", "20;24500"},
                                        {"Weight (metric tons);VGM", "24.5;TBA"}})
    CHECK_MESSAGE(box_with(headings, cells).weight == 24'500, headings, ": ", cells);
  CHECK(warnings == Has("\"Weight\" names no unit; taking tonnes"));
  CHECK(fault_in({list("Weight", "245")}) == Has("could be kilograms or tonnes"));
  CHECK(fault_in({list("Weight", "24\nB;DEHAM;NLRTM;24000")}) ==
        Has("line 3: \"24000\" under \"Weight\" could be"));
  CHECK(fault_in({list("Weight (t)", "24500")}) == Has("is its unit right?"));
  CHECK(fault_in({list("VGM (kg)", "\uFF19\uFF10\uFF10\uFF10")}) == Has("is no weight"));
  CHECK(fault_in({list("Weight", "heavy")}) == Has("is no weight"));
}

TEST_CASE_FIXTURE(Lists, "a listed reefer needs a plug unless something says that it is off") {
  CHECK(box_with("ISO;Temp", "45R1;0").reefer);
  CHECK(box_with("Reefer", "yes").reefer);
  CHECK(box_with("Temperature", "-0,5 °F").baplie == Has("TMP+2+-00.5:FAH'"));
  CHECK_FALSE(box_with("ISO;Temp", "2200;0").reefer);
  CHECK_FALSE(box_with("Type", "40NOR").reefer);
  CHECK_FALSE(box_with("ISO;Reefer;Live", "45R1;Y;N").reefer);
  CHECK_FALSE(box_with("ISO;Reefer", "45R1;N").reefer);
  CHECK_FALSE(box_with("ISO;Full/Empty", "45R1;E").reefer);
  CHECK(box_with("ISO", "45R1").reefer);
  CHECK(box_with("ISO;Temp", "45R1;").reefer);
  CHECK(warnings == Has("1 full reefer with no temperature, and no word of being off"));
}

TEST_CASE_FIXTURE(Lists,
                  "dangerous goods keep to the deck and 45 ft to where the profile has them") {
  const auto bays_for = [&](const std::string& cells) {
    const vessel::Instance instance = read({list("ISO;IMO Class;UN No", cells)});
    std::set<std::pair<int, int>> bays;
    for (int stack = 0; stack < instance.stacks(); ++stack) {
      if (instance.admits(stack, 0))
        bays.emplace(*instance.stack(stack).bay, *instance.stack(stack).first_tier);
    }
    return bays;
  };
  using Bays = std::set<std::pair<int, int>>;
  const Bays deck{{4, 82}, {8, 82}, {12, 82}};
  CHECK(bays_for("42G1;3;1263") == deck);
  CHECK(warnings == Has("segregation"));
  CHECK(bays_for("L5G1;;") == Bays{{12, 82}});
  CHECK(bays_for("L5G1;Y;") == Bays{{12, 82}});
  for (vessel::Stack& stack : ship->stacks) stack.zones.clear();
  CHECK(bays_for("L5G1;;").empty());
  ship->lists_45ft = false;
  CHECK(bays_for("L5G1;;") == deck);
}

TEST_CASE_FIXTURE(Lists, "placeholders say nothing and what is not understood is named") {
  const vessel::Box box =
      box_with("Type;Reefer;Temp;IMO;OOG (Y/N)", "42G1;N;0;Non-Hazardous;0/0/0");
  CHECK(std::tuple(box.reefer, box.zone, box.stackable) == std::tuple(false, "", true));
  CHECK(box_with("Temp;Temp Unit", "34;F").baplie == Has("34.0:FAH"));
  CHECK(fault_in({list("Temp", "18-")}) == Has("no temperature"));
  CHECK(first_box("id;POL;POD;VGM (kg)\n;;;kg\nA;DEHAM;NLRTM;9000\n").baplie ==
        Has("MEA+VGM++KGM:9000"));
  CHECK(fault_in({list("Reefer", "maybe")}) == Has("neither a yes nor a no"));
  CHECK(fault_in({list("Reefer", "#REF!")}) == Has("is a spreadsheet's error"));
  CHECK(box_with("Class", "3").zone.empty());
  CHECK(warnings == Has("ignoring \"Class\""));
  CHECK(read({"id,POL,POD\nTBN,DEHAM,NLRTM\nTBN,DEHAM,NLRTM\n,DEHAM,NLRTM\n"}).box(2).id ==
        "DEHAM-3");
}

TEST_CASE_FIXTURE(Lists, "a vessel's list gives its yard places in one column") {
  const vessel::Instance instance =
      read({"Container;POL;POD;Yard Slot\nA;DEHAM;NLRTM;B1-04-2\nB;DEHAM;NLRTM;B1-04-1\n"});
  CHECK(instance.box(1).id == "A");
  CHECK(instance.box(1).place == Slot{0, 1});
}

TEST_CASE_FIXTURE(Lists, "several lists make one voyage") {
  const std::string hamburg = "Unit Nbr,POD,Size,Yard Position\nA,NLRTM,20,B1.2\nB,GBFXT,20,B1.1\n";
  const vessel::Instance instance = read({hamburg, "POD,Size,Qty\nGBFXT,40,3\n"});
  CHECK(std::pair(instance.cargo(0).size(), instance.cargo(1).size()) ==
        std::pair<std::size_t, std::size_t>(2, 3));
  CHECK(instance.box(1).id == "A");
  CHECK(instance.box(1).place == Slot{0, 1});
  CHECK(warnings == Has("2: no column gives the origin; taking it as the list of port 2 (NLRTM)"));
  CHECK(fault_in({hamburg, "id,POL,POD\nB,NLRTM,GBFXT\n"}) == Has("2: the id \"B\" is also in 1"));
  CHECK(read({hamburg, "id,POL,POD\nA,NLRTM,GBFXT\n"}).box(2).id == "A@2");
  CHECK(fault_in({hamburg, message(slot("0080182", "A"))}) == Has("the id \"A\" is also in 1"));
  CHECK(fault_in({"id,POL,POD\nA,onboard,GBFXT\n"}) == Has("--arrival"));
  options.route.clear();
  CHECK(read({"id,POL,POD\nA,NLRTM,GBFXT\n", message("")}).voyage().port_names ==
        std::vector<std::string>{"DEHAM", "NLRTM", "GBFXT"});
}

}  // namespace
}  // namespace restow::test
