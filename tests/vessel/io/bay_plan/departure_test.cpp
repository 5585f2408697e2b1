#include "shared/text/strings.hpp"
#include "vessel/io/edifact/messages.hpp"
#include "vessel/io/trade_testing.hpp"

namespace restow::test {
namespace {

struct Departures : Trade {
  Sandbox sandbox;

  /// The first departure under `plan`, as the next port reads it.
  vessel::Instance passed_on(const vessel::Instance& instance, const Plan& plan,
                             const std::string& file) {
    for (const std::string& warning : write_bay_plan(instance, plan, 0, sandbox.path(file)))
      warnings += warning + "\n";
    return vessel::read_sources({{}, instance.voyage().vessel, sandbox.path(file)},
                                {.route = instance.voyage().port_names});
  }

  /// Checks that it has the plan's stowage, and all that was known of each container.
  void check_first_departure(const vessel::Instance& instance) {
    const Plan plan = solve(instance, {.iterations = 100}).plan;
    auto expected = arrival_of(instance);
    const Manifest manifest = manifest_of(instance);
    for (std::size_t index = 0; index < plan.ports[0].size(); ++index) {
      const Move& move = plan.ports[0][index];
      if (move.action == Action::load || move.action == Action::reload) {
        expected[manifest.id(move.container)] =
            manifest.position_of(move, plan.half(0, index))->code();
      } else {
        expected.erase(manifest.id(move.container));
      }
    }
    for (const char* file : {"out.edi", "out.csv"}) {
      const vessel::Instance next = passed_on(instance, plan, file);
      CHECK(arrival_of(next) == expected);
      for (const vessel::Box& box : next.voyage().containers) {
        const vessel::Box& was =
            *std::ranges::find(instance.voyage().containers, box.id, &vessel::Box::id);
        CHECK(std::tie(box.destination, box.length, box.height, box.weight, box.reefer,
                       box.stackable) == std::tie(was.destination, was.length, was.height,
                                                  was.weight, was.reefer, was.stackable));
        CHECK(std::tie(box.overhang, box.imdg, box.un_numbers, box.limited_quantity) ==
              std::tie(was.overhang, was.imdg, was.un_numbers, was.limited_quantity));
        // But for an empty remark, and spaces in container numbers.
        const auto said = [](const vessel::Box& it) {
          return replaced(replaced(it.baplie, "FTX+AAC'", ""), " ", "");
        };
        if (was.origin == vessel::aboard) CHECK(said(box) == said(was));
      }
    }
  }
};

TEST_CASE_FIXTURE(Departures,
                  "a departure reads back to the same stowage with all that the arrival said") {
  check_first_departure(vessel::read_sources({{source_path("docs/examples/call/loads.xlsx")},
                                              ship,
                                              source_path("docs/examples/call/arrival.edi")},
                                             options));
  CHECK(sandbox.read("out.edi") ==
        Has("XXXX:103:ZZZ:TERN'\nLOC+5+DEHAM:139:6'\nLOC+61+NLRTM:139:6'"));
  std::string read_back;
  static_cast<void>(
      vessel::parse_edifact(sandbox.read("out.edi"),
                            {.on_warning = [&](const std::string& text) { read_back += text; }}));
  CHECK(read_back.empty());
}

TEST_CASE_FIXTURE(Departures, "users' text cannot break out of a bay plan") {
  check_first_departure(
      read({"id;POL;POD;ISO;Reefer;OOG;Carrier\nit's+a:b?;DEHAM;GBFXT;45R1;Y;Y;'UNT+1\n=1+1 "
            "Łódź;DEHAM;NLRTM;22G1;;;\n"}));
  CHECK(sandbox.read("out.edi") == Has("EQD+CN+it?'s?+a?:b??+45R1+++5'\nNAD+CA+?'UNT?+1:172:ZZZ'"));
  CHECK(sandbox.read("out.csv") == Has(",'=1+1 Łódź,"));
  CHECK(warnings == Has("1 reefer with no temperature"));
  CHECK(read({sandbox.read("out.csv")}).cargo(vessel::aboard).size() == 2);
  CHECK(fault_in({replaced(sandbox.read("out.csv"), ",22G1,", ",25G1,")}) ==
        Has("the columns say one thing"));
}

TEST_CASE_FIXTURE(Departures,
                  "an instance that was edited overrules the segments that it carries") {
  vessel::Voyage voyage = read({message(slot("0080182", "A"))}).voyage();
  voyage.containers[0].weight = 12'000;
  voyage.containers[0].destination = 2;
  voyage.containers[0].baplie += "UNT+1+1'";
  const vessel::Instance instance(voyage);
  CHECK(passed_on(instance, solve(instance).plan, "out.edi").box(0).baplie ==
        "MEA+WT++KGM:12000'LOC+9+PLGDY'LOC+11+GBFXT:139:6'RFF+BM:1'EQD+CN+A+42G1+++5'");
}

TEST_CASE_FIXTURE(Departures,
                  "a departure warns of cargo over an empty slot where the hull steps") {
  ship.reset();
  const vessel::Instance instance =
      read({message(slot("0030102", "deep", "22G1", "DEHAM") +
                    slot("0020104", "pinned", "42G1", "NLRTM", "DGS+IMD'"))});
  passed_on(instance, solve(instance).plan, "out.edi");
  CHECK(warnings == Has("1 container over an empty 20 ft slot"));
}

TEST_CASE_FIXTURE(Departures, "the published BAPLIE files come through a departure whole") {
  for (const auto& [name, positions] :
       {std::pair{"demo_v22.edi", 609}, {"BAPLIE_Export.EDI", 672}}) {
    const auto file = published_data(fmt::format("vessels/baplie/{}", name));
    if (!file) return;
    const vessel::Instance alone = vessel::read_instance(*file);
    CHECK(alone.containers() == positions);
    check_first_departure(alone);
    std::vector<std::string> route = alone.voyage().port_names;
    route.insert(route.begin(), "XXAAA");  // where nothing is discharged
    check_first_departure(vessel::read_instance(*file, {.route = route}));
  }
}

}  // namespace
}  // namespace restow::test
