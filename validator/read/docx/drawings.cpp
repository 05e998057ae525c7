#include "read/docx/drawings.h"

#include <re2/re2.h>

#include <optional>
#include <stdexcept>

#include "read/characters.h"
#include "read/docx/paragraph.h"
#include "read/office/compound_file.h"
#include "read/office/package.h"

namespace ratecheck::docx {
namespace {

using office::attribute;

// A table of three lines and three columns takes about this many square inches.
constexpr double kSmallestPictureOfAnExhibit = 2;
constexpr double kDrawingUnitsPerInch = 914'400;

std::optional<double> inches_in_style(std::string_view style, const RE2& side) {
  double length = 0;
  std::string unit;
  if (!RE2::PartialMatch(std::string(style), side, &length, &unit)) return std::nullopt;
  return length / (unit == "in" ? 1 : unit == "cm" ? 2.54 : unit == "mm" ? 25.4 : 72);
}

std::optional<double> square_inches(pugi::xml_node node) {
  static const RE2 kWidth(R"((?:^|;)\s*width:([\d.]+)(\w*))");
  static const RE2 kHeight(R"((?:^|;)\s*height:([\d.]+)(\w*))");
  if (office::is_named(node, "extent")) {
    return node.attribute("cx").as_double() / kDrawingUnitsPerInch *
           node.attribute("cy").as_double() / kDrawingUnitsPerInch;
  }
  const std::string_view style = attribute(node, "style");
  if (style.empty()) return std::nullopt;
  const auto width = inches_in_style(style, kWidth);
  const auto height = inches_in_style(style, kHeight);
  return width && height ? std::optional(*width * *height) : std::nullopt;
}

void survey_drawing(pugi::xml_node parent, std::optional<double>& area, Drawing& drawing) {
  for (pugi::xml_node node : parent) {
    node = chosen_form(node);
    const std::string_view name = office::local_name(node);
    if (!area) area = square_inches(node);
    if (name == "txbxContent") {
      drawing.text_boxes.push_back(node);
    } else if (name == "OLEObject" || name == "objectEmbed") {
      if (!attribute(node, "ProgID").starts_with("Equation"))
        drawing.embedded = attribute(node, "id");
    } else if (name == "blip" || name == "imagedata" || name == "relIds") {
      // A shape that has no picture may still have an empty element for one.
      const bool empty =
          name == "imagedata" && attribute(node, "id").empty() && attribute(node, "href").empty();
      if (!empty && area.value_or(kSmallestPictureOfAnExhibit) >= kSmallestPictureOfAnExhibit)
        drawing.may_be_an_exhibit = true;
    } else {
      survey_drawing(node, area, drawing);
    }
  }
}

}  // namespace

Drawing drawing_of(pugi::xml_node node) {
  Drawing drawing;
  std::optional<double> area;
  survey_drawing(node, area, drawing);
  return drawing;
}

std::string unwrapped_object(std::string bytes) {
  if (!bytes.starts_with(office::kCompoundFileSignature)) return bytes;
  try {
    for (const char* stream : {"Package", "package_stream", "CONTENTS"}) {
      if (std::string file = office::compound_stream(bytes, stream); !file.empty()) return file;
    }
    return bytes;
  } catch (const std::out_of_range&) {
    return bytes;
  }
}

}  // namespace ratecheck::docx
