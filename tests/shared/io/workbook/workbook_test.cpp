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
    std::vector<std::string> merged{};
  };
  using Parts = std::vector<std::pair<std::string, std::string>>;

  std::string settings;  // of the workbook
  std::string styles = "<styleSheet/>";
  std::string warnings;

  std::string csv_of(const std::string& bytes) {
    return decode_text(bytes, {.on_warning = [&](const std::string& text) { warnings += text; }},
                       load_list::has_header);
  }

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
    for (const auto& [name, rows, state, merged] : sheets) {
      std::string merges;
      for (const std::string& range : merged)
        merges += fmt::format(R"(<mergeCell ref="{}"/>)", range);
      listed += fmt::format(R"(<sheet name="{0}" state="{1}" r:id="{0}"/>)", name, state);
      links += fmt::format(R"(<Relationship Id="{0}" Type="x/worksheet" Target="{0}.xml"/>)", name);
      add(fmt::format("xl/{}.xml", name),
          fmt::format("<x:worksheet><x:sheetData>{}</x:sheetData>{}</x:worksheet>", rows, merges));
    }
    add("xl/workbook.xml", fmt::format("<workbook>{}</workbook>", listed + settings));
    add("xl/styles.xml", styles);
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

TEST_CASE_FIXTURE(Workbooks, "a merged cell counts for each row of data that it covers") {
  const auto merged = [&](const char* text, const std::vector<std::string>& ranges) {
    return csv_of(book({{"A", rows_of(text), "visible", ranges}}));
  };
  const char* headed = "Loads,,\n,,2026\nPOL,POD,Weight\n,,kg\nA,B,1\n";
  CHECK(merged(headed, {"A1:B2", "A3:A4", "B3:B4"}) == headed);
  CHECK(merged("id,POL,POD\na,A,B\nb,,\nc,,C", {"B2:B4", "C2:C3"}) ==
        "id,POL,POD\na,A,B\nb,A,B\nc,A,C\n");
  CHECK(merged("POL,POD,Qty\nA,B,3", {"A2:A3", "B2:B3", "C2:C3"}) == "POL,POD,Qty\nA,B,3\n");
  CHECK(warnings.empty());
  CHECK(merged("POL,POD,Qty\nA,B,3\nA,C,", {"C2:C3"}) == "POL,POD,Qty\nA,B,3\nA,C,3\n");
  CHECK(warnings == Has(R"(counts in full for each of its rows, in "C2:C3")"));
  CHECK(merged("POL,POD\nA,B\nA,C", {"B2:B3"}) == "POL,POD\nA,B\nA,B\n");
  CHECK(warnings == Has(R"(hidden under the merged "B2:B3")"));
  CHECK(refusal([&] { merged("POL,POD\nA,B", {"A2:A4", "A3:A5"}); }) == Has("overlaps"));
}

TEST_CASE_FIXTURE(Workbooks, "a cell without a usable value says why") {
  const auto cell = [&](const std::string& xml) {
    const std::string line = csv_of(book({{"A", "<row><c><v>1</v></c>" + xml + "</row>"}}));
    return line.substr(1, line.size() - 2);
  };
  CHECK(cell(R"(<c t="e"><f>x</f><v>#REF!</v></c>)") == ",#REF!");
  CHECK(cell(R"(<c t="d"><v>2026-01-02T00:00:00</v></c>)") == ",#DATE 2026-01-02");
  CHECK(cell(R"(<c t="d"><v>08:06:00</v></c>)") == ",#DATE 08:06");
  CHECK(cell("<c><f>x</f><v/></c>") == ",#UNCALCULATED");
  CHECK(cell(R"(<c t="str"><f>x</f></c>)") == ",#UNCALCULATED");
  CHECK(cell(R"(<c t="str"><f>x</f><v/></c>)").empty());
  settings = R"(<calcPr fullCalcOnLoad="1"/>)";
  CHECK(cell(R"(<c t="str"><f>x</f><v/></c>)") == ",#UNCALCULATED");
  CHECK(cell("<c><f>x</f><v>0</v></c><c><f>x</f><v>2</v></c><c><v>0</v></c>") ==
        ",#UNCALCULATED,2,0");

  const auto formatted = [&](int id, const char* code, const char* number) {
    styles = fmt::format(
        R"(<s><numFmts><numFmt numFmtId="164" formatCode='{}'/></numFmts><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="{}"/></cellXfs></s>)",
        code, id);
    return cell(fmt::format(R"(<c s="1"><v>{}</v></c>)", number));
  };
  CHECK(formatted(16, "", "46024") == ",#DATE 2026-01-02");
  CHECK(formatted(20, "", "0.3375") == ",#DATE 08:06");
  for (const char* code : {"[$-409]d\\-mmm;@", "DD.MM.YYYY", "[h]", "mm:ss.0"})
    CHECK(formatted(164, code, "46024") == ",#DATE 2026-01-02");
  for (const char* code : {"General", "[Red]0.0", R"("days "0)", "0.0 mt", "\\m0", "0.0E+00"})
    CHECK(formatted(164, code, "24.5") == ",24.5");
  settings = R"(<workbookPr date1904="true"/>)";
  CHECK(formatted(14, "", "44562") == ",#DATE 2026-01-02");
}

TEST_CASE_FIXTURE(Workbooks, "a matrix or plan refuses a cell without a usable value") {
  for (const std::string mark : {"#N/A", "#DATE 2026-01-02", "#UNCALCULATED"}) {
    book({{"A", rows_of(fmt::format("0,2,{}\n0,0,1\n", mark))}});
    CHECK(error_of("restow convert book.xlsx --stacks 3 --tiers 4 -o -") == Has(mark));
    book(
        {{"A", rows_of(fmt::format(
                   "port,action,container,from_stack,from_tier,to_stack,to_tier\n1,load,1,,,{},1\n",
                   mark))}});
    CHECK(error_of("restow check coaster.json book.xlsx") == Has(mark));
  }
}

TEST_CASE_FIXTURE(Workbooks, "a workbook's escapes stand for their characters") {
  CHECK(csv_of(book({{"A", rows_of("a_x000d_,b_x000D__x000A_c,G_x00F6_,_x005F_x0041_,_xD83D__xDEA2_"
                                   ",_x12_,_xD83D_")}})) ==
        "a,b c,Gö,_x0041_,\U0001F6A2,_x12_,\uFFFD\n");
}

/// Stored, and with every size and offset in zip64's extra field.
std::string as_zip64(const Workbooks::Parts& parts) {
  const auto number = [](std::uint64_t value, int size) {
    std::string bytes;
    for (int at = 0; at < size; ++at, value >>= 8) bytes += static_cast<char>(value);
    return bytes;
  };
  const auto check_sum = [](const std::string& content) {
    std::uint32_t sum = ~0U;
    for (const char byte : content) {
      sum ^= static_cast<unsigned char>(byte);
      for (int bit = 0; bit < 8; ++bit) sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320);
    }
    return ~sum;
  };
  std::string files;
  std::string directory;
  for (const auto& [name, content] : parts) {
    const std::string about =
        number(45, 10) + number(check_sum(content), 4) + number(~0ULL, 8) + number(name.size(), 2);
    const std::string sizes = number(content.size(), 8) + number(content.size(), 8);
    directory += fmt::format("PK\1\2{}{}{}{}{}{}{}{}{}", number(45, 2), about, number(28, 12),
                             number(~0U, 4), name, number(1, 2), number(24, 2), sizes,
                             number(files.size(), 8));
    files += fmt::format("PK\3\4{}{}{}{}{}{}{}", about, number(20, 2), name, number(1, 2),
                         number(16, 2), sizes, content);
  }
  return fmt::format("{0}{1}PK\5\6{2}{3}{3}{4}{5}", files, directory, number(0, 4),
                     number(parts.size(), 2), number(directory.size(), 4), number(files.size(), 6));
}

TEST_CASE_FIXTURE(Workbooks, "a workbook's parts are found however its writer packed them") {
  Parts parts{
      {"Book\\Main.xml", R"(<workbook><sheet name="A" r:id="a"/></workbook>)"},
      {"/book/_rels/main.xml.rels",
       R"(<r><l Id="a" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/worksheet" Target="../my%20sheet.xml"/></r>)"},
      {"./My Sheet.xml", fmt::format("<worksheet>{}</worksheet>", rows_of("a,b"))},
      {"_rels\\.rels", R"(<r><l Type="x/officeDocument" Target="/book/main.xml"/></r>)"}};
  CHECK(csv_of(as_zip64(parts)) == "a,b\n");
  parts.back() = {"[Content_Types].xml",
                  R"(<t><o PartName="/book/main.xml" ContentType="x.sheet.main+xml"/></t>)"};
  CHECK(csv_of(as_zip64(parts)) == "a,b\n");
  parts.front().second = "<document/>";
  CHECK(refusal([&] { csv_of(as_zip64(parts)); }) == Has("no .xlsx workbook"));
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
  CHECK(fault_in(book({{"A", R"(<row><c t="s"><v>7</v></c></row>)"}})) ==
        Has("damaged near row 1"));
  CHECK(fault_in(book({{"A", R"(<row r="2000000"/>)"}})) == Has("damaged"));
  CHECK(fault_in(book({{"A", rows_of("a")}}, R"(<!DOCTYPE a [<!ENTITY b "c">]><sst/>)")) ==
        Has("damaged"));
  CHECK(fault_in(book({{"A", ""}})) == Has("empty"));
}

}  // namespace
}  // namespace restow::test
