#include "read/pdf/poppler_pages.h"

#include "document/input_error.h"

#ifdef RATECHECK_PDF

#include <fmt/format.h>
#include <poppler-document.h>
#include <poppler-page.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <mutex>

#include "document/parallel.h"
#include "read/characters.h"

namespace ratecheck::pdf {
namespace {

// Poppler reports through one global function, and carries on with what it can read.
thread_local int damage = 0;
constexpr int kTooMuchDamage = 10;

// Most complaints are about fonts, links and forms, and cost no text. Sound files have the odd
// unknown operator, but many of them are garbage where a page should be.
void note_complaint(const std::string& message, void* /*closure*/) {
  static constexpr std::array<std::string_view, 4> kLosses = {
      "flate stream", "LZW stream", "Weird page contents", "Page contents object"};
  if (std::ranges::any_of(kLosses,
                          [&](std::string_view loss) { return contains(message, loss); })) {
    damage = kTooMuchDamage;
  } else if (contains(message, "Unknown operator") || contains(message, "Illegal character")) {
    damage = std::min(damage + 1, kTooMuchDamage);
  }
}

// Poppler's own conversion opens iconv for every word.
std::string utf8_of(const poppler::ustring& units) {
  std::string text;
  for (std::size_t i = 0; i < units.size(); ++i) {
    char32_t character = units[i];
    if ((character & 0xFC00) == 0xD800 && i + 1 < units.size()) {
      character = 0x10000 + ((character & 0x3FF) << 10) + (units[++i] & 0x3FFU);
    }
    if (character == 0xAD || character == 0x2010 || character == 0x2011) {
      text += '-';  // Some fonts give every hyphen and minus sign one of these codes.
    } else if (character >= 0xFB00 && character <= 0xFB04) {
      text += std::array{"ff", "fi", "fl", "ffi", "ffl"}[character - 0xFB00];
    } else if (character <= ' ' || character == 0xA0) {
      text += ' ';
    } else {
      append_utf8(text, character);
    }
  }
  return text;
}

std::vector<float> character_ends(const poppler::text_box& box, std::size_t count) {
  const poppler::rectf whole = box.bbox();
  const bool upright = box.rotation() % 2 == 0;
  const double length = upright ? whole.width() : whole.height();
  std::vector<float> ends(count);
  double end = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const poppler::rectf character = box.char_bbox(i);
    end += std::abs(upright ? character.width() : character.height());
    ends[i] = static_cast<float>(end / length);
  }
  return ends;
}

std::vector<WordBox> words_of(const poppler::page& page) {
  std::vector<WordBox> words;
  for (const poppler::text_box& box : page.text_list()) {
    const poppler::ustring units = box.text();
    const poppler::rectf place = box.bbox();
    WordBox word{{place.left(), place.right(), place.top(), place.bottom()},
                 std::string(trim(utf8_of(units))),
                 box.rotation() % 4};
    const double area = word.width() * word.height();
    if (word.text.empty() || !std::isfinite(area) || area <= 0) continue;
    if (word.text.size() == units.size() && std::ranges::any_of(word.text, is_digit)) {
      word.ends = character_ends(box, units.size());
    }
    words.push_back(std::move(word));
  }
  return words;
}

// Poppler mends a file that has lost its end, and shows the pages that are left as if whole.
bool is_cut(std::string_view bytes) {
  constexpr std::size_t kLongestPadding = 2048;
  const std::size_t last = bytes.find_last_not_of(std::string_view(" \r\n\0", 4));
  const std::string_view end = bytes.substr(last - std::min(last, kLongestPadding));
  const std::size_t mark = end.rfind("%%EOF");
  return mark == std::string_view::npos || contains(end.substr(mark), " obj");
}

// A thread cannot share one with another, so each page borrows a copy that no other is using.
class OpenCopies {
 public:
  using Copy = std::unique_ptr<poppler::document>;

  explicit OpenCopies(std::string_view bytes) : bytes_(bytes) {}

  // Null if the file cannot be opened.
  Copy borrow() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) {
      return Copy(
          poppler::document::load_from_raw_data(bytes_.data(), static_cast<int>(bytes_.size())));
    }
    Copy copy = std::move(idle_.back());
    idle_.pop_back();
    return copy;
  }

  void give_back(Copy copy) {
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(copy));
  }

 private:
  std::string_view bytes_;
  std::mutex mutex_;
  std::vector<Copy> idle_;
};

std::vector<WordBox> words_on(const std::string& file, OpenCopies& copies, std::size_t index) {
  OpenCopies::Copy document = copies.borrow();
  damage = 0;
  std::unique_ptr<poppler::page> page(document ? document->create_page(static_cast<int>(index))
                                               : nullptr);
  std::vector<WordBox> words = page ? words_of(*page) : std::vector<WordBox>{};
  if (!page || damage == kTooMuchDamage) {
    throw InputError(file,
                     fmt::format("page {} of the PDF is damaged. Get a new copy.", index + 1));
  }
  page.reset();
  copies.give_back(std::move(document));
  return words;
}

}  // namespace

void for_each_page(const std::string& file, std::string_view bytes, ReadBudget& budget,
                   const std::function<void(std::vector<WordBox>)>& take) {
  static std::once_flag silenced;
  std::call_once(silenced, [] { poppler::set_debug_error_function(note_complaint, nullptr); });

  if (is_cut(bytes)) throw InputError(file, "the PDF is cut short. Get a new copy.");
  OpenCopies copies(bytes);
  OpenCopies::Copy document = copies.borrow();
  if (document && document->is_locked()) {
    throw InputError(file, kPasswordProtected);
  }
  if (!document || document->pages() < 1) {
    throw InputError(file, "the PDF is damaged. Get a new copy.");
  }
  const auto count = static_cast<std::size_t>(document->pages());
  budget.spend_pages(file, count);
  copies.give_back(std::move(document));
  for (std::size_t first = 0; first < count; first += kPagesAtOnce) {
    std::vector<std::vector<WordBox>> pages(std::min(kPagesAtOnce, count - first));
    in_parallel(pages.size(), [&](std::size_t i) { pages[i] = words_on(file, copies, first + i); });
    for (std::vector<WordBox>& words : pages) take(std::move(words));
  }
}

}  // namespace ratecheck::pdf

#else

namespace ratecheck::pdf {

void for_each_page(const std::string& file, std::string_view /*bytes*/, ReadBudget& /*budget*/,
                   const std::function<void(std::vector<WordBox>)>& /*take*/) {
  throw InputError(file,
                   "this build reads no PDF files. Build with -DRATECHECK_PDF=ON, or give the text "
                   "that `pdftotext -layout` makes of it.");
}

}  // namespace ratecheck::pdf

#endif
