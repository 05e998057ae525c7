#include "read/text_reader.h"

#include "read/characters.h"
#include "read/page_builder.h"

namespace ratecheck {

Page read_plain_text(const std::string& file, std::string_view text, ReadBudget& budget) {
  PageBuilder page(file, budget);
  int number = 0;
  for (const std::string_view line : split(text, '\n')) {
    int column = 0;
    for (const std::string_view cell : split(line, '\t')) page.add_text(column++, cell);
    page.end_row(++number);
  }
  return page.finish();
}

}  // namespace ratecheck
