#include "document/table.h"

namespace ratecheck {

std::vector<Table> tables_of(const Page& page) {
  const std::span<const Row> rows = page.rows;
  std::vector<Table> tables;
  std::string title;
  for (std::size_t first = 0, end = 1; first < rows.size(); first = end++) {
    if (rows[first].cells.size() < 2) {
      title = rows[first].text();
      continue;
    }
    std::size_t numbers = rows[first].count(CellKind::number);
    // Blank space within a table is followed by more figures; a new table starts with a heading.
    for (; end < rows.size(); ++end) {
      const std::size_t more = rows[end].count(CellKind::number);
      if (rows[end].after_gap && (rows[end].cells.size() < 2 || (more == 0 && numbers > 0))) break;
      numbers += more;
    }
    if (numbers > 1) {
      tables.push_back(
          {title.empty() ? rows[first].text() : title, rows.subspan(first, end - first), numbers});
    }
    title.clear();
  }
  return tables;
}

}  // namespace ratecheck
