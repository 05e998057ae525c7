// Splits a file into the documents that were joined to make it, by the forms that they take.
#pragma once

#include <string>
#include <vector>

#include "document/location.h"

namespace ratecheck::bundle {

enum class Kind {
  other,
  letter,
  forms,
  withdrawn,  // What follows SERFF's list of superseded items.
  // A filing may hold several versions of the rest.
  cover_page_form,
  standard_exhibits,
  supporting_exhibits,
  memorandum,
  manual,
};

struct Part {
  Kind kind = Kind::other;
  std::string title;
  std::vector<Place> rows;  // Never empty.
  bool in_bundle = false;
};

// Every row is in one part. A file that is not a SERFF bundle is a single part.
std::vector<Part> parts_of(const Document& document);

}  // namespace ratecheck::bundle
