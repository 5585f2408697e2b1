#include <fmt/core.h>

#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Shell, "convert to CSV prints flags that read the list back") {
  const std::string note = output_of("restow convert coaster.json -o coaster.csv");
  CHECK(note == Has("No flag brings back the empty stacks"));
  const std::string flags = "--stacks 2 --tiers 4 --route Bergen,Aarhus,Hamburg,Antwerp";
  CHECK(note == Has(flags + "\n"));
  CHECK(json_of("restow solve coaster.csv --method hr1 " + flags)["relocations"]["total"] == 2);
  CHECK(error_of("restow bound coaster.csv") == Has("add --stacks and --tiers"));
}

TEST_CASE_FIXTURE(Shell, "ids and port names reach plans unchanged") {
  write("list.csv", "id;POL;POD\n007;São Luís;Kiel, Ost\n=1+1;São Luís;Kiel, Ost\n");
  const std::string solve = "restow solve list.csv --stacks 1 --tiers 2 ";
  const auto plan = nlohmann::json::parse(output_of(solve + "-o -"));
  CHECK(plan["ports"][0]["name"] == "São Luís");
  CHECK(plan["ports"][0]["moves"][0]["container"] == "007");
  output_of(solve + "-o plan.csv");
  CHECK(read("plan.csv") == Has("1,2,load,'=1+1,2,,,1,2,São Luís,\"Kiel, Ost\"\n"));
  CHECK(output_of("restow check list.csv plan.csv --stacks 1 --tiers 2") == Has("legal"));
}

TEST_CASE_FIXTURE(Shell, "control characters in ids and names do not reach the terminal") {
  write("list.csv", "id,from,to\n\x1b[2J,A\x07,B\xC2\x9B\n");
  write("twice.csv", read("list.csv") + "\x1b[2J,A\x07,B\xC2\x9B\n");
  write("plan.csv",
        "port,action,container,from_stack,from_tier,to_stack,to_tier\n1,lift,\x1b[2J,1,1,,\n");
  for (const std::string command :
       {"solve list.csv", "solve list.csv -o -", "solve twice.csv", "check list.csv plan.csv",
        "check list.csv plan.csv --json", "convert list.csv -o out.csv"}) {
    const Outcome outcome = run("restow " + command + " --stacks 2 --tiers 2");
    CAPTURE(command);
    CHECK(outcome.status < 3);
    CHECK((outcome.out + outcome.err).find_first_of("\x1b\x07\x9B") == std::string::npos);
  }
}

struct CappedShell : Shell {
  const std::string cap = memory_cap(1'000'000);

  /// `make(n)` prints a file of size n. It must be read at the limit, and refused just past it.
  void check_limit(const std::string& make, int limit, const std::string& named) const {
    const std::string read = " >file; " + cap + "restow convert file -o /dev/null";
    output_of(fmt::format("n={}; {}{}", limit, make, read));
    CHECK(error_of(fmt::format("n={}; {}{}", limit + 1, make, read)) ==
          Has("the limit of " + named));
  }
};

TEST_CASE_FIXTURE(CappedShell, "each limit holds to the unit") {
  const std::string repeat = R"sh(repeat() { yes "$2," | head -n $(($1 - 1)); echo "$2"; }; )sh";
  const std::string ship = R"("ship": {"stacks": 20000, "tiers": 250})";
  check_limit(
      repeat +
          R"sh(echo "{\"ports\": $n, \"ship\": {\"stacks\": 1, \"tiers\": 1}, \"yards\": [$(repeat $((n - 1)) '{"loose": []}')]}")sh",
      60, "60 ports");
  check_limit(R"(printf 'R: %d\nC: 1\n0 1\n' $n)", 250, "250 tiers");
  check_limit(R"(printf 'R: 1\nC: %d\n0 1\n' $n)", 100'000, "100,000 ship stacks");
  check_limit(R"(printf 'R: 250\nC: 30000\n0 %d\n' $n)", 5'000'000, "5,000,000 containers");
  check_limit(repeat + R"({ echo '{"ports": 2, )" + ship +
                  R"(, "yards": [{"tiers": 1, "stacks": ['; repeat $n '[]'; echo ']}]}'; })",
              1'000'000, "1,000,000 stacks");
  check_limit(
      R"({ echo '{"ports": 2, )" + ship +
          R"(, "yards": [{"loose": []}], "note":'; for i in '[' ']'; do yes $i | head -n $((n - 1)); done; echo '}'; })",
      32, "32 levels");
}

TEST_CASE_FIXTURE(CappedShell, "a huge declared size is refused without being allocated") {
  const auto refusal_of = [&](const std::string& content) {
    write("file", content);
    return error_of(cap + "restow solve file --stacks 5 --tiers 5");
  };
  CHECK(refusal_of("0 99999999999\n") == Has("limit of 5,000,000 containers"));
  CHECK(refusal_of("N: 2000000000\n0 1\n") == Has("limit of 60 ports"));
  CHECK(refusal_of(R"({"ports": 2, "ship": {"stacks": 4000000000000}})") ==
        Has("limit of 100,000 ship stacks"));
  CHECK(refusal_of("container,origin,destination,stack,tier\na,1,2,2000000000,1\n") ==
        Has("limit of 1,000,000"));
  CHECK(refusal_of("id,from,to\na,1,2000000000\n") == Has("limit of 60 ports"));
  CHECK(error_of("truncate -s 2147483649 file; " + cap + "restow solve file") ==
        Has("limit of 2 GiB"));
  CHECK(error_of("{ echo id,from,to; yes a,1,2 | head -n 5000001; } >file; " + cap +
                 "restow solve file") == Has("limit of 5,000,000 containers"));
}

}  // namespace
}  // namespace restow::test
