#include "paper/generate/recipe_check.hpp"

#include "restow/limits.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/wording.hpp"

namespace restow {

void check_recipe(const Recipe& recipe) {
  Faults faults;
  const auto in_range = [&](std::optional<int> value, int least, int most, std::string_view unit) {
    if (value && *value < least)
      faults.add("{} {} are too few; give {} or more", *value, unit, least);
    if (value && *value > most) faults.add("{}", past_limit(grouped(*value), most, unit));
  };
  in_range(recipe.ports, 2, limits::ports, "ports");
  in_range(recipe.containers, 0, limits::containers, "containers");
  in_range(recipe.yard_stacks, 1, limits::yard_stacks, "yard stacks");
  in_range(recipe.yard_tiers, 1, limits::tiers, "yard tiers");
  in_range(recipe.stacks, 1, limits::ship_stacks, "ship stacks");
  in_range(recipe.tiers, 1, limits::tiers, "ship tiers");

  if (recipe.full_ship) {
    if (!recipe.stacks || !recipe.tiers) faults.add("a full ship needs its stacks and tiers");
    if (recipe.containers || recipe.yard_stacks || recipe.uneven_yards) {
      faults.add(
          "a full ship's cargo is loose and follows from its size; "
          "leave out the number of containers and the shape of the yards");
    }
  } else if (recipe.uneven_yards) {
    if (!recipe.containers) faults.add("uneven yards need the number of containers");
    if (recipe.yard_stacks) faults.add("uneven yards set their own widths; leave out yard stacks");
  } else if (!recipe.containers && !recipe.yard_stacks) {
    faults.add("give the number of containers, or of yard stacks, or ask for a full ship");
  }
  faults.throw_if_any();
}

}  // namespace restow
