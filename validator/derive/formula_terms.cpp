#include "derive/formula_terms.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "figure/characters.h"
#include "figure/date_term.h"

namespace ratecheck {
namespace {

using Shape = PrintedFormula::Kind;
using Which = FormulaReference::Pick;

constexpr double kMonthsInYear = 12;

struct Tagged {
  GridView view;
  std::size_t series = 0;
};

bool starts_with_name(std::string text, const std::string& name) {
  text = lower_case(text);
  std::erase(text, '#');
  const auto at = text.find(name);
  const std::size_t end = at + name.size();
  return at != std::string::npos && (at == 0 || text.size() < 2 * name.size() + 60) &&
         (end == text.size() || std::isalnum(static_cast<unsigned char>(text[end])) == 0);
}

// An exhibit's name is in its titles, or on the name, first or last rows of its page.
bool is_on(const Grid& grid, const std::string& exhibit) {
  const Page& page = *grid.page();
  if (exhibit == "page " + std::to_string(page.number) || starts_with_name(page.sheet, exhibit))
    return true;
  if (std::ranges::any_of(
          grid.titles, [&](const std::string& title) { return starts_with_name(title, exhibit); }))
    return true;
  if (page.number == 0 && page.sheet.empty()) return false;
  const std::size_t count = page.rows.size();
  for (const std::size_t row : {std::size_t{0}, std::size_t{1}, count - 2, count - 1}) {
    for (const Cell& cell :
         row < count ? std::span<const Cell>(page.rows[row].cells) : std::span<const Cell>()) {
      if (cell.text.find('(') == std::string::npos && starts_with_name(cell.text, exhibit))
        return true;
    }
  }
  return false;
}

std::optional<Tagged> tagged_in(const Grid& grid, bool turned, const std::string& tag) {
  const GridView view{&grid, turned};
  const auto found = std::ranges::find(view.series(), tag, &GridLine::tag);
  if (found == view.series().end()) return std::nullopt;
  return Tagged{view, static_cast<std::size_t>(found - view.series().begin())};
}

std::vector<std::size_t> filled_positions(const Tagged& tagged) {
  std::vector<std::size_t> filled;
  for (std::size_t i = 0; i < tagged.view.positions().size(); ++i) {
    if (tagged.view.at(tagged.series, i) && !tagged.view.positions()[i].is_label)
      filled.push_back(i);
  }
  return filled;
}

class FormulaWorker {
 public:
  FormulaWorker(const FormulaSite& site, const FormulaConvention& convention,
                const Figures& figures)
      : site_(site),
        convention_(convention),
        figures_(figures),
        view_(site.view),
        position_(site.position) {}

  std::optional<Term> work(const PrintedFormula& formula) {
    if (formula.kind == Shape::number) return formula.number;
    if (formula.kind == Shape::reference) {
      const auto id = figure_of(formula.reference);
      if (!id) return std::nullopt;
      const bool as_factor =
          convention_.changes_as_factors && figures_[*id].cell.number.style.percent;
      return as_factor ? 1 + figures_[*id].term : figures_[*id].term;
    }
    const auto parts = formula.kind >= Shape::sum && formula.kind <= Shape::max
                           ? listed(formula)
                           : each(formula.operands);
    if (!parts || parts->empty() || formula.kind == Shape::range) return std::nullopt;
    return combine(formula, *parts);
  }

 private:
  using Terms = std::optional<std::vector<Term>>;

  bool is_date(const Term& term) const {
    return term.as_figure() && figures_[*term.as_figure()].cell.kind == CellKind::date;
  }

  Term combine(const PrintedFormula& formula, std::vector<Term> parts) const {
    const Term a = parts.front();
    const Term b = parts.back();
    switch (formula.kind) {
      case Shape::add:
        return a + b;
      case Shape::subtract:
        if (!is_date(a) || !is_date(b) ||
            convention_.date_unit == FormulaConvention::DateUnit::days)
          return a - b;
        return years_between(b, a) *
               (convention_.date_unit == FormulaConvention::DateUnit::months ? kMonthsInYear : 1);
      case Shape::multiply:
        return a * b;
      case Shape::divide:
        return a / b;
      case Shape::power:
        return pow(a, b);
      case Shape::sum:
        for (Term& part : parts)
          part = convention_.part_decimals ? round(part, *convention_.part_decimals) : part;
        return sum(parts);
      case Shape::mean:
        return mean(parts);
      case Shape::product:
        return product(parts);
      case Shape::sqrt:
        return sqrt(a);
      case Shape::exp:
        return exp(a);
      case Shape::ln:
        return log(a);
      case Shape::abs:
        return abs(a);
      case Shape::round:
        return round(a, static_cast<int>(std::clamp(b.value(), -9.0, 9.0)));
      default:
        break;
    }
    Term extreme = a;
    for (const Term& part : std::span(parts).subspan(1))
      extreme = formula.kind == Shape::min ? min(extreme, part) : max(extreme, part);
    return extreme;
  }

  Terms each(const std::vector<PrintedFormula>& operands) {
    std::vector<Term> parts;
    for (const PrintedFormula& operand : operands) {
      auto part = work(operand);
      if (!part) return std::nullopt;
      parts.push_back(std::move(*part));
    }
    return parts;
  }

  // Several arguments are listed; a single one is taken over all the rows that it has.
  Terms listed(const PrintedFormula& call) {
    if (call.operands.size() == 1 && call.operands[0].kind != Shape::range)
      return over_positions(call.operands[0]);
    std::vector<Term> parts;
    for (const PrintedFormula& operand : call.operands) {
      const Terms more = operand.kind == Shape::range ? in_range(operand) : each({operand});
      if (!more) return std::nullopt;
      parts.insert(parts.end(), more->begin(), more->end());
    }
    return parts;
  }

  Terms in_range(const PrintedFormula& range) {
    const auto first = find(range.operands[0].reference);
    const auto last = find(range.operands[1].reference);
    if (!first || !last || first->view.grid != last->view.grid ||
        first->view.turned != last->view.turned)
      return std::nullopt;
    std::vector<Term> parts;
    for (std::size_t series = first->series; series <= last->series; ++series) {
      // Lettered lines under a numbered one are its detail.
      const std::string& tag = first->view.series()[series].tag;
      if (tag.empty() || isdigit(tag[0]) != isdigit(range.operands[0].reference.tag[0])) continue;
      if (const auto id = figure_at({first->view, series}, Which::same))
        parts.push_back(figures_[*id].term);
    }
    return parts;
  }

  const PrintedFormula* first_reference(const PrintedFormula& formula) const {
    if (formula.kind == Shape::reference) return &formula;
    for (const PrintedFormula& operand : formula.operands) {
      if (const PrintedFormula* found = first_reference(operand)) return found;
    }
    return nullptr;
  }

  Terms over_positions(const PrintedFormula& element) {
    const PrintedFormula* lead = first_reference(element);
    const auto tagged = lead == nullptr ? std::nullopt : find(lead->reference);
    if (!tagged) return std::nullopt;
    // "Sum of (1) + (2)" on a line of one column adds nothing more.
    if (element.kind == Shape::add && tagged->view.turned == site_.view.turned)
      return each({element});
    const bool same_view = tagged->view.grid == view_.grid && tagged->view.turned == view_.turned;
    const GridView outer_view = std::exchange(view_, tagged->view);
    const std::size_t outer_position = position_;
    std::vector<Term> parts;
    for (const std::size_t position : same_view ? view_.data_around(position_) : view_.data()) {
      position_ = position;
      if (auto part = work(element)) parts.push_back(std::move(*part));
    }
    view_ = outer_view;
    position_ = outer_position;
    return parts;
  }

  // The nearest row or column with the tag: in this table, then in its block.
  std::optional<Tagged> find(const FormulaReference& reference) const {
    const auto here = static_cast<std::size_t>(site_.view.grid - site_.grids.data());
    std::vector<bool> orders{site_.view.turned, !site_.view.turned};
    if (reference.space != FormulaReference::Space::any) {
      orders = {reference.space == FormulaReference::Space::line,
                reference.space != FormulaReference::Space::line};
    }
    if (!reference.exhibit.empty()) return find_elsewhere(reference, orders);
    for (const bool turned : orders) {
      for (std::size_t i = here + 1; i-- > 0;) {
        if (site_.grids[i].block != site_.grids[here].block) break;
        if (auto found = tagged_in(site_.grids[i], turned, reference.tag)) return found;
      }
      for (std::size_t i = here + 1;
           i < site_.grids.size() && site_.grids[i].block == site_.grids[here].block; ++i) {
        if (auto found = tagged_in(site_.grids[i], turned, reference.tag)) return found;
      }
    }
    return std::nullopt;
  }

  std::optional<Tagged> find_elsewhere(const FormulaReference& reference,
                                       const std::vector<bool>& orders) const {
    std::size_t skip = convention_.other_exhibit;
    for (const bool turned : orders) {
      for (const Grid& grid : site_.grids) {
        const auto found =
            &grid == site_.view.grid ? std::nullopt : tagged_in(grid, turned, reference.tag);
        if (found && is_on(grid, reference.exhibit) && skip-- == 0) return found;
      }
    }
    return std::nullopt;
  }

  std::optional<FigureId> figure_of(const FormulaReference& reference) const {
    const auto tagged = find(reference);
    if (!tagged) return std::nullopt;
    if (!reference.column_tag.empty()) {
      const auto column = tagged_in(*tagged->view.grid, false, reference.column_tag);
      return column && tagged->view.turned ? tagged->view.at(tagged->series, column->series)
                                           : std::nullopt;
    }
    const auto id = figure_at(*tagged, reference.pick);
    return id == site_.view.at(site_.series, site_.position) ? std::nullopt : id;
  }

  std::optional<FigureId> figure_at(const Tagged& tagged, Which pick) const {
    const GridView& view = tagged.view;
    const std::vector<std::size_t> filled =
        view.grid == view_.grid && view.turned == view_.turned && pick == Which::same &&
                view.figure_for(tagged.series, position_)
            ? std::vector<std::size_t>{}
            : filled_positions(tagged);
    const auto position = position_in(tagged, filled);
    if (position && pick == Which::same) {
      if (const auto id = view.figure_for(tagged.series, *position)) return id;
    }
    if (pick == Which::same && filled.size() == 1 && (view.turned || view.grid != view_.grid))
      return view.at(tagged.series, filled[0]);
    // A line that names a column means the column's total.
    if (pick == Which::total || (pick == Which::same && view.turned != view_.turned)) {
      const auto total = std::ranges::find_if(filled, [&](std::size_t i) {
        return view.positions()[i].role == GridLine::Role::total && i >= position.value_or(0);
      });
      return total == filled.end() ? std::nullopt : view.at(tagged.series, *total);
    }
    if (pick == Which::same || (!position && pick != Which::latest)) return std::nullopt;

    std::vector<std::size_t> order = position ? view.data_around(*position) : view.data();
    const auto& lines = view.positions();
    if (order.size() > 1 && lines[order[0]].period > lines[order[1]].period)
      std::ranges::reverse(order);
    if (pick == Which::latest)
      return order.empty() ? std::nullopt : view.at(tagged.series, order.back());
    const auto at = std::ranges::find(order, *position) - order.begin();
    const auto wanted = at + (pick == Which::next ? 1 : -1);
    if (at == std::ssize(order) || wanted < 0 || wanted >= std::ssize(order)) return std::nullopt;
    return view.at(tagged.series, order[static_cast<std::size_t>(wanted)]);
  }

  // The same year or class in another table.
  std::optional<std::size_t> position_in(const Tagged& tagged,
                                         const std::vector<std::size_t>& filled) const {
    if (tagged.view.grid == view_.grid)
      return tagged.view.turned == view_.turned ? std::optional(position_) : std::nullopt;
    const GridLine& here = view_.positions()[position_];
    const auto& lines = tagged.view.positions();
    for (const std::size_t i : filled) {
      const bool same_label = here.period ? here.period == lines[i].period
                                          : !here.label.empty() && here.label == lines[i].label;
      if (same_label &&
          (here.group == lines[i].group || here.group.empty() || lines[i].group.empty()))
        return i;
      if (tagged.view.series()[tagged.series].per_group && here.label == lines[i].group &&
          !here.label.empty())
        return i;
      if (!here.group.empty() && here.group == lines[i].label) return i;
    }
    // Lines that go on below a gap have no heading of their own.
    const std::vector<std::size_t> own = filled_positions({view_, site_.series});
    if (!view_.turned || !tagged.view.turned || own.size() != filled.size() ||
        view_.grid != site_.view.grid)
      return std::nullopt;
    const auto at = std::ranges::find(own, position_);
    return at == own.end() ? std::nullopt
                           : std::optional(filled[static_cast<std::size_t>(at - own.begin())]);
  }

  const FormulaSite& site_;
  const FormulaConvention& convention_;
  const Figures& figures_;
  GridView view_;  // With `position_`, it moves while a sum runs over another table.
  std::size_t position_;
};

}  // namespace

std::optional<Term> term_of(const PrintedFormula& formula, const FormulaSite& site,
                            const FormulaConvention& convention, const Figures& figures) {
  return FormulaWorker(site, convention, figures).work(formula);
}

}  // namespace ratecheck
