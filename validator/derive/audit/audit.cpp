#include "derive/audit/audit.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>
#include <set>

#include "derive/audit/runs.h"
#include "derive/inference.h"
#include "document/input_error.h"
#include "figure/characters.h"
#include "figure/run.h"

namespace ratecheck {
namespace {

using audit::Area;
using audit::AuditedSheet;
using audit::CellFormula;
using audit::SheetCell;
using audit::Spot;
using Use = CellFormula::Use;

constexpr std::size_t kMostCellsToWork = 2000;
// Lookups over whole columns read a number of cells that grows as the square of their length.
constexpr std::size_t kMostCellsToVisit = 5'000'000;

// A linked workbook may have been submitted in another format.
std::string stem_of_file(const std::string& file) {
  return lower_case(std::filesystem::path(file).stem().string());
}

bool has_the_same_result(const Term& a, const Term& b) {
  return std::ranges::is_permutation(figures_in(a), figures_in(b)) &&
         std::abs(a.value() - b.value()) <= 1e-12 * std::abs(a.value());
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
        if (cell.is_constant()) report_break("pasted-constant", cell, run_pasted_over(sheet, spot));
        if (!cell.formula) continue;
        if (sample == nullptr) sample = &cell;
        check_result(cell, *cell.formula);
        report_break("odd-formula", cell, run_departed_from(sheet, cell));
        check_sum(cell);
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
    for (const UnseenCell& cell : page.unseen) sheet.unseen[{cell.row, cell.column}] = cell.is_text;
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

  // Null if the area is not in this workbook.
  const AuditedSheet* sheet_of(const Area& area) const {
    if (!area.link.empty() || area.first.row > area.last.row ||
        area.first.column > area.last.column)
      return nullptr;
    if (area.sheet.empty()) return sheet_;
    const auto named = sheets_.find(lower_case(area.sheet));
    return named == sheets_.end() ? nullptr : &named->second;
  }

  std::optional<std::vector<const SheetCell*>> cells_in(const Area& area) {
    const AuditedSheet* sheet = sheet_of(area);
    if (sheet == nullptr) return std::nullopt;
    const auto& cells = sheet->cells;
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

  // A list passes over text, but arithmetic on it is an error, or depends on the locale.
  static bool holds_the_unseen(const AuditedSheet& sheet, const Area& area, Use use) {
    std::size_t met = 0;
    for (auto at = sheet.unseen.lower_bound(area.first);
         at != sheet.unseen.end() && at->first.row <= area.last.row; ++at) {
      if (++met > kMostCellsToWork || (area.holds(at->first) && (use == Use::value || !at->second)))
        return true;
    }
    return false;
  }

  std::optional<std::vector<Term>> numbers_in(const Area& area, Use use) {
    const AuditedSheet* sheet = sheet_of(area);
    if (sheet == nullptr || holds_the_unseen(*sheet, area, use)) return std::nullopt;
    if (use == Use::sum && area.first.column == area.last.column &&
        area.last.row - area.first.row >= static_cast<int>(kLongestStretchInFull))
      return long_sum_of(*sheet, area);
    const auto cells = cells_in(area);
    if (!cells || cells->size() > kMostCellsToWork) return std::nullopt;
    if (cells->empty() && use == Use::value) return std::vector<Term>{0};
    std::vector<Term> terms;
    for (const SheetCell* cell : *cells) {
      if (use != Use::value && cell->cell->stored_as_text) continue;
      if (!is_as_stored(*cell)) return std::nullopt;
      terms.push_back(figure_of(*cell).term);
    }
    return terms;
  }

  std::optional<std::vector<Term>> long_sum_of(const AuditedSheet& sheet, const Area& area) {
    const std::pair key(&sheet, area.first.column);
    if (!long_columns_.contains(key)) {
      std::vector<int> rows;
      std::vector<int> rows_in_doubt;
      std::vector<Term> terms;
      for (const auto& [spot, cell] : sheet.cells) {
        if (spot.column != area.first.column || cell.cell->stored_as_text) continue;
        const bool is_plain = is_as_stored(cell);
        (is_plain ? rows : rows_in_doubt).push_back(spot.row);
        if (is_plain) terms.push_back(figure_of(cell).term);
      }
      long_columns_.emplace(
          key, LongColumn{std::move(rows), std::move(rows_in_doubt), Run(std::move(terms))});
    }
    const LongColumn& column = long_columns_.at(key);
    const auto before = [](const std::vector<int>& rows, int row) {
      return static_cast<std::size_t>(std::ranges::lower_bound(rows, row) - rows.begin());
    };
    if (before(column.rows_in_doubt, area.first.row) !=
        before(column.rows_in_doubt, area.last.row + 1))
      return std::nullopt;
    return std::vector{sum(column.terms.first(before(column.rows, area.last.row + 1))
                               .subspan(before(column.rows, area.first.row)))};
  }

  bool is_as_stored(const SheetCell& cell) {
    return cell.is_number() && figure_of(cell).cell.unit == 1;
  }

  std::optional<Term> work(const CellFormula& formula) {
    return formula.work([&](const Area& area, Use use) { return numbers_in(area, use); });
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

  // Iteration stops while each result may still be changing by the workbook's maximum.
  double left_by_iteration(const Term& term) const {
    if (document_.iteration_change <= 0) return 0;
    Trial unsettled;
    for (const FigureId id : figures_in(term)) {
      const double value = figures_[id].term.value();
      unsettled[id] = {
          value, Interval::around(
                     value, figures_[id].cell.formula.empty() ? 0 : document_.iteration_change)};
    }
    return Calculation(term).bounds(unsettled).width();
  }

  // A formula reads the stored digits, so its inputs have no rounding to allow for.
  void check_result(const SheetCell& cell, const CellFormula& formula) {
    if (cell.cell->kind == CellKind::text || cell.cell->stored_as_text) return;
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
    const bool agrees = std::abs(stored.value - term->value()) <=
                        stored.radius() + 1e-12 * size + left_by_iteration(*term);
    Check* check = add("stored-result", {&cell}, "=" + cell.cell->formula, agrees);
    if (check == nullptr) return;
    check->figure = check->subjects[0];
    check->expected = *term;
    check->recomputed = {term->value(), Interval::point(term->value())};
  }

  void report_break(std::string_view kind, const SheetCell& cell, std::optional<Spot> neighbour) {
    if (!neighbour) return;
    const SheetCell& model = *sheet_->at(*neighbour);
    const Spot step = cell.spot() + *neighbour * -1;
    // It may be the same formula in other words.
    const auto usual =
        cell.formula && cell.is_number() ? work(model.copyable()->moved(step)) : std::nullopt;
    const auto own = usual ? work(*cell.formula) : std::nullopt;
    if (usual && own && has_the_same_result(*usual, *own)) return;
    add(kind, {&cell},
        fmt::format("{}is among copies of {}'s ={}{}",
                    cell.formula ? "has =" + cell.cell->formula + " but " : "", model.address(),
                    model.cell->formula, outcome_of(model.copyable()->moved(step), cell)));
  }

  void check_sum(const SheetCell& cell) {
    const SheetCell* left_out = left_out_of_sum(*sheet_, cell);
    if (left_out == nullptr) left_out = text_within_sum(*sheet_, cell);
    if (left_out == nullptr) return;
    add("short-sum", {&cell, left_out},
        fmt::format("={}, which leaves out the {} in {}{}", cell.cell->formula,
                    left_out->cell->text, left_out->address(),
                    left_out->cell->stored_as_text ? ", since that is stored as text" : ""));
  }

  void check_inputs(const SheetCell& cell, const CellFormula& formula) {
    std::set<std::string> missing;
    for (const Area& area : formula.areas()) {
      const std::string file = linked_file(area.link);
      if (!file.empty() && !submitted_.contains(stem_of_file(file)) &&
          missing.insert(file).second) {
        if (Check* check = add("missing-link", {&cell}, file)) check->group = file;
      }
      if (!has_hidden_ || formula.may_skip_hidden_rows() || cell.cell->hidden || !cell.is_number())
        continue;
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
  struct LongColumn {
    std::vector<int> rows;
    std::vector<int> rows_in_doubt;  // Of dates, error values and the like.
    Run terms;
  };
  std::map<std::pair<const AuditedSheet*, int>, LongColumn> long_columns_;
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
    if (document.format != "pdf" && document.format != "docx")
      submitted.insert(stem_of_file(document.file));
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
