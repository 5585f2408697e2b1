#include "fuzz/targets.hpp"
#include "shared/io/files/input_file.hpp"
#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("the fuzzers' seeds and finds are read or refused cleanly") {
  for (const std::string target :
       {"baplie", "instance", "list", "mat", "plan", "solution", "staf", "vessel", "workbook"}) {
    int files = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(source_path("tests/fuzz/corpus/" + target))) {
      CHECK_NOTHROW_MESSAGE(run_fuzz_target(target, read_bytes(file.path())), file.path().string());
      ++files;
    }
    CHECK(files > 0);
  }
}

}  // namespace
}  // namespace restow::test
