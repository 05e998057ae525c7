#include "read/page_builder.h"

#include <iterator>

#include "read/characters.h"

namespace ratecheck {

void PageBuilder::add_cell(Cell cell) {
  if (cell.text.empty()) return;
  budget_.spend_cell(file_);
  cells_.push_back(std::move(cell));
}

void PageBuilder::add_text(int column, std::string_view text) {
  if (!trim(text).empty()) add_cell(cell_from_text(column, tidy_spaces(text)));
}

void PageBuilder::end_row(int number) {
  if (cells_.empty()) {
    add_gap();
    return;
  }
  // Moved one by one, so that the row takes no more memory than it needs.
  page_.rows.push_back(
      {number, after_gap_, {std::move_iterator(cells_.begin()), std::move_iterator(cells_.end())}});
  cells_.clear();
  after_gap_ = false;
}

}  // namespace ratecheck
