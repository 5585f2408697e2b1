#include "io/decode.hpp"
#include "io/formats.hpp"
#include "io/plan_csv.hpp"
#include "io/plan_json.hpp"
#include "restow/construct.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

using namespace std::string_literals;

/// `text` is in Latin-1.
std::string utf16(const std::string& text, bool big_endian) {
  std::string wide;
  for (const char c : text) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string decode_error(const std::string& bytes, const ReadOptions& options = {}) {
  return refusal([&] { static_cast<void>(decode_text(bytes, options)); });
}

TEST_CASE("Unicode text is recognised with or without a mark") {
  for (const std::string& bytes :
       {"São,1"s, "\xEF\xBB\xBFSão,1"s, "\xFF\xFE" + utf16("S\xE3o,1", false),
        "\xFE\xFF" + utf16("S\xE3o,1", true), utf16("S\xE3o,1", false), utf16("S\xE3o,1", true),
        "São,1\x1A"s}) {
    CHECK(decode_text(bytes, {}) == "São,1");
  }
}

TEST_CASE("other text is Windows-1252 with a warning unless its encoding is given") {
  std::string warnings;
  const auto warn = [&](const std::string& text) { warnings += text; };
  CHECK(decode_text("\xCE\xE4\xE5\xF1\xE0", {.encoding = "CP1251", .on_warning = warn}) == "Одеса");
  CHECK(warnings.empty());
  CHECK(decode_text("a\nS\xE3o \x80", {.on_warning = warn}) == "a\nSão €");
  CHECK(warnings == Has("line 2 is not UTF-8; reading the file as Windows-1252"));
}

TEST_CASE("what is not text is refused with advice") {
  CHECK(decode_error("PK\3\4...") ==
        Has(".xlsx workbook or another zip archive; save the sheet as CSV"));
  CHECK(decode_error("# Created by Octave 7") == Has("save -v7"));
  CHECK(decode_error("São\nS\xE3o") == Has("line 2: byte 0xE3 is not UTF-8"));
  CHECK(decode_error("\xFF\xFE" + utf16("abc", false) + "d") == Has("cut off"));
  CHECK(decode_error("id,from,to\n1,2,3\n\0"s) == Has("line 3: a zero byte"));
  CHECK(decode_error(" \r\n") == "the file is empty");
  CHECK(decode_error("a", {.encoding = "Klingon"}) == Has("is unknown"));
}

TEST_CASE("JSON reads the same in UTF-16 and with keys in any case") {
  const std::string text =
      "{\"Ports\": [\"S\xE3o\", \"B\"],\r\"SHIP\": {\"stacks\": 1.0, \"tiers\": 1},\r\"yards \": "
      "[{\"loose\": [2]}]}";
  CHECK(instance_from("\xFF\xFE" + utf16(text, false)).port_name(0) == "São");
  CHECK(instance_from(text).containers() == 1);
}

TEST_CASE("a matrix reads the same however it is laid out") {
  const std::vector<Yard> yards{{.cargo = {{1, 2, 2}}}, {.cargo = {{2, 2, 2}}}};
  for (const std::string text : {
           "0 1 2\n0 0 3\n0 0 0",
           "0,1,2\r0,0,3\r",
           "0;1,0;2,0\r\n\r\n;;\r\n0;0;3,0\r\n",
           "\t1\t2\n\t\t3\n",
           " 0.0e+00 1.0e+00 2.0e+00\n 0.0e+00 0.0e+00 3.0e+00\n",
           "Voyage 12\nn = 3\nSEED:4\n0  1\t2\n0 0 3\n",
           "N:,3,\n\"0\",\"1\",\"2\"\n\"0\",\"0\",\"3\"\n",
           "Demand by port,,,\nfrom/to,A,B,C\nA,0,1,2\nB,0,0,3\nC,0,0,0\n",
           ";A;B;C\n b ;-;-;3\na;-;1;2\n",
           "A B C\nA 0 1 2\nB 0 0 3\n",
           "A,B,C\n0,1,2\n0,0,3\n",
           "A,0,1,2\nB,0,0,3\n",
           ",1,2,3\n1,0,1,2\n2,0,0,3\n3,0,0,0\n",
           ",0,1,2\n0,0,1,2\n1,0,0,3\n2,0,0,0\n",
           "1 2 3\n2 0 0 3\n1 0 1 2\n",
           ",A,B,C,Total,Note\nA,0,1,2,3,late\nB,0,0,3,3,ok\nC,0,0,0,0,\nTotal,0,1,5,6,\n",
           "0 1 2 late\n0 0 3 ok\n0 0 0 ok\n",
           ",,0,1,2,\n,,0,0,3,\n",
       }) {
    CAPTURE(text);
    CHECK(parse_instance(text, "", {.stacks = 3, .tiers = 3}).voyage().yards == yards);
  }
  CHECK(parse_instance(",Le Havre,Kiel\nLe Havre,0,1\n", "", {.stacks = 1, .tiers = 1})
            .port_name(0) == "Le Havre");
}

TEST_CASE("a labelled row with few counts or none is not taken for a title") {
  const auto yards = [](const std::string& text) {
    return parse_instance(text, "", {.stacks = 3, .tiers = 3}).voyage().yards;
  };
  CHECK(yards(";A;B;C\nA;;;1\nB;;;2\nC;;;\n") ==
        std::vector<Yard>{{.cargo = {{2}}}, {.cargo = {{2, 2}}}});
  CHECK(yards(";A;B;C\nA;;;\nB;;;2\nC;;;\n") == std::vector<Yard>{{}, {.cargo = {{2, 2}}}});
}

TEST_CASE("a matrix that could be misread is refused") {
  const auto fault = [](const std::string& text) {
    return refusal([&] { static_cast<void>(parse_instance(text, "", {.stacks = 9, .tiers = 9})); });
  };
  CHECK(fault("0 l 2\n0 0 3\n0 0 0\n") == Has("line 1, column 2: \"l\" is not a count"));
  CHECK(fault("0;1.200;2\n0;0;3\n") == Has("\"1.200\" is not a count"));
  CHECK(fault("0,1,\n0,0,3\n") == Has("an empty cell is not a count"));
  CHECK(fault("0 1 2 3\n0 0 4 4\n0 0 0 0\n") == Has("column 4 holds each row's total"));
  CHECK(fault("0 -1 2\n0 0 3\n") == Has("\"-1\" is not a count"));
  CHECK(fault("0 0 0\n1 0 0\n1 3 0\n") == Has("line 2: 1 container from port 2 to port 1"));
  CHECK(fault("0 1 2 3\n0 0 3 1\n0 0") == Has("line 3: 2 counts for 4 ports"));
  CHECK(fault("N: 4\n0 1 2 3\n0 0 3 1\n") == Has("cut off"));
  CHECK(fault(",A,B,C\nA,0,1,2\nD,0,0,3\n") == Has("no column is left for the row \"D\""));
  CHECK(fault("Dear planner,\nsee attached.\n") == Has("this is not an instance"));
}

TEST_CASE("a CSV plan reads the same after a spreadsheet has had it") {
  const Instance instance = instance_from(
      R"({"ports": ["Kiel", "Oslo"], "ship": {"stacks": 1, "tiers": 2}, "yards": [{"loose": [2, 2]}]})");
  const Plan plan = parse_plan(
      instance,
      "\xEF\xBB\xBFPlan;;\r\n\r\nAction;Port;Move;Container;From Stack;From Tier;To Stack;To "
      "Tier;Crane\r\n"
      "Discharge;OSLO;2;1;1;1;;;x\r\n LOAD "
      ";1;2.0;2.0;;;1;2;x\r\n\"load\";1;1;\"1\";;;1.0;1;x\r\ndischarge;2;1;2;1;2;;;x\r\n");
  CHECK(plan.ports == single_pass(instance, Hr1Rule{}).ports);
}

TEST_CASE("a plan for another instance or a cut-off one is said to be so") {
  const Instance other = instance_from(
      R"({"ports": 4, "ship": {"stacks": 4, "tiers": 4}, "yards": [{"loose": [4]}, {"loose": []}, {"loose": []}]})");
  const Plan plan = single_pass(coaster(), Hr1Rule{});
  const std::string json =
      written_text([&](TextWriter& out) { write_plan_json(coaster(), plan, out); });
  const std::string csv =
      written_text([&](TextWriter& out) { write_plan_csv(coaster(), plan, out); });
  CHECK(verdict(other, parse_plan(other, json)) == Has("another instance"));
  CHECK(refusal([&] { static_cast<void>(parse_plan(other, csv)); }) == Has("another instance"));
  CHECK(refusal([&] {
          static_cast<void>(parse_plan(coaster(), json.substr(0, json.size() / 2)));
        }) == Has("cut off"));
  CHECK(refusal([&] { static_cast<void>(parse_plan(coaster(), csv.substr(0, csv.size() - 8))); }) ==
        Has("cut off"));
}

}  // namespace
}  // namespace restow::test
