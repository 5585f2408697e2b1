#include "paper/io/formats.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

std::string with_yard(const std::string& yard) {
  return "{\"ports\": 2,\n\"ship\": {\"stacks\": 2, \"tiers\": 2},\n\"yards\": [" + yard + "]}";
}

std::string json_refusal(const std::string& text) {
  return refusal([&] { instance_from(text); });
}

TEST_CASE("JSON keys may come in any order and ids may be left out") {
  const Instance instance = instance_from(
      R"({"yards": [{"ids": [["a", null], [], [17]], "stacks": [[2, 2.0], [2], [2]], "tiers": 2}],
          "ship": {"tiers": 2, "stacks": 2}, "ports": ["X", "Y"]})");
  CHECK(instance.yard(0).cargo.ids == std::vector<std::string>{"a", "2", "3", "17"});
  CHECK(instance.port_name(1) == "Y");
  CHECK(instance.name() == "test");
}

TEST_CASE("a fault in JSON is reported with its line and key") {
  CHECK(
      json_refusal(with_yard(R"({"tiers": 2, "stacks": [[2], [2, "x"]]})")) ==
      "line 3, yards[1].stacks[2][2]: expected a destination's port number, found the text \"x\"");
  CHECK(json_refusal(with_yard(R"({"loose": [2.5]})")) == Has("found \"2.5\""));
  CHECK(json_refusal(with_yard(R"({"loose": [258]})")) == Has("destination 258 is not a port"));
  CHECK(json_refusal(with_yard(R"({"loose": [2], "loose": [2]})")) == Has("appears twice"));
  CHECK(json_refusal(with_yard(R"({"loose": [], "stacks": [], "tiers": 1})")) == Has("never both"));
  CHECK(json_refusal(with_yard(R"({"stacks": [[2]]})")) == Has("\"tiers\" is missing"));
  CHECK(json_refusal(with_yard(R"({"tiers": 2, "stacks": [[2, 2]], "ids": [["a"]]})")) ==
        Has("stack 1 has 2 containers but 1 id"));
  CHECK(json_refusal(with_yard(R"({"loose": [2,]})")) == Has("line 3: not valid JSON"));
  CHECK(json_refusal(R"({"ports": 2, "ship": {)") == Has("cut off"));
  CHECK(json_refusal(R"({"ports": 2})") == Has("\"ship\" is missing"));
}

TEST_CASE("a later format is refused by name") {
  CHECK(json_refusal(R"({"format": "restow-instance/3"})") ==
        Has("\"restow-instance/3\" is a later version"));
  CHECK(json_refusal(R"({"format": "restow-plan/1"})") == Has("\"restow-instance/1\" is needed"));
}

TEST_CASE("an unknown key gets a warning with the nearest known one") {
  std::string warnings;
  const Instance instance =
      parse_instance(with_yard(R"({"loose": [2], "idz": [{"a": 1}]})"), "",
                     {.on_warning = [&](const std::string& text) { warnings += text; }});
  CHECK(instance.containers() == 1);
  CHECK(warnings ==
        R"(line 3, yards[1]: ignoring the unknown key "idz"; the nearest known key is "ids")");
}

TEST_CASE("options override the ship unless its stacks are described one by one") {
  const ReadOptions options{.stacks = 5, .tiers = 6, .height_limit = HeightLimit::none};
  CHECK(parse_instance(with_yard(R"({"loose": []})"), "", options).ship() ==
        Ship{5, 6, HeightLimit::none});
  const std::string hull =
      R"({"ports": 2, "ship": {"stacks": 1, "tiers": 2, "floor": [1]}, "yards": [{"loose": []}]})";
  CHECK(refusal([&] { static_cast<void>(parse_instance(hull, "", options)); }) ==
        Has("--stacks 5 disagrees"));
}

}  // namespace
}  // namespace restow::test
