// A selection among methods, where a weight stands in the heading of each method's column.
#include "derive/inference.h"

namespace ratecheck {
namespace {

void check_weighted_column(const Grid& grid, std::span<const std::size_t> methods,
                           std::size_t target, Inference& inference) {
  std::vector<Term> weights;
  for (const std::size_t column : methods) {
    const PrintedNumber& weight = inference.figures()[*grid.heading_figures[column]].cell.number;
    // A third may be printed as 33%, but a weight of 1 or 0 is what it says.
    weights.push_back(weight.style.decimals == 0 || weight.value == 0
                          ? weight.value
                          : inference.term(*grid.heading_figures[column]));
  }
  Proposal proposal{.basis = "the columns before it, with the weights in their headings, give"};
  for (const std::size_t row : GridView{&grid}.data()) {
    std::vector<Term> values;
    for (const std::size_t column : methods) {
      if (const auto id = grid.cells[row][column]) values.push_back(inference.term(*id));
    }
    const auto id = grid.cells[row][target];
    if (id && !inference.is_derived(*id) && values.size() == weights.size())
      proposal.claims.push_back({*id, {weighted_mean(values, weights)}});
  }
  constexpr std::size_t kFewestWeightedRows = 4;
  if (inference.support_of(proposal.claims).all_but_one_of(kFewestWeightedRows))
    inference.adopt(proposal, group_of({&grid}, target), "relation", "apparent-relation");
}

}  // namespace

void infer_heading_weights(std::span<const Grid> grids, Inference& inference) {
  for (const Grid& grid : grids) {
    std::vector<std::size_t> methods;
    for (std::size_t column = 0; column < grid.columns.size(); ++column) {
      if (grid.heading_figures[column]) {
        methods.push_back(column);
        continue;
      }
      if (methods.size() > 1) check_weighted_column(grid, methods, column, inference);
      methods.clear();
    }
  }
}

}  // namespace ratecheck
