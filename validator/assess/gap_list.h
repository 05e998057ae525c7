// Sums up gaps by file and exhibit, since a real filing has hundreds.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "recognise/gap.h"
#include "recognise/recognition.h"

namespace ratecheck {

class GapList {
 public:
  void add(const Gap& gap);
  // A derived figure that no check reached. `quantity` names its row or column.
  void add_unreached(const Location& location, const std::string& exhibit,
                     const std::string& quantity);

  // One for each exhibit, in the order in which they were first added.
  std::vector<std::string> texts() const;

 private:
  struct Exhibit {
    Location location;
    std::string name;
    std::vector<std::string> problems;
    std::vector<std::string> quantities;
    std::size_t unreached = 0;
  };

  Exhibit& exhibit_at(const Location& location, const std::string& name);

  std::vector<Exhibit> exhibits_;
  std::map<std::pair<std::string, std::string>, std::size_t> by_file_and_name_;
};

// One for each file and reason: the pages and files that were not read.
std::vector<std::string> unread_texts(std::span<const Document> documents);

// One for each file: the tables of which nothing was checked.
std::vector<std::string> unchecked_table_texts(std::span<const Unrecognized> tables);

}  // namespace ratecheck
