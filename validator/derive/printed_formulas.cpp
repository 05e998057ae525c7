// Recomputes each row and column whose heading, label or footnote gives its formula.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "derive/formula_terms.h"
#include "derive/inference.h"
#include "figure/characters.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

using FormulaKind = PrintedFormula::Kind;

constexpr std::size_t kMostChoicesTried = 12;
// With fewer lettered lines, a capital letter in a label is more likely a word.
constexpr std::ptrdiff_t kFewestLetteredLines = 3;

// A formula rarely says that its result is shown in thousands, or as a change and not a factor.
struct Presentation {
  double scale;
  double shift;
  bool compounds = false;

  Term of(const Term& term) const { return shift < 0 ? term * scale - 1 : term * scale + shift; }
};

constexpr std::array<Presentation, 8> kPresentations{
    {{1, 0}, {1, -1}, {1, 1}, {1, -1, true}, {100, 0}, {0.01, 0}, {1000, 0}, {0.001, 0}}};

bool is_sum(const PrintedFormula& part) { return part.kind == FormulaKind::sum; }
bool is_span_of_time(const PrintedFormula& part) { return part.kind == FormulaKind::elapsed; }
bool may_take_dates(const PrintedFormula& part) {
  return is_span_of_time(part) || part.kind == FormulaKind::subtract;
}
bool has_direction(const PrintedFormula& part) {
  return part.kind == FormulaKind::running_sum || part.kind == FormulaKind::running_product ||
         part.reference.row.starts_with("next") || part.reference.row.starts_with("pr");
}
// What it means was chosen by its words or by its values, and so may have been chosen wrongly.
bool is_a_guess(const PrintedFormula& part) {
  return !part.reference.name.empty() ||
         (part.kind == FormulaKind::weighted_mean && part.operands.size() == 1);
}

class FormulaCheck {
 public:
  FormulaCheck(const GridSeries& owner, const FormulaReading& reading, const References& references,
               Inference& inference)
      : owner_(owner),
        reading_(reading),
        formula_(*reading.formula),
        terms_(formula_, owner, references, inference.figures()),
        inference_(inference),
        is_lone_(owner.view.transposed && owner.filled().size() == 1) {}

  void run() {
    // "Selected = Weighted" states a selection, but "EP = Earned Premium" only explains a word.
    if (formula_.operands.empty() && !formula_.reference.name.empty() &&
        !owner_.line().is(concepts::kSelected))
      return;
    // One year's line takes its figures from another exhibit by year, which is the links' work.
    if (owner_.line().period && !formula_.reference.exhibit.empty()) return;
    choose_convention();
    const Support& support = best_.support;
    // Two dates in a label are more often the span of the data than a formula.
    if (formula_.kind == FormulaKind::elapsed && !support.is_majority() &&
        (!owner_.line().is(concepts::kDuration) || support.passed > 0)) {
      if (lower_case(reading_.text).starts_with("years"))
        note_gap("\"{}\" could not be made to give its figures");
      return;
    }
    if (support.passed + support.failed == 0)
      return note_gap("not all that \"{}\" refers to was found");
    const bool is_uncertain = reading_.qualified || terms_.choices() > 1 ||
                              (formula_.has(is_a_guess) && !has_near_miss());
    if (support.passed == 0 && is_uncertain)
      return note_gap("\"{}\" could not be made to give its figures");

    const bool is_inverted = support.passed == 0 && is_upside_down();
    if (is_inverted)
      best_.basis =
          fmt::format("that is the inverse of its printed formula, {}, which gives", reading_.text);
    const std::string group = group_of(owner_.view, owner_.index);
    // One or two figures cannot outvote their formula.
    const bool sure = !reading_.qualified &&
                      (support.passed >= support.failed || support.failed == 1) &&
                      (support.passed > 0 ||
                       (!formula_.has(is_a_guess) && formula_.kind != FormulaKind::elapsed));
    const std::string_view failure_kind = sure          ? ""
                                          : is_inverted ? "formula-upside-down"
                                                        : "formula-in-doubt";
    if (is_inverted && !sure)
      best_.basis = fmt::format("{} is labelled {}", owner_.line().label, reading_.text);
    // With operands found by their names, a last digit is too little to object to.
    if (formula_.has(is_a_guess))
      std::erase_if(best_.claims,
                    [&](const Claim& claim) { return misses_narrowly(claim, inference_); });
    adopt_unrounded(best_, group, "printed-formula", failure_kind, inference_);
    inference_.adopt({agreeing_totals(), best_.basis}, group, "printed-formula",
                     "formula-in-doubt");
    inference_.adopt({error_values(), best_.basis}, group, "printed-formula", failure_kind);
  }

 private:
  void note_gap(fmt::format_string<const std::string&> what) {
    inference_.note_gap("printed-formula", owner_, fmt::format(what, reading_.text));
  }

  // A formula that comes close was understood, so its miss is the filer's.
  bool has_near_miss() const {
    return std::ranges::all_of(best_.claims, [&](const Claim& claim) {
      return is_within_a_slip(inference_.term(claim.target).value(), claim.methods[0].value());
    });
  }

  // One is right only where the formula is undefined.
  std::vector<Claim> error_values() {
    std::vector<Claim> claims;
    for (std::size_t position = 0; position < owner_.view.positions().size(); ++position) {
      const auto id = owner_.view.error_at(owner_.index, position);
      const auto term =
          id && !is_summary(position) ? terms_.at(position, convention_) : std::nullopt;
      if (!term || std::isnan(term->value())) continue;
      if (inference_.figures()[*id].cell.text.starts_with("##")) {
        inference_.note_gap("printed-formula", *id,
                            "the figure is too wide for its column, and is not shown");
      } else {
        claims.push_back({*id, {presentation_.of(*term)}});
      }
    }
    return claims;
  }

  bool is_upside_down() const {
    return std::ranges::all_of(best_.claims, [&](const Claim& claim) {
      return inference_.holds(claim.target, 1 / claim.methods[0]);
    });
  }

  std::vector<FormulaConvention> conventions(std::size_t choice) const {
    using enum FormulaConvention::DateUnit;
    std::vector<FormulaConvention> all{{choice}};
    // Where its other lines have no brackets either, that reading is the likelier.
    static const Pattern kBareSubLine(R"((^|[^(\[\w.])\d\d?[a-w]\b|\(\d\d?[a-w] )");
    if (formula_.has(may_number_a_line) && kBareSubLine.matches(reading_.text))
      all.insert(all.begin(), {.choice = choice, .numbers_are_lines = true});
    if (formula_.has(has_direction)) all.push_back({choice, years, true});
    if (formula_.has(may_take_dates)) all.insert(all.end(), {{choice, months}, {choice, days}});
    return all;
  }

  void choose_convention() {
    const std::string basis = fmt::format("its printed formula, {}, gives", reading_.text);
    for (std::size_t choice = 0; choice < std::min(terms_.choices(), kMostChoicesTried); ++choice) {
      for (const FormulaConvention& convention : conventions(choice)) {
        for (const Presentation& presentation : kPresentations) {
          std::vector<Claim> claims = claims_of(convention, presentation, false);
          if (claims.empty()) break;
          if (inference_.keep_better(best_, std::move(claims), basis))
            std::tie(convention_, presentation_) = std::pair(convention, presentation);
          if (best_.support.failed == 0) return;
        }
      }
    }
  }

  // A total row is marked so by its own label; the years of a group of totals are ordinary.
  bool is_summary(std::size_t position) const {
    const TableLine& line = owner_.view.positions()[position];
    // A line that is worked only in the column of selections follows its formula there.
    const bool is_all_there_is = line.role == TableLine::Role::other && owner_.view.transposed &&
                                 std::ranges::none_of(owner_.view.data(), [&](std::size_t other) {
                                   return owner_.at(other).has_value();
                                 });
    return line.role != TableLine::Role::data && !line.period && !is_lone_ && !is_all_there_is;
  }

  std::vector<Claim> claims_of(FormulaConvention convention, const Presentation& presentation,
                               bool summaries) {
    convention.changes_as_factors = presentation.compounds;
    std::vector<Claim> claims;
    for (const std::size_t position : owner_.filled()) {
      const FigureId target = *owner_.at(position);
      if (!inference_.is_number(target) || inference_.is_derived(target) ||
          is_summary(position) != summaries)
        continue;
      Claim claim{target};
      for (const Term& term : methods_at(position, convention)) {
        // That credibility stops at one goes without saying.
        const bool capped =
            owner_.line().is(concepts::kCredibility) && inference_.term(target).value() <= 1;
        claim.methods.push_back(capped ? min(presentation.of(term), 1) : presentation.of(term));
      }
      // A dash may as well stand for a factor that does not apply.
      const bool rests_on_dash = terms_.met_dash() && claim.methods.size() == 1;
      if (claim.methods.empty() || (rests_on_dash && !inference_.holds(target, claim.methods[0])))
        continue;
      claims.push_back(std::move(claim));
    }
    return claims;
  }

  // The usual way first, and it is the last to be worked, so that `met_dash` tells of it.
  std::vector<Term> methods_at(std::size_t position, const FormulaConvention& convention) {
    std::vector<Term> methods;
    const auto add = [&](const FormulaConvention& way) {
      if (auto term = terms_.at(position, way)) methods.insert(methods.begin(), std::move(*term));
    };
    if (formula_.has(is_sum)) {
      FormulaConvention rounded = convention;
      rounded.part_decimals = inference_.figures()[*owner_.at(position)].cell.number.style.decimals;
      add(rounded);
    }
    if (terms_.at(position, convention) && terms_.met_dash()) {
      FormulaConvention without_dashes = convention;
      without_dashes.dashes_are_zero = false;
      add(without_dashes);
    }
    add(convention);
    return methods;
  }

  // A total of products is not the product of totals, so a total may follow the formula or not.
  std::vector<Claim> agreeing_totals() {
    std::vector<Claim> claims = claims_of(convention_, presentation_, true);
    std::erase_if(
        claims, [&](const Claim& claim) { return inference_.support_of({&claim, 1}).passed == 0; });
    return claims;
  }

  GridSeries owner_;
  const FormulaReading& reading_;
  const PrintedFormula& formula_;
  FormulaTerms terms_;
  Inference& inference_;
  bool is_lone_;  // A line with one figure follows its formula, under whichever column it stands.
  Proposal best_;
  FormulaConvention convention_;
  Presentation presentation_ = kPresentations[0];
};

bool has_letter_tags(const Grid& grid) {
  const auto lettered = [](const TableLine& line) {
    return !line.tag.empty() && is_letter(line.tag.back());
  };
  return std::ranges::count_if(grid.columns, lettered) +
             std::ranges::count_if(grid.rows, lettered) >=
         kFewestLetteredLines;
}

// A label's parts are tried together, as a formula may be wrapped, and then one by one.
FormulaReading formula_in_label(const std::string& text, bool letters) {
  FormulaReading whole = read_formula(replaced(text, " ; ", " "), letters);
  if (whole.formula && !whole.formula->has(is_a_guess)) return whole;
  std::vector<std::string_view> parts = split(text, " ; ");
  std::erase(parts, "");
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const bool leads_on = i + 1 < parts.size() && is_one_of(parts[i + 1].front(), "+-*/x^");
    const bool stands_alone =
        parts[i].starts_with('=') ||
        (i > 0 && i + 1 == parts.size() && !is_one_of(parts[i - 1].back(), "+-*/x^(["));
    if (FormulaReading reading = read_formula(parts[i], letters);
        reading.formula && !leads_on && stands_alone)
      return reading;
  }
  return whole;
}

}  // namespace

void apply_printed_formulas(std::span<const Grid> grids, const ExhibitIndex& exhibits,
                            Inference& inference) {
  const References references(grids, exhibits, inference.vocabulary());
  const auto apply = [&](const GridSeries& series, const FormulaReading& reading) {
    if (reading.formula) {
      FormulaCheck(series, reading, references, inference).run();
    } else if (!reading.text.empty()) {
      inference.note_gap("printed-formula", series,
                         fmt::format("the formula \"{}\" could not be read", reading.text));
    }
  };
  for (const Grid& grid : grids) {
    const bool letters = has_letter_tags(grid);
    for (const GridSeries& series : series_of(grid)) {
      const TableLine& line = series.line();
      if (!line.period) apply(series, formula_in_label(line.text, letters && !line.tag.empty()));
      // What follows a semicolon is a remark.
      for (const Note& note : line.footnotes)
        apply(series, read_formula(split(note.text, "; ")[0], letters));
    }
    for (const Note& note : grid.stray_footnotes) {
      inference.note_gap(
          "printed-formula",
          {locate(note.place, ""), grid.short_name,
           fmt::format("the formula \"{}\" is for no row or column that was found", note.text)});
    }
  }
}

}  // namespace ratecheck
