#include <fmt/core.h>

#include <utility>

#include "restow/limits.hpp"
#include "shared/io/json/shapes.hpp"
#include "shared/text/numbers.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow::json {

Shape integer(std::function<void(int)> use, int least, int limit, std::string_view unit) {
  return {.expected = "a whole number",
          .on_integer = [use = std::move(use), least, limit, unit](std::int64_t value) {
            if (value > limit) throw Refusal(past_limit(grouped(value), limit, unit));
            if (value < least)
              throw BadValue(fmt::format("{} is too small; give {} or more", value, least));
            use(static_cast<int>(value));
          }};
}

Shape real(std::function<void(double)> use) {
  return {.expected = "a number", .on_real = std::move(use)};
}

Shape boolean(bool& target) {
  return {.expected = "true or false", .on_boolean = [&target](bool value) { target = value; }};
}

Shape text(std::function<void(std::string&)> use) {
  return {.expected = "text in quotation marks", .on_string = std::move(use)};
}

Shape label(const std::function<void(std::string&)>& use) {
  Shape shape = text(use);
  shape.on_integer = [use](std::int64_t value) {
    std::string digits = std::to_string(value);
    use(digits);
  };
  return shape;
}

Shape list(Shape element, std::function<void()> on_begin, std::function<void()> on_end) {
  Shape shape{.expected = "a list", .on_begin = std::move(on_begin), .on_end = std::move(on_end)};
  shape.element.push_back(std::move(element));
  return shape;
}

Shape object(std::vector<Member> members, std::function<void()> on_begin,
             std::function<void()> on_end) {
  return {.expected = "an object",
          .members = std::move(members),
          .on_begin = std::move(on_begin),
          .on_end = std::move(on_end)};
}

Shape format_tag(std::string_view name, int version) {
  return text([name, version](const std::string& found) {
    const std::string wanted = fmt::format("{}/{}", name, version);
    const std::string tag = lower_case(trimmed(found));
    if (tag == wanted) return;
    constexpr int latest = 2;
    if (tag == fmt::format("{}/{}", name, latest + 1 - version)) {
      throw Refusal(fmt::format("{} is for {}, but a \"{}\" is needed here", quote(found),
                                version == 1 ? "a real vessel" : "the paper's ship", wanted));
    }
    const bool later = tag.starts_with(fmt::format("{}/", name)) &&
                       whole_number(tag.substr(name.size() + 1)) > version;
    throw Refusal(fmt::format(
        fmt::runtime(
            later ? "{} is a later version than the \"{}\" that this restow reads; upgrade it"
                  : "the file says it is {}, but a \"{}\" is needed here"),
        quote(found), wanted));
  });
}

Shape ports(int& count, std::vector<std::string>& names) {
  Shape shape = integer([&count](int value) { count = value; }, 2, limits::ports, "ports");
  shape.expected = "a number of ports or a list of their names";
  shape.element.push_back(label([&count, &names](std::string& name) {
    append(names, std::move(name), limits::ports, "ports");
    ++count;
  }));
  return shape;
}

}  // namespace restow::json
