// Reads a filing's lines as a line-by-line template directs.
#include <re2/re2.h>

#include <algorithm>
#include <set>

#include "recognise/form/reading.h"
#include "recognise/passage/layout.h"
#include "recognise/passage/passage.h"

namespace ratecheck {
namespace {

// A line's labels joined by spaces, so that it reads alike however it was split into cells.
struct JoinedLine {
  const Line* line = nullptr;
  std::string text;
  std::vector<std::size_t> starts;  // Of each cell in the text.

  explicit JoinedLine(const Line& source) : line(&source) {
    for (const std::string& label : source.labels) {
      if (!text.empty() && !label.empty()) text += ' ';
      starts.push_back(text.size());
      text += label;
    }
  }
};

// A place for a figure in a row. It has no cell where the row says that there is none.
struct RowSlot {
  std::size_t index = 0;  // Of the cell that it is, or is in.
  std::optional<Cell> cell;
  std::optional<Cell> struck_out;
};

std::optional<Cell> number_in_word(std::string_view word) {
  word = word.substr(0, word.find_last_not_of(".,;*") + 1);
  if (word.empty() || is_line_label(word)) return std::nullopt;
  Cell cell = cell_from_text(0, word);
  return cell.kind == CellKind::number ? std::optional(std::move(cell)) : std::nullopt;
}

// Without its strike-through a redline is two figures run together, with the same decimals.
std::optional<RowSlot> redline_in(std::string_view word, std::size_t index, bool new_first) {
  if (std::ranges::count(word, '.') != 2) return std::nullopt;
  const std::size_t cut = word.find('.') + word.size() - word.rfind('.');
  if (cut > word.rfind('.')) return std::nullopt;
  const auto first = number_in_word(word.substr(0, cut));
  const auto second = number_in_word(word.substr(cut));
  if (!first || !second) return std::nullopt;
  return new_first ? RowSlot{index, first, second} : RowSlot{index, second, first};
}

std::vector<RowSlot> slots_after(const JoinedLine& line, std::size_t offset, const LineStep& step,
                                 const Pattern& zero) {
  static const Pattern kNone("^(--+|n/a)$");
  std::vector<RowSlot> slots;
  for (std::size_t i = 0; i < line.starts.size(); ++i) {
    const Cell& cell = line.line->row().cells[i];
    std::string_view rest = line.line->labels[i];
    if (line.starts[i] >= offset && cell.kind != CellKind::text) {
      if (cell.kind != CellKind::date) slots.push_back({i, cell});
      continue;
    }
    rest.remove_prefix(std::min(rest.size(), offset - std::min(offset, line.starts[i])));
    while (!rest.empty()) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      if (auto number = number_in_word(word)) {
        slots.push_back({i, std::move(number)});
      } else if (auto redline = redline_in(word, i, step.new_first)) {
        slots.push_back(std::move(*redline));
      } else if (zero.matches(word)) {
        slots.push_back({i, Cell{.kind = CellKind::number}});
      } else if (kNone.matches(word)) {
        slots.push_back({i});
      }
    }
  }
  std::erase_if(slots, [&](const RowSlot& slot) {
    return step.only && slot.cell && !step.only.matches(slot.cell->text);
  });
  return slots;
}

class PassageReader {
 public:
  PassageReader(const Template& layout, Recognition& result) : layout_(layout), result_(result) {}

  void read(std::span<const Line> lines) {
    lines_ = std::vector<JoinedLine>(lines.begin(), lines.end());
    used_titles_.clear();
    const std::vector<Passage>& exhibits = layout_.passages->exhibits;
    for (std::size_t at = 0; at < lines_.size();) {
      const Passage* exhibit = starting_at(at, exhibits);
      at = exhibit == nullptr ? at + 1 : read(*exhibit, exhibits, at, lines_.size(), {});
    }
  }

 private:
  // What the lines so far have said. An inner passage starts from a copy.
  struct Context {
    std::map<const Dimension*, Key> keys;
    std::map<const Dimension*, std::vector<Key>> across;
    std::map<Key, double> shares;  // The sum so far of each list of a ragged table.
  };

  const Passage* starting_at(std::size_t at, std::span<const Passage> passages) const {
    const auto found = std::ranges::find_if(
        passages, [&](const Passage& passage) { return passage.from.matches(lines_[at].text); });
    return found == passages.end() ? nullptr : &*found;
  }

  // Gives the line after the passage's last.
  std::size_t read(const Passage& passage, std::span<const Passage> siblings, std::size_t first,
                   std::size_t limit, Context context) {
    if (passage.numbered != nullptr)
      context.keys[passage.numbered->dimension] = {++instances_[&passage]};
    std::size_t end = first + 1;
    while (end < limit && starting_at(end, siblings) == nullptr &&
           !passage.to.matches(lines_[end].text))
      ++end;
    const std::size_t before = count_;
    const std::size_t top = first - std::min(first, static_cast<std::size_t>(passage.above));
    for (std::size_t at = top; at < end;) {
      const Passage* inner = at >= first ? starting_at(at, passage.inner) : nullptr;
      for (const LineStep& step : passage.steps) {
        const bool rows_apply = at >= first && inner == nullptr;
        if ((rows_apply || step.kind != LineStep::Kind::row) &&
            (!step.line || *step.line == static_cast<int>(at) - static_cast<int>(first)))
          apply(step, at, context);
      }
      at = inner == nullptr ? at + 1 : read(*inner, passage.inner, at, end, context);
    }
    if (passage.heading != nullptr && count_ > before) {
      const JoinedLine& title = lines_[first];
      const Place& place = title.line->place;
      result_.figures.add({.field = passage.heading, .place = place, .cell = {.text = title.text}});
      result_.exhibits.push_back({&layout_, place, "", title.text, count_ - before});
      count_ = before;
    }
    return end;
  }

  void apply(const LineStep& step, std::size_t at, Context& context) {
    const JoinedLine& line = lines_[at];
    if (!step.label.matches(line.text) || step.except.matches(line.text)) return;
    if (step.kind == LineStep::Kind::across) {
      context.across[step.key->dimension] = keys_across(step, at);
    } else if (step.shared_by == nullptr) {
      read_line(step, line, context.keys, context);
    } else {
      auto keys = context.keys;
      for (const Key& key : context.across[step.shared_by->dimension]) {
        keys[step.shared_by->dimension] = key;
        read_line(step, line, keys, context);
      }
    }
  }

  void read_line(const LineStep& step, const JoinedLine& line, std::map<const Dimension*, Key> keys,
                 Context& context) {
    const RE2& label = step.label.compiled();
    std::vector<re2::StringPiece> groups(static_cast<std::size_t>(label.NumberOfCapturingGroups()) +
                                         1);
    label.Match(line.text, 0, line.text.size(), RE2::UNANCHORED, groups.data(),
                static_cast<int>(groups.size()));
    const auto group = [&](int number) {
      const re2::StringPiece piece = groups[static_cast<std::size_t>(number)];
      return std::string_view(piece.data(), piece.size());
    };
    const auto offset_of = [&](int number) {
      return static_cast<std::size_t>(group(number).data() - line.text.data());
    };

    for (const auto& [layout, key] : step.fixed_keys) keys[layout->dimension] = key;
    for (const auto& [name, layout] : step.key_groups) {
      const int number = label.NamedCapturingGroups().at(name);
      if (group(number).empty()) continue;
      const auto key = parse_key(*layout, group(number));
      if (!key) return;
      keys[layout->dimension] = *key;
      std::vector<Key>& met = met_[layout->dimension];
      if (std::ranges::count(met, *key) == 0) met.push_back(*key);
    }
    if (step.key != nullptr) ++keys[step.key->dimension].number;
    for (const auto& [name, field] : step.field_groups) {
      const int number = label.NamedCapturingGroups().at(name);
      if (group(number).empty()) continue;
      const auto next = std::ranges::upper_bound(line.starts, offset_of(number));
      add(field, keys, line, static_cast<std::size_t>(next - line.starts.begin()) - 1,
          cell_from_text(0, group(number)));
    }
    if (step.kind == LineStep::Kind::heading) {
      context.keys = std::move(keys);
    } else if (!step.gives.empty()) {
      read_row(step, line,
               slots_after(line, offset_of(0) + group(0).size(), step, layout_.passages->zero),
               std::move(keys), context);
    }
  }

  std::vector<Key> keys_across(const LineStep& step, std::size_t at) {
    if (!step.each) return step.listed.empty() ? met_[step.key->dimension] : step.listed;
    if (step.below) {
      while (at < lines_.size() &&
             !(step.below.matches(lines_[at].text) && used_titles_.insert(at).second))
        ++at;
      if (at == lines_.size()) return {};
    }
    std::vector<Key> keys;
    re2::StringPiece rest(lines_[at].text);
    for (std::string text;
         RE2::FindAndConsume(&rest, step.each.compiled(), &text) && !text.empty();) {
      auto key = parse_key(*step.key, text);
      if (key && std::ranges::count(keys, *key) == 0) keys.push_back(std::move(*key));
    }
    return keys;
  }

  // Side-by-side lists of weights end at different rows, and single spacing hides which has ended.
  // Those go on that are furthest from summing to one.
  static void drop_finished_lists(std::vector<Key>& lists, std::size_t left, Context& context) {
    while (lists.size() > left) {
      lists.erase(
          std::ranges::max_element(lists, {}, [&](const Key& key) { return context.shares[key]; }));
    }
  }

  void read_row(const LineStep& step, const JoinedLine& line, std::span<const RowSlot> slots,
                std::map<const Dimension*, Key> keys, Context& context) {
    auto across = context.across;
    const std::size_t width = step.gives.size();
    if (step.after != nullptr)
      slots = slots.subspan(std::min(slots.size(), across[step.after->dimension].size()));
    if (step.ragged)
      drop_finished_lists(across[step.across[0]->dimension], slots.size() / width, context);
    for (std::size_t i = 0; i < slots.size(); ++i) {
      std::size_t place = i / width;
      for (std::size_t k = step.across.size(); k-- > 0;) {
        const Dimension* dimension = step.across[k]->dimension;
        const auto list = across.find(dimension);
        if (list == across.end() && dimension->type == KeyType::number) {
          keys[dimension] = {static_cast<double>(std::exchange(place, 0) + 1)};
          continue;
        }
        if (list == across.end() || list->second.empty()) return;
        keys[dimension] = list->second[place % list->second.size()];
        place /= list->second.size();
      }
      if (place > 0) return;
      const auto& [index, cell, struck_out] = slots[i];
      if (!cell) continue;
      add(step.gives[i % width], keys, line, index, *cell);
      if (struck_out) add(step.struck_out, keys, line, index, *struck_out);
      if (step.ragged && i % width == width - 1)
        context.shares[keys[step.across[0]->dimension]] += cell->number.value;
    }
  }

  void add(const Field* field, const std::map<const Dimension*, Key>& keys, const JoinedLine& line,
           std::size_t index, const Cell& found) {
    if (field == nullptr) return;
    const Cell& whole = line.line->row().cells[index];
    const bool is_whole = found.text == whole.text;
    auto cell = found.text.empty() ? found : as_type(is_whole ? whole : found, field->type);
    if (!cell) return;
    // Plain text is in doubt only as to its columns, and the template has just settled those.
    cell->doubtful = whole.doubtful && line.line->place.document->format != "text";
    Figure figure{.field = field,
                  .place = line.line->at(whole.column),
                  .cell = std::move(*cell),
                  .in_prose = !is_whole};
    for (const Dimension* dimension : field->dimensions) {
      const auto key = keys.find(dimension);
      if (key == keys.end()) return;
      figure.keys.push_back(key->second);
    }
    if (figure.cell.kind == CellKind::number && !figure.is_blank()) ++count_;
    result_.figures.add(std::move(figure));
  }

  const Template& layout_;
  Recognition& result_;
  std::vector<JoinedLine> lines_;
  std::set<std::size_t> used_titles_;
  std::map<const Passage*, double> instances_;
  std::map<const Dimension*, std::vector<Key>> met_;  // In the order that the filing names them.
  std::size_t count_ = 0;
};

}  // namespace

bool has_passages(const Template& layout, std::span<const std::vector<Line>> documents) {
  const auto says_it = [&](const Line& line) {
    return !line.has_figures && line.says(layout.passages->needs);
  };
  return layout.passages && std::ranges::any_of(documents, [&](const auto& lines) {
           return std::ranges::any_of(lines, says_it);
         });
}

void read_passages(const Template& layout, std::span<const std::vector<Line>> documents,
                   Recognition& result) {
  PassageReader reader(layout, result);
  for (const auto& lines : documents) reader.read(lines);
}

}  // namespace ratecheck
