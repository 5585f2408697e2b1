#include <utility>
#include "shared/text/strings.hpp"
#include "vessel/barge.hpp"

namespace restow::test {
namespace {

const std::string booklet_tables =
    "Hydrostatics\nDraft [m];Displ. "
    "(t);KMT;LCB;MTC;TPC\n3,0;1.800;4,28;0;30;6\n1,0;600;8,83;-0,5;30;6\n\n"
    "Tank;Capacity;LCG;TCG;VCG;Frames\n;m3;m;m;m;\nPeak;100;20;0;1;40-60\n"
    "Frame;x;Weight;Shear (kN);Sagging;Hogging;Buoyancy 1;Buoyancy "
    "2\n10;-20;450;980,665;50;70;900;300\n50;20;450;;;;901;301\n"
    "Limit;Min;Max\nGM (m);0,15;\n"
    "Item;Weight;LCG;VCG\nHull;600;0;3\nFuel;300;-3;0\nTotal;900;-1;2\n";

std::string booklet_refusal(std::string_view from, std::string_view to) {
  return refusal(
      [&] { static_cast<void>(vessel::parse_stability(replaced(booklet_tables, from, to))); });
}

TEST_CASE("a booklet's tables are read in their own units and order") {
  std::string warnings;
  const auto [data, light] = vessel::parse_stability(
      booklet_tables, {.on_warning = [&](const std::string& it) { warnings += it; }});
  CHECK(warnings == R"(line 2: not using "TPC")");
  CHECK(data.hydrostatics ==
        std::vector<vessel::HydrostaticRow>{{600, 8.83, 1, -0.5, 30}, {1800, 4.28, 3, 0, 30}});
  CHECK(data.tanks == std::vector<vessel::Tank>{{"Peak", 102.5, 20, 0, {1, 1}, 0, {{1, 1}}}});
  CHECK(data.frames.at(0).buoyancy == std::vector<double>{300, 900});
  CHECK(data.frames[0].shear.value().low == doctest::Approx(-100));
  CHECK(data.frames[0].bending == vessel::Window{-50, 70});
  CHECK(!data.frames.at(1).shear);
  CHECK(data.gm.value().low == 0.15);
  CHECK(light.value().weight == 900'000);
  CHECK(light.value().centre == vessel::Point{-1, 0, 2});
}

TEST_CASE("a unit may stand in full-width brackets") {
  CHECK(vessel::parse_stability(replaced(booklet_tables, "(kN)", "\uFF08kN\uFF09")).stability ==
        vessel::parse_stability(booklet_tables).stability);
}

TEST_CASE("a unit is converted or refused and never passed over") {
  const auto with = [](std::string_view from, std::string_view to) {
    return vessel::parse_stability(replaced(booklet_tables, from, to)).stability;
  };
  CHECK(with("GM (m);0,15;", "GM (cm);50;200").gm == vessel::Window{0.5, 2});
  CHECK(with("MTC", "MTC (t m/m)").hydrostatics[0].mct.value_or(0) == doctest::Approx(0.3));
  CHECK(with("LCB", "LCB (m from midships)").hydrostatics[0].lcb == -0.5);
  CHECK(booklet_refusal("GM (m)", "TCG (deg)") == Has(R"-(give "TCG (deg)" in metres)-"));
  CHECK(booklet_refusal("MTC", "MTC (t m/in)") == Has("not known"));
}

TEST_CASE("a bad table is refused with its line and the cause") {
  CHECK(booklet_refusal("8,83", "high") == Has(R"(line 4: "KMT" is "high", which is no number)"));
  CHECK(booklet_refusal("8,83", "") == Has(R"(line 4: "KMT" is blank)"));
  CHECK(booklet_refusal("1.800", "600") == Has("line 4: the displacement 600 t is not above"));
  CHECK(booklet_refusal(";-0,5;30", ";-0,5;") == Has("line 4: the trim needs both LCB and MCT"));
  CHECK(booklet_refusal("Peak;100", "Peak;0") == Has("line 8: its capacity must be above 0"));
  CHECK(booklet_refusal("40-60", "7") == Has(R"(line 8: "7" names no frame)"));
  CHECK(booklet_refusal(";901;301", ";901;") == Has("line 11: it has 1 value of buoyancy"));
  CHECK(booklet_refusal("GM (m)", "Heel") == Has(R"(line 13: "Heel" is none of the limits)"));
  CHECK(booklet_refusal("[m]", "[ft]") == Has("is not metric"));
  CHECK(booklet_refusal("KMT", "KB") == Has("there are no hydrostatics"));
}

TEST_CASE("a vessel whose x grows aft is turned round and so keeps its trim") {
  vessel::Voyage voyage = barge();
  put_on(voyage, 0, 60);
  for (int index = 0; index < 4; ++index)
    voyage.vessel.stacks[index].bay = std::array{2, 6, 10, 6}.at(index);
  const vessel::Instance forward(voyage);
  vessel::Booklet given{std::exchange(voyage.vessel.stability, {})};
  for (vessel::Stack& it : voyage.vessel.stacks) it.base[0] = -it.base[0];
  for (vessel::Tank& it : given.stability.tanks) it.x = -it.x;
  std::string warnings;
  const vessel::Instance turned = vessel::read_sources(
      {.cargo_in_memory = {{"barge", format_instance(vessel::Instance(voyage))}},
       .overrides = {given}},
      {.on_warning = [&](const std::string& it) { warnings += it; }});
  CHECK(warnings == Has("x grows aft"));
  CHECK(turned.voyage().vessel == forward.voyage().vessel);
}

TEST_CASE("stability data is read from JSON by itself or in an instance") {
  const vessel::Instance instance = feeder();
  const vessel::Booklet whole = vessel::parse_stability(format_instance(instance));
  CHECK(whole.stability == instance.voyage().vessel.stability);
  CHECK(whole.stability.tanks.at(0).name == "Fore peak");
  const std::string rows =
      R"({"hydrostatics": [{"displacement": 1, "km": 2}, {"displacement": 3, "km": 2}])";
  CHECK(vessel::parse_stability(rows + "}").stability.hydrostatics.size() == 2);
  CHECK(refusal([&] {
          static_cast<void>(vessel::parse_stability(rows + R"(, "limits": {"trim": [0, 1]}})"));
        }) == Has("lack LCB and MCT"));
}

}  // namespace
}  // namespace restow::test
