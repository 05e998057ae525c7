#include "assess/chart.h"

#include <algorithm>
#include <cmath>

#include "assess/wording.h"

namespace ratecheck {
namespace {

std::string title_of(const ChartLayout& layout, const Dimensions& subject,
                     const Evaluator& evaluator) {
  std::string title = layout.title;
  for (const Dimension* dimension : subject) {
    const Key& key = evaluator.key(*dimension);
    if (dimension->type == KeyType::coverage) {
      title += ": " + key.text;
    } else if (!dimension->goes_without_saying(key)) {
      title += ", " + format_key(*dimension, key);
    }
  }
  return title;
}

void add_charts(const ChartLayout& layout, Evaluator& evaluator, std::vector<Chart>& all) {
  const ChartLayout::Series& data = layout.series.front();
  Dimensions subject = data.value.needs;
  subject.erase(layout.along);
  if (data.each != nullptr) subject.erase(data.each);

  std::map<Keys, Chart> charts;
  for (const ChartLayout::Series& series : layout.series) {
    // Each series runs over the keys of the data, and over its own where the data has none.
    Expression keyed{.kind = Expression::Kind::all, .operands = {data.value, series.value}};
    keyed.needs = subject;
    keyed.needs.insert(layout.along);
    if (series.each != nullptr) keyed.needs.insert(series.each);
    std::map<std::pair<Keys, Key>, Chart::Line> lines;
    evaluator.for_each(keyed, [&] {
      if (series.when && !evaluator.evaluate(*series.when).is_true()) return;
      const Value value = evaluator.evaluate(series.value);
      if (value.missing || !std::isfinite(value.number())) return;
      Keys keys;
      keys.reserve(subject.size());
      for (const Dimension* dimension : subject) keys.push_back(evaluator.key(*dimension));
      if (&series == &data && !charts.contains(keys))
        charts[keys] = {layout.topic, layout.along, title_of(layout, subject, evaluator)};
      const Key own = series.each == nullptr ? Key{} : evaluator.key(*series.each);
      Chart::Line& line = lines[{std::move(keys), own}];
      if (line.points.empty()) {
        line.look = series.look;
        line.name = series.each == nullptr
                        ? series.name
                        : replaced(series.name, "{}", format_key(*series.each, own));
      }
      line.points[evaluator.key(*layout.along)] = value.number();
    });
    for (auto& [keys, line] : lines) {
      if (const auto chart = charts.find(keys.first); chart != charts.end())
        chart->second.lines.push_back(std::move(line));
    }
  }
  for (auto& [keys, chart] : charts) all.push_back(std::move(chart));
}

}  // namespace

std::vector<Chart> described_charts(const Review& review) {
  std::unordered_map<FigureId, Term> corrections;
  for (const Correction& correction : review.corrections)
    corrections.emplace(correction.figure, correction.value);
  Substitution corrected([&](FigureId id) -> std::optional<Term> {
    const auto found = corrections.find(id);
    return found == corrections.end() ? std::nullopt : std::optional(found->second);
  });
  Evaluator evaluator(review.packs.schema(), review.figures());
  evaluator.set_corrections([&](const Term& term) { return corrected(term); });
  std::vector<Chart> charts;
  for (const ChartLayout& layout : review.packs.book().charts)
    add_charts(layout, evaluator, charts);
  return charts;
}

}  // namespace ratecheck
