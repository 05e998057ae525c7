#include "report/workbook/chart_cache.h"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "document/address.h"
#include "report/workbook/xml_text.h"

namespace ratecheck {
namespace {

// `range` is as "'Trend charts'!$L$71:$L$85", or a single cell.
void append_reference(std::string& xml, std::string_view range, const CellTable& cells) {
  using Kind = CellTable::Entry::Kind;
  const std::string_view ends = range.substr(range.rfind('!') + 1);
  const CellReference first = parse_reference(ends.substr(0, ends.find(':'))).value();
  const int count = parse_reference(ends.substr(ends.find(':') + 1)).value().row - first.row + 1;
  std::string points;
  bool has_text = false;
  for (int i = 0; i < count; ++i) {
    const CellTable::Entry entry = cells.at(first.row - 1 + i, first.column - 1);
    if (entry.kind == Kind::blank) continue;
    points += fmt::format(FMT_COMPILE(R"(<c:pt idx="{}"><c:v>)"), i);
    if (entry.kind == Kind::text) {
      has_text = true;
      append_escaped(points, cells.texts()[static_cast<std::size_t>(entry.index)]);
    } else {
      points += fmt::to_string(entry.value);
    }
    points += "</c:v></c:pt>";
  }
  xml += fmt::format(
      R"(<c:{0}Ref><c:f>{1}</c:f><c:{0}Cache>{2}<c:ptCount val="{3}"/>{4}</c:{0}Cache></c:{0}Ref>)",
      has_text ? "str" : "num", range, has_text ? "" : "<c:formatCode>General</c:formatCode>",
      count, points);
}

}  // namespace

std::string with_cached_values(std::string_view chart, const CellTable& cells) {
  constexpr std::string_view kRange = "<c:f>";
  constexpr std::string_view kEnd = "Ref>";
  std::string xml;
  for (auto at = chart.find(kRange); at != std::string_view::npos; at = chart.find(kRange)) {
    xml += chart.substr(0, chart.rfind('<', at - 1));
    chart.remove_prefix(at + kRange.size());
    append_reference(xml, chart.substr(0, chart.find('<')), cells);
    chart.remove_prefix(chart.find(kEnd) + kEnd.size());
  }
  return xml.append(chart);
}

}  // namespace ratecheck
