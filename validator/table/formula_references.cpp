#include "table/formula_references.h"

#include <array>

#include "figure/characters.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using Pick = FormulaReference::Pick;
using Space = FormulaReference::Space;
using enum FormulaWord::Kind;

constexpr std::size_t kLongestExhibitNumber = 4;
constexpr std::size_t kMostWordsInAName = 10;

constexpr auto kPickWords =
    std::to_array<std::pair<std::string_view, Pick>>({{"prior", Pick::prior},
                                                      {"previous", Pick::prior},
                                                      {"preceding", Pick::prior},
                                                      {"prev", Pick::prior},
                                                      {"next", Pick::next},
                                                      {"following", Pick::next},
                                                      {"subsequent", Pick::next},
                                                      {"latest", Pick::latest},
                                                      {"last", Pick::latest},
                                                      {"first", Pick::first},
                                                      {"earliest", Pick::first},
                                                      {"total", Pick::total},
                                                      {"tot", Pick::total},
                                                      {"statewide", Pick::total},
                                                      {"overall", Pick::total},
                                                      {"base", Pick::base},
                                                      {"current", Pick::current},
                                                      {"curr", Pick::current},
                                                      {"this", Pick::same}});

bool is_year(const FormulaWord& word) {
  return word.kind == number && word.text.size() == 4 &&
         could_end_a_period({.year = static_cast<int>(word.number)});
}

std::optional<Pick> read_pick(FormulaCursor& cursor) {
  const auto* found = std::ranges::find_if(
      kPickWords, [&](const auto& entry) { return cursor.peek().is(entry.first); });
  // "Latest 2 years" is a window.
  if (found == kPickWords.end() || cursor.sees(number, 1)) return std::nullopt;
  cursor.take();
  if (!cursor.sees({"row"}) || !cursor.sees(number, 1))
    cursor.accept({"year", "yr", "row", "period", "quarter", "month", "age", "class", "level",
                   "territory", "limit", "entry", "value"});
  return found->second;
}

// "(3NextRow)" and "(3Proj)" name their row within the tag's brackets.
void pick_by_row(const std::string& row, FormulaReference& reference) {
  const auto* found = std::ranges::find_if(
      kPickWords, [&](const auto& entry) { return row.starts_with(entry.first); });
  reference.pick = found == kPickWords.end() ? Pick::named : found->second;
  reference.row = row;
}

// "(5)t-1", "(5)[yr+1]", "(5) prior year", "(5) for the latest year" or "(5) for 2021".
bool read_pick_after(FormulaCursor& cursor, FormulaReference& reference) {
  const bool bracket = cursor.accept({"("});
  std::optional<Pick> pick;
  std::string year;
  if (cursor.accept({"t", "i", "n", "y", "yr", "year"})) {
    const bool shifted = cursor.sees({"+", "-"}) && cursor.sees({"1"}, 1) && cursor.is_joined();
    pick = !shifted ? Pick::same : cursor.take().is("+") ? Pick::next : Pick::prior;
    if (shifted) cursor.take();
  } else {
    const bool comma = cursor.sees({"ay", "cy", "py", "total", "tot"}, 1) && cursor.accept({","});
    const bool introduced = cursor.accept({"for", "of", "from", "in", "at"}) || comma;
    cursor.accept({"the", "ay", "cy", "py"});
    pick = read_pick(cursor);
    if (!pick && (introduced || cursor.is_joined()) && is_year(cursor.peek()) &&
        !cursor.sees({"through", "to"}, 1) && !is_year(cursor.peek(2))) {
      pick = Pick::named;
      year = cursor.take().text;
    }
  }
  if (!pick || (bracket && !cursor.accept({")"}))) return false;
  reference.pick = *pick;
  reference.row = year;
  return true;
}

// "Exhibit B", "Exhibit 4-2" or "Page 3".
std::optional<std::string> read_exhibit(FormulaCursor& cursor) {
  const bool is_page =
      cursor.accept({"page", "pg"}) || (cursor.sees(number, 1) && cursor.accept({"p"}));
  if (!is_page && !cursor.sees({"exhibit", "exh", "ex", "schedule", "sch", "appendix", "attachment",
                                "att", "table", "sheet"}))
    return std::nullopt;
  std::string name = is_page ? "page " : cursor.take().text + " ";
  cursor.accept({"#"});
  if (cursor.sees(sign) || cursor.sees(end) || cursor.peek().text.size() > kLongestExhibitNumber)
    return std::nullopt;
  name += cursor.take().text;
  while (cursor.is_joined() &&
         (cursor.sees(word) || cursor.sees(number) || (cursor.sees({"-"}) && !cursor.sees(tag, 1))))
    name += cursor.take().text;
  return name;
}

// An exhibit, and perhaps its page, that a tag or a name follows.
std::string read_exhibits_before(FormulaCursor& cursor) {
  std::string exhibit;
  while (const auto name = cursor.attempt([&] { return read_exhibit(cursor); })) {
    append_words(exhibit, *name);
    cursor.accept({",", ":"});
  }
  return exhibit;
}

void read_exhibit_after(FormulaCursor& cursor, FormulaReference& reference) {
  const auto name = cursor.attempt([&]() -> std::optional<std::string> {
    const bool bracket = cursor.accept({"("});
    const bool introduced = cursor.accept({"from", "of", "in", "on", ",", "per", "see"});
    auto found = bracket || introduced ? read_exhibit(cursor) : std::nullopt;
    return bracket && !cursor.accept({")"}) ? std::nullopt : found;
  });
  if (name) reference.exhibit = *name;
}

std::optional<FormulaReference> read_tag(FormulaCursor& cursor, bool bare) {
  FormulaReference reference;
  reference.space = cursor.accept({"col", "cols", "column", "columns"}) ? Space::column
                    : cursor.accept({"line", "lines", "row", "rows", "item", "items"}) ? Space::line
                                                                                       : Space::any;
  const bool introduced = reference.space != Space::any;
  const std::size_t size = cursor.peek().text.size();
  const bool is_bare_number = (bare || introduced) && cursor.sees(number) && size <= 2;
  const bool is_bare_letter = introduced && cursor.sees(word) && size == 1;
  if (!cursor.sees(tag) && !is_bare_number && !is_bare_letter) return std::nullopt;
  const FormulaWord& taken = cursor.take();
  reference.tag = upper_case(taken.text);
  // "Line 4a", and "(4)(a)".
  if (is_digit(reference.tag.back()) && cursor.is_joined() && cursor.peek().text.size() == 1 &&
      (cursor.sees(tag) || (cursor.sees(word) && taken.kind == number)) &&
      is_letter(cursor.peek().text[0]))
    reference.tag += upper_case(cursor.take().text);
  if (!taken.row.empty()) pick_by_row(taken.row, reference);
  return reference;
}

bool ends_name(FormulaCursor cursor) {
  FormulaReference unused;
  const std::size_t start = cursor.position();
  read_exhibit_after(cursor, unused);
  return cursor.position() != start ||
         (cursor.sees({"for", "over", "using", "from", "in", "of"}) && read_window(cursor)) ||
         cursor.sees({"where", "subject", "rounded", "capped", "if"}) ||
         (cursor.sees({"weighted", "wtd"}) && cursor.sees({"by", "on", "with"}, 1));
}

}  // namespace

std::optional<FormulaReference> read_tagged(FormulaCursor& cursor, bool bare) {
  return cursor.attempt([&]() -> std::optional<FormulaReference> {
    // With a space, "Selected" is more often the last word of a heading.
    const bool of_selection =
        cursor.sees(tag, 1) && cursor.is_joined(1) && cursor.accept({"sel", "selected"});
    // "2025 (3)" is that year's figure.
    const std::string year =
        is_year(cursor.peek()) && cursor.sees(tag, 1) && cursor.sees({"/", "*", "-", "+"}, 2)
            ? cursor.take().text
            : "";
    auto pick = read_pick(cursor);
    if (pick) cursor.accept({"of"});
    const std::string exhibit = read_exhibits_before(cursor);
    if (!pick && !exhibit.empty()) {
      pick = read_pick(cursor);
      if (pick) cursor.accept({"of"});
    }
    const bool several = cursor.sees({"cols", "columns"});
    auto reference = read_tag(cursor, bare);
    // Of another exhibit's "Cols (5)-(8)", the one for the same coverage is meant.
    if (reference && several && !exhibit.empty() && cursor.sees({"-", "through", "to"}) &&
        cursor.sees(tag, 1)) {
      cursor.take();
      reference->last_tag = cursor.take().text;
    }
    if (!reference) return std::nullopt;
    reference->exhibit = exhibit;
    if (pick) reference->pick = *pick;
    if (of_selection) pick_by_row("sel", *reference);
    if (!year.empty()) pick_by_row(year, *reference);
    const auto column = cursor.attempt([&] {
      cursor.accept({","});
      const auto second = reference->space == Space::line ? read_tag(cursor, false) : std::nullopt;
      return second && second->space == Space::column ? second : std::nullopt;
    });
    if (column) reference->column_tag = column->tag;
    cursor.attempt([&] { return read_pick_after(cursor, *reference); });
    read_exhibit_after(cursor, *reference);
    return reference;
  });
}

std::optional<FormulaReference> read_whole_exhibit(FormulaCursor& cursor) {
  const auto name = cursor.attempt([&] { return read_exhibit(cursor); });
  return name ? std::optional(FormulaReference{.exhibit = *name}) : std::nullopt;
}

std::optional<FormulaReference> read_named(FormulaCursor& cursor) {
  return cursor.attempt([&]() -> std::optional<FormulaReference> {
    FormulaReference reference{.exhibit = read_exhibits_before(cursor)};
    // "Prior" and "current" are as often parts of a name.
    if (cursor.sees(word, 1) && cursor.accept({"next", "following"})) reference.pick = Pick::next;
    if (cursor.sees(word, 1) && cursor.accept({"preceding"})) reference.pick = Pick::prior;
    std::size_t count = 0;
    while ((cursor.sees(word) || cursor.sees({"%"})) && !ends_name(cursor)) {
      append_words(reference.name, cursor.take().text);
      ++count;
      // A hyphen within a name is no minus sign.
      if (cursor.sees({"-"}) && cursor.is_joined() && cursor.sees(word, 1) && cursor.is_joined(1))
        cursor.take();
    }
    if (count == 0 || count > kMostWordsInAName) return std::nullopt;
    // In "Index: prior x (1)", it is the formula's own figure on the row before.
    if ((" " + reference.name).ends_with(" prior")) reference.pick = Pick::prior;
    read_exhibit_after(cursor, reference);
    return reference;
  });
}

std::optional<Window> read_window(FormulaCursor& cursor) {
  return cursor.attempt([&]() -> std::optional<Window> {
    cursor.accept({","});
    const bool bracket = cursor.accept({"("});
    while (cursor.accept({"for", "over", "using", "data", "from", "in", "of", "the", "calendar",
                          "accident", "policy", "report", "years", "most"})) {
    }
    Window window;
    if (is_year(cursor.peek()) && cursor.sees({"-", "to", "through"}, 1) &&
        is_year(cursor.peek(2))) {
      window.first_year = static_cast<int>(cursor.take().number);
      cursor.take();
      window.last_year = static_cast<int>(cursor.take().number);
    } else {
      const bool latest = cursor.accept({"latest", "last", "recent", "past"});
      constexpr auto kCounts = std::to_array<std::string_view>(
          {"all", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"});
      const auto* spelt = std::ranges::find(kCounts, cursor.peek().text);
      if (cursor.sees(word) && spelt != kCounts.end()) {
        window.latest = static_cast<std::size_t>(spelt - kCounts.begin());
      } else if (cursor.sees(number) && cursor.peek().text.size() <= 2) {
        window.latest = static_cast<std::size_t>(cursor.peek().number);
      } else {
        return std::nullopt;
      }
      cursor.take();
      if (cursor.sees({"-"}) && cursor.is_joined()) cursor.take();
      cursor.accept({"calendar", "accident", "policy", "report"});
      window.in_years = cursor.accept({"year", "years", "yr", "yrs"});
      const bool has_unit =
          window.in_years || cursor.accept({"quarter", "quarters", "month", "months", "point",
                                            "points", "pt", "periods", "rows"});
      if (!has_unit && !latest) return std::nullopt;
    }
    return bracket && !cursor.accept({")"}) ? std::nullopt : std::optional(window);
  });
}

}  // namespace ratecheck
