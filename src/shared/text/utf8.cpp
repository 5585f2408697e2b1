#include "shared/text/utf8.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

namespace restow {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

}  // namespace

Character first_wide_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t length = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
  if (length < 0) return {text.substr(0, 1), bytes_of(text)[0], false};
  return {text.substr(0, length), static_cast<char32_t>(code), true};
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return lower;

  utf8proc_uint8_t* mapped = nullptr;
  const utf8proc_ssize_t size = utf8proc_map_custom(
      bytes_of(text), std::ssize(text), &mapped, UTF8PROC_COMPOSE,
      [](utf8proc_int32_t code, void* /*unused*/) { return utf8proc_tolower(code); }, nullptr);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return size < 0 ? lower : std::string(reinterpret_cast<const char*>(mapped), size);
}

}  // namespace restow
