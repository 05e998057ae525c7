// Which files are the manual, and which edition each is.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "rating/manual/manual.h"

namespace ratecheck {

struct Editions {
  enum class Earlier {
    current,
    first_submission,  // What this filing first proposed, which no policyholder pays.
    redlined_rules     // A redline shows how the rules stood, but not the rates.
  };

  std::unique_ptr<const Manual> proposed;  // Null where there is no manual.
  std::unique_ptr<const Manual> earlier;
  Earlier basis = Earlier::current;
  bool is_amended = false;  // The proposed one is replacement pages, laid over a whole manual.
  std::unique_ptr<const Vocabulary> vocabulary;  // With the manual's own names for coverages.

  const Manual* current() const { return basis == Earlier::current ? earlier.get() : nullptr; }
};

// Whether its opening lines call it a manual, or it is a SERFF bundle that has one.
bool holds_a_manual(const Document& document, const Vocabulary& vocabulary);

// The manual in force is no part of what is filed, so its pages are set aside. It is `current`, or
// else the older of two editions among the files.
std::vector<Document> with_current_manual_set_aside(std::vector<Document> filing,
                                                    std::vector<Document> current,
                                                    const Vocabulary& vocabulary);

// The documents must outlive the editions.
Editions editions_in(std::span<const Document> documents, const Vocabulary& vocabulary);

// The same, but where no file is titled as a manual, all are taken for one. Throws InputError if
// a file was not read, or there is no table.
Editions editions_to_rate(std::span<const Document> documents, const Vocabulary& vocabulary);

}  // namespace ratecheck
