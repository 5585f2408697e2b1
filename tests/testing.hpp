#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <ostream>
#include <string>

#include "restow/error.hpp"
#include "restow/plan.hpp"
#include "support/random_voyage.hpp"

namespace restow::test {

/// Whether $RESTOW_FEW_TRIALS is set, as it is under the sanitizers. They are too few to judge a
/// rate.
bool few_trials();
/// `count`, or in that case a fifth of it.
int trials(int count);

/// Checks `property` on `count` seeded random instances with sizes from `least` to `most`.
/// RapidCheck shrinks a failure to the smallest size that still shows it.
void for_all_instances(int count, const VoyageSize& least, const VoyageSize& most,
                       const std::function<bool(const Instance&)>& property);

inline constexpr VoyageSize smallest{2, 1, 1, 1, 1};
inline constexpr VoyageSize modest{9, 12, 6, 8, 5};

/// The instance that `text` describes, in any format.
Instance instance_from(const std::string& text);
/// docs/examples/coaster.json.
Instance coaster();

/// "legal", or the first rule that the plan breaks.
std::string verdict(const Instance& instance, const Plan& plan);

/// The message of the InputError that `action` throws, or "no error".
std::string refusal(const std::function<void()>& action);

/// A file of the published instance sets under $RESTOW_DATA. Without it, reports a skip.
std::optional<std::filesystem::path> published_data(const std::string& relative);
/// The rows of one of its reference tables, each a map from heading to cell.
std::vector<std::map<std::string, std::string>> reference_rows(const std::filesystem::path& table);

/// The 32 instances of Junqueira et al., each with its row of reference values; none after a skip.
std::vector<std::pair<Instance, std::map<std::string, std::string>>> paper_instances();

/// For `CHECK(text == Has("part"))`, which shows both on failure.
struct Has {
  explicit Has(std::string wanted) : part(std::move(wanted)) {}
  friend bool operator==(const std::string& text, const Has& has) {
    return text.find(has.part) != std::string::npos;
  }
  friend std::ostream& operator<<(std::ostream& out, const Has& has) {
    return out << "Has(" << has.part << ")";
  }
  std::string part;
};

}  // namespace restow::test
