#include "read/poppler/attachments.h"

#ifdef RATECHECK_PDF

#include <FileSpec.h>
#include <PDFDoc.h>
#include <UTF.h>
#include <fmt/format.h>

#include <array>
#include <map>
#include <set>

#include "document/input_error.h"
#include "read/characters.h"

namespace ratecheck::pdf {
namespace {

// Without the folders of the computer that it came from.
std::string name_of(const FileSpec& spec) {
  std::string name;
  if (const GooString* stored = spec.getFileName()) {
    Unicode* characters = nullptr;
    const int count = TextStringToUCS4(stored->toStr(), &characters);
    for (int i = 0; i < count; ++i) append_utf8(name, std::max<char32_t>(characters[i], ' '));
    gfree(characters);
  }
  name = trim(std::string_view(name).substr(name.find_last_of("/\\") + 1));
  return name.empty() ? "attachment" : name;
}

class Collector {
 public:
  Collector(const std::string& file, ReadBudget& budget) : file_(file), budget_(budget) {}

  void add(FileSpec& spec) {
    // A specification may also be a link to a file elsewhere, which is never opened.
    EmbFile* embedded = spec.isOk() ? spec.getEmbeddedFile() : nullptr;
    if (embedded == nullptr || !embedded->isOk()) return;
    // One file may be listed for the document and for a page.
    if (!starts_.insert(embedded->stream()->getBaseStream()->getStart()).second) return;
    std::string name = name_of(spec);
    if (const int count = ++names_[name]; count > 1) name = fmt::format("{}/{}", count, name);
    std::string bytes = contents(*embedded->stream(), file_ + "/" + name);
    files_.push_back({std::move(name), std::move(bytes)});
  }

  std::vector<Attachment> take() { return std::move(files_); }

 private:
  // The size that the PDF states may be false, so the limits are kept as it inflates.
  std::string contents(Stream& stream, const std::string& path) {
    std::string bytes;
    std::array<unsigned char, 16384> block{};
    stream.reset();
    while (const int count = stream.doGetChars(static_cast<int>(block.size()), block.data())) {
      bytes.append(block.begin(), block.begin() + count);
      budget_.spend_inflated(file_, static_cast<std::size_t>(count));
      budget_.check_file_size(path, bytes.size());
    }
    return bytes;
  }

  const std::string& file_;
  ReadBudget& budget_;
  std::set<Goffset> starts_;
  std::map<std::string, int> names_;
  std::vector<Attachment> files_;
};

void add_pinned_files(::Page& page, Collector& collector) {
  const Object annotations = page.getAnnotsObject();
  for (int i = 0; annotations.isArray() && i < annotations.arrayGetLength(); ++i) {
    const Object annotation = annotations.arrayGet(i);
    if (!annotation.isDict() || !annotation.dictLookup("Subtype").isName("FileAttachment"))
      continue;
    const Object entry = annotation.dictLookup("FS");
    FileSpec spec(&entry);
    collector.add(spec);
  }
}

}  // namespace

std::vector<Attachment> attachments_of(PDFDoc& document, const std::string& file,
                                       ReadBudget& budget) {
  Collector collector(file, budget);
  Catalog& catalog = *document.getCatalog();
  for (int i = 0; i < catalog.numEmbeddedFiles(); ++i) {
    const std::unique_ptr<FileSpec> spec = catalog.embeddedFile(i);
    if (!spec || !spec->isOk())
      throw InputError(file, "a file that is attached to the PDF is damaged. Get a new copy.");
    collector.add(*spec);
  }
  for (int number = 1; number <= document.getNumPages(); ++number) {
    if (::Page* page = document.getPage(number)) add_pinned_files(*page, collector);
  }
  return collector.take();
}

}  // namespace ratecheck::pdf

#endif
