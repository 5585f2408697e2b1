#include "shared/io/files/decode.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include "restow/error.hpp"
#include "shared/io/vessel_formats.hpp"
#include "shared/text/strings.hpp"
#include "shared/text/utf8.hpp"
#include "shared/text/wording.hpp"

namespace restow {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view meaning;
};

constexpr std::array other_kinds{
    Signature{
        "\xD0\xCF\x11\xE0",
        "this is an .xls workbook, or one with a password; save it as a plain .xlsx or as CSV"},
    Signature{"%PDF-", "this is a PDF document; export the list as CSV"},
    Signature{"\x1F\x8B", "this is a gzip archive; unpack it first"},
    Signature{"\x89HDF", "this is a plain HDF5 file; in Octave, write it with save -v7"},
    Signature{"# Created by Octave", "this is Octave's own text format; write it with save -v7"},
    Signature{"Octave-1-", "this is Octave's own binary format; write it with save -v7"}};

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// The encoding that a byte-order mark, or the zero bytes of ASCII text in UTF-16, give away.
std::string_view evident_encoding(std::string_view bytes) {
  constexpr std::array marks{Signature{utf8_mark, "UTF-8"}, Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                             Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"},
                             Signature{"\xFF\xFE", "UTF-16LE"}, Signature{"\xFE\xFF", "UTF-16BE"}};
  for (const Signature& mark : marks) {
    if (bytes.starts_with(mark.start)) return mark.meaning;
  }
  const std::string_view sample = bytes.substr(0, 200);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < sample.size(); ++at) zeros.at(at % 2) += sample[at] == '\0' ? 1 : 0;
  if (zeros[1] > sample.size() / 4 && zeros[0] <= zeros[1] / 8) return "UTF-16LE";
  if (zeros[0] > sample.size() / 4 && zeros[1] <= zeros[0] / 8) return "UTF-16BE";
  return {};
}

std::string converted(std::string& bytes, const std::string& encoding) {
  iconv_t opened = ::iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(
        fmt::format("the encoding {} is unknown; 'iconv --list' shows the names", quote(encoding)));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, ::iconv_close);
  std::string text;
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  // A last call without input gives up a letter that was held back in case an accent followed.
  for (bool flushed = false; !flushed;) {
    flushed = in_left == 0;
    std::array<char, 1 << 14> block{};
    char* out = block.data();
    std::size_t out_left = block.size();
    const bool failed = ::iconv(opened, flushed ? nullptr : &in, &in_left, &out, &out_left) ==
                            static_cast<std::size_t>(-1) &&
                        errno != E2BIG;
    text.append(block.data(), out);
    if (!failed) continue;
    throw InputError(fmt::format(
        "line {}: byte 0x{:02X} is not {} text; the file is cut off, or needs --encoding",
        line_at(text, text.size()), static_cast<unsigned char>(*in), printable(encoding)));
  }
  return text;
}

struct Utf8Survey {
  std::size_t first_fault = std::string_view::npos;
  bool has_accents = false;  // has a sound character beyond ASCII
};

Utf8Survey survey_utf8(std::string_view bytes) {
  Utf8Survey survey;
  unsigned char all_bits = 0;
  for (const char byte : bytes) all_bits |= static_cast<unsigned char>(byte);
  if (all_bits < 0x80) return survey;
  std::size_t at = 0;
  for_each_character(bytes, [&](const Character& character) {
    if (!character.valid) survey.first_fault = std::min(survey.first_fault, at);
    survey.has_accents |= character.bytes.size() > 1;
    at += character.bytes.size();
  });
  return survey;
}

void refuse_binary(std::string_view text) {
  const std::size_t zero = text.find('\0');
  if (zero == std::string_view::npos) return;
  throw InputError(
      fmt::format("line {}: a zero byte; this is neither text nor a .mat file, or it is damaged",
                  line_at(text, zero)));
}

/// What the header of an EDIFACT interchange says that its bytes are, if they are not Unicode.
std::string declared_encoding(std::string_view interchange) {
  constexpr std::array sets{Signature{"UNOC", "ISO-8859-1"}, Signature{"UNOD", "ISO-8859-2"},
                            Signature{"UNOE", "ISO-8859-5"}, Signature{"UNOF", "ISO-8859-7"},
                            Signature{"UNOK", "ISO-8859-9"}};
  const std::size_t header = interchange.substr(0, 20).find("UNB");
  for (const Signature& set : sets) {
    if (header != std::string_view::npos && interchange.substr(header + 3, 5).ends_with(set.start))
      return std::string(set.meaning);
  }
  return "";
}

bool is_web_page(std::string_view text) {
  const std::string start = upper_case(trimmed(text.substr(0, 1000)));
  return (start.starts_with('<') || start.starts_with("MIME-VERSION")) &&
         std::ranges::any_of(std::array{"<HTML", "<TABLE", "<!DOCTYPE HTML", "MULTIPART/RELATED"},
                             [&](const char* tag) { return start.find(tag) != std::string::npos; });
}

std::string as_utf8(std::string bytes, const ReadOptions& options) {
  const std::string_view evident = evident_encoding(bytes);
  if (!evident.empty() && evident != "UTF-8") return converted(bytes, std::string(evident));
  // Mainframes fill the last block of an interchange with zeros. Its own trailer shows that it is
  // whole.
  const std::size_t interchange = edifact_start(bytes);
  if (interchange != std::string::npos)
    bytes.resize(bytes.find_last_not_of(std::string_view("\0\x1A\r\n ", 5)) + 1);
  if (evident.empty() && !options.encoding.empty()) return converted(bytes, options.encoding);
  refuse_binary(bytes);
  const Utf8Survey survey = survey_utf8(bytes);
  if (survey.first_fault == std::string_view::npos) return bytes;

  if (interchange != std::string::npos) {
    const std::string declared = declared_encoding(std::string_view(bytes).substr(interchange));
    if (!declared.empty()) return converted(bytes, declared);
  }
  const std::int64_t line = line_at(bytes, survey.first_fault);
  if (survey.has_accents) {
    throw InputError(
        fmt::format("line {}: byte 0x{:02X} is not UTF-8, though other parts of the file are; save "
                    "it as UTF-8, or give --encoding",
                    line, static_cast<unsigned char>(bytes[survey.first_fault])));
  }
  if (options.on_warning) {
    options.on_warning(fmt::format(
        "line {} is not UTF-8; reading the file as Windows-1252 (see --encoding)", line));
  }
  return converted(bytes, "WINDOWS-1252");
}

}  // namespace

std::string decode_text(std::string bytes, const ReadOptions& options, HeaderTest known) {
  if (looks_like_workbook(bytes)) {
    std::string sheet = workbook_as_csv(bytes, options, known);
    if (sheet.empty()) throw InputError("the sheet is empty");
    return sheet;
  }
  for (const Signature& kind : other_kinds) {
    if (bytes.starts_with(kind.start)) throw InputError(std::string(kind.meaning));
  }
  std::string text = as_utf8(std::move(bytes), options);
  refuse_binary(text);
  std::size_t start = 0;
  while (std::string_view(text).substr(start).starts_with(utf8_mark)) start += utf8_mark.size();
  text.erase(0, start);
  if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
  if (is_web_page(text))
    throw InputError(
        "this is a web page, whatever its name; open it in a spreadsheet, and save it as .xlsx or "
        "as CSV");
  if (trimmed(text).empty()) throw InputError("the file is empty");
  return text;
}

}  // namespace restow
