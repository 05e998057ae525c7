#include "derive/misreadings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "rules/inferred.h"

namespace ratecheck {
namespace {

// What the page may show where OCR gave this number.
std::vector<Estimate> other_readings(const PrintedNumber& number) {
  const double unit = 2 * number.radius();
  const double sign = number.value < 0 ? -1 : 1;
  const std::string digits = fixed_point(std::abs(number.value) / unit, 0);
  std::vector<Estimate> readings;
  const auto add = [&](double value, double radius) {
    readings.push_back({value, Interval::around(value, radius)});
  };
  const auto add_digits = [&](const std::string& text) {
    if (const auto whole = parse_number(text)) add(sign * whole->value * unit, number.radius());
  };

  add(-number.value, number.radius());
  // A comma and a point look alike, and three places part them.
  for (const double shift : {1e-4, 1e-3, 1e-2, 1e-1, 1e3})
    add(number.value * shift, number.radius() * shift);
  const std::string padded = fmt::format(
      "{:0>{}}", digits, std::max(1, number.style.decimals - (number.style.percent ? 1 : -1)));
  for (std::size_t i = 0; i < padded.size(); ++i) {
    for (char digit = '0'; digit <= '9'; ++digit) {
      if (digit != padded[i]) add_digits(std::string(padded).replace(i, 1, 1, digit));
    }
    // A "$", a rule or a footnote's mark may have been taken for a digit.
    if (i == 0 || i + 1 == padded.size()) add_digits(std::string(padded).erase(i, 1));
  }
  if (unit < 1)
    add(sign * std::floor(std::abs(number.value) / unit / 10 + 0.01) * unit * 10, 5 * unit);
  return readings;
}

class Misreadings {
 public:
  Misreadings(const Figures& figures, const Checks& checks) : figures_(figures) {
    for (const Check& check : checks.made) {
      // A copy proves little, since OCR tends to misread the same print in the same way.
      if (!check.passed || !check.is_equation() || check.source || check.is_found_by_value)
        continue;
      for (const FigureId id : scanned_in(check)) confirmations_[id].push_back(&check);
    }
  }

  bool would_explain(const Check& check) const {
    return std::ranges::any_of(scanned_in(check),
                               [&](FigureId id) { return would_explain(check, id); });
  }

 private:
  std::vector<FigureId> scanned_in(const Check& check) const {
    std::vector<FigureId> ids;
    visit_figures(check, [&](FigureId id) {
      if (figures_[id].cell.ocr) ids.push_back(id);
    });
    std::ranges::sort(ids);
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    return ids;
  }

  bool would_explain(const Check& check, FigureId id) const {
    const Cell& cell = figures_[id].cell;
    // A figure that OCR could not make out is missing from its sum, and may shift its neighbours.
    const Page* page = figures_[id].place.page;
    if (page != nullptr && !page->unread.empty()) return true;
    const auto confirmed = confirmations_.find(id);
    // Neither a condition nor a date can be tried with other digits. A selection is often just past
    // its bound, where a change in any last digit would bring it back.
    if (!check.is_equation() || cell.kind != CellKind::number) {
      if (confirmed != confirmations_.end()) return false;
      if (check.is_condition() || cell.kind != CellKind::number) return true;
    }
    return std::ranges::any_of(other_readings(cell.number), [&](const Estimate& reading) {
      const Trial trial{{id, reading}};
      const auto passes = [&](const Check* other) { return other->passes_with(trial); };
      return passes(&check) &&
             (confirmed == confirmations_.end() || std::ranges::all_of(confirmed->second, passes));
    });
  }

  const Figures& figures_;
  std::map<FigureId, std::vector<const Check*>> confirmations_;
};

}  // namespace

void set_aside_misread(const RuleBook& book, const Figures& figures, Checks& checks) {
  const Rule* note = statement_of(book, "scanned-reading").first;
  const auto is_scanned = [](const Figure& figure) { return figure.cell.ocr; };
  if (note == nullptr || std::ranges::none_of(figures.all(), is_scanned)) return;
  const Misreadings misreadings(figures, checks);
  for (Check& check : checks.made) {
    if (!check.passed && !check.rule->off && check.rule->severity != Severity::note &&
        misreadings.would_explain(check))
      check.rule = note;
  }
}

}  // namespace ratecheck
