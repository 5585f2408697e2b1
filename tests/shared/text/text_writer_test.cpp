#include "shared/text/text_writer.hpp"

#include "testing.hpp"

namespace restow::test {
namespace {

TEST_CASE("numbers and long texts are written as the standard library writes them") {
  std::string expected;
  const std::string written = written_text([&](TextWriter& out) {
    const auto both = [&](auto number) {
      out.write(number, " ");
      expected += std::to_string(number) + " ";
    };
    for (int number = -20; number <= 20'000; ++number) both(number);
    for (std::int64_t high = 1; high <= 10'000; ++high) {
      both(high * 10'000 - 1);
      both(high * 10'000);
    }
    both(INT64_MIN);
    both(UINT64_MAX);
    const std::string longer_than_a_block(200'000, 'x');
    out.write("<", longer_than_a_block, ">");
    expected.append("<").append(longer_than_a_block).append(">");
  });
  CHECK((written == expected));
}

}  // namespace
}  // namespace restow::test
