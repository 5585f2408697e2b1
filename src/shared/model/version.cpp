#include "restow/version.hpp"

namespace restow {

std::string_view version() {
  return RESTOW_VERSION;
}

}  // namespace restow
