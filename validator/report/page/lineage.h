// What any one figure was worked from, and what it feeds, up to the indications.
#pragma once

#include <vector>

#include "report/page/filed_pages.h"
#include "report/provenance.h"

namespace ratecheck {

class Lineage {
 public:
  explicit Lineage(const FiledPages& pages);

  Json of(FigureId id) const;

 private:
  std::span<const FigureId> users_of(FigureId figure) const;
  std::string source_of(FigureId figure) const;
  // The shortest way to an indication, and then each other one that rests on the figure.
  std::vector<FigureId> way_up_from(FigureId figure) const;

  const FiledPages& pages_;
  const Review& review_;
  Provenance provenance_;
  FlatMap<FigureId, SmallVector<FigureId, 2>> users_;
};

}  // namespace ratecheck
