// A page of a manual, without the marks of its layout that would mislead the table finder.
#pragma once

#include <set>
#include <vector>

#include "document/document.h"

namespace ratecheck {

// These are false outside a PDF.
bool are_one_space_apart(const Row& row, const Cell& first, const Cell& second);
bool is_in_larger_type(const Row& row, const Row& below);

class TidyPage {
 public:
  TidyPage(const Page& printed, const std::set<const Row*>& furniture);
  TidyPage(const TidyPage&) = delete;
  TidyPage& operator=(const TidyPage&) = delete;

  const Page& page() const { return page_; }
  // The row of the printed page that one of this page's stands for.
  const Row* printed(const Row* row) const;
  // Text has no pages, so its running heads stay among its rows.
  bool is_furniture(const Row* row) const { return furniture_.contains(printed(row)); }

 private:
  Page page_;
  std::vector<const Row*> printed_;
  const std::set<const Row*>& furniture_;
};

}  // namespace ratecheck
