// A cell knows where its ink is, however the page was turned or scanned.
#ifdef RATECHECK_PDF

#include "read/page_picture.h"

#include "read/reading.h"
#include "support/pdfs.h"

namespace ratecheck::testing {
namespace {

// "0.950" starts at 290, stands 78 from the top, and is 25 points wide in Helvetica.
constexpr double kFactorCentre = 302.5;
constexpr double kFactorMiddle = 75;

std::string class_factors() {
  return typed_table({"Class|Premium|Factor", "North|1,250,400|1.105", "South|980,250|0.950"});
}

void expect_factor_at(const std::string& pdf, double x, double y) {
  const Document document = read_document("file", pdf);
  const Page& page = document.pages.at(0);
  const Row& row = page.rows.at(2);
  ASSERT_EQ(row.cells.back().text, "0.950");
  const Frame frame =
      on_paper(row.frame_of(row.cells.back()), page, PagePictures(document).paper_of(page));
  EXPECT_NEAR((frame.left + frame.right) / 2, x, 2);
  EXPECT_NEAR((frame.top + frame.bottom) / 2, y, 2);
  EXPECT_NEAR(frame.right - frame.left, 25, 2);
}

TEST(PagePictures, PlaceACellOnItsInkWhicheverWayThePageIsTurned) {
  for (const char* turn : {"", "/Rotate 90", "/Rotate 180", "/Rotate 270"}) {
    SCOPED_TRACE(turn);
    expect_factor_at(Pdf().page(class_factors(), "", turn).bytes(), kFactorCentre, kFactorMiddle);
  }
}

TEST(PagePictures, MeasureFromTheEdgeOfACroppedPage) {
  expect_factor_at(Pdf().page(class_factors(), "", "/CropBox[20 0 600 390]").bytes(),
                   kFactorCentre - 20, kFactorMiddle - 10);
}

TEST(PagePictures, PlaceAFigureWithinASentence) {
  const Row row = rows_of(Pdf().page(typed(50, 350, "00 is 4.5% of it")).bytes()).at(0);
  const Frame frame = row.frame_of(row.cells.at(0), 6, 4);
  // Two digits, two spaces, an "i" and an "s" come before it.
  EXPECT_NEAR(frame.left, 50 + 2 * 5.56 + 2 * 2.78 + 2.22 + 5, 0.1);
  EXPECT_NEAR(frame.right - frame.left, 2 * 5.56 + 2.78 + 8.89, 0.1);
}

TEST(PagePictures, AreDrawnUpright) {
  const Document document =
      read_document("file", Pdf().page(class_factors(), "", "/Rotate 90").bytes());
  const std::string png = PagePictures(document).png_of(document.pages.at(0));
  const auto number_at = [&](std::size_t at) {
    return 256.0 * static_cast<unsigned char>(png.at(at)) +
           static_cast<unsigned char>(png.at(at + 1));
  };
  EXPECT_EQ(png.substr(1, 3), "PNG");
  EXPECT_NEAR(number_at(18) / number_at(22), 600.0 / 400, 0.01);
}

#ifdef RATECHECK_OCR

TEST(PagePictures, FollowTheTiltOfAScan) {
  // The scan is turned anticlockwise about (300, 200).
  const double tilt = 3 * std::numbers::pi / 180;
  const double x = kFactorCentre - 300;
  const double up = 200 - kFactorMiddle;
  for (const char* turn : {"", "/Rotate 90"}) {
    SCOPED_TRACE(turn);
    expect_factor_at(Pdf().scan(class_factors(), 3, "", turn).bytes(),
                     300 + x * std::cos(tilt) - up * std::sin(tilt),
                     200 - x * std::sin(tilt) - up * std::cos(tilt));
  }
}

#endif

}  // namespace
}  // namespace ratecheck::testing

#endif
