// Helpers for tests that take a filing through more than one run.
#pragma once

#include <gmock/gmock.h>

#include "read/filing_reader.h"
#include "support/program.h"

namespace ratecheck::testing {

// A fixture or a folder, with the first `from` in one file changed. The other files are links.
class Resubmission {
 public:
  Resubmission(const std::filesystem::path& filing, const std::string& file,
               const std::string& from, const std::string& to) {
    const std::filesystem::path original = source_path("fixtures") / filing;
    std::string text = contents(original / file);
    folder_.write(file, text.replace(text.find(from), from.size(), to));
    for (const auto& entry : std::filesystem::directory_iterator(original)) {
      if (entry.path().filename() != file)
        std::filesystem::create_symlink(entry.path(), folder_.path() / entry.path().filename());
    }
  }

  operator std::string() const { return folder_.path(); }

 private:
  ScratchFolder folder_;
};

inline void expect_refused(const std::vector<std::string>& arguments, const std::string& cause) {
  const Run result = run(arguments);
  EXPECT_EQ(result.exit_code, 2) << cause;
  EXPECT_THAT(result.err, ::testing::HasSubstr(cause));
  EXPECT_EQ(result.out, "");
}

inline std::string text_of_sheet(const std::filesystem::path& workbook, const std::string& sheet) {
  std::string text;
  for (const Page& page : read_document("workbook.xlsx", contents(workbook)).pages) {
    if (page.sheet != sheet) continue;
    for (const Row& row : page.rows) text += row.text() + "\n";
  }
  return text;
}

}  // namespace ratecheck::testing
