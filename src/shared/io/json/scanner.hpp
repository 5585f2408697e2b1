#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

namespace restow::json {

/// Reads the plainest JSON, many times as fast as the full parser. Each function says whether it
/// found what it was asked for. It reports no faults: whatever it cannot read is left to the
/// parser.
class Scanner {
 public:
  Scanner(const char* at, const char* end) : at_(at), end_(end) {}

  [[nodiscard]] const char* position() const { return at_; }

  /// Character for character.
  [[gnu::always_inline]] bool literal(std::string_view wanted) {
    if (end_ - at_ < std::ssize(wanted) || !starts_with(wanted)) return false;
    at_ += wanted.size();
    return true;
  }

  /// After any white space.
  bool token(char wanted) {
    if (peek() != wanted) return false;
    ++at_;
    return true;
  }

  /// From 1 to 999,999,999. Of a longer number or a fraction, the rest stays as no valid token.
  bool number(int& value) {
    if (at_ == end_ || *at_ == '0' || !is_digit(*at_)) return false;
    constexpr int nine_digits = 100'000'000;
    const char* at = at_;
    int sum = 0;
    for (; at != end_ && is_digit(*at) && sum < nine_digits; ++at) sum = 10 * sum + (*at - '0');
    at_ = at;
    value = sum;
    return true;
  }

  /// A number of at most six digits and three decimals, in thousandths. Any rest stays as no valid
  /// token.
  bool thousandths(int& value) {
    constexpr int seven_digits = 1'000'000;
    int whole = 0;
    if (!(literal("0") || number(whole)) || whole >= seven_digits) return false;
    value = 1000 * whole;
    if (!literal(".")) return true;
    const char* const first = at_;
    for (int unit = 100; unit > 0 && at_ != end_ && is_digit(*at_); unit /= 10)
      value += unit * (*at_++ - '0');
    return at_ != first;
  }

  /// The inside of a string, as far as it is ASCII without escapes.
  std::string_view plain_text() {
    const char* const close = std::find_if_not(at_, end_, [](char c) { return is_plain(c); });
    return {std::exchange(at_, close), close};
  }

  /// Whether a list's entry ends soundly here. If so, it stops before the next entry or the "]".
  bool ends_entry() { return token(',') ? peek() != ']' : peek() == ']'; }

  /// Skips white space, and returns the next character, or 0 at the end.
  char peek() {
    const char* at = at_;  // a local, since a char that is read might be part of at_ itself
    while (at != end_ && *at <= ' ' && (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t'))
      ++at;
    at_ = at;
    return at != end_ ? *at : '\0';
  }

  /// Whether the character stands for itself in a JSON string.
  static bool is_plain(char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }

 private:
  /// As memcmp(), which stays a call where the compiler optimises lightly. For a constant this
  /// comes down to two comparisons.
  [[nodiscard, gnu::always_inline]] bool starts_with(std::string_view wanted) const {
    if (wanted.size() > 16) return std::memcmp(at_, wanted.data(), wanted.size()) == 0;
    if (wanted.size() >= 8) return ends_agree<std::uint64_t>(wanted);
    if (wanted.size() >= 4) return ends_agree<std::uint32_t>(wanted);
    return wanted.size() >= 2 ? ends_agree<std::uint16_t>(wanted)
                              : wanted.empty() || *at_ == wanted[0];
  }
  template <class Word>
  [[nodiscard, gnu::always_inline]] bool ends_agree(std::string_view wanted) const {
    const auto word = [](const char* at) {
      Word bytes = 0;
      std::memcpy(&bytes, at, sizeof bytes);
      return bytes;
    };
    const std::size_t last = wanted.size() - sizeof(Word);
    return word(at_) == word(&wanted.front()) && word(at_ + last) == word(&wanted[last]);
  }

  static bool is_digit(char c) { return c >= '0' && c <= '9'; }

  const char* at_;
  const char* end_;
};

}  // namespace restow::json
