#include "engine/audit/audit.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <filesystem>
#include <map>
#include <set>

#include "document/input_error.h"
#include "engine/audit/cell_formula.h"
#include "engine/inference/inference.h"
#include "engine/wording.h"
#include "exhibit/label.h"
#include "figure/characters.h"

namespace ratecheck {
namespace {

using audit::Area;
using audit::CellFormula;
using audit::Spot;

constexpr std::array<Spot, 2> kDownAndAcross{{{1, 0}, {0, 1}}};
constexpr int kMostPastedTogether = 3;
constexpr int kShortestRun = 3;
constexpr std::size_t kMostCellsToWork = 2000;
// Running totals read a number of cells that grows as the square of their length.
constexpr std::size_t kMostCellsToVisit = 5'000'000;

struct SheetCell {
  Place place;
  const Cell* cell = nullptr;
  std::optional<CellFormula> formula;

  Spot spot() const { return {place.row->number, place.column}; }
  std::string address() const { return cell_address(place.column, place.row->number); }
  bool is_number() const { return cell->kind == CellKind::number; }
  bool is_constant() const { return is_number() && !formula; }
  // One that could have been filled down or across.
  const CellFormula* copyable() const {
    return formula && !formula->areas().empty() && !cell->formula.starts_with('{') ? &*formula
                                                                                   : nullptr;
  }
};

struct AuditedSheet {
  std::map<Spot, SheetCell> cells;
  const Field* field = nullptr;

  const SheetCell* at(Spot spot) const {
    const auto found = cells.find(spot);
    return found == cells.end() ? nullptr : &found->second;
  }
  const CellFormula* formula_at(Spot spot) const {
    const SheetCell* cell = at(spot);
    return cell == nullptr ? nullptr : cell->copyable();
  }
  bool has_constant(Spot spot) const { return at(spot) != nullptr && at(spot)->is_constant(); }
  bool has_shape(Spot spot, const CellFormula& like) const {
    const CellFormula* formula = formula_at(spot);
    return formula != nullptr && formula->shape() == like.shape();
  }
  // How many copies of `like` lie in a line from `start`, up to the number that makes a run.
  int copies(Spot start, Spot step, const CellFormula& like) const {
    int count = 0;
    while (count < kShortestRun && has_shape(start + step * count, like)) ++count;
    return count;
  }
  // The nearest text before a cell in its row or column.
  std::string label(Spot spot, Spot step) const {
    constexpr int kFurthest = 60;
    for (int back = 1; back <= kFurthest; ++back) {
      const SheetCell* cell = at(spot + step * -back);
      if (cell != nullptr && cell->cell->kind == CellKind::text) return cell->cell->text;
    }
    return "";
  }
};

Spot crosswise(Spot step) { return {std::abs(step.column), std::abs(step.row)}; }

// A linked workbook may have been submitted in another format.
std::string stem_of_file(const std::string& file) {
  return lower_case(std::filesystem::path(file).stem().string());
}

bool reads_own_line(const CellFormula& formula, Spot at, Spot step) {
  return formula.reads(at + step) || formula.reads(at + step * -1);
}

class WorkbookAudit {
 public:
  WorkbookAudit(const RuleBook& book, const Document& document,
                const std::set<std::string>& submitted, Figures& figures, Checks& checks)
      : book_(book),
        document_(document),
        submitted_(submitted),
        figures_(figures),
        checks_(checks) {
    for (const Page& page : document.pages) index(page);
  }

  void run() {
    for (const auto& [name, sheet] : sheets_) {
      sheet_ = &sheet;
      failed_.clear();
      const SheetCell* sample = nullptr;
      for (const auto& [spot, cell] : sheet.cells) {
        if (cell.is_constant()) check_pasted(cell);
        if (!cell.formula) continue;
        if (sample == nullptr) sample = &cell;
        check_result(cell, *cell.formula);
        check_likeness(cell);
        check_sum(cell, *cell.formula);
        check_inputs(cell, *cell.formula);
      }
      for (const char* kind :
           {"pasted-constant", "odd-formula", "short-sum", "missing-link", "hidden-input"}) {
        if (sample != nullptr && !failed_.contains(kind)) add(kind, {sample}, "", true);
      }
    }
    if (unworked_ > 0) {
      omit("stored-result",
           fmt::format("{} has {} with no stored number, or with more than arithmetic",
                       document_.file, counted(unworked_, "formula")));
    }
    if (visited_ > kMostCellsToVisit) {
      omit("hidden-input", document_.file + " has too many long ranges to follow them all");
    }
  }

 private:
  void index(const Page& page) {
    AuditedSheet& sheet = sheets_[lower_case(page.sheet)];
    if (sheet.field == nullptr) {
      sheet.field = &figures_.loose_field("figure", "sheet " + page.sheet, FieldType::number);
    }
    for (const Row& row : page.rows) {
      for (const Cell& cell : row.cells) {
        const Spot spot{row.number, cell.column};
        SheetCell& entry = sheet.cells[spot] = {{&document_, &page, &row, cell.column}, &cell};
        has_hidden_ |= cell.hidden;
        if (cell.formula.empty()) continue;
        if (entry.formula.emplace(cell.formula, spot).depth() <= book_.deepest_nesting) continue;
        throw InputError(locate(entry.place, "").where(),
                         fmt::format("the formula is nested more than {} deep; --max-nesting "
                                     "raises the limit",
                                     book_.deepest_nesting));
      }
    }
  }

  const Figure& figure_of(const SheetCell& cell) {
    return figures_[figures_.identify({.field = sheets_[lower_case(cell.place.page->sheet)].field,
                                       .keys = {{}, {.text = cell.address()}},
                                       .place = cell.place,
                                       .cell = *cell.cell})];
  }

  // Nothing if the area is not in this workbook.
  std::optional<std::vector<const SheetCell*>> cells_in(const Area& area) {
    const auto named = sheets_.find(lower_case(area.sheet));
    if (!area.link.empty() || (!area.sheet.empty() && named == sheets_.end())) return std::nullopt;
    if (area.first.row > area.last.row || area.first.column > area.last.column) return std::nullopt;
    const auto& cells = (area.sheet.empty() ? *sheet_ : named->second).cells;
    std::vector<const SheetCell*> found;
    for (auto at = cells.lower_bound(area.first);
         at != cells.end() && at->first.row <= area.last.row;) {
      if (area.is_range && ++visited_ > kMostCellsToVisit) return std::nullopt;
      const Spot spot = at->first;
      if (area.holds(spot)) {
        found.push_back(&(at++)->second);
      } else {
        at = cells.lower_bound(
            {spot.row + (spot.column > area.last.column ? 1 : 0), area.first.column});
      }
    }
    return found;
  }

  std::optional<std::vector<Term>> numbers_in(const Area& area) {
    const auto cells = cells_in(area);
    if (!cells || cells->size() > kMostCellsToWork) return std::nullopt;
    if (cells->empty() && !area.is_range) return std::vector<Term>{0};
    std::vector<Term> terms;
    for (const SheetCell* cell : *cells) {
      // A label such as (3) may be stored as -3.
      if (area.is_range && cell->cell->kind == CellKind::text && !is_line_label(cell->cell->text))
        continue;
      if (!is_as_stored(*cell)) return std::nullopt;
      terms.push_back(figure_of(*cell).term);
    }
    return terms;
  }

  bool is_as_stored(const SheetCell& cell) {
    return cell.is_number() && figure_of(cell).cell.unit == 1;
  }

  std::optional<Term> work(const CellFormula& formula) {
    return formula.work([&](const Area& area) { return numbers_in(area); });
  }

  // ", which would give 1,234", where the formula can be worked.
  std::string outcome_of(const CellFormula& formula, const SheetCell& cell) {
    const auto term = cell.is_number() ? work(formula) : std::nullopt;
    return term ? ", which would give " + format_number(term->value(), shown_style(*cell.cell))
                : "";
  }

  Check* add(std::string_view kind, const std::vector<const SheetCell*>& cells, std::string basis,
             bool passed = false) {
    const auto [rule, statement] = statement_of(book_, kind);
    if (rule == nullptr) return nullptr;
    if (!passed) failed_.emplace(kind);
    Check check{.rule = rule,
                .statement = statement,
                .group = cells[0]->place.page->sheet,
                .item = "cell " + cells[0]->address(),
                .basis = std::move(basis),
                .passed = passed};
    for (const SheetCell* cell : cells) check.subjects.push_back(figure_of(*cell).id);
    check.filed = figures_[check.subjects[0]].term;
    return &checks_.made.emplace_back(std::move(check));
  }

  void omit(std::string_view kind, std::string reason) {
    if (const Rule* rule = statement_of(book_, kind).first)
      checks_.omitted.push_back({rule, std::move(reason)});
  }

  // A formula reads the stored digits, so its inputs have no rounding to allow for.
  void check_result(const SheetCell& cell, const CellFormula& formula) {
    if (cell.cell->kind == CellKind::text) return;
    const auto term = is_as_stored(cell) ? work(formula) : std::nullopt;
    if (!term) {
      ++unworked_;
      return;
    }
    // What is left of a difference that should be zero depends on the order of the sums.
    double size = std::abs(term->value());
    for (const FigureId id : figures_in(*term))
      size = std::max(size, std::abs(figures_[id].term.value()));
    const PrintedNumber& stored = cell.cell->number;
    const bool agrees = std::abs(stored.value - term->value()) <= stored.radius() + 1e-12 * size;
    Check* check = add("stored-result", {&cell}, "=" + cell.cell->formula, agrees);
    if (check == nullptr) return;
    check->figure = check->subjects[0];
    check->expected = *term;
    check->recomputed = {term->value(), Interval::point(term->value())};
  }

  // One copy on each side is a run only if the lines beside it do not alternate in the same way.
  bool breaks_run(Spot before, Spot after, Spot step, const CellFormula& like) const {
    if (!sheet_->has_shape(after, like)) return false;
    if (sheet_->copies(before, step * -1, like) + sheet_->copies(after, step, like) >= kShortestRun)
      return true;
    const auto alternates = [&](int side) {
      const Spot beside = before + crosswise(step) * side;
      const CellFormula* formula = sheet_->formula_at(beside);
      return formula != nullptr && !sheet_->has_shape(beside + step, *formula);
    };
    return before + step * 2 == after && !reads_own_line(like, before, step) && !alternates(1) &&
           !alternates(-1);
  }

  // Whether a run ends next to `at`, and would find its inputs there. A seed, a total and a
  // selection rightly differ from their runs.
  bool ends_run(Spot at, Spot step) const {
    static const Pattern kOwnLine(
        R"(total|select|average|\bavg|\ball\b|combined|tail|\bult|overall)");
    const CellFormula* like = sheet_->formula_at(at + step);
    if (like == nullptr || sheet_->copies(at + step, step, *like) < kShortestRun ||
        like->reads(at) || kOwnLine.matches(sheet_->label(at, crosswise(step)))) {
      return false;
    }
    const CellFormula copy = like->moved(step * -1);
    return !reads_own_line(copy, at, step) &&
           std::ranges::all_of(copy.areas(),
                               [&](const Area& area) {
                                 const SheetCell* input = sheet_->at(area.first);
                                 return area.is_local() && input != nullptr && input->is_number();
                               }) &&
           std::ranges::any_of(copy.areas(), [&](const Area& area) {
             return step.row != 0 ? !area.first.fixed_row : !area.first.fixed_column;
           });
  }

  void report_break(std::string_view kind, const SheetCell& cell, Spot neighbour) {
    const SheetCell& model = *sheet_->at(neighbour);
    const Spot step = cell.spot() + neighbour * -1;
    add(kind, {&cell},
        fmt::format("{}is among copies of {}'s ={}{}",
                    cell.formula ? "has =" + cell.cell->formula + " but " : "", model.address(),
                    model.cell->formula, outcome_of(model.copyable()->moved(step), cell)));
  }

  void check_pasted(const SheetCell& cell) {
    const Spot at = cell.spot();
    for (const Spot step : kDownAndAcross) {
      int back = 1;
      int on = 1;
      while (back <= kMostPastedTogether && sheet_->has_constant(at + step * -back)) ++back;
      while (on <= kMostPastedTogether && sheet_->has_constant(at + step * on)) ++on;
      const Spot before = at + step * -back;
      const Spot after = at + step * on;
      const CellFormula* like = sheet_->formula_at(before);
      const int together = back + on - 1;
      if ((like != nullptr && together <= kMostPastedTogether &&
           breaks_run(before, after, step, *like)) ||
          (together == 1 && !is_input_line(at, step) && ends_run(at, step * -1))) {
        return report_break("pasted-constant", cell, before);
      }
      if (together == 1 && !is_input_line(at, step) && ends_run(at, step)) {
        return report_break("pasted-constant", cell, after);
      }
    }
  }

  // A row of inputs or headings over several columns of formulas.
  bool is_input_line(Spot at, Spot step) const {
    return std::ranges::any_of(std::array{-1, 1}, [&](int side) {
      const Spot beside = at + crosswise(step) * side;
      return sheet_->has_constant(beside) && (sheet_->formula_at(beside + step) != nullptr ||
                                              sheet_->formula_at(beside + step * -1) != nullptr);
    });
  }

  void check_likeness(const SheetCell& cell) {
    const Spot at = cell.spot();
    const CellFormula& formula = *cell.formula;
    for (const Spot step : kDownAndAcross) {
      const Spot across = crosswise(step);
      // It belongs to a line of its own, or is a subtotal.
      if (sheet_->has_shape(at + across, formula) || sheet_->has_shape(at + across * -1, formula) ||
          (formula.is_plain_sum() && reads_own_line(formula, at, step))) {
        continue;
      }
      for (const Spot side : {step * -1, step}) {
        const CellFormula* like = sheet_->formula_at(at + side);
        if (like == nullptr || like->shape() == formula.shape()) continue;
        const bool slipped = like->skeleton() == formula.skeleton() &&
                             sheet_->formula_at(at + side * -1) == nullptr && ends_run(at, side);
        if (slipped || breaks_run(at + side, at + side * -1, side * -1, *like)) {
          return report_break("odd-formula", cell, at + side);
        }
      }
    }
  }

  void check_sum(const SheetCell& cell, const CellFormula& formula) {
    static const Pattern kPartial(
        R"(\d|\bex\b|excl|except|without|less|latest|last|prior|sub.?total)");
    if (!formula.is_plain_sum() || !formula.areas()[0].is_local()) return;
    const Area& area = formula.areas()[0];
    const Spot at = cell.spot();
    const bool down = area.first.column == at.column && area.last.column == at.column;
    const bool across = area.first.row == at.row && area.last.row == at.row;
    const Spot step = kDownAndAcross[down ? 0 : 1];
    if ((!down && !across) || !area.is_range || Spot(area.last) >= at) return;
    if (kPartial.matches(sheet_->label(at, crosswise(step)))) return;

    const auto is_item = [&](const SheetCell* item) {
      return item != nullptr && item != &cell && item->is_number() &&
             item->cell->number.value != 0 &&
             !(item->formula && reads_own_line(*item->formula, item->spot(), step));
    };
    const SheetCell* left_out = sheet_->at(area.last + step);
    // Above the range is often a heading such as a year or an age, which is formatted otherwise.
    if (const SheetCell* above = sheet_->at(area.first + step * -1); !is_item(left_out)) {
      const SheetCell* first = sheet_->at(area.first);
      if (!down || !is_item(above) || first == nullptr || !is_like(*above->cell, *first->cell))
        return;
      left_out = above;
    }
    add("short-sum", {&cell, left_out},
        fmt::format("={}, which leaves out the {} in {}", cell.cell->formula, left_out->cell->text,
                    left_out->address()));
  }

  static bool is_like(const Cell& a, const Cell& b) {
    const NumberStyle style = shown_style(a);
    const NumberStyle other = shown_style(b);
    return (style.grouped || style.decimals > 0) && style.decimals == other.decimals &&
           style.percent == other.percent;
  }

  void check_inputs(const SheetCell& cell, const CellFormula& formula) {
    std::set<std::string> missing;
    for (const Area& area : formula.areas()) {
      const std::string file = linked_file(area.link);
      if (!file.empty() && !submitted_.contains(stem_of_file(file)) &&
          missing.insert(file).second) {
        if (Check* check = add("missing-link", {&cell}, file)) check->group = file;
      }
      if (!has_hidden_ || cell.cell->hidden || !cell.is_number()) continue;
      for (const SheetCell* input : cells_in(area).value_or(std::vector<const SheetCell*>{})) {
        if (!input->cell->hidden || !input->is_number() || !hidden_.insert(input).second) continue;
        add("hidden-input", {input, &cell},
            fmt::format("{} of sheet {}", cell.address(), cell.place.page->sheet));
      }
    }
  }

  // A formula names another workbook by its place among the links, and its own by 0.
  std::string linked_file(const std::string& link) const {
    const auto number = parse_number(link);
    if (!number) return link;
    if (number->value < 1) return "";
    const bool known = number->value <= static_cast<double>(document_.links.size());
    const std::string name =
        known ? document_.links[static_cast<std::size_t>(number->value) - 1] : "";
    return name.empty() ? "another workbook" : name;
  }

  const RuleBook& book_;
  const Document& document_;
  const std::set<std::string>& submitted_;
  Figures& figures_;
  Checks& checks_;
  std::map<std::string, AuditedSheet> sheets_;
  const AuditedSheet* sheet_ = nullptr;
  std::set<std::string> failed_;  // The kinds that have failed on this sheet.
  std::set<const SheetCell*> hidden_;
  bool has_hidden_ = false;
  std::size_t unworked_ = 0;
  std::size_t visited_ = 0;
};

bool has_formulas(const Document& document) {
  return std::ranges::any_of(document.pages, [](const Page& page) {
    return std::ranges::any_of(page.rows, [](const Row& row) {
      return std::ranges::any_of(row.cells, [](const Cell& cell) { return !cell.formula.empty(); });
    });
  });
}

}  // namespace

void audit_formulas(const RuleBook& book, std::span<const Document> documents, Figures& figures,
                    Checks& checks) {
  std::set<std::string> submitted;
  for (const Document& document : documents) {
    // A printout does not show how its figures were worked.
    if (document.format != "pdf") submitted.insert(stem_of_file(document.file));
  }
  for (const Document& document : documents) {
    if (has_formulas(document)) WorkbookAudit(book, document, submitted, figures, checks).run();
    if (document.format != "xls") continue;
    for (const Rule& rule : book.rules) {
      if (rule.category != "formulas") continue;
      checks.omitted.push_back(
          {&rule, document.file + " is xls, whose formulas are not read; save it as xlsx"});
    }
  }
}

}  // namespace ratecheck
