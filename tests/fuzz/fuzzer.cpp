// libFuzzer's entry point. $RESTOW_FUZZ_TARGET picks the target; tools/fuzz sets it.

#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("RESTOW_FUZZ_TARGET");
  restow::test::run_fuzz_target(target != nullptr ? target : "instance",
                                std::string(data, data + size));
  return 0;
}
