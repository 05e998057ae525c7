// The current and proposed rates and factors that exhibits print, against the manuals' own.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "derive/series.h"
#include "figure/strings.h"
#include "rating/checks/manual_checks.h"
#include "rating/manual/coverage_cells.h"
#include "rating/manual/rate_key.h"

namespace ratecheck {
namespace {

struct ManualCell {
  const RateTable* table = nullptr;
  const RateRow* row = nullptr;
  std::size_t column = 0;

  const RateCell& cell() const { return (*row)[column]; }
  std::string spoken(std::string_view edition) const {
    return fmt::format("in {} of the {} manual, {}", table->spoken_name(), edition,
                       cell_label(table->label_of_row(*row), table->columns[column]));
  }
};

std::optional<Edition> edition_of(const TableLine& line) {
  if (line.is(concepts::kRateChange) || line.is(concepts::kIndicated) ||
      line.is(concepts::kOffBalance) || line.is(concepts::kAverage) ||
      (line.is(concepts::kPremium) && !line.is(concepts::kBaseRate)))
    return std::nullopt;
  if (line.is(concepts::kProposed) || line.is(concepts::kSelected)) return Edition::proposed;
  return line.is(concepts::kEditionInForce) || line.is(concepts::kPrior)
             ? std::optional(Edition::current)
             : std::nullopt;
}

class CellFinder {
 public:
  CellFinder(const GridSeries& series, const Manual& manual, const Vocabulary& vocabulary)
      : series_(series), manual_(manual), vocabulary_(vocabulary) {
    const Grid& grid = series.grid();
    std::string about = series.line().label;
    append_words(about, grid.titles.empty() ? "" : grid.titles.back());
    // A last title that is only a coverage stands under the one that names the table.
    if (grid.titles.size() > 1 && grid.caption.is_coverage)
      append_words(about, grid.titles.end()[-2]);
    if (grid.columns[0].is_label) append_words(about, grid.columns[0].label);
    about_ = about;
  }

  // Each label of its row may be the table's name, a key, a coverage or a column.
  std::vector<ManualCell> cells_at(std::size_t position, const Name& stated_coverage) const {
    const std::vector<std::string> labels = labels_at(position);
    const Name subject(fmt::format("{} {}", about_, fmt::join(labels, " ")), vocabulary_);
    Name coverage = stated_coverage;
    for (const std::string& label : labels) {
      if (Name own(label, vocabulary_); own.meaning.is_coverage) coverage = std::move(own);
    }
    // A peril's rows may be told apart by the letters of their coverages.
    const auto letter = std::ranges::find_if(labels, [](const std::string& label) {
      return label.size() == 1 && is_one_of(label[0], "ABCDEF");
    });
    if (letter != labels.end() && coverage.meaning.is_coverage && has_coverage_letters())
      coverage = Name(fmt::format("{} Coverage {}", coverage.text, *letter), vocabulary_);
    const bool is_of_base =
        subject.is(concepts::kBaseRate) && !series_.line().is(concepts::kRatingFactor);
    std::vector<ManualCell> cells;
    for (const RateTable& table : manual_.tables) {
      std::vector<std::size_t> columns = table.number_columns();
      if (!is_of_base && !has_subject(subject.words, table)) continue;
      std::erase_if(columns, [&](std::size_t i) {
        return has_base_rates(table, table.columns[i]) != is_of_base;
      });
      const bool has_coverage = !coverage.words.empty();
      if (columns.empty() ||
          (has_coverage && !table.name.coverages.empty() && !table.name.is_only_lettered &&
           coverage_fit(table.name, coverage) == Fit::none))
        continue;
      if (has_coverage) columns = columns_for(table, columns, coverage, vocabulary_);
      const auto is_unnamed = [&](std::size_t i) {
        return !is_among(table.columns[i].name.text, labels);
      };
      if (!std::ranges::all_of(columns, is_unnamed)) std::erase_if(columns, is_unnamed);
      for (const RateRow* row : rows_called(labels, table, coverage)) {
        for (const std::size_t column : columns) {
          if ((*row)[column].number) cells.push_back({&table, row, column});
        }
      }
    }
    return cells;
  }

 private:
  std::vector<std::string> labels_at(std::size_t position) const {
    const TableLine& line = series_.view.positions()[position];
    std::vector<std::string> labels{line.label, line.group};
    const Grid& grid = series_.grid();
    for (std::size_t i = 0; !series_.view.transposed && i < grid.columns.size(); ++i) {
      if (const Cell* cell = grid.cell_at(position, i);
          cell != nullptr && (grid.columns[i].is_label || cell->kind == CellKind::text))
        labels.push_back(cell->text);
    }
    std::erase(labels, "");
    return labels;
  }

  bool has_coverage_letters() const {
    return std::ranges::count_if(series_.grid().columns, [](const TableLine& column) {
             return column.is_label && column.is(concepts::kCoverageKey);
           }) > 1;
  }

  static bool is_among(const std::string& text, const std::vector<std::string>& labels) {
    return std::ranges::count(labels, code_of(text), code_of) > 0;
  }

  bool has_subject(const Words& words, const RateTable& table) const {
    Words subject = table.name.telling;
    if (subject.size() > 1)
      std::erase_if(subject, [&](const std::string& word) {
        return vocabulary_.read(word).is(concepts::kRatingValue);
      });
    const Words& key = table.columns[0].name.telling;
    return (!subject.empty() && 2 * shared_words(subject, words) > subject.size()) ||
           (!key.empty() && includes(words, key));
  }

  std::vector<const RateRow*> rows_called(const std::vector<std::string>& labels,
                                          const RateTable& table, const Name& coverage) const {
    std::vector<const RateRow*> rows = rows_for(table, coverage, vocabulary_);
    std::vector<std::size_t> keys = table.columns_that_are(RateColumn::Role::key);
    if (const auto coverage_key = coverage_key_of(table, coverage, vocabulary_))
      std::erase(keys, *coverage_key);
    std::erase_if(rows, [&](const RateRow* row) {
      const auto is_named = [&](std::size_t i) {
        return is_among((*row)[i].text, labels) ||
               is_among(table.columns[i].name.text + (*row)[i].text, labels);
      };
      return !is_among(table.label_of_row(*row), labels) && !std::ranges::all_of(keys, is_named);
    });
    return rows;
  }

  const GridSeries& series_;
  const Manual& manual_;
  const Vocabulary& vocabulary_;
  std::string about_;
};

struct SeriesTies {
  std::vector<Proposal> proposals;
  std::size_t agreeing = 0;
  std::size_t base_rates = 0;
};

SeriesTies ties_of(const GridSeries& series, Edition edition, const Manual& manual,
                   ManualChecks& checks) {
  const CellFinder finder(series, manual, checks.vocabulary());
  SeriesTies ties;
  for (const std::size_t position : series.view.data()) {
    const auto id = series.view.at(series.index, position);
    if (!id || !checks.inference.is_number(*id) || series.view.positions()[position].period)
      continue;
    const PrintedNumber printed = checks.figures[*id].cell.number;
    const std::vector<ManualCell> cells = finder.cells_at(
        position, Name(checks.inference.facts()[*id].coverage(), checks.vocabulary()));
    if (cells.empty()) continue;
    // Of several that it could be, the nearest is meant.
    const ManualCell found = std::ranges::min(cells, {}, [&](const ManualCell& one) {
      return std::abs(one.cell().number->value - printed.value);
    });
    const PrintedNumber& own = *found.cell().number;
    if (own.style.percent != printed.style.percent) continue;
    ties.agreeing += same_when_printed(own, printed) ? 1U : 0U;
    ties.base_rates += has_base_rates(*found.table, found.table->columns[found.column]) ? 1U : 0U;
    const std::string exhibit = series.grid().spoken_name;
    if (edition == Edition::current) {
      const Term stood = Term::uncertain(own.value, Interval::around(own.value, own.radius() / 2));
      ties.proposals.push_back(
          {{{*id, {stood}, fmt::format("in {}, the {}", exhibit, checks.figures[*id].describe())}},
           found.spoken("current") + " is"});
    } else if (const auto target =
                   checks.figure_at(found.cell().place, "rate", found.table->spoken_name());
               target && !checks.inference.is_derived(*target) &&
               checks.inference.is_number(*target)) {
      ties.proposals.push_back(
          {.claims = {{*target, {checks.inference.term(*id)}, found.spoken("proposed")}},
           .basis = fmt::format("{} proposes", exhibit),
           .has_spare_source = cells.size() > 1});
    }
  }
  return ties;
}

}  // namespace

std::size_t tie_exhibit_figures(ManualChecks& checks) {
  std::size_t base_rates = 0;
  for (const Grid* grid : checks.exhibits) {
    std::vector<std::pair<GridSeries, SeriesTies>> found;
    for (const GridSeries& series : series_of(*grid)) {
      const auto edition = edition_of(series.line());
      const Manual* manual =
          edition == Edition::proposed ? &checks.proposed() : checks.review.editions.current();
      if (edition && manual != nullptr)
        found.emplace_back(series, ties_of(series, *edition, *manual, checks));
    }
    // A table may only look like the manual's, but not if one of its columns agrees with it.
    const bool is_the_manuals = std::ranges::any_of(found, [](const auto& one) {
      return one.second.agreeing > 0 && 2 * one.second.agreeing >= one.second.proposals.size();
    });
    for (const auto& [series, ties] : is_the_manuals ? found : decltype(found)()) {
      for (const Proposal& proposal : ties.proposals)
        checks.inference.adopt(proposal, group_of(series.view, series.index), "manual-figure");
      base_rates += ties.base_rates;
    }
  }
  return base_rates;
}

}  // namespace ratecheck
