#include "read/poppler/pdf_file.h"

#include "document/input_error.h"

#ifdef RATECHECK_PDF

#include <ErrorCodes.h>
#include <GlobalParams.h>
#include <PDFDoc.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <mutex>

#include "read/characters.h"
#include "read/poppler/attachments.h"
#include "read/poppler/page_image.h"
#include "read/poppler/page_text.h"

namespace ratecheck::pdf {
namespace {

// Poppler reports through one global function, and carries on with what it can read.
thread_local int damage = 0;
constexpr int kTooMuchDamage = 10;

// Most complaints are about fonts, links and forms, and cost no text. Sound files have the odd
// unknown operator, but many of them are garbage where a page should be.
void note_complaint(ErrorCategory /*category*/, Goffset /*position*/, const char* message) {
  static constexpr std::array<std::string_view, 4> kLosses = {
      "flate stream", "LZW stream", "Weird page contents", "Page contents object"};
  if (std::ranges::any_of(kLosses,
                          [&](std::string_view loss) { return contains(message, loss); })) {
    damage = kTooMuchDamage;
  } else if (contains(message, "Unknown operator") || contains(message, "Illegal character")) {
    damage = std::min(damage + 1, kTooMuchDamage);
  }
}

// Poppler mends a file that has lost its end, and shows the pages that are left as if whole.
bool is_cut(std::string_view bytes) {
  constexpr std::size_t kLongestPadding = 2048;
  const std::size_t last = bytes.find_last_not_of(std::string_view(" \r\n\0", 4));
  const std::string_view end = bytes.substr(last - std::min(last, kLongestPadding));
  const std::size_t mark = end.rfind("%%EOF");
  return mark == std::string_view::npos || contains(end.substr(mark), " obj");
}

InputError damaged_page(const std::string& file, std::size_t page) {
  return {file, fmt::format("page {} of the PDF is damaged. Get a new copy.", page + 1)};
}

}  // namespace

// A thread cannot share an open file with another, so each borrows a copy that no other is using.
class PdfFile::Copies {
 public:
  explicit Copies(std::string_view bytes) : bytes_(bytes) {}

  template <typename Action>
  auto with_one(Action action) {
    std::unique_ptr<PDFDoc> copy = borrow();
    damage = 0;
    auto result = action(*copy);
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(copy));
    return result;
  }

 private:
  std::unique_ptr<PDFDoc> borrow() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) {
      // The document owns the stream.
      return std::make_unique<PDFDoc>(
          new MemStream(bytes_.data(), 0, static_cast<Goffset>(bytes_.size()), Object(objNull)));
    }
    std::unique_ptr<PDFDoc> copy = std::move(idle_.back());
    idle_.pop_back();
    return copy;
  }

  GlobalParamsIniter settings_{note_complaint};
  std::string_view bytes_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<PDFDoc>> idle_;
};

PdfFile::PdfFile(std::string file, std::string_view bytes)
    : file_(std::move(file)), copies_(std::make_unique<Copies>(bytes)) {
  if (is_cut(bytes)) throw InputError(file_, "the PDF is cut short. Get a new copy.");
  const int error = copies_->with_one([](PDFDoc& document) {
    if (!document.isOk())
      return document.getErrorCode() == errEncrypted ? errEncrypted : errDamaged;
    return document.getNumPages() < 1 ? errDamaged : errNone;
  });
  if (error == errEncrypted) throw InputError(file_, kPasswordProtected);
  if (error != errNone) throw InputError(file_, "the PDF is damaged. Get a new copy.");
}

std::size_t PdfFile::page_count() const {
  return copies_->with_one(
      [](PDFDoc& document) { return static_cast<std::size_t>(document.getNumPages()); });
}

bool PdfFile::is_xfa_form() const {
  return copies_->with_one(
      [](PDFDoc& document) { return document.getCatalog()->getFormType() == Catalog::XfaForm; });
}

std::vector<Attachment> PdfFile::attachments(ReadBudget& budget) const {
  return copies_->with_one([&](PDFDoc& document) {
    std::vector<Attachment> files = attachments_of(document, file_, budget);
    if (!files.empty() && damage == kTooMuchDamage)
      throw InputError(file_, "a file that is attached to the PDF is damaged. Get a new copy.");
    return files;
  });
}

PageText PdfFile::text_of(std::size_t page, Revisions revisions) const {
  return copies_->with_one([&](PDFDoc& document) {
    const int number = static_cast<int>(page) + 1;
    if (document.getPage(number) == nullptr) throw damaged_page(file_, page);
    PageText text = page_text(document, number, revisions);
    if (damage == kTooMuchDamage) throw damaged_page(file_, page);
    return text;
  });
}

ocr::GreyImage PdfFile::image_of(std::size_t page, const std::vector<int>& fonts) const {
  return copies_->with_one([&](PDFDoc& document) {
    ocr::GreyImage image = page_image(document, static_cast<int>(page) + 1, fonts);
    if (damage == kTooMuchDamage) throw damaged_page(file_, page);
    return image;
  });
}

Box PdfFile::box_of(std::size_t page) const {
  return copies_->with_one([&](PDFDoc& document) {
    const int number = static_cast<int>(page) + 1;
    Box box{0, document.getPageCropWidth(number), 0, document.getPageCropHeight(number)};
    if (document.getPageRotate(number) % 180 != 0) std::swap(box.right, box.bottom);
    return box;
  });
}

ocr::GreyImage PdfFile::picture_of(std::size_t page, int turns, double dots_per_inch) const {
  return copies_->with_one([&](PDFDoc& document) {
    return page_picture(document, static_cast<int>(page) + 1, turns, dots_per_inch);
  });
}

#else

namespace ratecheck::pdf {

class PdfFile::Copies {};

PdfFile::PdfFile(std::string file, std::string_view /*bytes*/) : file_(std::move(file)) {
  throw InputError(file_,
                   "this build reads no PDF files. Build with -DRATECHECK_PDF=ON, or give the text "
                   "that `pdftotext -layout` makes of it.");
}

std::size_t PdfFile::page_count() const { return 0; }
bool PdfFile::is_xfa_form() const { return false; }
std::vector<Attachment> PdfFile::attachments(ReadBudget& /*budget*/) const { return {}; }
PageText PdfFile::text_of(std::size_t /*page*/, Revisions /*revisions*/) const { return {}; }
ocr::GreyImage PdfFile::image_of(std::size_t /*page*/, const std::vector<int>& /*fonts*/) const {
  return {};
}
Box PdfFile::box_of(std::size_t /*page*/) const { return {}; }
ocr::GreyImage PdfFile::picture_of(std::size_t /*page*/, int /*turns*/,
                                   double /*dots_per_inch*/) const {
  return {};
}

#endif

PdfFile::~PdfFile() = default;

}  // namespace ratecheck::pdf
