// The filing as pages to look at, with its figures marked. A long sheet or text makes several.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "document/lazy.h"
#include "read/page_picture.h"
#include "report/json_values.h"
#include "report/tick_marks.h"

namespace ratecheck {

// Counts through all the files.
enum class PageIndex : std::size_t {};

// The review must outlive it. Threads may share it.
class FiledPages {
 public:
  explicit FiledPages(const Review& review);

  const Review& review() const { return review_; }
  std::size_t size() const { return pages_.size(); }
  std::optional<PageIndex> page_of(FigureId figure) const;
  bool has_picture(PageIndex index) const {
    return at(index).document->pdf_bytes && at(index).page->number > 0;
  }

  // Each page's name, and how many of its figures are crossed.
  Json contents() const;
  // Its rows and cells, and where each figure stands.
  Json cells_of(PageIndex index) const;
  // Empty if the page cannot be drawn. It is then shown as it was read.
  std::string png_of(PageIndex index) const;
  // A figure's text, name, place and mark.
  Json mention_of(FigureId id) const;

 private:
  struct Part {
    const Document* document = nullptr;
    const Page* page = nullptr;
    std::span<const Row> rows;
  };
  class RowWriter;

  const Part& at(PageIndex index) const { return pages_.at(static_cast<std::size_t>(index)); }
  const PagePictures& pictures_of(const Document& document) const;
  static std::string name_of(const Part& part);

  const Review& review_;
  TickMarks marks_;
  FlatSet<FigureId> cited_;
  std::vector<Part> pages_;
  std::map<const Row*, PageIndex> by_first_row_;
  mutable std::vector<Lazy<PagePictures>> pictures_;  // For each document.
};

}  // namespace ratecheck
