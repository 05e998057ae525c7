#include "recognise/passage/row_figures.h"

#include <algorithm>

#include "figure/strings.h"

namespace ratecheck {
namespace {

// A row's label is shorter than a line of prose.
constexpr std::size_t kMostWordsInLabel = 6;

std::optional<Cell> number_in_word(std::string_view word) {
  word = word.substr(0, word.find_last_not_of(".,;*") + 1);
  if (word.empty() || is_line_label(word)) return std::nullopt;
  Cell cell = cell_from_text(0, word);
  return cell.kind == CellKind::number ? std::optional(std::move(cell)) : std::nullopt;
}

// Without its strike-through a redline is two figures run together, with the same decimals.
std::optional<RowSlot> redline_in(std::string_view word, const JoinedText::Part& part,
                                  bool new_first) {
  if (std::ranges::count(word, '.') != 2) return std::nullopt;
  const std::size_t cut = word.find('.') + word.size() - word.rfind('.');
  if (cut > word.rfind('.')) return std::nullopt;
  const auto first = number_in_word(word.substr(0, cut));
  const auto second = number_in_word(word.substr(cut));
  if (!first || !second) return std::nullopt;
  return new_first ? RowSlot{&part, first, second} : RowSlot{&part, second, first};
}

}  // namespace

std::vector<RowSlot> slots_after(const JoinedText& line, std::size_t offset, const LineStep& step,
                                 const Pattern& zero) {
  static const Pattern kNone("^(--+|n/a)$");
  std::vector<RowSlot> slots;
  for (const JoinedText::Part& part : line.parts) {
    const Cell& cell = part.cell();
    if (part.start >= offset && cell.kind != CellKind::text) {
      if (cell.kind != CellKind::date) slots.push_back({&part, cell});
      continue;
    }
    std::string_view rest = part.label();
    rest.remove_prefix(std::min(rest.size(), offset - std::min(offset, part.start)));
    while (!rest.empty()) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      if (auto number = number_in_word(word)) {
        slots.push_back({&part, std::move(number)});
      } else if (auto redline = redline_in(word, part, step.new_first)) {
        slots.push_back(std::move(*redline));
      } else if (zero.matches(word)) {
        slots.push_back({&part, Cell{.kind = CellKind::number}});
      } else if (kNone.matches(word)) {
        slots.push_back({&part});
      }
    }
  }
  std::erase_if(slots, [&](const RowSlot& slot) {
    return step.only && slot.cell && !step.only.matches(slot.cell->text);
  });
  return slots;
}

bool is_row_of_figures(const JoinedText& line) {
  static const Pattern kWord("[a-z]{2}");
  if (line.ends_sentence()) return false;
  const std::vector<std::string_view> words = split(line.text, ' ');
  const auto count = static_cast<std::size_t>(
      std::ranges::count_if(words, [](std::string_view word) { return kWord.matches(word); }));
  return number_in_word(words.back()) && (count <= kMostWordsInLabel || line.parts.size() > 1);
}

}  // namespace ratecheck
