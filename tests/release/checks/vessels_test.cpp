#include <fmt/core.h>

#include "release/checks/released_files.hpp"

namespace restow::test {
namespace {

struct VesselRelease : ReleasedFiles {
  VesselRelease() : ReleasedFiles("5618499") {}

  /// What an instance says of each container, but for the segments that it carries along.
  static nlohmann::json cargo_in(const std::string& instance) {
    auto cargo = nlohmann::json::object();
    const auto containers = nlohmann::json::parse(instance).at("containers");
    for (const auto& container : containers) {
      for (const char* key : {"origin", "destination", "length", "height", "weight", "reefer",
                              "stackable", "zone", "place"})
        cargo[container.at("id").get<std::string>()][key] = container.value(key, nlohmann::json());
    }
    return cargo;
  }
};

TEST_CASE_FIXTURE(VesselRelease, "a program over the released vessel headers prints what it did") {
  CHECK(output_of("restow_released_vessel_program") == read("vessel_program.txt"));
}

TEST_CASE_FIXTURE(VesselRelease, "on a vessel generate and HR1 and HR2 write the released bytes") {
  output_of("mkdir now; cd now; \"$SOURCE/tests/release/write-seeded-vessels\"");
  CHECK(output_of("diff -r seeded now").empty());
}

TEST_CASE_FIXTURE(VesselRelease, "vessel instances that the release wrote open whole") {
  for (const std::string file : {"every-key.json", "call.json", "seeded/stacked.json"})
    CHECK(output_of("restow convert " + file + " -o -") == read(file));
}

TEST_CASE_FIXTURE(VesselRelease, "vessel plans that the release wrote are legal at their cost") {
  for (const std::string name : {"every-key", "call", "seeded/stacked"}) {
    const std::string stem = name.substr(name.find('/') + 1);
    const auto promised = nlohmann::json::parse(read(stem + ".verdict.json"));
    for (const char* format : {"json", "csv"}) {
      const auto verdict = nlohmann::json::parse(
          run(fmt::format("restow check {}.json {}.plan.{} --json", name, stem, format)).out);
      for (const auto& [key, value] : promised.items())
        CHECK_MESSAGE(verdict.at(key) == value, stem, ".plan.", format, ": ", key);
    }
  }
}

TEST_CASE_FIXTURE(VesselRelease, "bay plans that the release wrote open whole") {
  for (const std::string name : {"every-key", "call"}) {
    for (const char* format : {"edi", "csv"}) {
      const std::string file = fmt::format("{}.departure.{}", name, format);
      const std::string opened = output_of(fmt::format(
          "restow convert next-port.csv --arrival {} --vessel {}.json --route NLRTM,GBFXT -o -",
          file, name));
      auto expected = cargo_in(read(name + ".arrival.json"));
      // The release left out this one's 60 cm of over-height.
      if (name == "call") expected.at("RSTU0090000")["height"] = 3.191;
      CHECK_MESSAGE(cargo_in(opened) == expected, file);
    }
  }
}

TEST_CASE_FIXTURE(VesselRelease, "a released instance's hazards and measures reach a bay plan") {
  for (const std::string format : {"baplie", "baplie3"}) {
    const std::string text =
        output_of("restow bayplan call.json call.plan.json --port 1 -o - --format " + format);
    CHECK(text == Has("DGS+IMD+3+1263'"));
    CHECK(text == Has("+CMT:::60'"));
  }
}

TEST_CASE_FIXTURE(VesselRelease, "every option of the release with vessels is still taken") {
  check_options();
}

TEST_CASE_FIXTURE(VesselRelease, "JSON output for a vessel keeps its keys and their types") {
  const std::string outcome = R"("instance": "", "relocations": {"ship": 0, "yard": 0, "total": 0},
    "left_ashore": 0, "unbalanced_legs": [0])";
  const std::string lopsided = " --balance x=90:91";
  check_keys("restow solve every-key.json --iterations 5" + lopsided,
             "{" + outcome + R"(, "containers": 0, "method": "", "seed": 0, "lower_bound": 0,
    "optimal": true, "seconds": 0.1, "stopped_by": "", "hr1_relocations": 0, "repair_lifts": 0})");
  check_keys("restow check every-key.json every-key.plan.json" + lopsided,
             "{" + outcome + R"(, "legal": true, "violation": null})");
  check_keys("restow check call.json every-key.plan.json", R"({"relocations": null,
    "left_ashore": null, "unbalanced_legs": null, "violation": {"port": 1, "move": 1,
    "container": "", "rule": "", "message": "", "code": ""}})");
  check_keys("restow bound every-key.json", R"({"instance": "", "containers": 0, "lower_bound": 0,
    "seconds": 0.1, "stopped_by": "", "least_ashore": 0})");
}

TEST_CASE_FIXTURE(VesselRelease, "exit codes for a vessel keep their meaning") {
  CHECK(run("restow check call.json call.plan.json").status == 0);
  CHECK(run("restow check call.json every-key.plan.json").status == 1);
  CHECK(run("restow solve call.json --method milp").status == 2);
  CHECK(run("restow check every-key.json every-key.plan.json").status == 4);
  CHECK(run("restow solve call.json --method hr1 --balance x=90:91").status == 4);
}

}  // namespace
}  // namespace restow::test
