#include "read/characters.h"
#include "read/office_files.h"
#include "read/xls_reader.h"

namespace ratecheck::testing {
namespace {

std::string protected_file(const std::string& name) {
  return contents(source_path("tests/read/files/" + name));
}

TEST(Xls, ReadsTextThatRunsOnAndLeavesOutWhatIsStruck) {
  ReadBudget budget({});
  const auto rows = read_xls_stream("file", varied_xls_stream(), budget).at(0).rows;
  ASSERT_EQ(joined(rows), (Lines{"Long note", "1.10", "0.5"}));
  EXPECT_FALSE(rows[2].after_gap);
}

TEST(Xls, RefusesRecordsThatAreCutShortAnywhere) {
  const std::string stream = varied_xls_stream();
  for (std::size_t size = 0; size < stream.size(); ++size) {
    ReadBudget budget({});
    EXPECT_THAT(error_from([&] { read_xls_stream("file", stream.substr(0, size), budget); }),
                HasSubstr("damaged"))
        << size;
  }
}

TEST(Workbooks, OpenWithTheDefaultPasswordAndNoOther) {
  for (const std::string name : {"97.xls", "2003.xls", "2007.xlsx", "2010.xlsx"})
    EXPECT_EQ(lines_of(protected_file("default-password-" + name)), Lines{"Losses|1200.5"}) << name;
  EXPECT_THAT(refusal_of(protected_file("own-password.xls")), HasSubstr("password-protected"));
  // Fewer rounds give another key, as another password would.
  EXPECT_THAT(refusal_of(replaced(protected_file("default-password-2010.xlsx"), "\"100000\"",
                                  "\"000001\"")),
              HasSubstr("password-protected"));
}

}  // namespace
}  // namespace ratecheck::testing
