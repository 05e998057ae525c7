// Which column of a book a key or a name stands for.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "rating/book/book.h"
#include "rating/name.h"
#include "rating/plan/risk.h"

namespace ratecheck {

class BookColumns {
 public:
  BookColumns(const Book& book, const Vocabulary& vocabulary);

  using HasValue = std::function<bool(const RiskValue&)>;

  std::optional<std::size_t> first_that_is(Concept wanted) const;
  // A column of yes and no that says whether a risk has a coverage, or whether it is excluded.
  struct Flag {
    std::size_t column = 0;
    bool excludes = false;
  };
  std::optional<Flag> flag_for(const Name& coverage);
  // The column with just these words.
  std::optional<std::size_t> named(const Name& name);
  // That, or else the one column that is plainly nearest. The words of the table's `title` and of
  // the `coverage` may be in its name too, as in "collision_deductible". `taken` are ruled out. A
  // column whose values the table `has` counts for more, and codes that only one column has need no
  // name.
  std::optional<std::size_t> nearest(const Name& key, const Name& title, const Name& coverage,
                                     const std::set<std::size_t>& taken = {},
                                     const HasValue& has = {});

  const std::set<std::size_t>& used() const { return used_; }
  // The keys that were given a column of another name, for a person to confirm.
  const std::set<std::pair<std::string, std::string>>& loose_matches() const { return loose_; }

 private:
  std::vector<Name> names_;
  std::vector<std::set<std::string>> samples_;
  std::set<std::size_t> used_;
  std::set<std::pair<std::string, std::string>> loose_;
};

}  // namespace ratecheck
