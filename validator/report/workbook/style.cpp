#include "report/workbook/style.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <array>
#include <new>

namespace ratecheck {

namespace {

struct Look {
  lxw_color_t ink;
  lxw_color_t fill;  // 0 for none.
  double size;
  bool bold;
};

// In the order of Tone.
constexpr std::array<Look, 10> kLooks{{{0x1F1F1F, 0, 9, false},
                                       {0x666666, 0, 9, false},
                                       {0x1F3864, 0, 15, true},
                                       {0x1F3864, 0, 11, true},
                                       {0xFFFFFF, 0x1F3864, 9, true},
                                       {0x0B57A4, 0, 9, false},
                                       {0x1E5C2A, 0xE3F1E4, 9, false},
                                       {0x7A5200, 0xFFF1CC, 9, false},
                                       {0x9C1420, 0xFBDFE0, 9, false},
                                       {0x1F1F1F, 0xFFFDF0, 9, false}}};

constexpr lxw_color_t kRuleColour = 0xD0D5DD;
constexpr int kMostDecimals = 10;

lxw_format* add_format(lxw_workbook* book, const Style& style) {
  lxw_format* format = workbook_add_format(book);
  if (format == nullptr) throw std::bad_alloc();
  const Look& look = kLooks[static_cast<std::size_t>(style.tone)];
  format_set_font_name(format, "Arial");
  format_set_font_size(format, look.size);
  format_set_font_color(format, look.ink);
  format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
  if (look.fill != 0) format_set_bg_color(format, look.fill);
  if (look.bold || style.bold) format_set_bold(format);
  if (style.tone == Tone::link) format_set_underline(format, LXW_UNDERLINE_SINGLE);
  if (!style.number_format.empty()) format_set_num_format(format, style.number_format.c_str());
  if (style.wrap) format_set_text_wrap(format);
  if (style.right) format_set_align(format, LXW_ALIGN_RIGHT);
  if (style.ruled) {
    format_set_bottom(format, LXW_BORDER_THIN);
    format_set_bottom_color(format, kRuleColour);
  }
  // Keeps text off the figures of the column before it.
  if ((style.ruled || style.tone == Tone::heading) && !style.right && style.number_format.empty()) {
    format_set_align(format, LXW_ALIGN_LEFT);
    format_set_indent(format, 1);
  }
  return format;
}

}  // namespace

std::string number_format_of(NumberStyle style) {
  const int decimals = std::clamp(style.decimals - (style.percent ? 2 : 0), 0, kMostDecimals);
  std::string code = style.currency ? "\\$" : "";
  code += style.grouped ? "#,##0" : "0";
  if (decimals > 0) code.append(".").append(static_cast<std::size_t>(decimals), '0');
  if (style.percent) code += '%';
  return code;
}

lxw_format* CellFormats::of(const Style& style) {
  lxw_format*& format = formats_[style];
  if (format == nullptr) format = add_format(book_, style);
  return format;
}

}  // namespace ratecheck
