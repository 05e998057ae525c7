// Tables become named exhibits.
#pragma once

#include <set>
#include <span>
#include <string>
#include <vector>

#include "recognise/figures.h"
#include "recognise/filing.h"
#include "recognise/gap.h"
#include "recognise/grid.h"
#include "recognise/template.h"

namespace ratecheck {

struct Exhibit {
  const Template* layout = nullptr;
  Place place;
  std::string coverage;
  std::string title;  // As printed.
  std::size_t figures = 0;
};

// A table with figures of which no template took any, or a page or file that was not read.
struct Unrecognized {
  Location location;
  std::string title;
  std::string reason;
  std::size_t figures = 0;
  std::set<const Row*> rows;

  void add(const Place& cell) {
    rows.insert(cell.row);
    figures += cell.row->at(cell.column)->kind == CellKind::number ? 1U : 0U;
  }
};

// Points into the documents and the schema, which must outlive it.
struct Recognition {
  Figures figures;
  std::vector<std::string> coverages;
  std::vector<Exhibit> exhibits;
  std::vector<Unrecognized> unrecognized;
  std::vector<Gap> gaps;  // Parts of a form that were expected, and could not be read.
  std::vector<Grid> grids;
  Filing filing;
};

Recognition recognize(std::span<const Document> documents, std::span<const Template> templates,
                      const Schema& schema, std::span<const PackScope> packs = {});

}  // namespace ratecheck
