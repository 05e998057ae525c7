#include "report/trace.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "document/input_error.h"
#include "report/provenance.h"
#include "report/text.h"

namespace ratecheck {
namespace {

// More figures of data than this under one formula are summed up in a line.
constexpr std::size_t kMostDataListed = 4;

class TraceWriter {
 public:
  explicit TraceWriter(const Review& review)
      : review_(review),
        figures_(review.figures()),
        graph_(review.graph),
        provenance_(review, Provenance::Naming::by_rule) {}

  void add(const Indication& indication) {
    const std::string method =
        indication.method.empty() ? "" : fmt::format(", by the {} method", indication.method);
    add_line(0, fmt::format("{}: {}{}", indication.coverage,
                            indication.is_traced ? "traced" : "not traced to premium and losses",
                            method));
    provenance_.accept_inputs_of(indication);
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
    return fmt::format("{}  {} ({})", figure.is_blank() ? "blank" : figure.cell.text,
                       review_.facts.describe(id), place_in(review_, figure));
  }

  bool is_data(FigureId id) const {
    return graph_.edge_of(id) == nullptr && provenance_.why_it_stops(id).empty();
  }

  void add_branch(FigureId id, std::size_t depth) {
    const Edge* edge = graph_.edge_of(id);
    if (edge == nullptr) {
      const std::string cause = provenance_.why_it_stops(id);
      return add_line(depth, fmt::format("{}: {}", name_of(id),
                                         cause.empty() ? "taken as filed" : "STOPS: " + cause));
    }
    if (!shown_.insert(id).second) return add_line(depth, name_of(id) + ": as above");
    add_line(depth, fmt::format("{}: {}{}", name_of(id), provenance_.differs(id) ? "DIFFERS: " : "",
                                provenance_.how(id, *edge)));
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
  Provenance provenance_;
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
