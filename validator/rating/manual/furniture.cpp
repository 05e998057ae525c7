#include "rating/manual/furniture.h"

#include <re2/re2.h>

#include <algorithm>
#include <map>

#include "rating/concepts.h"
#include "rating/manual/table_pieces.h"
#include "table/row_kind.h"

namespace ratecheck {
namespace {

constexpr std::size_t kRowsOfHead = 5;
constexpr std::size_t kRowsOfFoot = 3;
constexpr std::size_t kLongestRunningHead = 120;

std::string without_page_number(const Row& row) {
  static const RE2 kPageNumber(R"((?i)\bpage \S*\d+( of \d+)?|\b[A-Z]{1,4}-\d+\b| \d{1,3}$)");
  static const RE2 kNumbered(R"((?i)^(exhibit|table|rule|schedule) \S+$)");
  std::string text = row.text();
  if (!RE2::PartialMatch(text, kNumbered)) RE2::GlobalReplace(&text, kPageNumber, "");
  return text;
}

// A long table's own title and headings are on most pages too.
bool may_be_a_tables(const Row& row, const Vocabulary& vocabulary) {
  constexpr std::size_t kMostCellsInHead = 3;
  if (row.cells.size() > kMostCellsInHead || row.count(CellKind::number) > 1) return true;
  const Meaning meaning = vocabulary.read(row.text());
  return meaning.is(concepts::kRatingFactor) && !meaning.is(concepts::kManual);
}

bool is_on_most(const std::vector<const Row*>& rows, std::span<const Page> pages) {
  return rows.size() > 1 && 5 * rows.size() >= 3 * pages.size();
}

// A foot may name each page's own section, but it always opens alike.
void add_running_feet(std::span<const Page> pages, std::set<const Row*>& furniture) {
  constexpr std::size_t kOpening = 10;
  std::map<std::string, std::vector<const Row*>> by_opening;
  for (const Page& page : pages) {
    if (page.rows.empty()) continue;
    const Row& last = page.rows.back();
    if (last.after_gap && std::ranges::none_of(last.cells, has_decimals))
      by_opening[last.text().substr(0, kOpening)].push_back(&last);
  }
  for (const auto& [opening, rows] : by_opening) {
    if (is_on_most(rows, pages)) furniture.insert(rows.begin(), rows.end());
  }
}

void add_printed_furniture(std::span<const Page> pages, const Vocabulary& vocabulary,
                           std::set<const Row*>& furniture) {
  std::map<std::string, std::vector<const Row*>> by_text;
  for (const Page& page : pages) {
    for (std::size_t i = 0; i < page.rows.size(); ++i) {
      const Row& row = page.rows[i];
      const bool at_foot = i + kRowsOfFoot >= page.rows.size();
      const bool is_set_apart = row.after_gap || furniture.contains(&row - 1);
      if (at_foot && is_set_apart && is_page_foot(row)) {
        furniture.insert(&row);
      } else if (i < kRowsOfHead || at_foot) {
        by_text[without_page_number(row)].push_back(&row);
      }
    }
  }
  for (const auto& [text, rows] : by_text) {
    // Each section may have a running head of its own.
    static const RE2 kNamesManual(R"((?i)\w.* manual\b)");
    const bool heads_section = rows.size() > 1 && text.size() < kLongestRunningHead &&
                               !text.ends_with('.') && RE2::PartialMatch(text, kNamesManual);
    if (is_on_most(rows, pages) || heads_section
            ? !may_be_a_tables(*rows[0], vocabulary)
            : text.size() < kLongestRunningHead && !text.ends_with('.') &&
                  vocabulary.read(text).is(concepts::kCompany))
      furniture.insert(rows.begin(), rows.end());
  }
}

// Text has no pages. Its running head is the company's name, and the line that always follows it.
void add_text_furniture(const Page& page, const Vocabulary& vocabulary,
                        std::set<const Row*>& furniture) {
  std::map<std::string, std::vector<const Row*>> by_text;
  const bool is_bundle = std::ranges::any_of(page.rows, &Row::in_manual);
  for (const Row& row : page.rows) {
    if (row.in_manual == is_bundle && row.cells.size() == 1 &&
        row.cells[0].text.size() < kLongestRunningHead)
      by_text[row.cells[0].text].push_back(&row);
  }
  std::set<const Row*> names;
  for (const auto& [text, rows] : by_text) {
    if (!text.ends_with('.') && vocabulary.read(text).is(concepts::kCompany))
      names.insert(rows.begin(), rows.end());
  }
  for (const auto& [text, rows] : by_text) {
    const auto follows_name = [&](const Row* row) {
      return row != page.rows.data() && names.contains(row - 1);
    };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(rows, follows_name));
    if (count > 1 && 2 * count > names.size()) furniture.insert(rows.begin(), rows.end());
  }
  furniture.insert(names.begin(), names.end());
}

}  // namespace

std::set<const Row*> furniture_of(std::span<const Page> pages, const Vocabulary& vocabulary) {
  std::set<const Row*> furniture;
  if (!pages.empty() && pages[0].number > 0) {
    add_printed_furniture(pages, vocabulary, furniture);
    add_running_feet(pages, furniture);
  } else {
    for (const Page& page : pages) add_text_furniture(page, vocabulary, furniture);
  }
  return furniture;
}

}  // namespace ratecheck
