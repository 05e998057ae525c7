#include "derive/sentences.h"

#include <algorithm>

#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

constexpr std::size_t kShortestSentence = 12;

// A title or a formula may stand right over another line, but prose breaks off after a word.
bool runs_on(const std::string& line, const std::string& next) {
  return (is_letter(line.back()) || line.back() == ',') && contains(line, " ") &&
         to_lower(next.front()) == next.front() && next.front() != '(';
}

// A stop ends a sentence before a capital letter, but not that of "Eff. Date".
bool ends_a_sentence(std::string_view text, std::size_t stop) {
  constexpr std::size_t kLongestAbbreviation = 4;
  const std::size_t word = text.find_last_of(' ', stop) + 1;
  const auto is_capital = [&](std::size_t at) {
    return at < text.size() && to_lower(text[at]) != text[at];
  };
  return is_capital(stop + 2) &&
         (stop - word > kLongestAbbreviation || !is_capital(word) || is_capital(word + 1));
}

void add_sentences_of(const Sentence& paragraph, std::vector<Sentence>& sentences) {
  const std::string& text = paragraph.text;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 2) {
    end = text.find(". ", start);
    while (end != kNpos && !ends_a_sentence(text, end)) end = text.find(". ", end + 1);
    end = std::min(end, text.size());
    const std::string_view words = std::string_view(text).substr(start, end - start);
    if (words.size() < kShortestSentence || std::ranges::none_of(words, is_digit)) continue;
    Sentence& sentence = sentences.emplace_back(Sentence{std::string(words)});
    for (auto line = std::prev(paragraph.lines.upper_bound(start));
         line != paragraph.lines.end() && line->first < end; ++line)
      sentence.lines[std::max(line->first, start) - start] = line->second;
  }
}

bool is_a_label_and_its_date(const Row& row) {
  return row.cells.size() == 2 && row.cells[0].kind == CellKind::text &&
         (row.cells[1].kind == CellKind::date || contains(row.cells[1].text, "/"));
}

void add_sentences_of(const Document& document, const Page& page,
                      std::vector<Sentence>& sentences) {
  Sentence paragraph;
  bool is_prose = false;
  for (const Row& row : page.rows) {
    for (const Cell& cell : row.cells) {
      const bool is_its_date = &cell != row.cells.data() && is_a_label_and_its_date(row);
      if ((cell.kind != CellKind::text && !is_its_date) || cell.doubtful) continue;
      const bool goes_on =
          is_prose && row.cells.size() == 1 && !row.after_gap && runs_on(paragraph.text, cell.text);
      if (!goes_on && !is_its_date) add_sentences_of(std::exchange(paragraph, {}), sentences);
      if (!paragraph.text.empty()) paragraph.text += ' ';
      paragraph.lines[paragraph.text.size()] = {&document, &page, &row, cell.column};
      paragraph.text += cell.text;
      is_prose = row.cells.size() == 1;
    }
  }
  add_sentences_of(paragraph, sentences);
}

}  // namespace

std::optional<FigureId> Sentence::figure_at(std::size_t offset, std::string_view figure,
                                            const std::string& title, Figures& figures) const {
  const Place& place = std::prev(lines.upper_bound(offset))->second;
  Cell cell = cell_from_text(place.column, figure);
  if (cell.kind != CellKind::number && cell.kind != CellKind::date) return std::nullopt;
  const Field& field = figures.loose_field(title, "the text", FieldType::number);
  return figures.identify({.field = &field,
                           .keys = Keys(field.dimensions.size()),
                           .place = place,
                           .cell = std::move(cell),
                           .in_prose = true});
}

std::optional<FigureId> Sentence::figure_at(std::string_view part, const std::string& title,
                                            Figures& figures) const {
  return figure_at(static_cast<std::size_t>(part.data() - text.data()), part, title, figures);
}

bool Sentence::is_about_another_time() const {
  static const Pattern kAnotherTime(
      R"(\b(prior|previous|previously|formerly|last (filing|review|revision)|at that time|would|approved|expiring)\b)");
  return kAnotherTime.matches(text);
}

std::vector<Sentence> sentences_in(std::span<const Document> documents) {
  std::vector<Sentence> sentences;
  for (const Document& document : documents) {
    for (const Page& page : document.pages) add_sentences_of(document, page, sentences);
  }
  return sentences;
}

}  // namespace ratecheck
