#include "recognise/passage/step_reader.h"

#include <fmt/format.h>
#include <re2/re2.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "recognise/form/reading.h"

namespace ratecheck {
namespace {

// Side-by-side lists of weights end at different rows, and single spacing hides which has ended.
// Those go on that are furthest from summing to one.
void drop_finished_lists(std::vector<Key>& lists, std::size_t left, PassageState& state) {
  while (lists.size() > left) {
    lists.erase(
        std::ranges::max_element(lists, {}, [&](const Key& key) { return state.shares[key]; }));
  }
}

// Sets the keys of a row's nth group of figures. False if the row has no such column.
bool set_column_keys(const LineStep& step, std::size_t column,
                     const std::map<const Dimension*, std::vector<Key>>& across, KeyValues& keys) {
  for (std::size_t k = step.across.size(); k-- > 0;) {
    const Dimension* dimension = step.across[k]->dimension;
    const auto list = across.find(dimension);
    if (list == across.end() && dimension->type == KeyType::number) {
      keys[dimension] = {static_cast<double>(std::exchange(column, 0) + 1)};
      continue;
    }
    if (list == across.end() || list->second.empty()) return false;
    keys[dimension] = list->second[column % list->second.size()];
    column /= list->second.size();
  }
  return column == 0;
}

}  // namespace

// One match of a step's label, with its groups.
struct StepReader::LabelMatch {
  const LineStep& step;
  const JoinedText& source;
  std::vector<re2::StringPiece> groups;

  bool find_from(std::size_t offset) {
    const RE2& label = step.label.compiled();
    groups.resize(static_cast<std::size_t>(label.NumberOfCapturingGroups()) + 1);
    return offset <= source.text.size() &&
           label.Match(source.text, offset, source.text.size(), RE2::UNANCHORED, groups.data(),
                       static_cast<int>(groups.size()));
  }

  std::string_view group(const std::string& name) const {
    const int number = step.label.compiled().NamedCapturingGroups().at(name);
    const re2::StringPiece piece = groups[static_cast<std::size_t>(number)];
    return {piece.data(), piece.size()};
  }

  std::size_t offset_of(std::string_view text) const {
    return static_cast<std::size_t>(std::to_address(text.begin()) - source.text.data());
  }

  std::size_t end() const {
    return offset_of({groups[0].data(), groups[0].size()}) + groups[0].size();
  }
  bool in_sentence() const { return step.kind == LineStep::Kind::sentence; }
};

void StepReader::read_line(const LineStep& step, const JoinedText& line, PassageState& state) {
  LabelMatch match{step, line};
  if (match.find_from(0)) read_match(match, state);
}

void StepReader::read_sentences(const LineStep& step, const JoinedText& paragraph,
                                PassageState& state) {
  if (step.except.matches(paragraph.text)) return;
  if (!step.label.matches(paragraph.text)) {
    if (step.cue.matches(paragraph.text))
      state.reading->put_in_doubt(paragraph.place(), "a sentence's figure was not found");
    return;
  }
  LabelMatch match{step, paragraph};
  for (std::size_t offset = 0; match.find_from(offset); offset = match.end() + 1)
    read_match(match, state);
}

std::vector<Key> StepReader::keys_named(const KeyLayout& layout) const {
  const auto named = named_.find(layout.dimension);
  if (named == named_.end()) return {};
  // A lost heading would put its key late in the whole filing's order, so a guarded template takes
  // the order of the first exhibit that names the most keys.
  std::map<Place, std::vector<Key>> lists;
  for (const auto& [reading, key] : named->second) {
    std::vector<Key>& list = lists[book_.guarded ? reading->place : Place{}];
    if (std::ranges::count(list, key) == 0) list.push_back(key);
  }
  return std::ranges::max_element(lists, {}, [](const auto& list) { return list.second.size(); })
      ->second;
}

void StepReader::read_match(const LabelMatch& match, PassageState& state) {
  const KeyLayout* shared_by = match.step.shared_by;
  if (shared_by == nullptr) {
    read_under_keys(match, state.keys, state);
    return;
  }
  KeyValues keys = state.keys;
  for (const Key& key : state.across[shared_by->dimension]) {
    keys[shared_by->dimension] = key;
    read_under_keys(match, keys, state);
  }
}

bool StepReader::set_keys(const LabelMatch& match, KeyValues& keys, PassageState& state) {
  const LineStep& step = match.step;
  for (const auto& [layout, key] : step.fixed_keys) keys[layout->dimension] = key;
  for (const auto& [name, layout] : step.key_groups) {
    const std::string_view text = match.group(name);
    if (text.empty()) continue;
    const auto key = parse_key(*layout, text);
    if (!key) return false;
    keys[layout->dimension] = *key;
    if (!layout->names.empty() && !parse_named_key(*layout, text))
      log_.add_unknown_name(layout->dimension, *key);
    named_[layout->dimension].push_back({state.reading, *key});
  }
  if (step.key != nullptr) ++keys[step.key->dimension].number;
  return true;
}

void StepReader::read_under_keys(const LabelMatch& match, KeyValues keys, PassageState& state) {
  const LineStep& step = match.step;
  if (!set_keys(match, keys, state)) return;
  for (const auto& [name, field] : step.field_groups) {
    const std::string_view text = match.group(name);
    if (text.empty()) continue;
    add(match, field, keys, match.source.part_at(match.offset_of(text)), cell_from_text(0, text),
        *state.reading);
  }
  if (step.kind == LineStep::Kind::heading) {
    state.keys = std::move(keys);
  } else if (!step.gives.empty()) {
    read_row(match, slots_after(match.source, match.end(), step, book_.zero), std::move(keys),
             state);
  }
}

void StepReader::read_row(const LabelMatch& match, std::span<const RowSlot> slots, KeyValues keys,
                          PassageState& state) {
  const LineStep& step = match.step;
  auto across = state.across;
  const std::size_t width = step.gives.size();
  if (step.after != nullptr)
    slots = slots.subspan(std::min(slots.size(), across[step.after->dimension].size()));
  if (step.ragged)
    drop_finished_lists(across[step.across[0]->dimension], slots.size() / width, state);
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const auto& [part, cell, struck_out] = slots[i];
    if (!cell) continue;
    if (!set_column_keys(step, i / width, across, keys)) {
      if (i == 0 || !(step.allows_more || match.in_sentence()))
        state.reading->put_in_doubt(part->place(), "a row has more figures than known columns");
      return;
    }
    add(match, step.gives[i % width], keys, *part, *cell, *state.reading);
    if (struck_out) add(match, step.struck_out, keys, *part, *struck_out, *state.reading);
    if (step.ragged && i % width == width - 1)
      state.shares[keys[step.across[0]->dimension]] += cell->number.value;
  }
}

void StepReader::add(const LabelMatch& match, const Field* field, const KeyValues& keys,
                     const JoinedText::Part& part, const Cell& found, ExhibitReading& reading) {
  if (field == nullptr) return;
  const Cell& whole = part.cell();
  const bool is_whole = found.text == whole.text;
  auto cell = found.text.empty() ? found : as_type(is_whole ? whole : found, field->type);
  if (!cell) {
    reading.put_in_doubt(part.place(),
                         fmt::format("\"{}\" cannot be the {}", found.text, field->title));
    return;
  }
  // Plain text is in doubt only as to its columns, and the template has just settled those.
  cell->doubtful = whole.doubtful && part.line->place.document->format != "text";
  if (cell->doubtful)
    reading.add_gap(part.place(), "some figures could not be read with certainty");
  Figure figure{
      .field = field, .place = part.place(), .cell = std::move(*cell), .in_prose = !is_whole};
  for (const Dimension* dimension : field->dimensions) {
    const auto key = keys.find(dimension);
    if (key == keys.end()) {
      reading.put_in_doubt(part.place(), fmt::format("no heading gives the {} of its {}",
                                                     dimension->name, field->title));
      return;
    }
    figure.keys.push_back(key->second);
  }
  log_.add(reading, std::move(figure), match.in_sentence());
}

}  // namespace ratecheck
