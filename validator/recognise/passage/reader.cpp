// Walks a filing's lines, passage by passage, as a line-by-line template directs.
#include <re2/re2.h>

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "recognise/form/reading.h"
#include "recognise/passage/passage.h"
#include "recognise/passage/step_reader.h"
#include "recognise/passage/titles.h"

namespace ratecheck {
namespace {

bool is_in_order(const std::vector<Key>& keys) {
  return std::ranges::is_sorted(keys) || std::ranges::is_sorted(keys, std::greater{});
}

// Columns whose heading is lost must not be numbered from 1, as those that never have one are.
void expect_column_headings(const Passage& passage, PassageState& state) {
  for (const LineStep& step : passage.steps) {
    if (step.kind == LineStep::Kind::across) state.across.try_emplace(step.key->dimension);
  }
}

class PassageReader {
 public:
  PassageReader(const PassageBook& book, ExhibitLog& log)
      : book_(book), log_(log), steps_(book, log) {}

  void read_document(std::span<const Line> lines) {
    lines_ = lines_to_read(lines, book_);
    uses_.assign(lines_.size(), Use::none);
    used_titles_.clear();
    for (std::size_t at = 0; at < lines_.size();) {
      const Passage* exhibit = starting_at(at, book_.exhibits);
      at = exhibit == nullptr ? at + 1 : read(*exhibit, book_.exhibits, at, lines_.size(), {});
    }
  }

 private:
  // What the template made of a line.
  enum class Use { none, words, figures };

  const Passage* starting_at(std::size_t at, std::span<const Passage> passages) const {
    return passage_starting(std::span(lines_).subspan(at), passages);
  }

  std::size_t end_of(const Passage& passage, std::span<const Passage> siblings, std::size_t first,
                     std::size_t limit) const {
    std::size_t end =
        first + title_length(std::span(lines_).subspan(first, limit - first), passage);
    while (end < limit && starting_at(end, siblings) == nullptr &&
           !passage.to.matches(lines_[end].text))
      ++end;
    return end;
  }

  // Gives the line after the passage's last.
  std::size_t read(const Passage& passage, std::span<const Passage> siblings, std::size_t first,
                   std::size_t limit, PassageState state) {
    if (passage.numbered != nullptr)
      state.keys[passage.numbered->dimension] = {++instances_[&passage]};
    if (passage.heading != nullptr)
      state.reading = &log_.open(passage, lines_[first].place(), lines_[first].text);
    state.end = end_of(passage, siblings, first, limit);
    if (book_.guarded) expect_column_headings(passage, state);
    const std::size_t end = state.end;
    const std::size_t top = first - std::min(first, static_cast<std::size_t>(passage.above));
    std::vector<std::size_t> own_lines;
    std::size_t paragraph = first;
    for (std::size_t at = top; at < end;) {
      const Passage* inner = at >= first ? starting_at(at, passage.inner) : nullptr;
      if (at > paragraph && (inner != nullptr || lines_[at].after_gap()))
        read_sentences(passage, std::exchange(paragraph, at), at, state);
      const bool is_own = at >= first && inner == nullptr;
      if (is_own) own_lines.push_back(at);
      read_line(passage, at, static_cast<int>(at) - static_cast<int>(first), is_own, state);
      if (inner == nullptr) {
        ++at;
      } else {
        paragraph = at = read(*inner, passage.inner, at, end, state);
      }
    }
    read_sentences(passage, paragraph, end, state);
    doubt_unread_rows(own_lines, *state.reading);
    if (passage.heading != nullptr) log_.close(*state.reading);
    return end;
  }

  // Lines above the passage, and the first of an inner one, may set keys but give no rows.
  void read_line(const Passage& passage, std::size_t at, int number, bool rows_apply,
                 PassageState& state) {
    const JoinedText& line = lines_[at];
    const std::size_t figures_before = state.reading->figures;
    for (const LineStep& step : passage.steps) {
      if (step.kind == LineStep::Kind::sentence ||
          (step.kind == LineStep::Kind::row && !rows_apply) ||
          (step.line && *step.line != number) || !step.label.matches(line.text))
        continue;
      uses_[at] = std::max(uses_[at], Use::words);
      if (step.except.matches(line.text)) continue;
      if (step.kind == LineStep::Kind::across) {
        const auto& keys = state.across[step.key->dimension] =
            keys_across(step, at, book_.guarded ? state.end : lines_.size());
        if (step.each && !step.key->dimension->is_text() && !is_in_order(keys))
          state.reading->put_in_doubt(line.place(), "the columns' headings are out of order");
      } else {
        steps_.read_line(step, line, state);
      }
    }
    if (state.reading->figures > figures_before) uses_[at] = Use::figures;
  }

  void read_sentences(const Passage& passage, std::size_t first, std::size_t end,
                      PassageState& state) {
    JoinedText paragraph;
    for (const LineStep& step : passage.steps) {
      if (step.kind != LineStep::Kind::sentence || first == end) continue;
      if (paragraph.parts.empty()) {
        for (std::size_t at = first; at < end; ++at) paragraph.append(lines_[at]);
      }
      steps_.read_sentences(step, paragraph, state);
    }
  }

  // A row that no step knows, next to one that was read, is a part of the same table: the rest of a
  // broken row, or one with another label. Sums over the table would leave it out.
  void doubt_unread_rows(std::span<const std::size_t> own_lines, ExhibitReading& reading) const {
    if (!book_.guarded) return;
    for (const std::size_t at : own_lines) {
      if (uses_[at] != Use::none) continue;
      const bool under_row = at > 0 && uses_[at - 1] == Use::figures && !lines_[at].after_gap();
      const bool over_row =
          at + 1 < lines_.size() && uses_[at + 1] == Use::figures && !lines_[at + 1].after_gap();
      if ((under_row || over_row) && is_row_of_figures(lines_[at]))
        reading.put_in_doubt(lines_[at].place(), "a row of figures was not understood");
    }
  }

  // A line below the table that names its columns is looked for up to `limit`.
  std::vector<Key> keys_across(const LineStep& step, std::size_t at, std::size_t limit) {
    if (!step.each) return step.listed.empty() ? steps_.keys_named(*step.key) : step.listed;
    if (step.below) {
      while (at < limit && !(step.below.matches(lines_[at].text) && used_titles_.insert(at).second))
        ++at;
      if (at == limit) return {};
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

  const PassageBook& book_;
  ExhibitLog& log_;
  StepReader steps_;
  std::vector<JoinedText> lines_;
  std::vector<Use> uses_;
  std::set<std::size_t> used_titles_;  // The lines that have named the columns of a table above.
  std::map<const Passage*, double> instances_;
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
  ExhibitLog log(layout);
  PassageReader reader(*layout.passages, log);
  for (const auto& lines : documents) reader.read_document(lines);
  log.report(result);
}

}  // namespace ratecheck
