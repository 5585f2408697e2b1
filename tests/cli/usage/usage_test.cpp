#include "cli/cli_testing.hpp"

namespace restow::test {
namespace {

TEST_CASE_FIXTURE(Shell, "every command has help with an example") {
  CHECK(output_of("restow --version").starts_with("restow 0."));
  for (const std::string command : {"solve", "check", "bound", "generate", "convert", "export",
                                    "import", "report", "compare"}) {
    CHECK(output_of("restow --help") == Has("\n  " + command + " "));
    CHECK(output_of("restow " + command + " --help") == Has("Example:\n  restow " + command));
  }
}

TEST_CASE_FIXTURE(Shell, "bash completes commands and options and choices") {
  const auto completions = [&](const std::string& words) {
    return output_of("source <(restow --bash-completion); COMP_WORDS=(restow " + words +
                     "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _restow; echo ${COMPREPLY[*]}");
  };
  CHECK(completions("co") == "compare convert\n");
  CHECK(completions("solve x.json --it") == "--iterations\n");
  CHECK(completions("solve --method h") == "hr1 hr2 hierarchical\n");
  CHECK(completions("compare x.json --methods hr") == "hr1 hr2\n");
  CHECK(completions("solve coa") == "\n");
}

TEST_CASE_FIXTURE(Shell, "a mistyped word gets the nearest right one") {
  CHECK(error_of("restow slove coaster.json") == Has("did you mean solve?"));
  CHECK(error_of("restow solve coaster.json --thraeds 2") == Has("did you mean --threads?"));
  CHECK(error_of("restow solve coaster.json --time=2") == Has("did you mean --time-limit?"));
  CHECK(error_of("restow solve coaster.json --method h2") == Has("did you mean hr2?"));
  CHECK(error_of("restow compare coaster.json --json") ==
        Has("--json; see 'restow compare --help'"));
}

TEST_CASE_FIXTURE(Shell, "bad usage gets status 2 and its reason") {
  CHECK(error_of("restow") == Has("Usage"));
  CHECK(error_of("restow solve") == Has("needs INSTANCE"));
  CHECK(error_of("restow solve coaster.json extra") == Has("unexpected argument \"extra\""));
  CHECK(error_of("restow solve coaster.json --runs -1") == Has("--runs needs a whole number"));
  CHECK(error_of("restow solve coaster.json --seed -1") == Has("--seed needs a whole number"));
  CHECK(error_of("restow solve coaster.json --time-limit nan") == Has("number of seconds"));
  CHECK(error_of("restow solve coaster.json --threads 99999") == Has("give 1 to 1024"));
  CHECK(error_of("restow solve coaster.json --json --output -") ==
        Has("both need standard output"));
  CHECK(error_of("restow convert coaster.json") == Has("needs --output"));
}

TEST_CASE_FIXTURE(Shell, "a bad instance gets status 2 and one message that names the file") {
  CHECK(error_of("restow solve missing.json") ==
        "restow: missing.json: cannot be opened: No such file or directory\n");
  CHECK(error_of("restow solve coaster.json --tiers 2") ==
        Has("coaster.json: 3 faults:\n  the ship is too small"));
}

TEST_CASE_FIXTURE(Shell, "convert writes an equal instance with the overrides applied") {
  write("matrix.txt", "0 2 1\n0 0 2\n");
  const auto instance =
      nlohmann::json::parse(output_of("restow convert matrix.txt --stacks 2 --tiers 3 -o -"));
  CHECK(instance["name"] == "matrix");
  CHECK(instance["ship"] ==
        nlohmann::json::parse(R"({"stacks": 2, "tiers": 3, "height_limit": "none"})"));
  CHECK(instance["yards"] == nlohmann::json::parse(R"([{"loose": [2, 2, 3]}, {"loose": [3, 3]}])"));
}

TEST_CASE_FIXTURE(Shell, "generate writes nothing that does not fit its ship") {
  CHECK(error_of("restow generate --ports 4 --containers 99 --stacks 2 --tiers 2 -o new.json") ==
        Has("too small"));
  CHECK(files() == std::vector<std::string>{"coaster.json", "large.json"});
}

TEST_CASE_FIXTURE(Shell, "tools/make-data remakes the shipped instances byte for byte") {
  output_of("RESTOW=restow \"$SOURCE/tools/make-data\" made");
  CHECK(output_of("diff -r -x README.md made \"$SOURCE/data\"").empty());
}

}  // namespace
}  // namespace restow::test
