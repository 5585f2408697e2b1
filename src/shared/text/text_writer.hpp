#pragma once

#include <algorithm>
#include <charconv>
#include <concepts>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shared/text/digits.hpp"

namespace restow {

/// Streams text to a sink in blocks, so that no writer holds a whole file in memory.
class TextWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit TextWriter(Sink sink) : sink_(std::move(sink)) {}

  /// Writes strings and whole numbers one after another.
  template <class... Pieces>
  void write(const Pieces&... pieces) {
    const std::size_t most = (longest(pieces) + ...);
    if (most > block_.size() - used_) [[unlikely]]
      make_room(most);
    char* end = block_.data() + used_;
    ((end = put(pieces, end)), ...);
    used_ = end - block_.data();
  }

  void flush() { sink_({block_.data(), std::exchange(used_, 0)}); }

  /// For whatever makes its text in blocks of its own.
  [[nodiscard]] Sink as_sink() {
    return [this](std::string_view block) { write(block); };
  }

 private:
  static constexpr std::size_t block_size = std::size_t{1} << 16;
  static constexpr std::size_t longest_number = 20;

  [[gnu::noinline]] void make_room(std::size_t size) {
    flush();
    block_.resize(std::max(block_size, size));
  }

  static std::size_t longest(std::string_view text) { return text.size(); }
  static std::size_t longest(std::integral auto /*number*/) { return longest_number; }

  static char* put(std::string_view text, char* at) {
    if (!text.empty()) std::memcpy(at, text.data(), text.size());
    return at + text.size();
  }
  template <std::integral Number>
    requires(!std::same_as<Number, char>)
  static char* put(Number number, char* at) {
    if (static_cast<std::uint64_t>(number) < least_of_nine_digits)
      return write_digits(static_cast<std::uint32_t>(number), at);
    return std::to_chars(at, at + longest_number, number).ptr;
  }

  Sink sink_;
  std::vector<char> block_ = std::vector<char>(block_size);
  std::size_t used_ = 0;
};

/// What `write(writer)` writes, as a string.
template <class Write>
std::string written_text(Write write) {
  std::string text;
  TextWriter writer([&](std::string_view block) { text += block; });
  write(writer);
  writer.flush();
  return text;
}

}  // namespace restow
