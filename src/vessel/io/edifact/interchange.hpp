#pragma once

#include <span>
#include <string>
#include <vector>

#include "restow/io.hpp"
#include "vessel/io/edifact/syntax.hpp"

namespace restow::vessel {

/// The messages of an EDIFACT file, once it is sure that no container lies hidden in damage.
class Interchange {
 public:
  /// From its UNH up to its UNT.
  using Message = std::span<const Segment>;

  /// Throws InputError for a message that is cut off, for equipment outside any, and for a segment
  /// of importance that has run into another. Warns of lesser damage.
  Interchange(std::string_view text, const ReadOptions& options);
  Interchange(const Interchange&) = delete;
  Interchange& operator=(const Interchange&) = delete;
  ~Interchange() = default;

  [[nodiscard]] std::span<const Message> messages() const { return messages_; }
  /// From 1, for messages to people.
  [[nodiscard]] std::int64_t number_of(const Segment& segment) const {
    return &segment - segments_.data() + 1;
  }
  [[noreturn]] void refuse(const Segment& segment, std::string_view why) const;
  /// Warns unless `stated` is the `real` number of `unit`.
  void check_count(const Segment& segment, const std::string& stated, std::int64_t real,
                   std::string_view unit) const;

 private:
  void look_for_damage() const;

  const ReadOptions& options_;
  std::string text_;
  std::vector<Segment> segments_;
  std::vector<Message> messages_;
};

}  // namespace restow::vessel
