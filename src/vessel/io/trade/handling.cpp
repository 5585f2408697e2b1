#include "vessel/io/trade/handling.hpp"

#include <algorithm>

#include "shared/io/csv/csv.hpp"
#include "shared/io/csv/header.hpp"
#include "shared/text/strings.hpp"

namespace restow::vessel {
namespace {

/// Returns whether it knows the order. Patterns are as for headings.
bool obey(std::string_view order, Handling& handling) {
  const std::string key = csv::heading_key(order);
  const auto is = [&](std::initializer_list<std::string_view> patterns) {
    return std::ranges::any_of(patterns, [&](std::string_view it) { return csv::fits(key, it); });
  };
  const bool deck_top = is({"odt|odtop|ondecktop|decktop |stow|stowage"});
  const bool hold_top = is({"udt|udtop|ut|underdecktop |stow|stowage"});
  const bool on_deck =
      deck_top || is({"od|odk|ond|ondk|odp|dk",
                      "|stow|stowage|load |on|above deck |stow|stowage |only|protected",
                      "no|not|donot |stow|load underdeck|belowdeck|inhold|ud|und |stow|stowage"});
  const bool under_deck =
      hold_top ||
      is({"ud|udk|und|undk|uw|udw|bd",
          "|stow|stowage|load underdeck|belowdeck|hold|inhold|underwaterline|belowwaterline "
          "|stow|stowage |only",
          "no|not|donot |stow|load ondeck|deck|od|ond |stow|stowage"});
  const bool top =
      deck_top || hold_top ||
      is({"ts", "|stow|load |on top |stow|stowage|tier|load |only",
          "no|donot|dont overstow|overstowage|overstack|stack", "non|not|un stackable"});
  const bool off = is(
      {"nor|dr|dryreefer", "non|not operating|operative|operational|active |reefer", "reefer off"});
  const bool on = is({"operating|live|active reefer"});
  handling.on_deck |= on_deck;
  handling.under_deck |= under_deck;
  handling.top_stow |= top;
  if (on || (off && handling.plug == Plug::unsaid)) handling.plug = on ? Plug::on : Plug::off;
  return on_deck || under_deck || top || off || on || key.empty();
}

}  // namespace

void Handling::read(std::string_view text) {
  if (obey(text, *this)) return;  // "U/D" is one order
  const std::string orders = replaced(replaced(upper_case(text), " AND ", ","), " - ", ",");
  for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 1) {
    end = orders.find_first_of(",;/+&|\n", start);
    const std::string_view order = trimmed(std::string_view(orders).substr(start, end - start));
    if (obey(order, *this)) continue;
    // Codes may have only spaces between them, but the words of a phrase must not be taken singly.
    Handling by_word = *this;
    csv::Rows words(order, ' ');
    if (order.find('"') == std::string_view::npos && words.next() &&
        std::ranges::all_of(words.cells(),
                            [&](std::string_view word) { return obey(word, by_word); })) {
      *this = std::move(by_word);
    } else {
      others.emplace_back(order);
    }
  }
}

}  // namespace restow::vessel
