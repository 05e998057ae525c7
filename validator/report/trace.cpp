#include "report/trace.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "assess/tracing.h"
#include "document/input_error.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// More figures of data than this under one formula are summed up in a line.
constexpr std::size_t kMostDataListed = 4;

class TraceWriter {
 public:
  explicit TraceWriter(const Review& review)
      : review_(review), figures_(review.figures()), graph_(review.graph) {
    for (const Check& check : review.checks.made) {
      const Edge* edge = check.figure ? graph_.edge_of(*check.figure) : nullptr;
      if (edge != nullptr && check.is_equation() && edge->value.node() == check.expected.node())
        checks_.try_emplace(*check.figure, &check);
    }
    for (const Gap& gap : review.checks.gaps) {
      for (const FigureId id : gap.figures) gaps_.try_emplace(id, gap.what);
    }
    for (const Omission& omission : review.checks.omitted) {
      if (omission.figure && omission.of_equation)
        gaps_.try_emplace(*omission.figure, omission.reason);
    }
  }

  void add(const Indication& indication) {
    const std::string method =
        indication.method.empty() ? "" : fmt::format(", by the {} method", indication.method);
    add_line(0, fmt::format("{}: {}{}", indication.coverage,
                            indication.is_traced ? "traced" : "not traced to premium and losses",
                            method));
    for (const IndicationInput& input : indication.inputs) {
      if (input.is_supported) supported_.insert(graph_.origin_of(input.figure));
    }
    add_branch(indication.figure, 1);
    text_ += "\n";
  }

  std::string text() { return std::move(text_); }

 private:
  void add_line(std::size_t depth, const std::string& line) {
    text_ += std::string(2 * depth, ' ') + printable(line) + "\n";
  }

  std::string name_of(FigureId id) const {
    const Figure& figure = figures_[id];
    const Location place = figure.location();
    // One file's name would only be repeated on every line.
    const std::string where = review_.documents.size() > 1 || place.line > 0
                                  ? place.where()
                                  : place.where().substr(place.file.size() + 1);
    return fmt::format("{}  {} ({})", figure.is_blank() ? "blank" : figure.cell.text,
                       review_.facts.describe(id), where);
  }

  bool is_data(FigureId id) const {
    return graph_.edge_of(id) == nullptr && why_it_stops(id).empty();
  }

  // Nothing for data, which is where a branch should stop.
  std::string why_it_stops(FigureId id) const {
    if (const auto gap = gaps_.find(id); gap != gaps_.end()) return gap->second;
    if (supported_.contains(id)) return "";
    if (const auto* kind = input_concept_of(id, review_.packs.book().cookbook, review_.facts))
      return fmt::format("no exhibit was found that derives or selects this {}", kind->title);
    return !review_.facts[id].is_in_a_triangle() && review_.facts.is(id, concepts::kDerived) &&
                   !review_.facts.is(id, concepts::kTakenAsGiven)
               ? "no formula or source was found for it"
               : "";
  }

  std::string how(FigureId id, const Edge& edge) const {
    if (edge.kind == Edge::Kind::selection) {
      return edge.follows            ? "selected, and equal to"
             : edge.inputs().empty() ? "selected, by the filer's judgement"
                                     : "selected, by the filer's judgement; nearest to";
    }
    const auto found = checks_.find(id);
    if (found == checks_.end()) return "the same as";
    const Check& check = *found->second;
    const std::string& basis = check.basis.empty() ? check.statement->basis : check.basis;
    const NumberStyle style = shown_style(figures_[id].cell);
    const std::string result = figures_[id].cell.kind == CellKind::number
                                   ? format_number(check.expected.value(), style)
                                   : "it";
    if (edge.kind == Edge::Kind::copy && check.passed) return "carried from";
    return fmt::format("{}{} {}", check.passed ? "" : "DIFFERS: ",
                       basis.empty() ? fmt::format("{} gives", check.rule->id) : basis, result);
  }

  void add_branch(FigureId id, std::size_t depth) {
    const Edge* edge = graph_.edge_of(id);
    if (edge == nullptr) {
      const std::string cause = why_it_stops(id);
      return add_line(depth, fmt::format("{}: {}", name_of(id),
                                         cause.empty() ? "taken as filed" : "STOPS: " + cause));
    }
    if (!shown_.insert(id).second) return add_line(depth, name_of(id) + ": as above");
    add_line(depth, fmt::format("{}: {}", name_of(id), how(id, *edge)));
    std::vector<FigureId> inputs = edge->inputs();
    // How an average or a fit is worked out has no bearing on a selection's support.
    if (edge->kind == Edge::Kind::selection && !review_.facts.is(id, concepts::kExperience)) {
      for (const FigureId candidate : inputs) add_line(depth + 1, name_of(candidate));
      return;
    }
    const auto data = static_cast<std::size_t>(
        std::ranges::count_if(inputs, [&](FigureId input) { return is_data(input); }));
    if (data > kMostDataListed)
      std::erase_if(inputs, [&](FigureId input) { return is_data(input); });
    for (const FigureId input : inputs) add_branch(input, depth + 1);
    if (data > kMostDataListed)
      add_line(depth + 1, fmt::format("{} figures of data: taken as filed", data));
  }

  const Review& review_;
  const Figures& figures_;
  const Graph& graph_;
  FlatMap<FigureId, const Check*> checks_;
  FlatMap<FigureId, std::string> gaps_;
  FlatSet<FigureId> supported_;  // Inputs that an exhibit of their own states.
  FlatSet<FigureId> shown_;
  std::string text_;
};

}  // namespace

std::string trace_text(const Review& review, std::string_view coverage) {
  if (review.indications.empty()) return "No indication was found.\n";
  const Meaning asked = review.facts.vocabulary().read(coverage);
  TraceWriter writer(review);
  std::vector<std::string> names;
  for (const Indication& indication : review.indications) {
    names.push_back(indication.coverage);
    const Meaning own = review.facts.vocabulary().read(indication.coverage);
    const bool is_meant = asked.is_coverage && own.is_coverage ? own.coverage() == asked.coverage()
                                                               : includes(own.words, asked.words);
    if (is_meant) writer.add(indication);
  }
  std::string text = writer.text();
  if (!text.empty()) return text;
  throw InputError(
      fmt::format("--trace \"{}\"", coverage),
      fmt::format("no indication has that coverage. The filing has: {}", fmt::join(names, "; ")));
}

}  // namespace ratecheck
