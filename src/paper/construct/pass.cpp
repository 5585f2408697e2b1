#include "restow/detail/pass.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace restow::detail {

void reject_choice(int stack, int port) {
  throw std::logic_error(fmt::format(
      "in port {} the stowage rule chose stack index {}, which is not open", port + 1, stack));
}

}  // namespace restow::detail
