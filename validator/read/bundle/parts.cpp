#include "read/bundle/parts.h"

#include <re2/re2.h>

#include <algorithm>
#include <optional>
#include <set>
#include <span>

#include "read/characters.h"

namespace ratecheck::bundle {
namespace {

// How far a title may lie from the top of its file or its page.
constexpr std::size_t kOpeningRows = 14;
// A letter may quote a table. One that is further than this from its last question is an exhibit.
constexpr std::size_t kProseBeforeQuotedTable = 8;
constexpr std::size_t kFewestSerffHeadings = 3;

struct Opening {
  std::size_t row = 0;
  Kind kind = Kind::other;
  std::string title;
};

// The form's own name comes first.
bool is_cover_title(std::string_view text) {
  constexpr std::ptrdiff_t kShortest = 40;
  constexpr std::ptrdiff_t kLongest = 140;
  if (!text.ends_with(" general information")) return false;
  const auto length = std::ssize(text) - std::ranges::count_if(text, continues_character);
  return length >= kShortest && length <= kLongest;
}

class Splitter {
 public:
  explicit Splitter(const Document& document) {
    for (const Page& page : document.pages) {
      if (page.declared != nullptr) continue;
      for (const Row& row : page.rows) {
        rows_.push_back({&document, &page, &row});
        // Titles are text alone, and most rows of a large file are not.
        texts_.push_back(row.count(CellKind::number) == 0 ? lower_case(row.text()) : "");
      }
    }
  }

  std::vector<Part> parts() {
    if (rows_.empty()) return {};
    const bool bundle = is_bundle();
    if (bundle) {
      openings_.push_back({});
      for (std::size_t row = 0; row < rows_.size(); ++row) read_bundle_row(row);
    } else {
      openings_.push_back(whole_file());
    }
    std::vector<Part> parts;
    for (std::size_t i = 0; i < openings_.size(); ++i) {
      const std::size_t end = i + 1 < openings_.size() ? openings_[i + 1].row : rows_.size();
      const auto rows = std::span(rows_).subspan(openings_[i].row, end - openings_[i].row);
      if (rows.empty()) continue;
      parts.push_back({openings_[i].kind, openings_[i].title, {rows.begin(), rows.end()}, bundle});
    }
    return parts;
  }

 private:
  bool says(std::size_t row, const RE2& pattern) const {
    return row < texts_.size() && !texts_[row].empty() && RE2::PartialMatch(texts_[row], pattern);
  }
  bool is_lone(std::size_t row) const {
    return !texts_[row].empty() && rows_[row].row->cells.size() == 1;
  }
  std::string printed(std::size_t row) const { return rows_[row].row->text(); }

  // The top of the page heading that SERFF prints over each of its own pages.
  std::optional<std::size_t> page_heading_above(std::size_t row) const {
    static const RE2 kFirst("^(serff tracking #|state:)");
    std::optional<std::size_t> top;
    for (std::size_t i = row; i-- > row - std::min(row, kOpeningRows);) {
      if (says(i, kFirst)) top = i;
    }
    return top;
  }

  std::optional<Kind> serff_heading(std::size_t row) const {
    static const RE2 kLetter(
        "^((objection|response|amendment) letter|note to (filer|reviewer)|reviewer note|"
        "correspondence summary)$");
    static const RE2 kSchedule(
        "^(filing at a glance|rate information|rate/rule schedule|supporting document schedules?|"
        "post submission update request.*)$");
    const std::string& text = texts_[row];
    if (!is_lone(row)) return std::nullopt;
    if (says(row, kLetter) || (text == "disposition" && page_heading_above(row))) {
      return Kind::letter;
    }
    if (text == "form schedule") return Kind::forms;
    if (text == "superseded schedule items") return Kind::withdrawn;
    return says(row, kSchedule) ? std::optional(Kind::other) : std::nullopt;
  }

  // A list of contents names the same headings, without SERFF's page heading over each.
  bool is_bundle() const {
    std::set<std::string_view> headings;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (!serff_heading(row) || !page_heading_above(row)) continue;
      if (texts_[row] == "filing at a glance") return true;
      headings.insert(texts_[row]);
    }
    return headings.size() >= kFewestSerffHeadings;
  }

  std::optional<Opening> attachment_at(std::size_t row) const {
    static const RE2 kFirstExhibit(R"(^exhibit ?#? ?1 ?([-:,.] |$))");
    static const RE2 kExhibit(R"(^\W*exhibit\b)");
    static const RE2 kMemorandum("^(actuarial|explanatory) memo(randum)?$");
    if (!is_lone(row)) return std::nullopt;
    if (is_cover_title(texts_[row])) return Opening{row, Kind::cover_page_form, printed(row)};
    if (texts_[row] == "table of contents") return Opening{row, Kind::manual, "Manual"};
    if (says(row, kMemorandum)) return Opening{row, Kind::memorandum, printed(row)};
    if (says(row, kFirstExhibit) && !says(row + 1, kExhibit)) {
      return Opening{row, Kind::supporting_exhibits, "Supporting exhibits"};
    }
    if (texts_[row] != "premium trend") return std::nullopt;
    // The company and the line stand over the title, on one line or two.
    std::size_t top = row > 0 && is_lone(row - 1) ? row - 1 : row;
    if (top > 0 && is_lone(top - 1) && !rows_[top].row->after_gap) --top;
    return Opening{top, Kind::standard_exhibits, "Standard exhibits"};
  }

  bool is_correspondence(std::size_t row) const {
    static const RE2 kMark(R"(^(response( #?\d+)?:|(objection|response)( #?\d+)?$|dear \w))");
    return says(row, kMark);
  }

  // A letter or a form may have been joined to exhibits, and then the file stays.
  Opening whole_file() const {
    static const RE2 kForm("^this endorsement changes the policy");
    static const RE2 kExhibit(R"(^exhibit ?#? ?\w{1,3} ?([-:,.] |$))");
    Opening whole;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      const auto opening = attachment_at(row);
      const bool at_top = row < kOpeningRows && whole.kind == Kind::other;
      if (opening && at_top) return {0, opening->kind, opening->title};
      if (opening || says(row, kExhibit) || (!at_top && whole.kind == Kind::other)) return {};
      if (at_top && says(row, kForm)) whole = {0, Kind::forms, "Policy form"};
      if (at_top && serff_heading(row) == Kind::letter) whole = {0, Kind::letter, printed(row)};
    }
    return whole;
  }

  void open(Opening opening) {
    opening.row = std::max(opening.row, openings_.back().row);
    openings_.push_back(std::move(opening));
  }

  void read_bundle_row(std::size_t row) {
    if (const auto kind = serff_heading(row)) {
      // The page heading may be that of a short page before.
      const std::size_t top = page_heading_above(row).value_or(row);
      open({top > last_heading_ ? top : row, *kind,
            kind == Kind::forms ? "Policy forms" : printed(row)});
      last_heading_ = row;
      section_ = *kind;
      among_rates_ = texts_[row] == "rate/rule schedule";
    } else if (section_ == Kind::other) {
      read_attachment_row(row);
    }
  }

  void read_attachment_row(std::size_t row) {
    const Kind current = openings_.back().kind;
    if (const auto opening = attachment_at(row)) {
      if (among_rates_ != (opening->kind == Kind::manual)) return;
      // Each coverage has a premium trend page, and all of them come before the triangles.
      if (opening->kind == Kind::standard_exhibits && current == opening->kind && !past_trend_)
        return;
      past_trend_ = false;
      open(*opening);
    } else if (!among_rates_ && is_correspondence(row)) {
      prose_ = 0;
      if (current != Kind::letter)
        open({question_above(row), Kind::letter, "Response to objections"});
    } else if (current == Kind::letter) {
      leave_letter_at_exhibit(row);
    } else if (contains(texts_[row], "development")) {
      past_trend_ = true;
    }
  }

  std::size_t question_above(std::size_t row) const {
    if (row == 0 || !texts_[row].starts_with("response") || !is_lone(row - 1)) return row;
    return row > 1 && is_lone(row - 2) && texts_[row - 2].ends_with(':') ? row - 2 : row - 1;
  }

  void leave_letter_at_exhibit(std::size_t row) {
    static const RE2 kTitle(R"(^exhibit ?#? ?\w{1,3} ?([-:,.] .{0,60})?$)");
    if (says(row, kTitle) && !texts_[row].ends_with('.')) {
      open({row});
    } else if (is_lone(row)) {
      ++prose_;
      last_prose_ = row;
    } else if (texts_[row].empty() && prose_ > kProseBeforeQuotedTable) {
      open({last_prose_ - 1});
    }
  }

  std::vector<Place> rows_;
  std::vector<std::string> texts_;  // In lower case, and empty for a row with figures.
  std::vector<Opening> openings_;
  Kind section_ = Kind::other;  // Of the last SERFF heading.
  std::size_t last_heading_ = 0;
  bool among_rates_ = false;
  bool past_trend_ = false;
  std::size_t prose_ = 0;  // Rows of it since a letter's last question or answer.
  std::size_t last_prose_ = 0;
};

}  // namespace

std::vector<Part> parts_of(const Document& document) { return Splitter(document).parts(); }

}  // namespace ratecheck::bundle
