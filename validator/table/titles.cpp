#include "table/titles.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "figure/strings.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kLinesInAName = 3;
constexpr std::size_t kLinesInAPageHead = 2;
constexpr std::size_t kLongestExhibitTitle = 100;
// A letterhead stands over a third of the tables, in a file that has enough of them to tell.
constexpr std::size_t kFewestTablesForLetterhead = 4;
constexpr std::size_t kFewestUsesOfLetterhead = 3;

bool numbers_exhibit(const std::string& text) {
  static const Pattern kExhibit(
      R"(^(exhibit|exh\.?|schedule|sch\.?|appendix|attachment|att\.) ?#? ?(\d|\b[a-z]{1,2}\b|\b[ivx]+\b)|^sheet \d+ ?[:-] \w)");
  return text.size() <= kLongestExhibitTitle && kExhibit.matches(text);
}

}  // namespace

// Lines that head most pages, such as the company's name, tell no table from another.
void Titles::start_document(std::span<const PageOutline> pages) {
  std::map<std::string, std::size_t> counts;
  std::size_t titled = 0;
  for (const PageOutline& page : pages) {
    for (const Outline& outline : page.tables) {
      if (outline.titles.size() < 2) continue;
      ++titled;
      for (const Row* row : outline.titles) ++counts[label_of(row->text())];
    }
  }
  letterhead_.clear();
  for (const auto& [line, count] : counts) {
    if (titled >= kFewestTablesForLetterhead && count >= kFewestUsesOfLetterhead &&
        3 * count > titled)
      letterhead_.insert(line);
  }
}

void Titles::start_page(const Page& page, const PageOutline& outline) {
  page_ = &page;
  page_heading_.clear();
  titles_.clear();
  page_names_.clear();
  exhibit_.clear();
  next_exhibit_.clear();
  if (!page.sheet.empty()) page_names_.push_back(page.sheet);
  if (page.number > 0) page_names_.push_back(fmt::format("page {}", page.number));
  // A text file is one long page, so its first lines name only its first exhibit.
  const auto head = std::span(page.rows).first(
      page_names_.empty() ? 0 : std::min(kLinesInAPageHead, page.rows.size()));
  for (const std::span<const Row> rows : {head, outline.foot}) {
    for (const Row& row : rows) {
      for (const Cell& cell : row.cells) {
        if (cell.kind != CellKind::text || contains(cell.text, "(")) continue;
        page_names_.push_back(label_of(cell.text));
        if (numbers_exhibit(page_names_.back())) next_exhibit_ = page_names_.back();
      }
    }
  }
  note_exhibit(outline.opening);
}

void Titles::note_exhibit(const std::vector<const Row*>& lines) {
  for (const Row* row : lines) {
    if (std::string text = label_of(row->text()); numbers_exhibit(text) && !text.ends_with('.'))
      next_exhibit_ = std::move(text);
  }
}

void Titles::advance(const Outline& outline) {
  std::vector<std::string> own;
  own.reserve(outline.titles.size());
  for (const Row* row : outline.titles) own.push_back(label_of(row->text()));
  // A single line is a caption under the page's heading; several are a new heading.
  static const Pattern kNumberedTable(R"(^table \w)");
  const bool is_caption = own.size() == 1 && !page_heading_.empty() && !numbers_exhibit(own[0]) &&
                          !kNumberedTable.matches(own[0]);
  if (is_caption) {
    titles_ = page_heading_;
    // One coverage's caption takes the place of another's.
    if (titles_.size() > 1 && vocabulary_.read(own[0]).is_coverage &&
        vocabulary_.read(titles_.back()).is_coverage)
      titles_.pop_back();
    if (own[0] != titles_.back()) titles_.push_back(own[0]);
  } else if (!own.empty()) {
    titles_ = page_heading_ = own;
    // "A. Rate history" is the first part of its page, and heads no other.
    static const Pattern kFirstPart(R"(^(?:(?:part|section) )?[a1i][.:)] )");
    if (own.size() > 1 && kFirstPart.matches(own.back())) page_heading_.pop_back();
  }
  exhibit_ = next_exhibit_;
  note_exhibit(outline.notes);
}

std::string Titles::without_letterhead(std::string_view title) const {
  for (const std::string& line : letterhead_) {
    if (title.starts_with(line)) title.remove_prefix(line.size());
  }
  return label_of(trim(title, " :,"));
}

// The company, the state and the coverage are said elsewhere.
std::string Titles::spoken_name_of(std::vector<std::string> lines) const {
  static const Pattern kNumber(R"(^(\S+ [\w.-]*\w)(?:$|[ :,.]))");
  static const Pattern kFurniture(
      R"(^(state of |exhibit \w{1,3}\b|page \d|\(|effective |(as of|evaluated|valued) ))");
  const bool is_one_of_several =
      std::ranges::count(lines, exhibit_) > 0 && lines.back() != exhibit_;
  std::erase_if(lines, [&](const std::string& line) {
    return line == exhibit_ || kFurniture.matches(line) ||
           vocabulary_.read(line).is(concepts::kCompany) ||
           !coverage_named_by(line, vocabulary_).empty();
  });
  const auto number = kNumber.find(exhibit_);
  const bool has_words = number && !number->rest.empty();
  if (!exhibit_.empty() &&
      (lines.empty() || !number ||
       (has_words && !is_one_of_several && std::ranges::count(titles_, exhibit_) > 0)))
    return exhibit_;
  if (number) return fmt::format("{} ({})", *number->capture, lines.back());
  if (!lines.empty()) return fmt::format("the table \"{}\"", lines.back());
  return page_->sheet.empty() ? "an untitled table" : "sheet " + page_->sheet;
}

void Titles::name(Table& table) {
  table.titles = titles_;
  table.exhibit = exhibit_;
  table.exhibit_names = titles_;
  if (!exhibit_.empty()) table.exhibit_names.push_back(exhibit_);
  std::ranges::copy(page_names_, std::back_inserter(table.exhibit_names));

  std::vector<std::string> lines;
  std::vector<std::string> coverages = vocabulary_.read(page_->sheet).coverages;
  for (const std::string& title : titles_) {
    if (title.empty()) continue;
    if (std::string own = without_letterhead(title); !own.empty()) lines.push_back(std::move(own));
    table.caption = vocabulary_.read(title);
    // A title that is a coverage's name outranks one that mentions a coverage.
    std::string named = coverage_named_by(title, vocabulary_);
    if (!named.empty()) {
      coverages = vocabulary_.read(named).coverages;
      table.coverage = std::move(named);
    } else if (table.coverage.empty() && !table.caption.coverages.empty()) {
      coverages = table.caption.coverages;
    }
  }
  const auto is_company = [&](const std::string& line) {
    return vocabulary_.read(line).is(concepts::kCompany);
  };
  const auto first_own = std::ranges::find_if_not(lines, is_company);
  table.short_name = !exhibit_.empty()          ? exhibit_
                     : !page_->sheet.empty()    ? page_->sheet
                     : first_own == lines.end() ? ""
                                                : *first_own;
  table.spoken_name = spoken_name_of(lines);
  if (lines.size() > kLinesInAName) lines.erase(lines.begin(), lines.end() - kLinesInAName);
  table.name = !lines.empty()         ? fmt::to_string(fmt::join(lines, ", "))
               : page_->sheet.empty() ? "untitled"
                                      : page_->sheet;
  table.meaning = vocabulary_.read(table.name);
  table.meaning.coverages = std::move(coverages);
  if (const int count = ++uses_of_name_[table.name]; count > 1)
    table.name += fmt::format(", part {}", count);
}

bool Titles::only_repeat(const Outline& outline, const Table& earlier) const {
  static const Pattern kBeforePageNumber(R"(^(.*?)\W*\bpage \d+(?: of \d+)?\W*$)");
  const auto bare = [](const std::string& title) {
    const auto match = kBeforePageNumber.find(title);
    return words_in(match ? *match->capture : title);
  };
  return std::ranges::all_of(outline.titles, [&](const Row* row) {
    const std::string title = label_of(row->text());
    Words words = bare(title);
    if (vocabulary_.read(title).is(concepts::kContinued) && !words.empty()) words.pop_back();
    return words.empty() || std::ranges::any_of(earlier.titles, [&](const std::string& known) {
             return bare(known) == words;
           });
  });
}

std::string coverage_named_by(const std::string& text, const Vocabulary& vocabulary) {
  const std::string name = label_of(text.substr(text.find(':') + 1));
  return vocabulary.read(name).is_coverage ? name : "";
}

}  // namespace ratecheck
