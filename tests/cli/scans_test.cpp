// Reviews of invented scanned pages.
#ifdef RATECHECK_OCR

#include <gmock/gmock.h>

#include <set>

#include "support/pdfs.h"
#include "support/program.h"

namespace ratecheck::testing {
namespace {

// East's product is 2,530,000.
std::string premium_exhibit(int number, const std::string& east, const std::string& total) {
  return typed_table({fmt::format("Exhibit {}: Adjusted Premium", number), "",
                      "Territory|Earned Premium|Rate Level Factor|Adjusted Premium",
                      "|(1)|(2)|(3) = (1) x (2)", "North|4,210,000|1.184|4,984,640",
                      "South|3,480,000|1.035|3,601,800", "East|2,000,000|1.265|" + east,
                      "West|3,650,000|1.172|4,277,800", "Central|1,940,000|1.093|2,120,420",
                      "Total|15,280,000||" + total});
}

Json review_of_scan(const Pdf& pdf, const std::string& environment = "") {
  const ScratchFolder folder;
  const Run done =
      run({"check", folder.write("scan.pdf", pdf.bytes()), "--format", "json"}, environment);
  EXPECT_EQ(done.err, "");
  return done.json();
}

TEST(Scans, ArithmeticConfirmsWhatOcrRead) {
  const std::string exhibit = premium_exhibit(1, "2,530,000", "17,514,660");
  const Json scanned = review_of_scan(Pdf().scan(exhibit, 0.8));
  EXPECT_EQ(scanned["findings"].size(), 0);
  EXPECT_EQ(scanned["summary"]["checked"],
            review_of_scan(Pdf().page(exhibit))["summary"]["checked"]);
}

TEST(Scans, AFailureIsANoteOnlyIfOneMisreadingWouldExplainIt) {
  const Json report = review_of_scan(Pdf()
                                         .scan(premium_exhibit(1, "2,580,000", "17,514,660"), 0.8)
                                         .scan(premium_exhibit(2, "2,871,400", "17,856,060"), -1.2)
                                         .scan(premium_exhibit(3, "2,630,000", "17,614,660"), 180));
  std::set<std::string> found;
  for (const Json& finding : report["findings"]) {
    for (const Json& place : finding["locations"]) {
      EXPECT_EQ(place["ocr"], true);
      found.insert(
          fmt::format("{} {}", place["page"].get<int>(), finding["rule"].get<std::string>()));
    }
  }
  // The third is one digit out too, but its total confirms that digit.
  EXPECT_THAT(found, ::testing::ElementsAre("1 common.scanned-reading", "2 common.printed-formula",
                                            "3 common.printed-formula"));
}

TEST(Scans, AreListedWhenTheLanguageDataIsMissing) {
  const ScratchFolder empty;
  const std::string exhibit = premium_exhibit(1, "2,530,000", "17,514,660");
  const Json report = review_of_scan(Pdf().page(exhibit).scan(exhibit, 0, typed(50, 20, "Page 2")),
                                     "TESSDATA_PREFIX='" + empty.path().string() + "' ");
  EXPECT_THAT(report["summary"]["gaps"].dump(), ::testing::HasSubstr("tesseract-ocr-eng"));
}

TEST(Scans, AScannersTextRaisesOnlyNotes) {
  const ScratchFolder empty;
  const std::string misread = "3 Tr " + premium_exhibit(1, "2,871,400", "17,514,660");
  const Json report =
      review_of_scan(Pdf().scan(premium_exhibit(1, "2,530,000", "17,514,660"), 0, misread),
                     "TESSDATA_PREFIX='" + empty.path().string() + "' ");
  EXPECT_EQ(report["summary"]["errors"], 0);
  EXPECT_EQ(report["findings"].at(0)["rule"], "common.scanned-reading");
}

}  // namespace
}  // namespace ratecheck::testing

#endif
