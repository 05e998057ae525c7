#include "table/table_finder.h"

#include <algorithm>
#include <set>

#include "document/parallel.h"
#include "figure/strings.h"
#include "table/footnotes.h"
#include "table/rearrange.h"
#include "table/rows.h"
#include "table/titles.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

// Narrower tables, such as "Item | Value", share a heading without being one table.
constexpr std::size_t kFewestColumnsOfATellingHeading = 3;

// A table whose rows may yet go on.
struct Part {
  Table table;
  Draft draft;
  std::string caption;
  bool has_titles = false;
  bool has_heading = false;
  bool opens_page = false;
  bool repeats_titles = false;  // Its titles, if any, are those of the part before.
};

bool has_ages_across(const Part& part) {
  const Meaning& last = part.draft.columns.back().meaning;
  return part.has_heading && (last.age || last.age_span);
}

// Under a repeated heading, one part may have no figures in the last columns, as a triangle has.
bool have_same_columns(const Part& earlier, const Part& later) {
  const auto same = [&](const TableLine& a, const TableLine& b) {
    return a.is_label == b.is_label && (!later.has_heading || (a.text == b.text && a.tag == b.tag));
  };
  const auto [left, right] =
      std::ranges::mismatch(earlier.draft.columns, later.draft.columns, same);
  const bool earlier_ends = left == earlier.draft.columns.end();
  const bool later_ends = right == later.draft.columns.end();
  return has_ages_across(later) ? earlier_ends || later_ends : earlier_ends && later_ends;
}

void append_rows(Draft& draft, Draft later) {
  if (later.columns.size() > draft.columns.size()) {
    draft.columns.insert(draft.columns.end(), later.columns.begin() + std::ssize(draft.columns),
                         later.columns.end());
  }
  std::ranges::move(later.rows, std::back_inserter(draft.rows));
  for (DraftRow& row : draft.rows) row.places.resize(draft.columns.size());
}

bool has_telling_heading(const Part& part) {
  return part.has_heading &&
         (part.draft.columns.size() >= kFewestColumnsOfATellingHeading || has_ages_across(part));
}

// Rows that start again are those of another coverage or company, unless their stubs say which.
bool starts_again(const Draft& earlier, const DraftRow& row) {
  if (row.stubs.empty()) return true;
  const std::string tag = split_tag(row.stubs[0].text).first;
  if (tag == "1" || tag == "A") return true;
  const std::span<const DraftRow> compared =
      std::span(earlier.rows).first(earlier.stub_columns() > 1 ? 1 : earlier.rows.size());
  return std::ranges::find(compared, row.stubs, &DraftRow::stubs) != compared.end();
}

bool ends_in_total(const Draft& draft, const Vocabulary& vocabulary) {
  const std::vector<DraftRow::Stub>& stubs = draft.rows.back().stubs;
  return !stubs.empty() && vocabulary.read(stubs.back().text).is(concepts::kTotal);
}

// A coverage may be named over the stubs. Factors that name none go with the triangle above them.
void take_coverage(Table& table, const Table* before) {
  const auto corner = std::ranges::find_if(table.columns, [](const TableLine& column) {
    return column.is_label && !column.meaning.coverages.empty();
  });
  const auto has_ages = [](const Table& any) {
    return any.columns.back().meaning.age || any.columns.back().meaning.age_span;
  };
  if (corner != table.columns.end() && (table.rows.front().period || corner->meaning.is_coverage) &&
      !table.rows.front().meaning.is_coverage) {
    table.coverage = split(split(corner->text, " ; ").front(), " - ").front();
    table.meaning.coverages = corner->meaning.coverages;
  } else if (table.coverage.empty() && before != nullptr && before->page() == table.page() &&
             has_ages(table) && has_ages(*before) && before->titles == table.titles) {
    table.coverage = before->coverage;
    table.meaning.coverages = before->meaning.coverages;
  }
}

class TableFinder {
 public:
  TableFinder(const Vocabulary& vocabulary, const std::function<bool(const Row&)>& is_taken)
      : vocabulary_(vocabulary), is_taken_(is_taken), titles_(vocabulary) {}

  std::vector<Table> read(const Document& document) {
    std::vector<PageOutline> pages(document.pages.size());
    std::vector<std::vector<std::optional<Draft>>> drafts(pages.size());
    in_parallel(pages.size(), [&](std::size_t i) {
      pages[i] = outline_of(document.pages[i]);
      for (const Outline& outline : pages[i].tables)
        drafts[i].push_back(draft_unless_taken(outline, {&document, &document.pages[i]}));
    });
    titles_.start_document(pages);
    for (std::size_t i = 0; i < pages.size(); ++i)
      read_page(pages[i], drafts[i], {&document, &document.pages[i]});

    std::vector<Table> tables = finish_parts();
    number_blocks(tables);
    attach_footnotes(tables, vocabulary_);
    return tables;
  }

 private:
  std::optional<Draft> draft_unless_taken(const Outline& outline, const Place& page) const {
    const auto is_taken = [&](const Outline::Body& body) { return is_taken_(*body.row); };
    if (std::ranges::any_of(outline.body, is_taken)) return std::nullopt;
    return draft_of(outline, page, vocabulary_);
  }

  void read_page(const PageOutline& outlines, std::span<std::optional<Draft>> drafts,
                 const Place& page) {
    titles_.start_page(*page.page, outlines);
    // Formulas may run over to the top of the next page.
    if (!parts_.empty() && page.page->number > 0) {
      for (Note& note : notes_in(outlines.opening, page)) {
        if (split_tag(note.text).second.starts_with('='))
          parts_.back().table.notes.push_back(std::move(note));
      }
    }
    for (std::size_t i = 0; i < drafts.size(); ++i) {
      titles_.advance(outlines.tables[i]);
      if (drafts[i]) add(outlines.tables[i], std::move(*drafts[i]), page, i == 0);
      follows_left_out_ = !drafts[i];
    }
  }

  void add(const Outline& outline, Draft draft, const Place& page, bool opens_page) {
    Part part{.table = {.notes = notes_in(outline.notes, page)},
              .draft = std::move(draft),
              .caption = outline.lead == nullptr ? "" : label_of(outline.lead->text()),
              .has_titles = !outline.titles.empty(),
              .has_heading = !outline.heading.empty(),
              .opens_page = opens_page && page.page->number > 0,
              .repeats_titles = !parts_.empty() && !follows_left_out_ &&
                                outline.first_column == 0 &&
                                titles_.only_repeat(outline, parts_.back().table)};
    if (part.repeats_titles && goes_on(parts_.back(), part)) {
      append_rows(parts_.back().draft, std::move(part.draft));
      std::ranges::move(part.table.notes, std::back_inserter(parts_.back().table.notes));
      return;
    }
    titles_.name(part.table);
    part.table.continues =
        part.opens_page && !parts_.empty() && !ends_in_total(parts_.back().draft, vocabulary_) &&
        (!part.has_heading || (part.repeats_titles && have_same_columns(parts_.back(), part)));
    parts_.push_back(std::move(part));
  }

  bool goes_on(const Part& earlier, const Part& later) const {
    const bool same_sheet =
        earlier.draft.rows.back().place.page->sheet == later.draft.rows[0].place.page->sheet;

    const bool is_prose =
        earlier.draft.rows.back().body.closing_figure || later.draft.rows[0].body.closing_figure;
    // Sheets are apart, unless the years of one go on in the next.
    const bool by_period =
        !later.draft.rows[0].stubs.empty() && period_named_by(later.draft.rows[0].stubs[0].text);
    if (!(same_sheet || (by_period && later.has_titles)) || is_prose ||
        !(later.opens_page || has_telling_heading(later)) || !have_same_columns(earlier, later))
      return false;
    // Without a heading, a title that every page has does not show that the table is the same.
    if (!later.has_heading && !earlier.has_heading) return false;
    const DraftRow& first = later.draft.rows.front();
    const bool has_groups =
        earlier.draft.stub_columns() > 1 || earlier.draft.rows[0].body.starts_group;
    if (has_groups && first.body.starts_group)
      return first.body.above != earlier.draft.rows[0].body.above;
    return !starts_again(earlier.draft, first) &&
           (has_groups || !ends_in_total(earlier.draft, vocabulary_));
  }

  std::vector<Table> finish_parts() {
    std::vector<Table> tables;
    std::vector<std::string> captions;  // Of the last tables, while they are pages of one.
    const auto stack_pages = [&] {
      if (captions.size() > 1)
        tables.push_back(
            stack_coverages(std::span(tables).last(captions.size()), captions, vocabulary_));
      captions.clear();
    };
    for (Part& part : std::exchange(parts_, {})) {
      Table& table = part.table;
      lay_out(std::move(part.draft), vocabulary_, table);
      put_ages_across(table);
      take_coverage(table, tables.empty() ? nullptr : &tables.back());
      if (part.repeats_titles && append_later_ages(tables.back(), table)) {
        std::ranges::move(table.notes, std::back_inserter(tables.back().notes));
        continue;
      }
      if (!tables.empty() && !are_pages_of_one_table(tables.back(), table)) stack_pages();
      captions.push_back(part.caption.empty() ? table.name : part.caption);
      tables.push_back(std::move(table));
    }
    stack_pages();
    return tables;
  }

  // Numbering that starts again starts a new block.
  void number_blocks(std::vector<Table>& tables) {
    std::set<std::pair<bool, std::string>> used;
    const Table* last_numbered = nullptr;
    ++block_;
    for (Table& table : tables) {
      std::set<std::pair<bool, std::string>> tags;
      for (const bool of_rows : {false, true}) {
        for (const TableLine& line : of_rows ? table.rows : table.columns) {
          if (!line.tag.empty()) tags.emplace(of_rows, line.tag);
        }
      }
      const auto is_repeat = [&](const auto& tag) {
        const bool has_moved_on = table.page() != last_numbered->rows.back().place.page ||
                                  table.exhibit != last_numbered->exhibit;
        return used.contains(tag) ||
               (has_moved_on && (tag.second == "1" || tag.second == "1A" || tag.second == "A"));
      };
      if (!used.empty() && std::ranges::any_of(tags, is_repeat)) {
        ++block_;
        used.clear();
      }
      used.insert(tags.begin(), tags.end());
      table.block = block_;
      if (!tags.empty()) last_numbered = &table;
    }
  }

  const Vocabulary& vocabulary_;
  const std::function<bool(const Row&)>& is_taken_;
  Titles titles_;
  std::vector<Part> parts_;
  bool follows_left_out_ = false;
  int block_ = 0;
};

}  // namespace

std::vector<Table> find_tables(std::span<const Document> documents, const Vocabulary& vocabulary,
                               const std::function<bool(const Row&)>& is_taken) {
  TableFinder finder(vocabulary, is_taken);
  std::vector<Table> tables;
  for (const Document& document : documents)
    std::ranges::move(finder.read(document), std::back_inserter(tables));
  return tables;
}

}  // namespace ratecheck
