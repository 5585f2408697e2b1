#include <fmt/core.h>
#include <minizip/zip.h>

#include "cli/cli_testing.hpp"
#include "shared/io/files/decode.hpp"
#include "shared/io/load_list/columns.hpp"

namespace restow::test {
namespace {

struct Workbooks : Shell {
  struct Sheet {
    std::string name;
    std::string rows;
    std::string state = "visible";
  };

  /// Writes book.xlsx, and returns its bytes.
  std::string book(const std::vector<Sheet>& sheets, const std::string& strings = "<sst/>") const {
    zipFile zip = zipOpen64(path("book.xlsx").c_str(), APPEND_STATUS_CREATE);
    const auto add = [&](const std::string& name, const std::string& content) {
      zipOpenNewFileInZip(zip, name.c_str(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                          1);
      zipWriteInFileInZip(zip, content.data(), static_cast<unsigned>(content.size()));
      zipCloseFileInZip(zip);
    };
    std::string listed;
    std::string links = R"(<Relationship Id="s" Type="x/sharedStrings" Target="/xl/strings.xml"/>)";
    for (const auto& [name, rows, state] : sheets) {
      listed += fmt::format(R"(<sheet name="{0}" state="{1}" r:id="{0}"/>)", name, state);
      links += fmt::format(R"(<Relationship Id="{0}" Type="x/worksheet" Target="{0}.xml"/>)", name);
      add(fmt::format("xl/{}.xml", name),
          fmt::format("<x:worksheet><x:sheetData>{}</x:sheetData></x:worksheet>", rows));
    }
    add("xl/workbook.xml", fmt::format("<workbook>{}</workbook>", listed));
    add("xl/_rels/workbook.xml.rels", fmt::format("<Relationships>{}</Relationships>", links));
    add("xl/strings.xml", strings);
    zipClose(zip, nullptr);
    return read("book.xlsx");
  }

  /// The rows of a sheet, from CSV without quotation marks.
  static std::string rows_of(const std::string& text) {
    std::string xml;
    for (csv::Rows rows(text, ','); rows.next(); xml += "</row>") {
      xml += "<row>";
      for (const std::string_view cell : rows.cells())
        xml += fmt::format(R"(<c t="inlineStr"><is><t>{}</t></is></c>)", cell);
    }
    return xml;
  }
};

TEST_CASE_FIXTURE(Workbooks,
                  "a sheet's cells keep their places and read as a spreadsheet shows them") {
  const std::string bytes = book(
      {{"One",
        R"(<row r="2"><c r="B2" t="s"><v>1</v></c><c r="D2" t="b"><v>1</v></c></row><row r="3"><c r="A3" s="4"/></row>
                  <row r="4"><c r="A4"><v>24.099999999999998</v></c><c><f>A4*0</f><v>0</v></c><c t="s"><v>0</v></c></row>)"}},
      "<sst><si><t>a, \"b\" "
      "&amp;\nc</t></si><si><r><t>Gö</t></r><r><t>teborg</t></r><rPh><t>yoteborj</t></rPh></si></"
      "sst>");
  CHECK(decode_text(bytes, {}) == "\n,Göteborg,,TRUE\n\n24.1,0,\"a, \"\"b\"\" & c\",\n");
}

TEST_CASE_FIXTURE(Workbooks,
                  "the first visible sheet with a known header is read unless another is named") {
  const auto list = [](const char* id) { return rows_of(fmt::format("id,POL,POD\n{},1,2", id)); };
  const std::string bytes = book({{"Notes", rows_of("hello")},
                                  {"Old", list("old"), "hidden"},
                                  {"New", list("new")},
                                  {"Next", list("next")}});
  std::string warning;
  CHECK(decode_text(bytes, {.on_warning = [&](const std::string& text) { warning = text; }},
                    load_list::has_header) == Has("new,1,2"));
  CHECK(warning == Has(R"(reading the sheet "New" and not "Next")"));
  CHECK(decode_text(bytes, {.sheet = "OLD"}) == Has("old"));
  CHECK(decode_text(bytes, {.sheet = "4"}) == Has("next"));
  CHECK(error_of("restow solve book.xlsx --sheet Loads") ==
        Has(R"(no sheet "Loads", only "Notes", "Old")"));
}

TEST_CASE_FIXTURE(Workbooks, "a workbook serves for load lists and matrices and plans") {
  output_of("restow convert coaster.json -o list.csv; restow solve coaster.json -o plan.csv");
  book({{"Plan", rows_of(read("plan.csv"))}});
  CHECK(json_of("restow check coaster.json book.xlsx")["legal"] == true);
  for (const std::string& text : {read("list.csv"), std::string("0,2,1\n0,0,1\n")}) {
    write("same.csv", text);
    book({{"same", rows_of(text)}});
    const std::string flags = " --stacks 3 --tiers 4 -o - | tail -n +4";
    CHECK(output_of("restow convert book.xlsx" + flags) ==
          output_of("restow convert same.csv" + flags));
  }
}

TEST_CASE_FIXTURE(Workbooks, "a vessel takes a sheet for each port") {
  book({{"Mainz", rows_of("id,POD\nb,Rotterdam")}, {"Basel", rows_of("id,POD\na,Mainz")}});
  const std::string voyage = output_of(
      R"(restow convert book.xlsx --vessel "$SOURCE"/docs/examples/barge.json --route Basel,Mainz,Rotterdam --sheet Mainz,Basel -o -)");
  CHECK(voyage == Has(R"("id": "b", "origin": 2)"));
  CHECK(voyage == Has(R"("id": "a", "origin": 1)"));
}

TEST_CASE_FIXTURE(Workbooks, "a workbook that is damaged or too large is refused") {
  const auto fault_in = [](const std::string& bytes) {
    return refusal([&] { static_cast<void>(decode_text(bytes, {})); });
  };
  std::string bytes = book({{"A", rows_of("a")}});
  CHECK(fault_in(bytes.substr(0, bytes.size() / 2)) == Has("damaged or cut off"));
  bytes.replace(bytes.find("PK\1\2") + 24, 4,
                "\xFF\xFF\xFF\x7F");  // the first file's unpacked size
  CHECK(fault_in(bytes) == Has("past the limit of 512 MiB"));
  CHECK(fault_in(book({{"A", "<row><c><f>1+1</f></c></row>"}})) ==
        Has("row 1: a formula has no saved result"));
  CHECK(fault_in(book({{"A", R"(<row><c t="s"><v>7</v></c></row>)"}})) ==
        Has("damaged near row 1"));
  CHECK(fault_in(book({{"A", R"(<row r="2000000"/>)"}})) == Has("damaged"));
  CHECK(fault_in(book({{"A", rows_of("a")}}, R"(<!DOCTYPE a [<!ENTITY b "c">]><sst/>)")) ==
        Has("damaged"));
  CHECK(fault_in(book({{"A", ""}})) == Has("empty"));
}

}  // namespace
}  // namespace restow::test
