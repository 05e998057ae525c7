// Recomputes each row and column whose heading, label or footnote gives its formula.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include <cmath>
#include "derive/formula_terms.h"
#include "derive/inference.h"
#include "vocabulary/label.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostTablesOfOneExhibit = 12;

// A formula rarely says that its result is shown in thousands, or as a change and not a factor.
struct Presentation {
  double scale;
  double shift;
  bool compounds = false;

  Term of(const Term& term) const { return shift < 0 ? term * scale - 1 : term * scale + shift; }
};
constexpr std::array<Presentation, 8> kPresentations{
    {{1, 0}, {1, -1}, {1, 1}, {1, -1, true}, {100, 0}, {0.01, 0}, {1000, 0}, {0.001, 0}}};

bool mentions(const PrintedFormula& formula, bool (*test)(const PrintedFormula&)) {
  return test(formula) || std::ranges::any_of(formula.operands, [&](const PrintedFormula& part) {
           return mentions(part, test);
         });
}

class FormulaCheck {
 public:
  FormulaCheck(std::span<const Grid> grids, const GridView& view, std::size_t series,
               const FormulaReading& reading, Inference& inference)
      : site_{grids, view, series}, reading_(reading), inference_(inference) {}

  void run() {
    const std::string place = locate(site_.view.series()[site_.series].place, "").where();
    if (!reading_.formula) {
      return inference_.omit("printed-formula", fmt::format("cannot read the formula \"{}\" at {}",
                                                            reading_.text, place));
    }
    choose_convention();
    const Support& support = best_.support;
    if (support.passed + support.failed == 0 ||
        (support.passed == 0 && (reading_.qualified || (looks_elsewhere() && tables_tried_ > 1)))) {
      return inference_.omit(
          "printed-formula",
          fmt::format("cannot find all that \"{}\" at {} refers to", reading_.text, place));
    }
    if (support.passed == 0 && is_upside_down()) {
      best_.basis =
          fmt::format("that is the inverse of its printed formula, {}, which gives", reading_.text);
    }
    const std::string group = group_of(site_.view, site_.series);
    // One or two figures cannot outvote their formula.
    const bool sure =
        !reading_.qualified && (support.passed >= support.failed || support.failed == 1);
    adopt_unrounded(best_, group, "printed-formula", sure ? "" : "formula-in-doubt", inference_);
    inference_.adopt({agreeing_totals(), best_.basis}, group, "printed-formula",
                     "formula-in-doubt");
    check_error_values(group, sure);
  }

 private:
  bool looks_elsewhere() const {
    return mentions(*reading_.formula,
                    [](const PrintedFormula& f) { return !f.reference.exhibit.empty(); });
  }

  // One is right only where the formula is undefined.
  void check_error_values(const std::string& group, bool sure) {
    std::vector<Claim> claims;
    for (site_.position = 0; site_.position < site_.view.positions().size(); ++site_.position) {
      const auto id = site_.view.error_at(site_.series, site_.position);
      const auto term = id && !is_summary(site_.position)
                            ? term_of(*reading_.formula, site_, convention_, inference_.figures())
                            : std::nullopt;
      if (!term || std::isnan(term->value())) continue;
      const Figure& figure = inference_.figures()[*id];
      if (figure.cell.text.starts_with('#') && !figure.cell.text.starts_with("##")) {
        claims.push_back({*id, {presentation_.of(*term)}});
      } else {
        inference_.omit("printed-formula",
                        fmt::format("the figure at {} is not shown", figure.location().where()));
      }
    }
    inference_.adopt({claims, best_.basis}, group, "printed-formula",
                     sure ? "" : "formula-in-doubt");
  }

  bool is_upside_down() const {
    return std::ranges::all_of(best_.claims, [&](const Claim& claim) {
      return inference_.holds(claim.target, 1 / claim.methods[0]);
    });
  }

  void choose_convention() {
    using enum FormulaConvention::DateUnit;
    for (std::size_t other = 0; other < (looks_elsewhere() ? kMostTablesOfOneExhibit : 1);
         ++other) {
      for (const auto unit : {years, months, days}) {
        for (const Presentation& presentation : kPresentations) {
          std::vector<Claim> claims = claims_of({unit, std::nullopt, other}, presentation, false);
          if (claims.empty()) return;
          tables_tried_ = other + 1;
          const Support before = best_.support;
          inference_.keep_better(best_, std::move(claims),
                                 fmt::format("its printed formula, {}, gives", reading_.text));
          if (best_.support.beats(before))
            std::tie(convention_, presentation_) =
                std::pair(FormulaConvention{unit, std::nullopt, other}, presentation);
          if (best_.support.failed == 0) return;
        }
      }
    }
  }

  // A total row is marked so by its own label; the years of a group of totals are ordinary.
  bool is_summary(std::size_t position) const {
    const GridLine& line = site_.view.positions()[position];
    return line.role != GridLine::Role::data && !line.period;
  }

  std::vector<Claim> claims_of(FormulaConvention convention, const Presentation& presentation,
                               bool summaries) {
    static const Pattern kCredibility(R"(credibility( factor| \(?z\)?)?$|^z$)");
    const bool sums = mentions(*reading_.formula, [](const PrintedFormula& f) {
      return f.kind == PrintedFormula::Kind::sum;
    });
    const GridLine& line = site_.view.series()[site_.series];
    convention.changes_as_factors = presentation.compounds;
    std::vector<Claim> claims;
    for (site_.position = 0; site_.position < site_.view.positions().size(); ++site_.position) {
      const auto target = site_.view.at(site_.series, site_.position);
      if (!target || !inference_.is_number(*target) || inference_.is_derived(*target)) continue;
      if (site_.view.positions()[site_.position].is_label ||
          is_summary(site_.position) != summaries)
        continue;
      Claim claim{*target};
      for (const bool rounded : {false, true}) {
        convention.part_decimals =
            rounded ? std::optional(inference_.figures()[*target].cell.number.style.decimals)
                    : std::nullopt;
        const auto term = rounded && !sums
                              ? std::nullopt
                              : term_of(*reading_.formula, site_, convention, inference_.figures());
        if (!term) continue;
        claim.methods.push_back(presentation.of(*term));
        // That credibility stops at one goes without saying.
        if (term->value() > 1 && kCredibility.matches(line.label))
          claim.methods.back() = min(claim.methods.back(), 1);
      }
      if (!claim.methods.empty()) claims.push_back(std::move(claim));
    }
    return claims;
  }

  // A total of products is not the product of totals, so a total may follow the formula or not.
  std::vector<Claim> agreeing_totals() {
    std::vector<Claim> claims = claims_of(convention_, presentation_, true);
    std::erase_if(
        claims, [&](const Claim& claim) { return inference_.support_of({&claim, 1}).passed == 0; });
    return claims;
  }

  FormulaSite site_;
  const FormulaReading& reading_;
  Inference& inference_;
  Proposal best_;
  FormulaConvention convention_;
  Presentation presentation_ = kPresentations[0];
  std::size_t tables_tried_ = 0;
};

bool has_letter_tags(const Grid& grid) {
  const auto lettered = [](const GridLine& line) {
    return !line.tag.empty() && std::isalpha(static_cast<unsigned char>(line.tag[0])) != 0;
  };
  return std::ranges::count_if(grid.columns, lettered) +
             std::ranges::count_if(grid.rows, lettered) >
         2;
}

// A label's own parts are tried one by one, and then together, as a formula may be wrapped.
FormulaReading formula_in_label(std::string text, bool letters) {
  FormulaReading whole = read_formula(replaced(text, " ; ", " "), letters);
  if (whole.formula || whole.text.empty()) return whole;
  for (std::size_t end = 0; (end = text.find(" ; ")) != std::string::npos || !text.empty();
       text.erase(0, end == std::string::npos ? end : end + 3)) {
    const std::string part = text.substr(0, end);
    const bool leads_on = end != std::string::npos &&
                          std::string_view("+-*/x^").find(text[end + 3]) != std::string_view::npos;
    if (FormulaReading reading = read_formula(part, letters);
        reading.formula && !leads_on && part.starts_with('='))
      return reading;
  }
  return whole;
}

// The footnotes under a table serve its block, and any earlier copies of it that have none.
void apply_footnote(std::span<const Grid> grids, std::size_t under, const std::string& tag,
                    const std::string& says, Inference& inference) {
  const GridLine* noted = nullptr;
  for (std::size_t i = under + 1; i-- > 0;) {
    const Grid& grid = grids[i];
    const bool in_block = grid.block == grids[under].block;
    bool applies = false;
    for (const GridView view : {GridView{&grid, false}, GridView{&grid, true}}) {
      const auto line = std::ranges::find(view.series(), tag, &GridLine::tag);
      if (applies || line == view.series().end() ||
          (in_block ? noted != nullptr : noted == nullptr || line->text != noted->text))
        continue;
      applies = true;
      noted = &*line;
      const FormulaReading reading = read_formula(says, has_letter_tags(grid));
      if (!reading.text.empty())
        FormulaCheck(grids, view, static_cast<std::size_t>(line - view.series().begin()), reading,
                     inference)
            .run();
    }
    const bool has_own_notes = std::ranges::any_of(
        grid.notes, [](const auto& note) { return !footnotes_in(note.second).empty(); });
    if (!in_block &&
        (noted == nullptr || (i > 0 && has_own_notes) || grid.block + 8 < grids[under].block))
      return;
  }
}

}  // namespace

void apply_printed_formulas(std::span<const Grid> grids, Inference& inference) {
  for (std::size_t i = 0; i < grids.size(); ++i) {
    const bool letters = has_letter_tags(grids[i]);
    for (const GridView view : {GridView{&grids[i], false}, GridView{&grids[i], true}}) {
      for (std::size_t series = 0; series < view.series().size(); ++series) {
        const GridLine& line = view.series()[series];
        if (line.period || line.is_label) continue;
        const FormulaReading reading = formula_in_label(line.text, letters && !line.tag.empty());
        if (!reading.text.empty()) FormulaCheck(grids, view, series, reading, inference).run();
      }
    }
  }
  for (std::size_t i = 0; i < grids.size(); ++i) {
    for (const auto& [place, note] : grids[i].notes) {
      for (const auto& [tag, says] : footnotes_in(note))
        apply_footnote(grids, i, tag, says, inference);
    }
  }
}

}  // namespace ratecheck
