#include "paper/milp/model/size_limit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "restow/error.hpp"
#include "shared/text/wording.hpp"

namespace restow::milp {

void require_size(const Variables& variables, std::int64_t most) {
  most = std::min<std::int64_t>(most, std::numeric_limits<Column>::max());
  if (variables.count() <= static_cast<double>(most)) return;
  std::string message =
      fmt::format("the model has {} variables, past the limit of {} (--max-variables)",
                  grouped_real(variables.count()), grouped(most));
  const auto mention = [&](std::string_view option, Parts parts) {
    const double count = Variables(variables.instance(), parts).count();
    if (count < variables.count())
      message += fmt::format("; export {} has {}", option, grouped_real(count));
  };
  mention("--no-yard-relocations", {.relocations = false});
  mention("--ship-only", {.yards = false});
  throw InputError(message + "; export --compact is far smaller");
}

}  // namespace restow::milp
