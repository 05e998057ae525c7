// Invented PDF files, typed and scanned.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>
#include <string>
#include <string_view>
#include <vector>

#include "figure/strings.h"
#include "read/poppler/pdf_file.h"

namespace ratecheck::testing {

// In 10 points, with its origin at the bottom left of a page of 600 by 400.
inline std::string typed(double x, double y, std::string_view text, std::string_view font = "F") {
  return fmt::format("BT /{} 10 Tf {} {} Td ({}) Tj ET\n", font, x, y, text);
}

// Rows of "a|b|c" from the top, in columns 120 points apart and rows 14 apart.
inline std::string typed_table(const std::vector<std::string>& rows, std::string_view font = "F") {
  std::string content;
  double y = 350;
  for (const std::string& row : rows) {
    double x = 50;
    for (const std::string_view cell : split(row, '|')) {
      if (!cell.empty()) content += typed(x, y, cell, font);
      x += 120;
    }
    y -= 14;
  }
  return content;
}

// Poppler rebuilds the table of objects that is left out.
class Pdf {
 public:
  static constexpr int kFont = 3;  // The object that is the font F.

  // Gives a reference to it.
  std::string object(std::string_view body) {
    objects_ += fmt::format("{} 0 obj\n{}\nendobj\n", ++count_, body);
    return fmt::format("{} 0 R", count_);
  }

  std::string stream(std::string_view data, std::string_view entries = "") {
    return object(
        fmt::format("<</Length {}{}>>\nstream\n{}\nendstream", data.size(), entries, data));
  }

  // The font G, whose text is as `ranges` say, such as "<2D> <2D> <0032>".
  Pdf& font(std::string_view base, std::string_view ranges) {
    const std::string map =
        stream(fmt::format("begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 "
                           "beginbfrange {} endbfrange endcmap",
                           ranges));
    fonts_ = "/G " + object(fmt::format("<</Type/Font/Subtype/Type1/BaseFont/{}/ToUnicode {}>>",
                                        base, map));
    return *this;
  }

  Pdf& page(std::string_view content, std::string_view resources = "",
            std::string_view entries = "") {
    const std::string drawn = stream(content);
    pages_.push_back(
        object(fmt::format("<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 400]/Contents "
                           "{}/Resources<</Font<</F 3 0 R{}>>{}>>{}>>",
                           drawn, fonts_, resources, entries)));
    return *this;
  }

  // A picture of what `content` draws, turned by so many degrees, with `on_top` drawn after it.
  Pdf& scan(std::string_view content, double degrees = 0, std::string_view on_top = "",
            std::string_view entries = "") {
    const std::string original = Pdf().page(content).bytes();
    const ocr::GreyImage image = pdf::PdfFile("original", original).image_of(0, {kFont});
    const std::string picture = stream(
        std::string(image.pixels.begin(), image.pixels.end()),
        fmt::format("/Subtype/Image/Width {}/Height {}/ColorSpace/DeviceGray/BitsPerComponent 8",
                    image.width, image.height));
    const double angle = degrees * std::numbers::pi / 180;
    return page(
        fmt::format("q {0:f} {1:f} {2:f} {0:f} 300 200 cm 600 0 0 400 -300 -200 cm /Scan Do Q {3}",
                    std::cos(angle), std::sin(angle), -std::sin(angle), on_top),
        "/XObject<</Scan " + picture + ">>", entries);
  }

  std::string file(std::string_view name, std::string_view content) {
    // In hexadecimal, or the objects of an attached PDF would pass for this one's.
    std::string digits;
    for (const char byte : content)
      digits += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    return object(fmt::format("<</Type/Filespec/F({})/EF<</F {}>>>>", name,
                              stream(digits + ">", "/Filter/ASCIIHexDecode")));
  }

  Pdf& attach(std::string_view name, std::string_view content) {
    const std::string spec = file(name, content);
    attached_ += fmt::format("({}) {} ", count_, spec);
    return *this;
  }

  std::string bytes(std::string_view catalog = "") const {
    return fmt::format(
        "%PDF-1.7\n1 0 obj <</Type/Catalog/Pages 2 0 R/Names<</EmbeddedFiles<</Names[{}]>>>>{}>> "
        "endobj\n"
        "2 0 obj <</Type/Pages/Kids[{}]/Count {}>> endobj\n"
        "3 0 obj <</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>> "
        "endobj\n{}trailer <</Root 1 0 "
        "R>>\n%%EOF\n",
        attached_, catalog, fmt::join(pages_, " "), pages_.size(), objects_);
  }

 private:
  int count_ = kFont;
  std::string objects_;
  std::string fonts_;
  std::string attached_;
  std::vector<std::string> pages_;
};

}  // namespace ratecheck::testing
