// Whose filing it is, for which state and line, and so which packs apply to it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "recognise/form/section.h"
#include "recognise/pack.h"
#include "vocabulary/vocabulary.h"

namespace ratecheck {

// What neither the files nor the manifest show is empty.
struct Filing {
  std::string company;
  std::string state;
  std::string line;
  bool is_manual = false;             // Its pages are titled as rates and rules.
  std::optional<Place> rating_steps;  // The title of a manual's order of calculation.
  std::map<std::string, std::string> packs_left_out;  // With the reason for each.

  // Why a pack does not run, or nothing if it does.
  std::string why_not(const std::string& pack) const;
};

// `lines` has those of each file.
Filing identify_filing(std::span<const std::vector<Line>> lines, const Manifest& manifest,
                       const Vocabulary& vocabulary);

// `with_exhibits` are the packs of which some template found an exhibit. Throws InputError if the
// manifest names a kind that no pack has.
void choose_packs(Filing& filing, std::span<const PackScope> scopes,
                  const std::set<std::string>& with_exhibits,
                  std::span<const std::vector<Line>> lines, const Manifest& manifest);

}  // namespace ratecheck
