// Gathers pieces into titled tables and numbered rules.
#include "rating/manual/manual.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <re2/re2.h>

#include <algorithm>
#include <utility>

#include "figure/strings.h"
#include "rating/manual/legend.h"
#include "rating/manual/rate_key.h"
#include "rating/manual/table_shapes.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTitles = 3;

// A heading's number and its title, or those that a paragraph opens with.
std::optional<ManualRule> rule_opened_by(const Piece& piece) {
  static const RE2 kHeading(
      R"((?:(?i:rule |section |part |§ ?)(?:No\. )?([A-Z]{0,3}-?[\dIVX]+[A-Z]?(?:\.\d+|\.[A-Z]\b)*|[A-Z])\b[.:]?|(\d+(?:\.\d+)+[.:]?|[A-Z]{1,3}-?\d+[.:]|[A-Z]-?\d\d? |[1-9]\d\d |(?:\d+|[IVX]+|[A-Z]) ?[.:-]))(?: ?-)? ?(\pL.*))");
  static const RE2 kRunIn(
      R"(^(?:(?i:rule) (\S*\d\w*)[.:]?|(\d+(?:\.\d+)*[.:]|\d+\.\d+|[A-Z]-?\d\d?))(?: [-–—])? ((?:[A-Z][\w/-]* ?(?:(?:of|and|&|to|for) )?){1,6}|[A-Z][\w/-]*(?: [a-z/-]+){1,2})(?:[.:]| [-–—]) )");
  std::string named;
  std::string bare;
  std::string title;
  if (piece.kind == Piece::Kind::heading
          ? !RE2::FullMatch(piece.text, kHeading, &named, &bare, &title)
          : !RE2::PartialMatch(piece.text, kRunIn, &named, &bare, &title))
    return std::nullopt;
  return ManualRule{std::string(trim(named + bare, " .:-")), title, piece.place};
}

class Assembler {
 public:
  Assembler(Manual& manual, const Vocabulary& vocabulary)
      : manual_(manual), vocabulary_(vocabulary) {
    manual_.rules.emplace_back();
  }

  void add(Piece& piece) {
    if (piece.kind == Piece::Kind::table) {
      for (RateTable& table : tables_in(piece, vocabulary_)) add_table(std::move(table));
      piece.rows.clear();
    } else if (piece.kind == Piece::Kind::order_of_calculation) {
      add_steps_as_sentences(piece);
    } else if (piece.kind != Piece::Kind::page_break) {
      open_rule(piece);
      piece.kind == Piece::Kind::heading ? add_heading(piece) : add_paragraph(piece);
    }
  }

 private:
  struct Line {
    std::string text;
    bool is_main = false;  // It names a kind of rate or factor, where others only narrow one.
    bool is_numbered = false;
    bool is_spent = false;
  };

  // Under "Rule 7", a paragraph that opens with "2." is one of its items.
  void open_rule(const Piece& piece) {
    auto rule = rule_opened_by(piece);
    if (!rule || (is_under_named_rule_ && piece.kind == Piece::Kind::paragraph &&
                  parse_integer(trim(split(piece.text, ' ')[0], ".:"))))
      return;
    if (is_digit(rule->number[0]))
      is_under_named_rule_ = lower_case(piece.text).starts_with("rule ");
    manual_.rules.push_back(std::move(*rule));
  }

  void add_steps_as_sentences(const Piece& piece) {
    for (const RateRow& row : piece.rows) {
      std::string text;
      for (const RateCell& cell : row) append_words(text, cell.text);
      manual_.rules.back().sentences.push_back({std::move(text), row.back().place});
    }
    lines_.clear();
  }

  void add_heading(const Piece& piece) {
    // "B. Medical Expense" only narrows the title of its rule.
    const bool is_numbered =
        !split_table_number(piece.text).first.empty() ||
        (rule_opened_by(piece) && number_of_rule() == manual_.rules.back().number);
    const bool is_main = is_numbered || vocabulary_.read(piece.text).is(concepts::kRatingValue);
    if (is_main && !lines_.empty() && lines_.back().is_spent) lines_.clear();
    lines_.push_back({piece.text, is_main, is_numbered});
    if (rule_opened_by(piece)) notes_.clear();
  }

  void add_paragraph(const Piece& piece) {
    // A rule that gives a fee or a minimum in words is no part of the next table's title.
    if (!lines_.empty() && contains(piece.text, "$")) {
      const Meaning title = vocabulary_.read(lines_.back().text);
      lines_.back().is_spent = title.is(concepts::kFee) || title.is(concepts::kMinimumPremium);
    }
    for (std::string& sentence : sentences_of(piece.text)) {
      (lines_.empty() && !manual_.tables.empty() ? manual_.tables.back().notes : notes_)
          .push_back(sentence);
      manual_.rules.back().sentences.push_back({std::move(sentence), piece.place});
    }
  }

  // Lines that only narrow a title, as "Trailers" does, stand under that of the table before.
  void give_titles(RateTable& table) {
    auto own = std::span(lines_).last(std::min(lines_.size(), kMostTitles));
    for (std::size_t i = own.size(); i-- > 1;) {
      // "Exhibit 4" may stand over a title that has a letter of its own.
      if (own[i].is_numbered && !bare_title(own[i - 1].text).empty()) {
        own = own.subspan(i);
        break;
      }
    }
    const auto main_end = std::ranges::find_if(own.rbegin(), own.rend(), &Line::is_main).base();
    if (main_end != own.begin()) {
      main_.clear();
      number_.clear();
    }
    if (!own.empty()) subtitles_.clear();
    for (auto line = own.begin(); line != own.end(); ++line) {
      (line < main_end ? main_ : subtitles_).push_back(line->text);
      if (number_.empty()) number_ = split_table_number(line->text).first;
    }
    table.number = number_;
    table.section = manual_.rules.back().title;
    table.rule = number_of_rule();
    std::vector<std::string> titles = joined(main_, subtitles_);
    titles.insert(titles.end(), table.titles.begin(), table.titles.end());
    table.titles.clear();
    for (const std::string& title : titles) {
      if (std::string own = bare_title(title); !own.empty()) table.titles.push_back(std::move(own));
    }
    table.name = Name(fmt::to_string(fmt::join(table.titles, ": ")), vocabulary_);
  }

  // "210.B", for part B of rule 210.
  std::string number_of_rule() const {
    const std::string& own = manual_.rules.back().number;
    const auto is_lettered = [](const ManualRule& rule) {
      return rule.number.size() == 1 && !is_digit(rule.number[0]);
    };
    const auto whole = std::find_if_not(manual_.rules.rbegin(), manual_.rules.rend(), is_lettered);
    return whole == manual_.rules.rbegin() || whole->number.empty() || !is_digit(whole->number[0])
               ? own
               : fmt::format("{}.{}", whole->number, own);
  }

  static std::string bare_title(const std::string& title) {
    static const RE2 kEdition(
        R"((?i)(?: ?[-,] ?| )\(?(?:proposed|current|continued|cont(?:'d|\.)?)\)?$|^(?:proposed|current) )");
    const auto rule = rule_opened_by({Piece::Kind::heading, title});
    std::string bare = rule ? rule->title : split_table_number(title).second;
    while (RE2::Replace(&bare, kEdition, "")) {
    }
    return bare;
  }

  void add_table(RateTable table) {
    const std::vector<std::string> own_titles = table.titles;
    give_titles(table);
    std::vector<RateTable>& tables = manual_.tables;
    const bool has_same_titles = !tables.empty() && tables.back().number == table.number &&
                                 (table.name.words == tables.back().name.words ||
                                  (!table.number.empty() && table.titles.empty()));
    const bool goes_on = has_same_titles && continue_table(tables.back(), table);
    for (const Line& line : goes_on ? std::vector<Line>() : lines_) {
      const bool is_title =
          std::ranges::count(main_, line.text) + std::ranges::count(subtitles_, line.text) > 0;
      add_name(line, is_title);
    }
    for (const std::string& title : goes_on ? std::vector<std::string>() : own_titles)
      add_name({title}, true);
    if (!goes_on) tables.push_back(std::move(table));
    std::ranges::move(std::exchange(notes_, {}), std::back_inserter(tables.back().notes));
    lines_.clear();
  }

  // A numbered heading answers to its number, and to its words.
  void add_name(const Line& line, bool is_title) {
    for (const std::string& name : {split_table_number(line.text).first, bare_title(line.text)}) {
      if (!name.empty())
        manual_.headings.push_back(
            {name, code_of(name), manual_.tables.size(), is_title, line.is_main});
    }
  }

  Manual& manual_;
  const Vocabulary& vocabulary_;
  bool is_under_named_rule_ = false;
  // Since the last table.
  std::vector<Line> lines_;
  std::vector<std::string> notes_;
  // The titles that hold for the next table, unless it has its own.
  std::vector<std::string> main_;
  std::vector<std::string> subtitles_;
  std::string number_;
};

// Some manuals print each table's number and title under it.
void raise_captions(Pieces& pieces) {
  const auto is_table = [&](std::size_t i) {
    return i < pieces.size() && pieces[i].kind == Piece::Kind::table;
  };
  std::vector<std::size_t> under;
  std::size_t over = 0;
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    if (pieces[i].kind != Piece::Kind::heading || split_table_number(pieces[i].text).first.empty())
      continue;
    if (is_table(i - 1)) under.push_back(i);
    over += is_table(i + 1) || !is_table(i - 1) ? 1U : 0U;
  }
  if (under.size() <= over) return;
  for (const std::size_t i : under) std::swap(pieces[i - 1], pieces[i]);
}

}  // namespace

std::string ManualRule::spoken_name() const {
  return number.empty() ? "The text before the first rule"
                        : fmt::format("Rule {} ({})", number, title);
}

Manual::Manual(Pieces all, const Vocabulary& vocabulary) : prose(std::move(all)) {
  raise_captions(prose);
  Assembler assembler(*this, vocabulary);
  for (Piece& piece : prose) {
    if (file.empty() && piece.place.document != nullptr) file = piece.place.document->file;
    assembler.add(piece);
  }
  for (std::size_t i = 0; i < tables.size(); ++i) {
    find_keys(tables[i], vocabulary);
    add_stated_increment(tables[i]);
    tables[i].reference = reference_for(i);
  }
  add_codes_to_headings(*this);
}

std::pair<std::string, std::string> split_table_number(const std::string& title) {
  static const RE2 kNumbered(
      R"(((?i:table|exhibit|schedule|chart) (?:No\. )?[A-Z]{0,3}[-.]?(?:\d+(?:[.-]\d+)*(?:[.-]?[A-Z]\b|[a-z]\b)?|[A-Z]+(?:-\d+)?))(?:$|[ .:,-]+)(.*))");
  std::pair<std::string, std::string> parts;
  constexpr std::size_t kLongestNumber = 14;
  const bool is_numbered = RE2::FullMatch(title, kNumbered, &parts.first, &parts.second) &&
                           parts.first.size() <= kLongestNumber && !parts.first.ends_with(" OF");
  return is_numbered ? parts : std::pair(std::string(), title);
}

}  // namespace ratecheck
