// Files in the shapes that terminals and researchers use.

#include "cli/cli_testing.hpp"
#include "restow/io.hpp"

namespace restow::test {
namespace {

struct UsersFiles : Shell {
  UsersFiles() { output_of("cp \"$SOURCE\"/tests/data/users/* ."); }

  Voyage voyage_in(const std::string& file, ReadOptions options = {.stacks = 12, .tiers = 6}) {
    warnings.clear();
    options.on_warning = [&](const std::string& warning) { warnings += warning; };
    Voyage voyage = read_instance(path(file), options).voyage();
    voyage.name.clear();
    return voyage;
  }

  Cargo first_yard(const std::string& file) { return voyage_in(file).yards.at(0).cargo; }

  std::string warnings;
};

using Names = std::vector<std::string>;

TEST_CASE_FIXTURE(UsersFiles, "the specific heading beats the vague one") {
  CHECK(first_yard("final-destination.csv").destinations == std::vector<Port>{2, 1, 1});
  CHECK(warnings == Has("ignoring \"Destination\""));
  CHECK(first_yard("id-rownumber.csv").ids == Names{"TSTU0000011", "TSTU0000022"});
  const ReadOptions route{.stacks = 1, .tiers = 4, .route = {"DEHAM", "NLRTM", "GBFXT"}};
  CHECK(voyage_in("origin-and-pol.csv", route).yards[0].cargo.destinations ==
        std::vector<Port>{2, 1});
  CHECK(refusal([&] { voyage_in("origin-and-pol.csv"); }) ==
        Has("give the calling order with --route"));
}

TEST_CASE_FIXTURE(UsersFiles, "a yard place may be one text or several columns") {
  CHECK(voyage_in("tos-2-yard-position.csv") == voyage_in("yard-position-as-stack-tier.csv"));
  CHECK(first_yard("tos-2-yard-position.csv").stack_sizes == std::vector{3});
  CHECK(first_yard("tos-1-unit-nbr.csv").stack_sizes == std::vector{2});
  CHECK(first_yard("tos-4-stack-A01.csv").stack_sizes == std::vector{2, 1});
  CHECK(first_yard("tos-5-two-row-header-total.csv").stack_sizes == std::vector{2});
  CHECK(first_yard("blocks-merged.csv").stack_sizes == std::vector{1, 1});
}

TEST_CASE_FIXTURE(UsersFiles, "a yard has only what the list shows") {
  CHECK(first_yard("gap-under.csv") == Cargo{{2, 1}, {2}, {"TSTU0000011", "TSTU0000022"}});
  CHECK(warnings == Has("other ships' containers"));
  CHECK(first_yard("phantom-stacks.csv").stack_sizes == std::vector{3});
  CHECK(voyage_in("phantom-stacks.csv", {.stacks = 1, .tiers = 4, .empty_stacks = true})
            .yards[0]
            .cargo.stack_sizes.size() == 1204);
}

TEST_CASE_FIXTURE(UsersFiles, "the summary says which columns were used and where cargo is loose") {
  const std::string summary = output_of("restow solve bookings-qty.csv --stacks 12 --tiers 6");
  CHECK(summary == Has("60 containers"));
  CHECK(summary == Has(R"(container "ID", origin "POL", destination "POD", quantity "Qty")"));
  CHECK(summary == Has("Loose cargo  in port 1 (A), port 2 (B)"));
  write("list.csv", "Container,POL,POD,Yard Mark\na,1,2,B7\n");
  voyage_in("list.csv");
  CHECK(warnings == Has("ignoring \"Yard Mark\""));
}

TEST_CASE_FIXTURE(UsersFiles, "a matrix reads the same in every usual form") {
  write("plain.txt", "0 2 1 3\n0 0 1 1\n0 0 0 2\n");
  const Voyage plain = voyage_in("plain.txt");
  for (const std::string file : {"matrix-avriel-labelled.csv", "matrix-pivot.csv",
                                 "matrix-grand-total-col.csv", "matrix-avriel.txt"})
    CHECK_MESSAGE(voyage_in(file).yards == plain.yards, file);
  CHECK(warnings == Has("the columns are taken as ports 2 to 4"));
}

TEST_CASE_FIXTURE(UsersFiles, "every layout of a .mat file gives the same voyage") {
  for (const std::string file : {"lowercase-patios.mat", "patio-with-phi.mat",
                                 "patio-porto-navio.mat", "v73_function_handle.mat"}) {
    const Instance instance(voyage_in(file, {}));
    CAPTURE(file);
    CHECK(instance.containers() == 4);
    CHECK(instance.ship().stacks == 2);
    CHECK(instance.ship().tiers == 3);
    CHECK(instance.voyage().yards[0].cargo.destinations == std::vector<Port>{1, 2, 2});
    CHECK(instance.voyage().yards[0].cargo.stack_sizes == std::vector{2, 1});
  }
  CHECK(Instance(voyage_in("v73_30_ports.mat", {})).containers() == 435);
}

TEST_CASE_FIXTURE(UsersFiles, "a refusal says what was found") {
  CHECK(error_of("restow solve id-twice-in-one-cell.mat") == Has("twice in phi{1,3}"));
  CHECK(error_of(memory_cap(1'000'000) + "restow solve zero_yards_1.mat") == Has("past the limit"));
  write("prices.csv", "Item,Price\nRope,3\nPaint,7\n");
  const std::string unknown = error_of("restow solve prices.csv");
  CHECK(unknown == Has("\"Item\""));
  CHECK(unknown == Has("load list"));
}

TEST_CASE_FIXTURE(UsersFiles, "the last letter of a file survives its encoding") {
  CHECK(voyage_in("cp1258_no_final_newline.csv", {.stacks = 1, .tiers = 4, .encoding = "CP1258"})
            .port_names == Names{"Haiphong", "Oslo"});
}

TEST_CASE_FIXTURE(UsersFiles, "of several HiGHS solutions the last is imported") {
  const std::string instance = " \"$SOURCE/docs/examples/under-way.json\" ";
  output_of("restow import" + instance + "highs_improving_underway.sol -o plan.json");
  CHECK(json_of("restow check" + instance + "plan.json")["relocations"]["total"] == 1);
}

}  // namespace
}  // namespace restow::test
