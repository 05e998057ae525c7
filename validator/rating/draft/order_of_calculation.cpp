#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "figure/strings.h"
#include "rating/draft/readers.h"
#include "rating/draft/step_words.h"
#include "rating/manual/rate_key.h"
#include "vocabulary/pattern.h"

namespace ratecheck {
namespace {

using Action = Step::Action;

bool is_sign(const std::string& text) {
  static const Pattern kSign(
      R"(^(x|×|\*|\+|−|÷|/|=|\$|✓|✔|√|•|●|y|yes|max|sum|multiply|add|subtract|divide|start|r)$)");
  return kSign.matches(text);
}

bool says_not_applied(const std::string& text) {
  const std::string code = code_of(text);
  return !is_sign(text) && (code.empty() || code == "na" || code == "no");
}

// One row of the table, sorted by what its cells are.
struct OrderRow {
  Place place;
  std::string number;
  std::string label;
  std::string aside;  // Its citation, its rounding and any other words.
  std::string citation;
  std::string sign;
  std::string scope;
  std::map<std::size_t, std::string> marks;  // By the coverage's column.

  std::string wording() const { return fmt::format("{} {}", label, aside); }
};

class OrderReader {
 public:
  explicit OrderReader(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  void read(const Piece& piece) {
    std::span<const RateRow> rows = piece.rows;
    const auto first_step =
        std::ranges::find_if(rows, [&](const RateRow& row) { return is_a_step(row); });
    read_heading({rows.begin(), first_step}, piece.place);
    const auto is_for_several = [&](const RateRow& row) { return row_of(row).marks.size() > 1; };
    for (const RateRow& row : std::span(first_step, rows.end())) {
      if (is_a_step(row) || !heads_other_steps(row)) {
        add(row_of(row), std::none_of(&row, rows.data() + rows.size(), is_for_several));
      } else if (!has_later_part_) {
        start_later_part(row_of(row));
      }
    }
  }

  std::vector<Step> take() { return std::move(steps_); }

 private:
  bool is_a_step(const RateRow& row) const {
    const auto is_coverage = [&](const RateCell& cell) {
      return vocabulary_.read(cell.text).is_coverage;
    };
    return std::ranges::any_of(row,
                               [](const RateCell& cell) {
                                 return is_sign(cell.text) || cell.number ||
                                        !citation_in(cell.text).empty();
                               }) &&
           std::ranges::count_if(row, is_coverage) < 2;
  }

  bool heads_other_steps(const RateRow& row) const {
    return !row[0].text.empty() && row[0].text == first_heading_;
  }

  void read_heading(std::span<const RateRow> rows, const Place& place) {
    std::map<std::size_t, std::string> headings;
    for (const RateRow& row : rows) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        if (!headings[i].ends_with('-') && !headings[i].empty() && !row[i].text.empty())
          headings[i] += ' ';
        headings[i] += row[i].text;
      }
    }
    if (headings.empty()) return;
    first_heading_ = rows.back()[0].text;
    static const Pattern kCiting(R"(^(table|exhibit|rule|schedule)s?\b)");
    citing_.clear();
    scope_column_.reset();
    for (const auto& [column, text] : headings) {
      static const Pattern kScope(R"(^(coverages|perils|applies to)$)");
      if (const auto word = kCiting.find(text)) citing_[column] = *word->capture;
      if (kScope.matches(text)) scope_column_ = column;
    }
    // A peril that the vocabulary lacks still stands among those that it has.
    static const Pattern kOtherColumn(R"(round|note|source|reference|table|exhibit|remark|^$)");
    std::map<std::size_t, std::string> coverages;
    for (const auto& [column, text] : headings) {
      if (column > 0 && (vocabulary_.read(text).is_coverage ||
                         (!coverages.empty() && !kOtherColumn.matches(text))))
        coverages[column] = replaced(text, ",", "");
    }
    std::vector<std::string> names;
    names.reserve(coverages.size());
    for (const auto& [column, text] : coverages) names.push_back(text);
    const std::string all = fmt::to_string(fmt::join(names, ", "));
    coverages_ = std::move(coverages);
    // A table that goes on overleaf repeats its heading.
    if (!steps_.empty() && (all == all_ || all.empty())) return;
    all_ = all;
    has_later_part_ = false;
    steps_.push_back(step_at(place, Action::premium));
    steps_.back().coverages = all;
  }

  OrderRow row_of(const RateRow& cells) const {
    static const Pattern kNumber(R"(^(?:step )?\(?(\d{1,2}[a-z]?|[a-w])[.)]?$)");
    static const Pattern kNumbered(R"(^(?:step )?\(?(\d{1,2})[.):]? )");
    static const Pattern kBareCitation(R"(^([a-z]{1,2}-?)?\d|^[a-w]$)");
    OrderRow row{cells.back().place};
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string& text = cells[i].text;
      const auto number =
          row.label.empty() && row.number.empty() ? kNumber.find(text) : std::nullopt;
      if (text.empty()) continue;
      if (coverages_.contains(i) && !row.label.empty() && !has_later_part_) {
        row.marks[i] = text;
      } else if (i == scope_column_) {
        row.scope = text.size() > 1 && text[1] == ' ' ? replaced(text, " ", ", ")
                                                      : scope_in(text, vocabulary_);
      } else if (citing_.contains(i) && kBareCitation.matches(text) && i > 0) {
        row.citation = fmt::format("{} {}", citing_.at(i), text);
      } else if (number) {
        row.number = *number->capture;
      } else if (is_sign(text)) {
        row.sign = text;
      } else if (row.label.empty() && citation_in(text) != text) {
        const auto own_number = kNumbered.find(text);
        row.label = own_number ? trim(own_number->rest) : text;
        if (own_number) row.number = *own_number->capture;
        row.place = cells[i].place;
      } else {
        append_words(row.aside, text);
      }
    }
    return row;
  }

  // Endorsements have steps of their own, but each is bought or not, and is rated in its own way.
  void start_later_part(const OrderRow& row) {
    has_later_part_ = true;
    if (contains(lower_case(row.wording()), "policy")) {
      steps_.push_back(step_at(row.place, Action::policy));
      return;
    }
    steps_.push_back(step_at(
        row.place, Action::gap,
        fmt::format("The steps from \"{}\" on ({}) are not drafted. Add those that the book needs.",
                    trim(row.aside.empty() ? row.label : row.aside),
                    locate(row.place, "").where())));
  }

  void add(const OrderRow& row, bool is_below_columns) {
    const bool is_legend = row.number.empty() && row.marks.empty() && row.label.ends_with('.');
    if (row.label.empty() || steps_.empty() || is_legend) return;
    std::vector<std::string> applied;
    std::string sign = row.sign;
    std::string wording = row.wording();
    for (const auto& [column, mark] : row.marks) {
      if (says_not_applied(mark)) continue;
      applied.push_back(coverages_.at(column));
      if (sign.empty() && is_sign(mark)) sign = mark;
      if (!is_sign(mark) && !contains(wording, mark)) append_words(wording, mark);
    }
    const bool is_sum =
        sums_coverages(sign) ||
        (sums_coverages(row.label) && (applied.size() < coverages_.size() || sign != "=" ||
                                       contains(lower_case(row.label), "sum")));
    Step step = step_of(row, sign);
    const bool is_for_policy = applied.size() < 2 && coverages_.size() > 1 &&
                               (step.action == Action::at_least ||
                                ((is_below_columns || contains(lower_case(row.label), "policy")) &&
                                 step.action == Action::add));
    if ((is_sum || is_for_policy) && steps_.back().action == Action::premium)
      steps_.push_back(step_at(row.place, Action::policy));
    Step& part = steps_.back();
    const std::string coverages =
        part.action != Action::premium || applied.size() == coverages_.size()
            ? row.scope
            : fmt::to_string(fmt::join(applied, ", "));
    const auto rounding = rounding_in(wording, row.place);
    static const Pattern kOnlyAResult(
        R"(^(=|round|truncate|sub-?total|total\b.*\b(cost|due|lines?)\b|(multiply |add )?(lines?|steps?) \w\b|(multiply |add )?(lines?|steps?) \d|(coverage|peril) premium$)|\+ lines? )");
    const bool is_result = is_sum || (sign == "=" && !part.steps.empty()) ||
                           (kOnlyAResult.matches(row.label) && step.action != Action::at_least) ||
                           (limits_a_product(wording) && step.action != Action::at_least);
    // A flat premium, below the sum of the others.
    if (part.action == Action::policy && sign.empty() && step.action == Action::multiply &&
        vocabulary_.read(step.name).is(concepts::kPremium))
      step.action = Action::add;
    const auto append = [&](Step own) {
      own.coverages = coverages;
      own.number = row.number;
      part.steps.push_back(std::move(own));
    };
    if (!is_result && (!applied.empty() || row.marks.empty() || part.action != Action::premium))
      append(step);
    if (rounding) append(*rounding);
  }

  Step step_of(const OrderRow& row, const std::string& sign) const {
    static const Pattern kThenRound(R"(^(.*?)[,;]? ?\(?(?:and |then )?round)");
    const auto rounds = kThenRound.find(row.label);
    const auto of_label = action_opening(row.label);
    Action action = action_opening(sign.empty() ? row.aside : sign).value_or(Action::multiply);
    if (action == Action::multiply && of_label) action = *of_label;
    Step step = step_named(rounds ? std::string(*rounds->capture) : row.label, row.place, action,
                           vocabulary_);
    static const Pattern kMinimum(R"((\bor|\band|than the|subject to( the)?) minimum)");
    if (kMinimum.matches(row.label))
      step = step_named("Minimum premium " + step.table, row.place, action, vocabulary_);
    if (!row.citation.empty()) step.table = row.citation;
    if (step.table.empty()) step.table = citation_in(row.aside);
    std::set<std::string> cited;
    for (const auto& [column, mark] : row.marks) cited.insert(citation_in(mark));
    cited.erase("");
    if (cited.size() == 1) step.table = *cited.begin();
    return step;
  }

  const Vocabulary& vocabulary_;
  std::vector<Step> steps_;
  std::map<std::size_t, std::string> coverages_;  // By column.
  std::map<std::size_t, std::string> citing_;     // "Table", over the bare numbers of tables.
  std::optional<std::size_t> scope_column_;       // It lists the coverages of each step.
  std::string all_;
  std::string first_heading_;
  bool has_later_part_ = false;
};

}  // namespace

std::vector<Step> read_order_of_calculation(const Manual& manual, const Vocabulary& vocabulary) {
  OrderReader reader(vocabulary);
  for (const Piece& piece : manual.prose) {
    if (piece.kind == Piece::Kind::order_of_calculation) reader.read(piece);
  }
  return reader.take();
}

}  // namespace ratecheck
