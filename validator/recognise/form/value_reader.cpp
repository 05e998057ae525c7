#include "recognise/form/value_reader.h"

#include <algorithm>
#include <functional>

namespace ratecheck {
namespace {

constexpr std::size_t kLinesBelow = 2;
constexpr std::size_t kWordsInADate = 3;

// The first run of words in `text` that is a figure of this type.
std::optional<Cell> within(std::string_view text, FieldType type) {
  text = trim(text, " :=*_");
  if (text.empty()) return std::nullopt;
  if (type == FieldType::text) return Cell{.text = std::string(text)};
  const std::vector<std::string_view> words = split(text, " ");
  const bool is_date = type == FieldType::date || type == FieldType::period;
  for (std::size_t first = 0; first < words.size(); ++first) {
    for (std::size_t count = is_date ? std::min(kWordsInADate, words.size() - first) : 1; count > 0;
         --count) {
      std::string_view run(words[first].begin(), words[first + count - 1].end());
      run = trim(run.substr(0, run.find_last_not_of(".,;") + 1), "*");
      if (run.empty() || run == "-") continue;
      if (auto cell = as_type(cell_from_text(0, run), type)) return cell;
    }
  }
  return std::nullopt;
}

std::optional<FoundValue> in_cell(const Line& line, std::size_t index, FieldType type) {
  const Cell& cell = line.row().cells[index];
  if (auto typed = as_type(cell, type)) return FoundValue{line.at(cell.column), *typed};
  if (cell.kind != CellKind::text) return std::nullopt;
  const auto part = within(line.labels[index], type);
  return part ? std::optional(FoundValue{line.at(cell.column), *part, true}) : std::nullopt;
}

std::optional<FoundValue> near_label(const ValueLayout& layout, FieldType type,
                                     std::span<const Line> lines, std::size_t index,
                                     const Pattern::Match& match) {
  const Line& line = lines.front();
  if (auto part = within(match.capture.value_or(match.rest), type)) {
    return FoundValue{line.at(line.row().cells[index].column), *part, true};
  }
  if (match.capture) return std::nullopt;
  const std::size_t count = line.labels.size();
  for (std::size_t i = index + 1; i < count; ++i) {
    const bool last = layout.look == ValueLayout::Look::last;
    if (auto found = in_cell(line, last ? count + index - i : i, type); found || last) return found;
  }
  if (layout.look != ValueLayout::Look::below) return std::nullopt;
  for (const Line& below : lines.subspan(1, std::min(kLinesBelow, lines.size() - 1))) {
    for (std::size_t i = 0; i < below.labels.size(); ++i) {
      if (auto found = in_cell(below, i, type)) return found;
    }
  }
  return std::nullopt;
}

// Offers each figure, until `take` has had enough.
void search(const ValueLayout& layout, FieldType type, const Section& section,
            const std::function<bool(FoundValue)>& take) {
  for (std::size_t at = 0; at < section.lines.size(); ++at) {
    const Line& line = section.lines[at];
    if (!layout.label.may_match(line.pairs)) continue;
    for (std::size_t i = 0; i < line.labels.size(); ++i) {
      if (line.row().cells[i].kind != CellKind::text) continue;
      const std::string_view label = line.labels[i];
      const auto sentences = layout.key ? split(label, ". ") : std::vector<std::string_view>();
      for (const std::string_view sentence : layout.key ? sentences : std::span(&label, 1)) {
        const auto match = layout.label.find(sentence);
        if (!match || layout.except.matches(sentence)) continue;
        auto found = near_label(layout, type, section.lines.subspan(at), i, *match);
        if (!found) continue;
        found->layout = &layout;
        found->sentence = sentence;
        if (take(std::move(*found))) return;
      }
    }
  }
}

std::optional<Key> key_in(const KeyLayout& layout, std::string_view sentence,
                          const CoverageNames& coverages) {
  if (layout.dimension->type != KeyType::coverage) return parse_key(layout, sentence);
  const auto coverage = coverages.find(sentence);
  return coverage ? std::optional(Key{.text = *coverage}) : std::nullopt;
}

}  // namespace

std::vector<FoundValue> values_in(const Section& section) {
  std::vector<FoundValue> values;
  for (const ValueLayout& layout : section.layout->values) {
    search(layout, layout.field->type, section, [&](FoundValue found) {
      values.push_back(std::move(found));
      return !layout.key;
    });
  }
  return values;
}

void read_value(const FoundValue& value, const Reading& reading) {
  Keys keys;
  if (value.layout->key) {
    const auto key = key_in(*value.layout->key, value.sentence, reading.coverages);
    if (!key) return;
    keys.push_back(*key);
  }
  reading.add(*value.layout->field, std::move(keys), value.place, value.cell, value.in_prose);
}

std::optional<std::string> text_beside(const Pattern& label, const Section& section) {
  std::optional<std::string> text;
  search({.label = label}, FieldType::text, section, [&](const FoundValue& found) {
    text = label_of(found.cell.text);
    return true;
  });
  return text;
}

}  // namespace ratecheck
