// Which parts of a filing are versions of one document, and when each was submitted.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "read/bundle/parts.h"

namespace ratecheck::bundle {

struct Contents {
  std::set<std::string> labels;
  std::set<double> figures;
  std::multiset<Date> dates;  // Repeats count, so that a stray date is outweighed.
};

struct Version {
  const Part* part = nullptr;
  Contents contents;
  std::map<std::string, std::string> about;  // What its title block says it is for, by label.
  Contents own;                              // The figures and dates that some other version lacks.
  std::optional<Date> submitted;
  bool dated = false;  // It prints that day itself.
  bool marked_up = false;
};

using Versions = std::vector<Version>;

std::vector<Versions> versions_among(const std::vector<Part>& parts);

}  // namespace ratecheck::bundle
