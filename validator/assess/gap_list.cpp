#include "assess/gap_list.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace ratecheck {
namespace {

constexpr std::size_t kMostNamed = 3;

void add_once(std::vector<std::string>& items, const std::string& item) {
  if (std::ranges::find(items, item) == items.end()) items.push_back(item);
}

std::string first_few(const std::vector<std::string>& items) {
  const std::size_t named = std::min(items.size(), kMostNamed);
  const std::string text = fmt::to_string(fmt::join(std::span(items).first(named), "; "));
  return named == items.size() ? text : fmt::format("{}; and {} more", text, items.size() - named);
}

std::string were(std::size_t count) { return count == 1 ? "was" : "were"; }

}  // namespace

GapList::Exhibit& GapList::exhibit_at(const Location& location, const std::string& name) {
  const auto [known, is_new] =
      by_file_and_name_.try_emplace({location.file, name}, exhibits_.size());
  if (is_new) exhibits_.push_back({location, name});
  return exhibits_[known->second];
}

void GapList::add(const Gap& gap) {
  add_once(exhibit_at(gap.location, gap.exhibit).problems, gap.what);
}

void GapList::add_unreached(const Location& location, const std::string& exhibit,
                            const std::string& quantity) {
  Exhibit& entry = exhibit_at(location, exhibit);
  ++entry.unreached;
  add_once(entry.quantities, quantity);
}

std::vector<std::string> GapList::texts() const {
  std::vector<std::string> texts;
  for (const Exhibit& exhibit : exhibits_) {
    std::string text = exhibit.location.where() + ":";
    if (!exhibit.name.empty()) text += fmt::format(" {}:", exhibit.name);
    if (!exhibit.problems.empty()) text += fmt::format(" {}.", first_few(exhibit.problems));
    if (exhibit.unreached > 0) {
      text += fmt::format(" {} {} not reached ({}).", counted(exhibit.unreached, "derived figure"),
                          were(exhibit.unreached), first_few(exhibit.quantities));
    }
    texts.push_back(std::move(text));
  }
  return texts;
}

std::vector<std::string> unread_texts(std::span<const Document> documents) {
  std::vector<std::string> texts;
  for (const Document& document : documents) {
    if (!document.unread.empty())
      texts.push_back(fmt::format("{}: not read ({}).", document.file, document.unread));
    std::map<std::string, std::vector<std::string>> pages_by_reason;
    for (const Page& page : document.pages) {
      if (!page.unread.empty())
        pages_by_reason[page.unread].push_back(
            page.sheet.empty() ? fmt::format("page {}", page.number) : page.sheet);
    }
    for (const auto& [reason, pages] : pages_by_reason)
      texts.push_back(
          fmt::format("{}: not read: {} ({}).", document.file, first_few(pages), reason));
  }
  return texts;
}

std::vector<std::string> unchecked_table_texts(std::span<const Unrecognized> tables) {
  std::vector<std::string> texts;
  while (!tables.empty()) {
    const std::string file = tables.front().location.file;
    std::vector<std::string> titles;
    std::size_t count = 0;
    std::size_t figures = 0;
    for (; !tables.empty() && tables.front().location.file == file; tables = tables.subspan(1)) {
      if (tables.front().rows.empty()) continue;
      add_once(titles, tables.front().title);
      ++count;
      figures += tables.front().figures;
    }
    if (count > 0) {
      texts.push_back(fmt::format("{}: nothing was checked in {} with {} ({}).", file,
                                  counted(count, "table"), counted(figures, "figure"),
                                  first_few(titles)));
    }
  }
  return texts;
}

}  // namespace ratecheck
