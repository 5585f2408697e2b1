#include "shared/io/json/reader.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <iterator>

#include "restow/limits.hpp"
#include "shared/text/faults.hpp"
#include "shared/text/nearest.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::json {
namespace {

/// An iterator over the text whose place the reader can see, which SAX events do not show, and
/// move.
struct Tracker {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return **at; }
  Tracker& operator++() {
    ++*at;
    return *this;
  }
  bool operator==(const Tracker& other) const { return *at == *other.at; }

  const char** at;
};

/// Follows nlohmann's SAX events through a tree of shapes.
class Walker {
 public:
  Walker(std::string_view document, const Shape& root,
         const std::function<void(const std::string&)>& warn)
      : document_(document), root_(root), warn_(warn) {}

  void run() {
    nlohmann::json::sax_parse(Tracker{&next_}, Tracker{&end_}, this);
    faults_.throw_if_any();
  }

  bool null() {
    const Shape* shape = next_shape();
    const bool left_out =
        !open_.empty() && open_.back().member != nullptr && !open_.back().member->required;
    return left_out || deliver(shape, &Shape::on_null, [] { return "null"; });
  }
  bool boolean(bool value) {
    return deliver(
        next_shape(), &Shape::on_boolean, [&] { return value ? "true" : "false"; }, value);
  }
  bool number_integer(std::int64_t value) {
    const Shape* shape = next_shape();
    const auto spelling = [&] { return std::to_string(value); };
    auto real = static_cast<double>(value);
    if (shape != nullptr && shape->on_real) return deliver(shape, &Shape::on_real, spelling, real);
    return deliver(shape, &Shape::on_integer, spelling, value);
  }
  bool number_unsigned(std::uint64_t value) {
    if (std::in_range<std::int64_t>(value)) return number_integer(static_cast<std::int64_t>(value));
    return deliver(
        next_shape(), &Shape::on_huge_integer,
        [&] { return fmt::format("{}, which is too large", value); }, value);
  }
  bool number_float(double value, const std::string& spelling) {
    if (std::abs(value) >= 0x1p53)
      return mismatch(next_shape(), quote(spelling) + ", which is too large");
    if (value != std::floor(value))
      return deliver(next_shape(), &Shape::on_real, [&] { return quote(spelling); }, value);
    return number_integer(static_cast<std::int64_t>(value));
  }
  bool string(std::string& value) {
    return deliver(
        next_shape(), &Shape::on_string, [&] { return "the text " + quote(value); }, value);
  }
  static bool binary(nlohmann::json::binary_t& /*value*/) { return false; }

  bool start_array(std::size_t /*size*/) { return begin(true); }
  bool start_object(std::size_t /*size*/) { return begin(false); }
  bool end_array() { return end(); }
  bool end_object() { return end(); }

  bool key(std::string& spelling) {
    Open& top = open_.back();
    top.member = nullptr;
    if (top.shape == nullptr) return true;
    const std::vector<Member>& members = top.shape->members;
    auto found = std::ranges::find(members, spelling, &Member::key);
    if (found == members.end()) {
      found = std::ranges::find(members, lower_case(trimmed(spelling)), &Member::key);
    }
    if (found == members.end()) {
      warn_of_unknown(spelling, members);
      return true;
    }
    const std::uint32_t bit = 1U << (found - members.begin());
    if ((top.seen & bit) != 0) {
      fault(fmt::format("the key {} appears twice; keep one", quote(spelling)));
      return true;
    }
    top.seen |= bit;
    top.member = &*found;
    return true;
  }

  bool parse_error(std::size_t position, const std::string& token,
                   const nlohmann::json::exception& error) {
    const std::int64_t line = current_line();
    position += skipped_;
    if (position > document_.size()) {
      faults_.stop(
          "line {}: the JSON ends too early; the file is cut off, or lacks a closing bracket",
          line);
    }
    constexpr int number_overflow = 406;
    if (error.id == number_overflow)
      faults_.stop("line {}: the number {} is too large", line, quote(token));
    constexpr std::size_t shown = 30;
    std::string_view read = document_.substr(0, position);
    read = trimmed(read.substr(read.size() - std::min(shown, read.size())));
    faults_.stop(
        "line {}: not valid JSON at the end of {}; look there for a missing or extra comma, "
        "quotation mark or bracket",
        line, quote(read.substr(read.find_last_of("\r\n") + 1)));
  }

 private:
  /// A list or object that has begun and not ended.
  struct Open {
    const Shape* shape = nullptr;  // null if it is being skipped
    bool is_list = false;
    int faults_before = 0;
    std::int64_t entries = 0;        // of a list, so far
    const Member* member = nullptr;  // of an object: the one being read
    std::uint32_t seen = 0;          // of an object: a bit for each member met
  };

  /// The shape of the value that has just begun, or null if it is to be skipped.
  const Shape* next_shape() {
    if (open_.empty()) return &root_;
    Open& top = open_.back();
    if (top.shape == nullptr) return nullptr;
    if (!top.is_list) return top.member != nullptr ? &top.member->shape : nullptr;
    ++top.entries;
    return top.shape->element.data();
  }

  template <class Handler, class Describe, class... Value>
  bool deliver(const Shape* shape, Handler Shape::* handler, Describe describe, Value&... value) {
    if (shape == nullptr) return true;
    return shape->*handler ? call(shape->*handler, value...) : mismatch(shape, describe());
  }

  template <class Handler, class... Value>
  bool call(const Handler& handler, Value&... value) {
    try {
      if (handler) handler(value...);
    } catch (const BadValue& bad) {
      fault(bad.what());
    } catch (const Refusal& refusal) {
      faults_.stop("{}: {}", position(), refusal.what());
    }
    return true;
  }

  bool mismatch(const Shape* shape, std::string_view found) {
    if (shape != nullptr) fault(fmt::format("expected {}, found {}", shape->expected, found));
    return true;
  }

  bool begin(bool is_list) {
    const Shape* shape = next_shape();
    if (std::ssize(open_) == limits::json_depth) {
      faults_.stop("{}: {}", position(), past_limit("the nesting", limits::json_depth, "levels"));
    }
    if (shape != nullptr && (is_list ? shape->element.empty() : shape->members.empty())) {
      mismatch(std::exchange(shape, nullptr), is_list ? "a list" : "an object");
    }
    if (shape != nullptr) call(shape->on_begin);
    open_.push_back({shape, is_list, fault_count_});
    if (is_list && shape != nullptr && shape->shortcut) take_shortcut(open_.back());
    return true;
  }

  /// The parser has read the "[" and no further. It goes on as if the list began after these
  /// entries.
  void take_shortcut(Open& list) {
    const char* const start = next_;
    Scanner scanner(next_, end_);
    for (scanner.peek(); list.shape->shortcut(scanner); ++list.entries) next_ = scanner.position();
    skipped_ += next_ - start;
  }

  bool end() {
    const Open ended = open_.back();
    open_.pop_back();
    if (ended.shape == nullptr) return true;
    std::uint32_t seen = ended.seen;
    for (const Member& member : ended.shape->members) {
      if (member.required && (seen & 1) == 0) {
        fault(fmt::format("the key \"{}\" is missing", member.key));
      }
      seen >>= 1;
    }
    return fault_count_ > ended.faults_before || call(ended.shape->on_end);
  }

  /// Of the character that was read last.
  [[nodiscard]] std::int64_t current_line() const {
    return line_at(document_, std::max<std::ptrdiff_t>(next_ - document_.data() - 1, 0));
  }

  /// As in "line 7, yards[2].stacks[1]". Entries count from 1, like everything in a file.
  [[nodiscard]] std::string position() const {
    std::string path;
    for (const Open& level : open_) {
      if (level.is_list && level.shape != nullptr) path += fmt::format("[{}]", level.entries);
      if (level.member != nullptr)
        path += fmt::format("{}{}", path.empty() ? "" : ".", level.member->key);
    }
    return fmt::format("line {}{}{}", current_line(), path.empty() ? "" : ", ", path);
  }

  void fault(std::string_view what) {
    ++fault_count_;
    faults_.add("{}: {}", position(), what);
  }

  void warn_of_unknown(const std::string& spelling, const std::vector<Member>& members) {
    constexpr int most_warnings = 10;
    if (!warn_ || warnings_ == most_warnings) return;
    ++warnings_;
    std::vector<std::string_view> keys;
    std::ranges::transform(members, std::back_inserter(keys), &Member::key);
    warn_(fmt::format("{}: ignoring the unknown key {}; the nearest known key is \"{}\"",
                      position(), quote(spelling), nearest(spelling, keys)));
  }

  std::string_view document_;
  const Shape& root_;
  const std::function<void(const std::string&)>& warn_;
  const char* next_ = document_.data();
  const char* end_ = next_ + document_.size();
  std::size_t skipped_ = 0;  // by shortcuts, unknown to the parser
  std::vector<Open> open_;
  Faults faults_;
  int fault_count_ = 0;
  int warnings_ = 0;
};

}  // namespace

bool looks_like(std::string_view text) {
  // The key gives away JSON with something else in front, which is then reported as that.
  constexpr std::size_t near_the_top = 4096;
  return trimmed(text).starts_with('{') ||
         text.substr(0, near_the_top).find("\"ports\":") != std::string_view::npos;
}

void read(std::string_view document, const Shape& root,
          const std::function<void(const std::string&)>& warn) {
  Walker(document, root, warn).run();
}

}  // namespace restow::json
