// A plan, bound to one edition of a manual and to the columns of a book.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "rating/manual/manual.h"
#include "rating/plan/book_columns.h"
#include "rating/plan/plan.h"
#include "rating/plan/risk.h"

namespace ratecheck {

enum class Edition { current, proposed };

inline std::string_view name_of(Edition edition) {
  return edition == Edition::current ? "current" : "proposed";
}

struct Premiums {
  std::vector<std::optional<Money>> by_coverage;  // Nothing for one that is not bought.
  Money policy;                                   // After fees and any minimum.
};

// The plan, the manual and the columns must outlive it.
class Rater {
 public:
  // Throws InputError, with the step's place, for a gap or for a step that the manual cannot serve.
  Rater(const Plan& plan, const Manual& manual, Edition edition, BookColumns& book,
        const Vocabulary& vocabulary);
  ~Rater();
  Rater(const Rater&) = delete;
  Rater& operator=(const Rater&) = delete;

  const std::vector<std::string>& coverages() const;

  // It stands until the next risk is rated. Throws Unratable.
  const Premiums& rate(Risk& risk);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace ratecheck
