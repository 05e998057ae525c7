#include "assess/wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "figure/characters.h"
#include "figure/date_term.h"
#include "figure/strings.h"

namespace ratecheck {
namespace {

constexpr std::size_t kMostListed = 5;
constexpr int kMostDecimals = 10;

Sides formatted(double filed, double recomputed, NumberStyle style) {
  const auto hides = [&] {
    const double shown = round_to(recomputed, style.decimals);
    return shown == round_to(filed, style.decimals) ||
           (shown == 0 && std::abs(recomputed) > 1e-6 && !style.percent && std::abs(filed) > 100);
  };
  while (style.decimals < kMostDecimals && hides()) {
    ++style.decimals;
  }
  style.grouped = style.grouped || std::abs(recomputed) >= 1e3;
  return {std::isnan(filed) ? "" : format_number(filed, style), format_number(recomputed, style)};
}

// The figure's own text, unless that hides the difference.
Sides against(const Figure& figure, double recomputed, NumberStyle style) {
  if (figure.cell.kind == CellKind::date) return {figure.cell.text, date_of(recomputed).american()};
  Sides sides = formatted(figure.term.value(), recomputed, style);
  if (round_to(figure.term.value(), style.decimals) != round_to(recomputed, style.decimals)) {
    sides.filed = is_scaled(figure.cell) ? sides.filed : figure.cell.text;
  }
  return sides;
}

Sides sides_of(const Check& check, const Figures& figures) {
  const Figure& first = figures[check.subjects.front()];
  if (check.is_condition()) return {first.cell.text, ""};
  const NumberStyle style = style_of(check, figures);
  if (check.figure) return against(first, check.recomputed.value, style);
  if (check.statement->figure.type == Type::date) {
    return {date_of(check.filed).american(), date_of(check.expected).american()};
  }
  return formatted(check.filed.value(), check.recomputed.value, style);
}

std::string basis_of(const Check& check, const Figures& figures) {
  if (!check.basis.empty()) return check.basis;
  if (!check.statement->basis.empty()) return check.statement->basis;
  if (!check.is_equation()) {
    return check.statement->relation == Statement::Relation::at_most ? "it can be at most"
                                                                     : "it must be at least";
  }
  if (!check.source) return "recomputing it gives";
  const Figure& source = figures[*check.source];
  const bool same_exhibit = source.field->exhibit == figures[check.subjects.front()].field->exhibit;
  return same_exhibit ? fmt::format("its {} is", source.describe())
                      : source.field->exhibit + " has";
}

// Names each check that bears on a figure by its other side: another exhibit, or another line.
std::string witnesses_of(const Fault& fault, const Figures& figures) {
  const Figure& suspect = figures[fault.suspect];
  std::vector<const Check*> checks{fault.check};
  checks.insert(checks.end(), fault.consequences.begin(), fault.consequences.end());
  std::vector<std::string> names;
  for (const Check* check : checks) {
    const bool is_own = check->subjects.front() == fault.suspect;
    const std::vector<FigureId> inputs = figures_in(check->expected);
    const Figure& other =
        figures[is_own && !inputs.empty() ? inputs.front() : check->subjects.front()];
    std::string name =
        other.field->exhibit == suspect.field->exhibit
            ? "its " + (other.keys == suspect.keys ? other.field->title : other.describe())
            : other.field->exhibit;
    if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
  }
  if (names.size() == 1) return names[0] + " points to";
  if (names.size() == 2) return fmt::format("{} and {} both point to", names[0], names[1]);
  return fmt::format("{}, {} and {} all point to", names[0], names[1],
                     counted(names.size() - 2, "other figure"));
}

std::string describe_fault(const Fault& fault, const Figures& figures) {
  if (!fault.implied) return describe_failure(*fault.check, figures);
  const Figure& suspect = figures[fault.suspect];
  const Sides sides = sides_of(fault, figures);
  return capitalized(fmt::format("{} shows the {} as {}; {} about {}.", suspect.field->exhibit,
                                 suspect.describe(), sides.filed, witnesses_of(fault, figures),
                                 sides.recomputed));
}

// An item without the words that the one before it has said already.
std::string in_brief(const std::string& item, const std::string& first) {
  const auto same = static_cast<std::size_t>(std::ranges::mismatch(item, first).in1 - item.begin());
  const std::string_view shared = std::string_view(item).substr(0, same);
  if (const auto comma = shared.rfind(", "); comma != std::string_view::npos)
    return item.substr(comma + 2);
  const auto word = shared.rfind(" for ");
  return word == std::string_view::npos ? item : item.substr(word + 5);
}

// One finding may hold figures that are too high and others that are too low.
std::string_view other_limit(const Fault& fault, const Fault& first) {
  const Statement::Relation relation = fault.check->statement->relation;
  if (fault.check->is_equation() || relation == first.check->statement->relation) return "";
  return relation == Statement::Relation::at_most ? "at most " : "at least ";
}

}  // namespace

NumberStyle style_of(const Check& check, const Figures& figures) {
  const Cell& cell = figures[check.subjects.front()].cell;
  if (cell.kind == CellKind::number) return shown_style(cell);
  return {.decimals = 3};
}

Sides sides_of(const Fault& fault, const Figures& figures) {
  if (!fault.implied) return sides_of(*fault.check, figures);
  const Figure& suspect = figures[fault.suspect];
  return against(suspect, fault.implied->value, shown_style(suspect.cell));
}

std::string describe_failure(const Check& check, const Figures& figures) {
  const Sides sides = sides_of(check, figures);
  std::string text = check.statement->says;
  if (text.empty()) {
    // Only what is printed can be looked up.
    text = check.figure ? "{exhibit} shows the {item} as" : "in {exhibit}, the {item} comes to";
    text += " {filed}; " + basis_of(check, figures) + " {recomputed}.";
  }
  text = replaced(text, "{basis}", check.basis);
  text = replaced(text, "{recomputed}", sides.recomputed);
  text = replaced(text, "{exhibit}", figures[check.subjects.front()].field->exhibit);
  text = replaced(text, "{item}", check.item);
  return capitalized(replaced(text, "{filed}", sides.filed));
}

std::string describe_problem(std::span<const Fault> faults, const Figures& figures) {
  const auto item_of = [&](const Fault& fault) {
    return fault.implied ? figures[fault.suspect].describe() : fault.check->item;
  };
  const auto exhibit_of = [&](const Fault& fault) { return figures[fault.suspect].field->exhibit; };
  const auto source_of = [&](const Fault& fault) {
    return fault.check->source && !fault.implied
               ? " in " + figures[*fault.check->source].field->exhibit
               : "";
  };
  std::string text = describe_fault(faults.front(), figures);
  std::vector<std::string> others;
  for (const Fault& fault : faults.subspan(1, std::min(kMostListed, faults.size() - 1))) {
    const Sides sides = sides_of(fault, figures);
    const Fault& before = *std::prev(&fault);
    std::string other = in_brief(item_of(fault), item_of(before));
    if (exhibit_of(fault) != exhibit_of(before)) other += " in " + exhibit_of(fault);
    const std::string source = source_of(fault) == source_of(before) ? "" : source_of(fault);
    if (other == sides.filed && !sides.recomputed.empty()) {
      other += fmt::format(" (against {})", sides.recomputed);
    } else if (!sides.recomputed.empty() &&
               (fault.check->expected.node() != nullptr || fault.check->statement->says.empty())) {
      other += fmt::format(" ({} against {}{}{})", sides.filed, other_limit(fault, faults.front()),
                           sides.recomputed, source);
    } else if (figures[fault.suspect].cell.kind != CellKind::text &&
               !contains(other, " " + sides.filed)) {
      other += sides.filed.starts_with('(') ? " " + sides.filed : fmt::format(" ({})", sides.filed);
    }
    others.push_back(std::move(other));
  }
  if (faults.size() > others.size() + 1)
    others.push_back(fmt::format("and {} more", faults.size() - others.size() - 1));
  return others.empty() ? text : fmt::format("{} Likewise {}.", text, fmt::join(others, "; "));
}

}  // namespace ratecheck
