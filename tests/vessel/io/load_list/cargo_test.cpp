#include "shared/text/strings.hpp"
#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

using Words = std::vector<std::string>;

TEST_CASE_FIXTURE(Lists, "a list's hazards become classes and UN numbers") {
  for (const auto& [headings, cells, classes, numbers, limited] :
       {std::tuple{"IMO Class;UN No", "3 (8);UN1263/1760", Words{"3", "8"}, Words{"1263", "1760"},
                   false},
        {"IMO/UN", "3/1263", {"3"}, {"1263"}, false},
        {"IMO/UN", "/", {}, {}, false},
        {"IMDG;Sub Risk", "6,1;3", {"6.1", "3"}, {}, false},
        {"IMDG 1;IMDG 2", "2.1;9", {"2.1", "9"}, {}, false},
        {"IMDG;LQ", "3;Y", {"3"}, {}, true},
        {"IMDG", "8 LTD QTY", {"8"}, {}, true}}) {
    const vessel::Box box = box_with(headings, cells);
    INFO(std::string(headings), ": ", std::string(cells));
    CHECK(std::ranges::is_permutation(box.imdg, classes));
    CHECK(box.un_numbers == numbers);
    CHECK(box.limited_quantity == limited);
  }
  CHECK(fault_in({list("IMDG", "46024")}) == Has("turned it into a date"));
  CHECK(box_with("DG", "Y").zone == "dangerous");
  CHECK(warnings == Has("1 dangerous container with no class"));
}

TEST_CASE_FIXTURE(Lists, "a container may have a row for each substance") {
  const vessel::Instance instance =
      read({"Container;POL;POD;Class;UN\n"
            "RSTU0000011;DEHAM;NLRTM;03;1263\n"
            "RSTU0000011;DEHAM;NLRTM;8;1760\n"
            ";;;5.0999999999999996;1479\n"});
  CHECK(instance.containers() == 1);
  CHECK(std::ranges::is_permutation(instance.box(0).imdg, Words{"3", "5.1", "8"}));
  CHECK(fault_in(
            {"Container;POL;POD;IMDG\nRSTU0000011;DEHAM;NLRTM;3\nRSTU0000011;DEHAM;GBFXT;8\n"}) ==
        Has("twice"));
}

TEST_CASE_FIXTURE(Lists, "a type's name may say that the cargo is special") {
  CHECK(box_with("Type", "20 DG").zone == "dangerous");
  CHECK_FALSE(box_with("Type", "40FR OOG").stackable);
  CHECK(box_with("SZ;TY", "40;HC").height == 2896);
  CHECK_FALSE(box_with("ISO;Frght Kind", "45R1;Empty").reefer);
  CHECK(box_with("Temp", "+2/+8").reefer);
  CHECK(warnings == Has("the temperature is a range in 1 row"));
}

TEST_CASE_FIXTURE(Lists, "the net weight and the tare add up where there is no gross") {
  CHECK(box_with("Net Weight (kg);Tare (kg)", "18000;2200").weight == 20'200);
  CHECK(box_with("Net Weight (kg);Tare (t)", "500;2.2").weight == 2700);
  CHECK(box_with("Net Weight (kg);Tare (kg);VGM (kg)", "18000;2200;20300").weight == 20'300);
  CHECK(box_with("Type;Cargo Weight (t)", "20DV;18").weight == 20'300);
  CHECK(warnings == Has("adding the usual tare"));
}

TEST_CASE_FIXTURE(Lists, "a port may be part of its code or have its code beside its name") {
  const vessel::Box box = first_box("id;POL;POD\nA;RTM;Felixstowe (GBFXT)\n");
  CHECK(std::pair(box.origin, box.destination) == std::pair(1, 2));
  options.route = {"DEHAM", "NLRTM", "GBHAM"};
  CHECK(fault_in({"id;POL;POD\nA;RTM;HAM\n"}) == Has("the route has no port \"HAM\""));
}

TEST_CASE_FIXTURE(Lists, "a list's measures give the over-height and the overhang") {
  const vessel::Box flat = box_with("ISO;OVH (cm);OVW (cm);OVL (cm)", "42P3;60;20;0");
  CHECK(flat.height == 2591 + 600);
  CHECK(flat.overhang == vessel::Overhang{.port = 200, .starboard = 200});
  CHECK_FALSE(flat.stackable);
  CHECK(box_with("Over Left (mm);Over Front (m)", "150;0.3").overhang ==
        vessel::Overhang{.fore = 300, .port = 150});
  CHECK(box_with("OOG", "OH 45 cm").height == 2591 + 450);
  CHECK(box_with("OOG (L/W/H)", "0/30/45").overhang ==
        vessel::Overhang{.port = 300, .starboard = 300});
  CHECK(box_with("OVH", "6.0E+01").height == 2591 + 600);
  CHECK_FALSE(box_with("OOG", "Y").stackable);
  CHECK(warnings == Has("1 out-of-gauge container with no measures"));
}

TEST_CASE_FIXTURE(Lists, "handling orders are applied or named") {
  CHECK(box_with("Stowage", "On deck").zone == "deck");
  CHECK(box_with("Handling", "UNDER DECK").zone == "hold");
  CHECK_FALSE(box_with("Handling", "top stow").stackable);
  CHECK(box_with("Handling", "away from boiler").zone.empty());
  CHECK(warnings == Has("not applying these handling orders"));
  CHECK(upper_case(warnings) == Has("AWAY FROM BOILER"));
}

TEST_CASE_FIXTURE(Lists, "a column that is not used is named unless it is harmless") {
  box_with("ISO;Weight (kg);Seal No;Shipper", "22G1;9000;123;Acme");
  CHECK(warnings.empty());
  box_with("ISO;Weight (kg);Colour;Hazmat remarks 2nd", "22G1;9000;red;class 3");
  CHECK(warnings == Has("\"Colour\""));
  CHECK(warnings == Has("ignoring \"Hazmat remarks 2nd\""));
}

TEST_CASE_FIXTURE(Lists, "a forecast counts by type in rows or in columns") {
  const auto counted = [&](const std::string& text) {
    const vessel::CargoCounts counts = count_to_load(read({text}));
    return std::array{counts.containers, counts.teu, counts.weight};
  };
  using Counts = std::array<std::int64_t, 3>;
  CHECK(counted("POL;POD;20DV;40HC;Total weight (t)\nDEHAM;NLRTM;2;1;50\nDEHAM;GBFXT;;4;81\n") ==
        Counts{7, 12, 131'000});
  CHECK(counted("POL;POD;Type;Qty;Mean weight (t)\nDEHAM;NLRTM;40HC;3;12\n") ==
        Counts{3, 6, 36'000});
  CHECK(counted("POL;POD;Equipment;Weight (kg)\nDEHAM;NLRTM;3 x 40HC;20000\n") ==
        Counts{3, 6, 60'000});
  CHECK(warnings == Has("as the weight of each of a row's containers"));
}

TEST_CASE_FIXTURE(Lists, "totals below a list are named and twin columns must agree") {
  CHECK(read({list("ISO", "22G1") + "Total;;;1\n"}).containers() == 1);
  CHECK(warnings == Has("no containers come from line 3"));
  CHECK(box_with("POD", "nlrtm").destination == 1);
  CHECK(fault_in({list("POD", "GBFXT")}) == Has("they differ in line 2"));
  CHECK(read({"id;POL;POD;Type;Type\nA;DEHAM;NLRTM;20DV;\nB;DEHAM;NLRTM;;40HC\n"}).box(1).height ==
        2896);
}

}  // namespace
}  // namespace restow::test
