// Changes one printed figure of a filing and reviews it again.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "assess/review.h"

namespace ratecheck::benchmarks {

// A number in a table or a sentence of the unchanged filing.
struct Target {
  Place place;
  Cell cell;
  std::optional<std::size_t> offset;  // Where it starts in its sentence, if it is in one.

  const Cell* neighbour = nullptr;  // The number under it, or else over it.
  std::string exhibit;
  bool checked = false;
  bool recomputed = false;
};

struct Outcome {
  bool caught = false;       // An error or a warning is new, or has other figures.
  bool at_figure = false;    // One of them disputes the changed figure.
  bool named_first = false;  // And suspects it before any other.
  std::size_t findings = 0;
  std::string first;  // For working through the misses.
};

class Subject {
 public:
  Subject(const std::filesystem::path& path, const Packs& packs);

  // Those that a finding already disputes are left out: a change there shows nothing.
  const std::vector<Target>& targets() const { return targets_; }

  // The file is edited and read again, but in a PDF or a sentence the cell is changed as it was
  // read. Nothing if the figure cannot be found in the file.
  std::optional<Outcome> review_with(const Target& target, const std::string& text) const;

 private:
  void add_sentence(const Place& place, const std::string& text);
  std::optional<std::vector<Document>> changed(const Target& target, const std::string& text) const;

  std::filesystem::path path_;
  Review review_;
  std::map<std::string, std::string> before_;  // Each finding's figures, by its id.
  std::vector<Target> targets_;
};

}  // namespace ratecheck::benchmarks
