#include "table/table.h"

#include "figure/characters.h"
#include "figure/strings.h"
#include "vocabulary/pattern.h"

namespace ratecheck {

bool TableLine::is_sub_line() const {
  return tag.size() > 1 && is_digit(tag.front()) && is_letter(tag.back());
}

bool TableLine::answers_to(std::string_view wanted) const {
  if (tag == wanted || !is_sub_line()) return tag == wanted;
  return (wanted.size() == 1 && tag.back() == wanted[0]) ||
         (period && wanted == std::string_view(tag).substr(0, tag.size() - 1));
}

const Cell* Table::cell_at(std::size_t row, std::size_t column) const {
  if (rows[row].closing_figure) return &*rows[row].closing_figure;
  const Place& place = places[row][column];
  return place.row == nullptr ? nullptr : place.row->at(place.column);
}

const Meaning& Table::coverage_at(std::size_t row, std::size_t column) const {
  for (const Meaning* label :
       {&rows[row].group_meaning, &rows[row].meaning, &columns[column].meaning}) {
    if (!label->coverages.empty()) return *label;
  }
  return meaning;
}

std::string Table::wording() const {
  std::string text;
  for (const std::string& title : titles) text += title + " | ";
  for (const auto* lines : {&columns, &rows}) {
    for (const TableLine& line : *lines) text += line.text + " | ";
  }
  return text;
}

bool Table::mentions(Concept wanted, const Vocabulary& vocabulary) const {
  std::string text = wording();
  for (const Note& note : notes) append_words(text, note.text);
  return vocabulary.read(text).is(wanted);
}

std::pair<std::string, std::string> split_tag(std::string_view label) {
  static const Pattern kTag(
      R"(^(?:(?:col(?:umn)?|line|ln|row)\.? ?)?(?:[(\[{] ?(\d\d?[a-z]?|[a-z]) ?[)\]}]|(\d\d?[a-z]?|[a-z])[.)](?: |$))|^(?:col(?:umn)?|line|ln|row)(?:\.? ?(\d\d?[a-z]?)|[. ]+([a-z]))\b)");
  // "(1) x (2)" starts with a reference, not with its own tag.
  static const Pattern kOperator(R"(^ ?([-+*/^×÷] ?[(\[{\d]|x ?[(\[{\d]|[/×÷] ?[a-z]))");
  const auto match = label.empty() ? std::nullopt : kTag.find(label);
  if (!match || kOperator.matches(match->rest)) return {"", std::string(label)};
  return {upper_case(*match->capture), collapse_spaces(match->rest)};
}

bool heads_line_numbers(std::string_view heading) {
  static const Pattern kLine(R"((^| )(ln|line|row)\.?( no\.?| ?#)?$)");
  return kLine.matches(heading);
}

bool is_period(const Cell& cell) {
  const NumberStyle& style = cell.number.style;
  if (cell.kind == CellKind::number && (style.decimals != 0 || style.grouped || style.currency))
    return false;
  if (cell.kind == CellKind::date) return could_end_a_period(cell.date);
  return cell.text.find_first_of("0123456789") != kNpos && period_named_by(cell.text);
}

}  // namespace ratecheck
