#include "read/filing_reader.h"

#include "read/characters.h"
#include "read/reading.h"

namespace ratecheck::testing {
namespace {

using namespace std::string_literals;

Lines names_of(const std::vector<std::filesystem::path>& paths) {
  Lines names;
  for (const Document& document : read_filing(paths)) names.push_back(document.file);
  return names;
}

std::string compound_file(std::string_view stream) {
  std::string bytes = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
  for (const char c : stream) bytes += {c, '\0'};
  return bytes + "\0\0"s;
}

TEST(Filing, KnowsAFileByItsContent) {
  EXPECT_EQ(read_document("a.csv", "| a |\n|---|\n").format, "markdown");
  EXPECT_EQ(read_document("a.md", "a,b\n1,2\n").format, "csv");
  EXPECT_EQ(read_document("a.csv", "Losses    1,200\n").format, "text");
  EXPECT_EQ(read_document("a.pdf", zipped(workbook(""))).format, "xlsx");
}

TEST(Filing, InMemoryIsChosenAndNamedAsOnDisk) {
  const std::vector<SourceFile> files{
      {"june/exhibits/trend.csv", "a,1"},
      {"june/drafts/old.csv", "a,2"},
      {"june/.git/config", "a,3"},
      {"june/report.json", R"({"schema": 1, "findings": []})"},
      {"june/manifest.xml", "<manifest format='1'><file path='exhibits'/></manifest>"}};
  Lines read;
  for (const Document& document : read_held_filing(files, {}))
    read.push_back(document.file + " " + document.format);
  EXPECT_EQ(read,
            (Lines{"drafts/old.csv set aside", "exhibits/trend.csv csv", "manifest.xml manifest"}));
}

TEST(Filing, RecordsSizeAndHash) {
  const Document document = read_document("a", "abc");
  EXPECT_EQ(document.bytes, 3U);
  // The first example of FIPS 180.
  EXPECT_EQ(document.sha256, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST(Filing, PassesOverPicturesAndLetters) {
  const std::string odt = zipped({{"mimetype", "application/vnd.oasis.opendocument.text"}});
  for (const std::string& bytes :
       {"\x89PNG\r\n"s, "\xFF\xD8\xFF\xE0"s, odt, "{\\rtf1"s, compound_file("WordDocument")}) {
    const Document document = read_document("file", bytes);
    EXPECT_NE(document.unread, "");
    EXPECT_TRUE(document.pages.empty());
    EXPECT_FALSE(document.may_hold_exhibits);
  }
}

TEST(Filing, ListsASoundFileThatIsNotReadWithWhatToDo) {
  const std::pair<std::string, const char*> cases[] = {
      {zipped(
           {{"_rels/.rels", "<R>" + relationship("officeDocument", "xl/workbook.bin") + "</R>"}}),
       "save it as xlsx"},
      {compound_file("Book"), "save it as xlsx"},
      {"<html><table><tr><td>1</td></tr></table></html>", "save it as xlsx"},
      {"7z\xBC\xAF", "unpack"},
      {"version https://git-lfs.github.com/spec/v1\n", "fetch the file"},
  };
  for (const auto& [bytes, advice] : cases) {
    const Document document = read_document("file", bytes);
    EXPECT_THAT(document.unread, HasSubstr(advice));
    EXPECT_TRUE(document.may_hold_exhibits) << advice;
  }
}

TEST(Filing, ReadsAZipPackedWithDeflate64) {
  std::string zip = contents(source_path("tests/read/files/deflate64.zip"));
  const Lines lines = lines_of(zip);
  ASSERT_GE(lines.size(), 80U);
  // The last lines repeat the first, from further back than Deflate reaches.
  EXPECT_EQ(Lines(lines.begin(), lines.begin() + 40), Lines(lines.end() - 40, lines.end()));
  zip[100] ^= 1;
  EXPECT_THAT(refusal_of(zip), HasSubstr("damaged"));
}

TEST(Filing, ReadsTheNamesOfMembersInTheOldCodePage) {
  const std::string zip = replaced(zipped({{"r@sum@\\a.md", "text"}}), "r@sum@", "r\x82sum\x82");
  EXPECT_EQ(read_document("file", zip).file, "file/résumé/a.md");
}

TEST(Filing, RefusesWhatMayHoldExhibitsAndCannotBeRead) {
  const std::pair<std::string, const char*> cases[] = {
      {"", "empty"},
      {"\xEF\xBB\xBF \r\n", "empty"},
      {"%PDF-1.7", "PDF"},
      {compound_file("Workbook"), "damaged"},
      {compound_file("EncryptedPackage"), "password"},
      {zipped(workbook(""), "secret"), "password"},
      {zipped({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}}), "damaged"},
      {std::string(100, '\0'), "unknown format"},
  };
  for (const auto& [bytes, cause] : cases) {
    EXPECT_THAT(refusal_of(bytes), AllOf(::testing::StartsWith("file: "), HasSubstr(cause)));
  }
}

TEST(Filing, StopsAtEachLimit) {
  EXPECT_THAT(refusal_of("a,b\n1,2\n", {.file_bytes = 7}), HasSubstr("limit of 7 bytes"));
  EXPECT_THAT(refusal_of("a,b\n1,2\n", {.cells = 3}), HasSubstr("limit of 3 cells"));
  EXPECT_EQ(refusal_of("a,b\n1,2\n", {.file_bytes = 8, .cells = 4}), "no error");
  EXPECT_THAT(
      refusal_of(zipped(workbook(std::string(kMegabyte, ' '))), {.inflated_bytes = kMegabyte}),
      HasSubstr("inflates past the limit of 1 MB"));

  EXPECT_THAT(refusal_of("a,b\n1,2\n" + std::string(kMegabyte, ',')),
              HasSubstr("file:3: the line has over a million fields"));

  const ScratchFolder folder;
  folder.write("a", "a,b\n1,2\n");
  folder.write("b", "a,b\n1,2\n");
  EXPECT_THAT(error_from([&] { read_filing({folder.path()}, {.cells = 7}); }), HasSubstr("b: "));
}

TEST(Filing, NamesFilesAsShortlyAsTellsThemApart) {
  const ScratchFolder folder;
  const auto june = folder.write("june/x/trend.md", "text");
  const auto september = folder.write("september/x/trend.md", "text");
  const auto letter = folder.write("june/letter.md", "text");
  EXPECT_EQ(names_of({folder.path() / "june/"}), (Lines{"letter.md", "x/trend.md"}));
  EXPECT_EQ(names_of({june, letter}), (Lines{"letter.md", "trend.md"}));
  EXPECT_EQ(names_of({september, letter, june}),
            (Lines{"june/x/trend.md", "letter.md", "september/x/trend.md"}));
}

TEST(Filing, ReadsAFileOnceHoweverItIsReached) {
  const ScratchFolder folder;
  const auto file = folder.write("x/a.md", "text");
  std::filesystem::create_directory_symlink(folder.path(), folder.path() / "x/loop");
  EXPECT_EQ(names_of({file, folder.path(), file}), Lines{"a.md"});
  EXPECT_EQ(names_of({folder.path(), folder.path() / "x/../x/a.md"}), Lines{"a.md"});
}

TEST(Filing, IgnoresLitterAndItsOwnReports) {
  const ScratchFolder folder;
  const auto exhibit = folder.write("exhibit.md", "text");
  for (const char* name : {".DS_Store", "~$a.xlsx", ".~lock.a#", "__MACOSX/a", ".git/HEAD"}) {
    folder.write(name, "");
  }
  folder.write("report.json", R"({"schema": 1, "findings": []})");
  Members members = workbook("");
  members["xl/workbook.xml"] = replaced(members["xl/workbook.xml"], "Data", "Findings");
  members["docProps/core.xml"] = "<cp:p><dc:creator>ratecheck</dc:creator></cp:p>";
  const auto findings = folder.write("findings.xlsx", zipped(members));
  EXPECT_EQ(files_of({folder.path()}), std::vector{exhibit});
  EXPECT_EQ(names_of({findings}), Lines{"findings.xlsx"});
}

TEST(Filing, NamesAMissingFileAndAnEmptyFolder) {
  const ScratchFolder folder;
  EXPECT_THAT(error_from([&] { read_filing({folder.path() / "lost.md"}); }),
              HasSubstr("lost.md: there is no such file"));
  EXPECT_THAT(error_from([&] { read_filing({folder.path()}); }), HasSubstr("no file to read"));
}

}  // namespace
}  // namespace ratecheck::testing
