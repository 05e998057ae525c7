// The filing's prose, a sentence at a time, and the figures that it restates or works out.
#pragma once

#include <span>

#include "derive/inference.h"

namespace ratecheck {

struct Sentence {
  std::string text;
  std::map<std::size_t, Place> lines;  // By where each starts in the text.

  // The figure that is spelt `figure` from `offset` on, if it is a number or a date.
  std::optional<FigureId> figure_at(std::size_t offset, std::string_view figure,
                                    const std::string& title, Figures& figures) const;
  // The same, for a part of `text` itself.
  std::optional<FigureId> figure_at(std::string_view part, const std::string& title,
                                    Figures& figures) const;
  // Whether it speaks of an earlier filing, or of what might have been.
  bool is_about_another_time() const;
};

// Those that have a digit. A row of a label and its value is one sentence.
std::vector<Sentence> sentences_in(std::span<const Document> documents);

void check_worked_sums(std::span<const Sentence> sentences, Figures& figures, Inference& inference);
void check_restatements(std::span<const Sentence> sentences, Figures& figures,
                        Inference& inference);
void check_stated_standards(std::span<const Sentence> sentences, Figures& figures,
                            Inference& inference);
// Against the age of the experience, and the date that it is trended to.
void check_effective_date(std::span<const Sentence> sentences, std::span<const Grid> grids,
                          Figures& figures, Inference& inference);

}  // namespace ratecheck
