#include "paper/io/formats.hpp"
#include "shared/io/files/input_file.hpp"
#include "support/sandbox.hpp"
#include "testing.hpp"

namespace restow::test {
namespace {

std::string saved(const std::string& name) {
  return read_bytes(source_path("tests/data/" + name + ".mat"));
}

TEST_CASE("files from Octave and SciPy all give the same instance") {
  for (const std::string name :
       {"octave-v6", "octave-v7", "octave-integers", "scipy", "scipy-compressed-columns"}) {
    CAPTURE(name);
    CHECK(instance_from(saved(name)).voyage() ==
          Voyage{.name = "test",
                 .ports = 3,
                 .ship = {2, 3},
                 .yards = {{2, {{1, 2, 2}, {2, 1}, {"12", "11", "13"}}}, {1, {{2}, {1}, {"21"}}}}});
  }
}

TEST_CASE("a .mat file that is cut off anywhere is refused or loses only what is optional") {
  for (const std::string name : {"octave-v6", "octave-v7"}) {
    const std::string bytes = saved(name);
    const Voyage whole = instance_from(bytes).voyage();
    for (std::size_t size = 1; size < bytes.size(); ++size) {
      Voyage read = whole;
      refusal([&] { read = instance_from(bytes.substr(0, size)).voyage(); });
      CHECK(read == whole);
    }
    CHECK(refusal([&] { instance_from(bytes.substr(0, bytes.size() - 3)); }) == Has("cut off"));
  }
}

TEST_CASE("a size that a .mat file only declares is refused before it is allocated") {
  using namespace std::string_literals;
  const auto with_first_yard_of = [](const std::string& dimensions) {
    std::string bytes = saved("octave-v6");
    const std::size_t at = bytes.find("\5\0\0\0\x08\0\0\0\2\0\0\0\2\0\0\0"s, bytes.find("Patios"));
    return refusal([&] { instance_from(bytes.replace(at + 8, 8, dimensions)); });
  };
  CHECK(with_first_yard_of("\xFB\0\0\0\2\0\0\0"s) ==
        Has("a cell of Patios, of 251 by 2, is past the limit of 250 tiers"));
  CHECK(with_first_yard_of("\2\0\0\0\0\0\0\x70"s) == Has("limit of 1,000,000 stacks"));
  CHECK(with_first_yard_of("\xFA\0\0\0\0\0\x0F\0"s) == Has("limit of 25,000,000 numbers"));
  CHECK(with_first_yard_of("\xFA\0\0\0\0\0\1\0"s) == Has("damaged"));
}

}  // namespace
}  // namespace restow::test
