#include "vessel/io/trade/hazards.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "restow/limits.hpp"
#include "shared/text/strings.hpp"
#include "vessel/model/seaworthy/hazard_classes.hpp"

namespace restow::vessel {
namespace {

bool is_figure(char c) {
  return c >= '0' && c <= '9';
}

bool is_letter(char c) {
  return c >= 'A' && c <= 'Z';
}

/// Gathers classes and UN numbers from text in upper case.
class HazardScanner {
 public:
  bool scan(const std::string& text, bool numbers_are_un) {
    std::string word;  // the last before a number
    for (text_ = text; !text_.empty();) {
      if (is_letter(text_[0])) {
        word = take_while(is_letter);
        if (word.size() == 3 && months.find(word) % 4 == 0)
          return false;  // a class that became a date
      } else if (is_figure(text_[0])) {
        if (!take_number(std::exchange(word, ""), numbers_are_un)) return false;
      } else {
        if (text_[0] == '(' || text_[0] == ')') subsidiary_ = text_[0] == '(';
        if (text_[0] == '+') plus_ = true;
        text_.remove_prefix(1);
      }
    }
    return std::max(groups_.size(), numbers_.size()) <= limits::substances;
  }

  std::vector<Substance> substances() {
    // One substance has one class of its own, so any others are its subsidiary risks.
    while (numbers_.size() == 1 && groups_.size() > 1) {
      std::ranges::copy(groups_[1], std::back_inserter(groups_[0]));
      groups_.erase(groups_.begin() + 1);
    }
    std::vector<Substance> found(std::max(groups_.size(), numbers_.size()));
    for (std::size_t index = 0; index < found.size(); ++index) {
      if (!groups_.empty()) found[index].classes = groups_[std::min(index, groups_.size() - 1)];
      if (index < numbers_.size()) found[index].un_number = numbers_[index];
    }
    return found;
  }

 private:
  static constexpr std::string_view months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

  std::string take_while(bool (*test)(char)) {
    const std::string taken(text_.begin(), std::ranges::find_if_not(text_, test));
    text_.remove_prefix(taken.size());
    return taken;
  }

  bool take_number(const std::string& word, bool numbers_are_un) {
    std::string number = take_while(is_figure);
    const bool one_decimal = text_.size() >= 2 && (text_[0] == '.' || text_[0] == ',') &&
                             is_figure(text_[1]) && (text_.size() == 2 || !is_figure(text_[2]));
    const std::string division = one_decimal ? fmt::format("{}.{}", number, text_[1]) : "";
    // Class 3 once had divisions, and a spreadsheet may add ".0".
    const bool needless =
        one_decimal && (text_[1] == '0' || (number == "3" && text_[0] == '.' && text_[1] < '4'));
    if (one_decimal && (needless || text_[0] == '.' || is_hazard_class(division))) {
      text_.remove_prefix(2);
      if (!needless) number = division;
    }
    if (word == "PG" || word == "GROUP") return true;
    if (number.find('.') == std::string::npos &&
        (numbers_are_un || word == "UN" || number.size() == 4)) {
      if (number.find_first_not_of('0') != std::string::npos)
        numbers_.push_back(fmt::format("{:0>4}", number));
      return number.size() <= 4;
    }
    if (!is_hazard_class(number) && (number.size() != 1 || number == "0")) return false;
    if (number.starts_with("1.") && !text_.empty() && is_letter(text_[0]) &&
        (text_.size() == 1 || !is_letter(text_[1])))
      number += take_while(is_letter);  // an explosive's compatibility group
    if (groups_.empty() || !(subsidiary_ || plus_)) groups_.emplace_back();
    plus_ = false;
    groups_.back().push_back(number);
    return true;
  }

  std::string_view text_;
  bool subsidiary_ = false;  // within brackets
  bool plus_ = false;
  std::vector<std::vector<std::string>> groups_;
  std::vector<std::string> numbers_;
};

void add_new(std::vector<std::string>& list, std::string_view text) {
  if (!text.empty() && std::ranges::count(list, text) == 0) list.emplace_back(text);
}

}  // namespace

std::optional<std::vector<Substance>> substances_in(std::string_view classes,
                                                    std::string_view un_numbers) {
  HazardScanner scanner;
  if (!scanner.scan(upper_case(classes), false) || !scanner.scan(upper_case(un_numbers), true))
    return std::nullopt;
  return scanner.substances();
}

bool says_limited_quantity(std::string_view text) {
  std::string words = " " + upper_case(text) + " ";
  std::ranges::replace_if(words, [](char c) { return !is_letter(c); }, ' ');
  words = replaced(words, "  ", " ");
  constexpr std::array names{" LQ ", " TLQ ", " LTDQTY ", " LTD Q", " LIMITED Q", " LIM Q"};
  return std::ranges::any_of(names, [&](const char* name) {
    const std::size_t at = words.find(name);
    const std::string_view before = std::string_view(words).substr(0, at);
    return at != std::string::npos && !before.ends_with(" NO") && !before.ends_with(" NOT") &&
           !before.ends_with(" NON");
  });
}

std::vector<std::string> classes_of(std::span<const Substance> substances) {
  std::vector<std::string> classes;
  for (const Substance& substance : substances) {
    for (const std::string& given : substance.classes) {
      const std::string_view name = std::string_view(given).substr(0, 3);
      for (const std::string_view known : hazard_classes) {
        if (is_hazard_class(name) ? known == name : known.starts_with(name))
          add_new(classes, known);
      }
    }
  }
  return classes;
}

std::vector<std::string> un_numbers_of(std::span<const Substance> substances) {
  std::vector<std::string> numbers;
  for (const Substance& substance : substances) add_new(numbers, substance.un_number);
  return numbers;
}

}  // namespace restow::vessel
