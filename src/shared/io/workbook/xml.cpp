#include "shared/io/workbook/xml.hpp"

#include <expat.h>

#include <exception>
#include <memory>

#include "restow/error.hpp"

namespace restow::workbook {
namespace {

constexpr const char* damaged = "a part of this workbook is damaged; save it again";

std::string_view local(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

struct Reading {
  XML_Parser parser;
  const XmlHandlers& handlers;
  int depth = 0;
  std::exception_ptr failure{};
};

/// No exception may pass through Expat.
template <class Job>
void guarded(void* state, Job job) {
  Reading& reading = *static_cast<Reading*>(state);
  try {
    if (!reading.failure) job(reading);
  } catch (...) {
    reading.failure = std::current_exception();
    XML_StopParser(reading.parser, XML_FALSE);
  }
}

}  // namespace

std::string_view Element::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (local(pair[0]) == attribute) return pair[1];
  }
  return {};
}

void read_xml(std::string_view document, const XmlHandlers& handlers) {
  constexpr int deepest = 100;
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate(nullptr),
                                                                       XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  Reading reading{parser.get(), handlers};
  XML_SetUserData(parser.get(), &reading);
  XML_SetStartElementHandler(parser.get(),
                             [](void* state, const char* name, const char** attributes) {
                               guarded(state, [&](Reading& it) {
                                 if (++it.depth > deepest) throw InputError(damaged);
                                 it.handlers.on_start({local(name), attributes});
                               });
                             });
  XML_SetEndElementHandler(parser.get(), [](void* state, const char* name) {
    guarded(state, [&](Reading& it) {
      --it.depth;
      if (it.handlers.on_end) it.handlers.on_end(local(name));
    });
  });
  XML_SetCharacterDataHandler(parser.get(), [](void* state, const char* text, int size) {
    guarded(state, [&](const Reading& it) {
      if (it.handlers.on_text) it.handlers.on_text({text, static_cast<std::size_t>(size)});
    });
  });
  XML_SetStartDoctypeDeclHandler(
      parser.get(), [](void* state, const char*, const char*, const char*, int) {
        guarded(state, [](const Reading&) { throw InputError(damaged); });
      });
  const XML_Status status =
      XML_Parse(parser.get(), document.data(), static_cast<int>(document.size()), XML_TRUE);
  if (reading.failure) std::rethrow_exception(reading.failure);
  if (status != XML_STATUS_OK) throw InputError(damaged);
}

}  // namespace restow::workbook
