#pragma once

#include "restow/detail/score.hpp"

namespace restow {

using detail::Score;

}  // namespace restow
