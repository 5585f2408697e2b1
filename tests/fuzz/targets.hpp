#pragma once

// What the fuzzers run. Each target may refuse its input, and must not fail in any other way.

#include <string>
#include <string_view>

namespace restow::test {

/// `target` is the name of a folder in corpus/. Throws
/// std::logic_error if what was accepted does not hold up.
void run_fuzz_target(std::string_view target, const std::string& bytes);

}  // namespace restow::test
