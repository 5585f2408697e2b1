#pragma once

#include "restow/vessel/check.hpp"
#include "restow/vessel/solve.hpp"
#include "shared/model/score.hpp"
#include "support/random_vessel.hpp"
#include "support/sandbox.hpp"
#include "testing.hpp"
#include "vessel/construct/scoring.hpp"
#include "vessel/io/formats.hpp"

namespace restow::test {

/// Three ports. `stacks` and `containers` are the insides of those lists; `more` is further keys.
inline vessel::Instance vessel_with(const std::string& stacks, const std::string& containers,
                                    const std::string& more = "") {
  return vessel::Instance(vessel::parse_voyage(R"({"ports": 3, "vessel": {"stacks": [)" + stacks +
                                                   R"(]}, "containers": [)" + containers + "]" +
                                                   more + "}",
                                               nullptr, {}));
}

/// A container with the given keys, from port 1 to port 3 unless they say otherwise.
inline std::string box(const std::string& id, const std::string& keys = "") {
  const auto unless_given = [&](const std::string& key, const char* value) {
    return keys.find(key) == std::string::npos ? ", \"" + key + "\": " + value : "";
  };
  return R"({"id": ")" + id + "\"" + unless_given("origin", "1") +
         unless_given("destination", "3") + (keys.empty() ? "" : ", " + keys) + "}";
}

/// Without what only breaks ties.
inline Score ranked(Score score) {
  score.effort = 0;
  return score;
}

/// Likewise. Throws if the plan is illegal.
inline Score score_of(const vessel::Instance& instance, const Plan& plan) {
  return ranked(vessel::score_of(assess(instance, plan)));
}

/// What `solve` gives, or nothing if it finds no plan that keeps the locks.
inline std::optional<Result> solved(const vessel::Instance& instance, const SolveOptions& options) {
  try {
    return solve(instance, options);
  } catch (const InputError& error) {
    CHECK(std::string(error.what()) == Has("keeps the lock"));
    return std::nullopt;
  }
}

inline vessel::Instance feeder() {
  return vessel::read_instance(source_path("data/voyages/feeder.json"));
}

}  // namespace restow::test
