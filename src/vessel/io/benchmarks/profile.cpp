#include <fmt/core.h>

#include <map>

#include <utility>
#include "restow/error.hpp"
#include "restow/limits.hpp"
#include "shared/text/wording.hpp"
#include "vessel/io/benchmarks/benchmarks.hpp"
#include "vessel/io/benchmarks/lines.hpp"
#include "vessel/io/units.hpp"

namespace restow::vessel {
namespace {

constexpr int largest_label = 9999;

class ProfileReader {
 public:
  explicit ProfileReader(std::string_view text) : lines_(text) {}

  Vessel read() {
    lines_.require_next("the ship's size");
    lines_.require_size(4, "the ship's size");
    const int bays = lines_.whole(0, "the number of bays", 1, largest_label);
    while (lines_.next()) {
      const std::string& section = lines_.section();
      if (section == "bay") read_bay();
      if (section == "stack") read_row();
      if (section == "abovedeck" || section == "belowdeck") read_stack(section == "abovedeck");
      if (section == "cell") read_cell();
    }
    end_stack();
    if (bays_ != bays)
      throw InputError(fmt::format("the file announces {} but has {}; is it cut off?",
                                   counted(bays, "bay"), bays_));
    vessel_.light_weight = light_kilograms(weight_);
    for (double& moment : vessel_.light_centre)
      moment = weight_ > 0 ? thousandths(moment / weight_) / 1000.0 : 0;
    return std::move(vessel_);
  }

 private:
  void read_bay() {
    lines_.require_size(7, "a bay");
    ++bays_;
    place_.bay = lines_.whole(0, "the bay", 0, largest_label);
    place_.row.reset();
    place_.base[0] = lines_.real(1);
    weight_ += lines_.real(5);
    vessel_.light_centre[0] += lines_.real(5) * lines_.real(1);
    vessel_.light_centre[2] += lines_.real(5) * lines_.real(6);
  }

  void read_row() {
    lines_.require_size(2, "a stack");
    place_.row = lines_.whole(0, "the stack", 0, largest_label);
    place_.base[1] = lines_.real(1);
  }

  void read_stack(bool on_deck) {
    end_stack();
    lines_.require_size(5, "a stack's limits");
    if (!place_.bay || !place_.row) lines_.refuse("these limits come before any bay and stack");
    if (std::ssize(vessel_.stacks) == limits::vessel_stacks)
      lines_.refuse(past_limit("this stack", limits::vessel_stacks, "stacks in a vessel"));
    Stack& stack = vessel_.stacks.emplace_back(place_);
    // Deck block 2k - 1 stands on the cover of hold block 2k.
    constexpr int covers_a_bay = 10;
    const int block = lines_.whole(0, "the block", 0, 2 * covers_a_bay - 2);
    (on_deck ? stack.on : stack.under) = {covers_a_bay * *place_.bay + (block + 1) / 2};
    stack.max_height = thousandths(lines_.real(1));
    stack.max_weight_20 = thousandths(lines_.real(2));
    stack.max_weight_40 = thousandths(lines_.real(3));
    stack.base[2] = lines_.real(4);
  }

  void read_cell() {
    lines_.require_size(2, "a cell");
    if (vessel_.stacks.empty()) lines_.refuse("this cell comes before any stack");
    const int tier = lines_.whole(0, "the tier", 0, largest_label);
    if (!plugs_.emplace(tier, lines_.whole(1, "the number of plugs", 0, 2)).second)
      lines_.refuse("the stack has this tier twice");
  }

  void end_stack() {
    if (vessel_.stacks.empty()) return;
    Stack& stack = vessel_.stacks.back();
    if (plugs_.empty()) lines_.refuse("the stack before this has no cells; is the file cut off?");
    stack.first_tier = plugs_.begin()->first;
    stack.tiers = static_cast<int>(plugs_.size());
    for (const auto& [tier, plugs] : std::exchange(plugs_, {})) stack.plugs.push_back(plugs);
  }

  Lines lines_;
  Vessel vessel_;  // whose light centre is a moment until the end
  double weight_ = 0;
  int bays_ = 0;
  Stack place_;               // the bay and row that are being read
  std::map<int, int> plugs_;  // by tier, of the last stack
};

}  // namespace

Vessel parse_profile(std::string_view text) {
  return ProfileReader(text).read();
}

}  // namespace restow::vessel
