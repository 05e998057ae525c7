#include "read/layout/group_headings.h"

#include "figure/characters.h"
#include "read/layout/figure_words.h"

namespace ratecheck::layout {
namespace {

// The edges of cells are not known, only those of what is printed in them.
constexpr double kOffCentre = 2;
constexpr double kHalfALine = 1.3;

class Widener {
 public:
  Widener(const std::vector<Column>& columns, Table below) : below_(below) {
    slots_.assign(columns.begin(), columns.end());
    names_.resize(columns.size());
    for (const Line& line : below) {
      for (const Phrase& phrase : line.phrases) {
        if (phrase.span > 1 || is_column_key(phrase.words[0].text)) continue;
        slots_[static_cast<std::size_t>(phrase.column)].cover(phrase);
        names_[static_cast<std::size_t>(phrase.column)] += phrase.text();
      }
    }
  }

  void widen(Line& line) const {
    int floor = 1;
    for (std::size_t i = 0; i < line.phrases.size(); ++i) {
      Phrase& phrase = line.phrases[i];
      const int ceiling = i + 1 < line.phrases.size() ? line.phrases[i + 1].column
                                                      : static_cast<int>(slots_.size());
      if (phrase.column > 0 && !phrase.figure && !is_column_key(phrase.words[0].text) &&
          heads_group(phrase)) {
        centre(phrase, floor, ceiling);
      }
      floor = phrase.column + phrase.span;
    }
  }

 private:
  const Extent& slot(int column) const { return slots_[static_cast<std::size_t>(column)]; }

  // Over an odd number of columns it stands just where the middle one's own heading would.
  bool heads_group(const Phrase& phrase) const {
    const Phrase* under = nullptr;
    for (const Line& line : below_) {
      const auto found = std::ranges::find(line.phrases, phrase.column, &Phrase::column);
      if (found == line.phrases.end()) continue;
      if (std::abs(phrase.left - found->left) < 0.2) return false;
      if (under == nullptr) under = &*found;
    }
    if (under == nullptr) return phrase.span > 1;
    if (phrase.span > 1 || !is_set_like(phrase, *under)) return true;
    const std::string& name = names_[static_cast<std::size_t>(phrase.column)];
    if (is_digit_key(name) || (under->words.size() == 1 && is_column_key(under->words[0].text)))
      return true;
    // "Other Than" is the start of the heading under it.
    if (lower_case(phrase.words.back().text) == "than") return false;
    // Groups repeat their headings, one group after another.
    const auto at = static_cast<std::size_t>(phrase.column);
    for (std::size_t other = 2; other + 1 < names_.size() && at + 1 < names_.size(); ++other) {
      if ((other + 2 < at || other > at + 2) && !name.empty() && names_[other] == name &&
          names_[other - 1] == names_[at - 1] && names_[other + 1] == names_[at + 1]) {
        return true;
      }
    }
    return false;
  }

  static bool is_digit_key(const std::string& name) {
    return !name.empty() && name[0] >= '0' && name[0] <= '9';
  }

  // Takes the most columns that the phrase is centred on.
  void centre(Phrase& phrase, int floor, int ceiling) const {
    const int end = phrase.column + phrase.span;
    int best_first = phrase.column;
    int best_span = phrase.span;
    double best_error = kOffCentre;
    for (int first = floor; first <= phrase.column + 1 && first < ceiling; ++first) {
      for (int last = std::max(first + 1, end - 1); last < ceiling; ++last) {
        if (first > phrase.column && phrase.overlap(slot(phrase.column)) > 0) continue;
        // Figures set to the right leave their cell's space on their left.
        const double inner = (slot(first).left + slot(last).right) / 2;
        const double outer = (slot(first - 1).right + slot(last).right) / 2;
        const double error =
            std::max({0.0, phrase.middle() - inner, std::max(outer, inner - 3) - phrase.middle()});
        const int span = last - first + 1;
        if (error < kOffCentre / 2 &&
            (span > best_span || (span == best_span && error < best_error))) {
          best_first = first;
          best_span = span;
          best_error = error;
        }
      }
    }
    phrase.column = best_first;
    phrase.span = best_span;
  }

  Table below_;
  std::vector<Extent> slots_;       // What each column's figures and lower headings cover.
  std::vector<std::string> names_;  // Its lower headings.
};

}  // namespace

void widen_group_headings(Table table, const std::vector<Column>& columns) {
  if (columns.empty()) return;
  const std::size_t end = first_row_of_values(table);
  for (std::size_t i = end; i-- > 1;) {
    // Half a line above the next, it is the first line of a heading that is centred on that one.
    if (*table[i].middle - *table[i - 1].middle < kHalfALine) continue;
    Widener(columns, table.subspan(i, end - i)).widen(table[i - 1]);
  }
  // What is centred on the whole table is its title, and heads no column.
  const double middle = (columns.front().left + columns.back().right) / 2;
  for (Line& line : table.first(end)) {
    if (line.phrases.size() != 1) break;
    Phrase& title = line.phrases[0];
    if (std::abs(title.middle() - middle) > kOffCentre) break;
    title.column = 0;
    title.span = 1;
  }
}

}  // namespace ratecheck::layout
