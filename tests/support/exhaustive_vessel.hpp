#pragma once

#include "restow/vessel/instance.hpp"
#include "shared/model/score.hpp"

namespace restow::test {

/// The best score of any legal plan, by a search of every state that the rules allow. Only for half
/// a dozen containers or so.
Score exhaustive_optimum(const vessel::Instance& instance);

}  // namespace restow::test
