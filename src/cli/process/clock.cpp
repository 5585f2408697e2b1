#include "cli/process/clock.hpp"

#include <chrono>

namespace restow::cli {
namespace {

const std::chrono::steady_clock::time_point program_start = std::chrono::steady_clock::now();

}  // namespace

Seconds time_taken() {
  return std::chrono::steady_clock::now() - program_start;
}

}  // namespace restow::cli
