#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

/// The folder "set" has voyages on which HR1 costs 2 and 0.
struct Folder : Shell {
  Folder() {
    output_of(
        "mkdir set; cp coaster.json set/v_10.json; restow convert coaster.json --stacks 9 -o "
        "set/v_9.json");
    write("set/best.csv", "instance,other,best_known,stacks_override\nv_9,x,0,\nv_10.json,y,1,\n");
  }

  /// The table without its times.
  std::string csv_of(const std::string& arguments) const {
    return output_of("restow compare " + arguments + " --format csv | cut -d, -f1-6,8-");
  }
};

TEST_CASE_FIXTURE(Folder, "compare gives a row for each run and then totals and means") {
  CHECK(csv_of("set --methods hr1,auto --reference set/best.csv") ==
        "instance,method,seed,relocations,bound,gap,best_known\n"
        "v_9,hr1,0,0,0,0,0\nv_9,auto,0,0,0,0,0\nv_10,hr1,0,2,0,2,1\nv_10,auto,0,0,0,0,1\n"
        "total,hr1,,2,0,2,1\ntotal,auto,,0,0,0,1\nmean,hr1,,1.00,0.00,1.00,0.50\nmean,auto,,0.00,0."
        "00,0.00,0.50\n");
  CHECK(csv_of("coaster.json --methods hr1 --seeds 1,4-5") ==
        Has("coaster,hr1,1,2,0,2\ncoaster,hr1,4,2,0,2\ncoaster,hr1,5,2,0,2\ntotal,hr1,,6"));
}

TEST_CASE_FIXTURE(Folder, "a reference table can pick its columns and set a ship") {
  CHECK(csv_of("set --methods hr1 --reference set/best.csv --reference-columns other") ==
        Has("v_10,hr1,0,2,0,2,y\n"));
  write("ships.csv", "instance;stacks_override\nv_10;9\n");
  CHECK(csv_of("set --methods hr1 --reference ships.csv") == Has("v_10,hr1,0,0,0,0\n"));
}

TEST_CASE_FIXTURE(Folder,
                  "compare writes the format that the file's name asks for and keeps the plans") {
  CHECK(output_of("restow compare set --methods hr1 -o table.md --plans plans") ==
        Has("v_10      hr1"));
  CHECK(read("table.md") == Has("| --- | --- | ---: |"));
  CHECK(output_of("restow check coaster.json plans/v_10.hr1.0.json") == Has("legal"));
  output_of("restow compare set --methods hr1 -o table.tex");
  CHECK(read("table.tex") == Has("v\\_10 & hr1 & 0 & 2 & 0 & 2 & "));
  CHECK(read("table.tex").ends_with("\\end{tabular}\n"));
}

TEST_CASE_FIXTURE(Folder, "a reference table is read as a spreadsheet saves it") {
  write("best.csv",
        "Results, as of May\r\n\r\nTime;Instance;Best Known\r\n7;V_9;0,5\r\n8;v_10;12,0\r\n");
  CHECK(csv_of("set --methods hr1 --reference best.csv") == Has("total,hr1,,2,0,2,12.5\n"));
  CHECK(csv_of("set --methods hr1 --reference best.csv --reference-columns best_known,time") ==
        Has("total,hr1,,2,0,2,12.5,15\n"));
}

TEST_CASE_FIXTURE(Folder, "a reference that cannot be taken at its word is reported") {
  const std::string compare = "restow compare set --methods hr1 --format csv --reference best.csv";
  for (const std::string value : {"\"2,033\"", "2.033", "about 2033"}) {
    write("best.csv", "instance,best_known\nv_9,4\nv_10," + value);
    const Outcome outcome = run(compare);
    CHECK(outcome.err == Has("033\" is left out of the totals"));
    CHECK(outcome.out == Has(",4\nmean"));
    CHECK(outcome.out.ends_with("count,hr1,,2,2,2,2,1\n"));
  }
  write("best.csv", "instance,stacks_override\n10,9\n");
  CHECK(run(compare).err == Has("there is no row for \"v_9\" or 1 more"));
  write("best.csv", "instance,stacks_override\nv_10,9\n");
  CHECK(run(compare).err.empty());
  write("best.csv", "instance,stacks_override\nv_10,wide\n");
  CHECK(error_of(compare) == Has("line 2: \"wide\" is not a number of stacks"));
  write("best.csv", "instance,best\nv_9,4\nv_9,5\n");
  CHECK(error_of(compare) == Has("line 3: \"v_9\" is also on line 2"));
  write("best.csv", "v_9,4\nv_10,5\n");
  CHECK(error_of(compare) == Has("line 1: the table needs a header"));
}

TEST_CASE_FIXTURE(Folder, "files of one name get rows and plans of their own") {
  output_of(
      "mkdir other; cp set/v_9.json other/v_10.json; cp \"$SOURCE/docs/examples/matrix.txt\" "
      "set/v_9.txt");
  const std::string table = output_of(
      "restow compare set other ./set/v_9.json --methods hr1 --plans plans --format csv | cut -d, "
      "-f1 | xargs");
  CHECK(table == "instance v_9.json v_9.txt set/v_10.json other/v_10.json total mean\n");
  output_of("restow check set/v_10.json plans/set/v_10.json.hr1.0.json");
  output_of("restow check other/v_10.json plans/other/v_10.json.hr1.0.json");
  output_of("restow check set/v_9.txt plans/v_9.txt.hr1.0.json");
}

TEST_CASE_FIXTURE(Folder, "totals over different runs come with their counts") {
  const Outcome outcome =
      run("restow compare coaster.json large.json --methods hr1,milp --format csv");
  CHECK(outcome.status == 2);
  CHECK(outcome.out.ends_with("count,hr1,,2,2,2,2\ncount,milp,,1,1,1,1\n"));
}

TEST_CASE_FIXTURE(Folder,
                  "compare passes over plans in a folder and tries its own before solving") {
  output_of(
      "restow solve coaster.json -o set/plan.json; restow solve coaster.json -o set/plan.csv");
  CHECK(run("restow compare set --methods hr1").status == 0);
  CHECK(error_of("restow compare set --plans coaster.json") == Has("cannot write coaster.json/"));
}

TEST_CASE_FIXTURE(Folder, "compare carries on past a bad file and ends with status 2") {
  write("set/v_1.json", "{");
  const Outcome outcome = run("restow compare set missing.json --methods hr1");
  CHECK(outcome.status == 2);
  CHECK(outcome.err == Has("set/v_1.json: line 1"));
  CHECK(outcome.err == Has("missing.json: cannot be opened"));
  CHECK(outcome.out == Has("v_10"));
  CHECK(error_of("restow compare set --methods hr1,atuo") == Has("did you mean auto?"));
  CHECK(error_of("restow compare set -o set/v_9.json") == Has("also an input"));
}

TEST_CASE_FIXTURE(Folder, "the rows that were finished survive a kill") {
  run("restow compare large.json --methods hr1,hr2 --runs 2000000000 -o table.csv & until [ -s "
      "table.csv ]; do kill -0 $! || exit; done; kill -KILL $!; wait");
  CHECK(read("table.csv") == Has("large,hr1,0,3581,0,3581,"));
}

}  // namespace
}  // namespace restow::test
