#include "table/footnotes.h"

#include <algorithm>
#include <map>

#include "figure/characters.h"
#include "figure/strings.h"
#include "table/printed_formula.h"
#include "vocabulary/label.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

// The notes after the last of several copies of a table serve this many blocks before it.
constexpr int kMostCopies = 8;
constexpr int kMostLinesInARange = 30;
constexpr std::ptrdiff_t kMostLinesAbove = 20;
constexpr std::size_t kLongestFormulaNote = 200;

struct Footnote {
  std::vector<std::string> tags;
  std::string name;  // Of a row or column with no tag, as in "Loss Ratio = Losses / Premium".
  bool for_rows = false;
  Note note;

  std::string whole() const {
    return (tags.empty() ? name : "(" + tags[0] + ")") + " " + note.text;
  }
};

bool is_left_open(const std::string& text) {
  return !text.empty() && (is_one_of(text.back(), "+-*/^([{=") || text.ends_with(" x"));
}

bool starts_note(const std::string& text) {
  static const Pattern kDefinition(R"(^[a-z][^=]* = |^\(\w+\) ?- ?\(\w+\) [a-z=]|^ln\.? ?\d)");
  return !split_tag(text).first.empty() || kDefinition.matches(text);
}

bool goes_on_from(const Note& note, const Cell& cell, const std::string& text) {
  if (text.empty()) return false;
  const bool opens = is_one_of(text[0], "+-*/^[{=") || text.starts_with("x ");
  return is_left_open(note.text) || opens ||
         (cell.column > note.place.column && !split_tag(note.text).first.empty());
}

// "(1)-(4) Inputs" and "(2), (3) From Exhibit 4" are about several lines. Gives what is left.
std::string_view take_more_tags(std::string_view rest, std::vector<std::string>& tags) {
  static const Pattern kThrough(R"(^ ?(?:-|to|through|thru) ?[(\[](\d\d?)[)\]])");
  static const Pattern kAnother(R"(^ ?(?:, and|,|&|and) ?[(\[](\d\d?[a-z]?|[a-z])[)\]])");
  static const Pattern kGoesOnAsFormula(R"(^ ?($|[-+*/^×÷] ?[(\[{\d]|x ?[(\[{\d]))");
  while (const auto another = kAnother.find(rest)) {
    tags.push_back(upper_case(*another->capture));
    rest = another->rest;
  }
  const auto through = kThrough.find(rest);
  const auto first = parse_integer(tags.back());
  if (!through || !first || kGoesOnAsFormula.matches(through->rest)) return rest;
  const int last =
      std::min(parse_integer(*through->capture).value_or(0), *first + kMostLinesInARange);
  for (int tag = *first + 1; tag <= last; ++tag) tags.push_back(std::to_string(tag));
  return through->rest;
}

// In "Line 8 = 5 + 7" the numbers are lines too. In "1 - 8" one of them is not.
std::string with_bare_lines_tagged(const std::string& text) {
  static const Pattern kOnlyLines(R"(^= ?\d\d?[a-w]?( ?[-+*/x] ?\d\d?[a-w]?)+$)");
  static const Pattern kFromOne(R"(^= ?1 ?[-/])");
  static const Pattern kLine(R"((\d\d?[a-w]?))");
  if (!kOnlyLines.matches(text) || kFromOne.matches(text)) return text;
  std::string tagged;
  std::string_view rest = text;
  for (auto line = kLine.find(rest); line; line = kLine.find(rest)) {
    tagged += rest.substr(0, rest.size() - line->rest.size() - line->capture->size());
    tagged += "(" + std::string(*line->capture) + ")";
    rest = line->rest;
  }
  return tagged;
}

// A note such as "(3) = (1) x (2); (5) = (4) / (3)" holds several.
std::vector<Footnote> footnotes_in(const Note& note) {
  static const Pattern kTag(
      R"(^(?:(?:foot)?notes?\W+?|formulas?\W+?|where )?(?:(?:col(?:umn)?s?|lines?|ln|rows?)\.? ?[(\[]?(\d\d?[a-z]?|\b[a-z]\b)[)\]]?|[(\[{](\d\d?[a-z]?|[a-z])[)\]}]|(\d\d?|[a-z]) ?(?:\. |=)))");
  static const Pattern kUntilNext(
      R"(^(.*?)[;,.]? +(?:(?:col(?:umn)?|line|row)\.? ?\d\d?|(?:(?:col(?:umn)?|line|row)\.? ?)?[(\[{](?:\d\d?[a-z]?|[a-z])[)\]}]) ?=)");
  static const Pattern kForRows(R"(^(line|ln|row))");
  static const Pattern kName(R"(^(?:notes?\W+)?([a-z][a-z&%/.' -]{1,60}?) ?=)");
  std::vector<Footnote> footnotes;
  std::string_view text = note.text;
  while (const auto tag = kTag.find(text)) {
    Footnote footnote{.tags = {upper_case(*tag->capture)}, .for_rows = kForRows.matches(text)};
    const std::string_view rest = take_more_tags(tag->rest, footnote.tags);
    const auto until_next = kUntilNext.find(rest);
    const std::string_view says = until_next ? *until_next->capture : rest;
    const bool took_equals = text[text.size() - tag->rest.size() - 1] == '=';
    footnote.note = {note.place, (took_equals ? "= " : "") + std::string(trim(says, " :"))};
    if (footnote.for_rows) footnote.note.text = with_bare_lines_tagged(footnote.note.text);
    footnotes.push_back(std::move(footnote));
    text = trim(rest.substr(says.size()), ";,. ");
  }
  for (const std::string_view part :
       footnotes.empty() ? split(note.text, "; ") : std::vector<std::string_view>()) {
    if (const auto name = kName.find(part))
      footnotes.push_back({.name = std::string(*name->capture),
                           .note = {note.place, "=" + std::string(name->rest)}});
  }
  return footnotes;
}

class Attacher {
 public:
  Attacher(std::span<Table> tables, const Vocabulary& vocabulary)
      : tables_(tables), vocabulary_(vocabulary) {
    for (const Table& table : tables) {
      std::vector<Footnote>& own = footnotes_.emplace_back();
      for (const Note& note : table.notes)
        std::ranges::move(footnotes_in(note), std::back_inserter(own));
    }
  }

  void run() {
    for (std::size_t under = 0; under < tables_.size(); ++under) {
      for (const Footnote& footnote : footnotes_[under]) {
        bool attached = !footnote.name.empty() && attach(footnote, "", under);
        for (const std::string& tag : footnote.tags)
          attached = attach(footnote, tag, under) || attached;
        if (!attached && footnote.note.text.starts_with('=') &&
            read_formula(footnote.note.text, false).formula)
          tables_[under].stray_footnotes.push_back({footnote.note.place, footnote.whole()});
      }
      for (const Note& note : tables_[under].notes) {
        if (footnotes_in(note).empty()) attach_to_whole_table(note, tables_[under]);
      }
    }
  }

 private:
  // Where a page gives one quantity, a formula over other exhibits is for every coverage on it.
  static void attach_to_whole_table(const Note& note, Table& table) {
    if (note.text.size() > kLongestFormulaNote) return;
    const FormulaReading reading = read_formula(note.text, false);
    if (!reading.formula || reading.formula->operands.empty() ||
        reading.formula->kind == PrintedFormula::Kind::elapsed)
      return;
    bool attached = false;
    for (TableLine& column : table.columns) {
      if (!column.meaning.is_coverage || !column.footnotes.empty() ||
          reading.text != trim(note.text, "=. "))
        continue;
      column.footnotes.push_back(note);
      attached = true;
    }
    if (!attached) table.stray_footnotes.push_back(note);
  }

  static bool stands_above(const Note& note, const Table& table) {
    const Place& first = table.rows[0].place;
    return table.is_rearranged ||
           (first.page == note.place.page && first.row - note.place.row <= kMostLinesAbove);
  }

  // Another exhibit with the same headings is no copy, unless it is for another coverage.
  static bool could_be_copy(const Table& earlier, const Table& noted) {
    return earlier.block + kMostCopies >= noted.block &&
           (earlier.exhibit == noted.exhibit || earlier.coverage != noted.coverage);
  }

  // "Selected" may be short for "Selected (weighted)".
  bool is_named(const TableLine& line, const Words& name) const {
    return !name.empty() &&
           (line.meaning.words == name ||
            vocabulary_.read(line.label.substr(0, line.label.find('('))).words == name);
  }

  // Stacked groups repeat their numbering, so several rows may have the tag.
  std::vector<TableLine*> lines_of(Table& table, const Footnote& footnote,
                                   const std::string& tag) const {
    const Words name = vocabulary_.read(footnote.name).words;
    std::vector<TableLine*> found;
    for (auto* lines : {footnote.for_rows ? &table.rows : &table.columns,
                        footnote.for_rows ? &table.columns : &table.rows}) {
      for (TableLine& line : *lines) {
        if (tag.empty() ? is_named(line, name) : line.answers_to(tag)) found.push_back(&line);
      }
      if (!found.empty()) break;
    }
    return found;
  }

  // A footnote serves the nearest line with its tag in its block, and the same line of any earlier
  // copies of the table that have no footnotes of their own.
  bool attach(const Footnote& footnote, const std::string& tag, std::size_t under) {
    const int block = tables_[under].block;
    const TableLine* noted = nullptr;
    for (std::size_t i = under + 1; i-- > 0;) {
      const bool in_block = tables_[i].block == block;
      if (!in_block && (noted == nullptr || !could_be_copy(tables_[i], tables_[under]))) break;
      // Unlike numbers, names and letters are used afresh in each exhibit.
      if (in_block && (tag.empty() || is_letter(tag[0])) &&
          tables_[i].exhibit != tables_[under].exhibit)
        break;
      if (!in_block && !footnotes_[i].empty()) break;
      for (TableLine* line : in_block&& noted != nullptr ? std::vector<TableLine*>()
                                                         : lines_of(tables_[i], footnote, tag)) {
        if (!in_block && line->text != noted->text) continue;
        line->footnotes.push_back(footnote.note);
        noted = line;
      }
    }
    // Notes may also stand just above the lines that they explain.
    for (std::size_t i = under + 1;
         noted == nullptr && i < tables_.size() && tables_[i].block == block; ++i) {
      if (!stands_above(footnote.note, tables_[i])) continue;
      for (TableLine* line : lines_of(tables_[i], footnote, tag)) {
        line->footnotes.push_back(footnote.note);
        noted = line;
      }
    }
    return noted != nullptr;
  }

  std::span<Table> tables_;
  const Vocabulary& vocabulary_;
  std::vector<std::vector<Footnote>> footnotes_;  // Those under each table.
};

}  // namespace

std::vector<Note> notes_in(std::span<const Row* const> rows, const Place& page) {
  std::vector<Note> notes;
  std::map<int, std::size_t> open;  // The last note that starts in each column.
  for (const Row* row : rows) {
    if (row->after_gap) open.clear();
    std::optional<std::size_t> current;
    for (const Cell& cell : row->cells) {
      const std::string text = label_of(cell.text);
      const bool completes_formula = current && is_left_open(notes[*current].text);
      if (starts_note(text) && !completes_formula) {
        current.reset();
      } else if (open.contains(cell.column) && !completes_formula && !text.empty() &&
                 is_one_of(text[0], "+-*/")) {
        current = open.at(cell.column);
      } else if (const auto above = open.upper_bound(cell.column);
                 !current && above != open.begin()) {
        if (goes_on_from(notes[std::prev(above)->second], cell, text))
          current = std::prev(above)->second;
      }
      if (current) {
        append_words(notes[*current].text, text);
        continue;
      }
      current = open[cell.column] = notes.size();
      notes.push_back({{page.document, page.page, row, cell.column}, text});
    }
  }
  return notes;
}

void attach_footnotes(std::span<Table> tables, const Vocabulary& vocabulary) {
  Attacher(tables, vocabulary).run();
}

}  // namespace ratecheck
