#include "read/filing_reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <new>
#include <optional>
#include <stdexcept>
#include <utility>

#include "document/input_error.h"
#include "read/bundle.h"
#include "read/characters.h"
#include "read/csv_reader.h"
#include "read/digest.h"
#include "read/docx_reader.h"
#include "read/file_format.h"
#include "read/filing_files.h"
#include "read/manifest.h"
#include "read/manifest_ranges.h"
#include "read/markdown_reader.h"
#include "read/markdown_redline.h"
#include "read/notation.h"
#include "read/ods_reader.h"
#include "read/office/encryption.h"
#include "read/pdf_reader.h"
#include "read/stray_files.h"
#include "read/text_decoding.h"
#include "read/text_reader.h"
#include "read/wrapped_lines.h"
#include "read/xls_reader.h"
#include "read/xlsx_reader.h"
#include "read/zip_archive.h"

namespace ratecheck {
namespace {

using Reading = FileFormat::Reading;

std::string sha256(std::string_view bytes) {
  return fmt::format("{:02x}", fmt::join(sha256_of(bytes), ""));
}

std::string decrypted_package(const std::string& file, std::string_view bytes) try {
  if (auto package = office::decrypt_package(bytes)) return std::move(*package);
  throw InputError(file, kPasswordProtected);
} catch (const std::out_of_range&) {
  throw InputError(file,
                   "the file is password-protected and cannot be opened, or is damaged. Save a "
                   "copy without the password.");
}

// A file that cannot be read, where that does not end the run.
Document listed_as_unread(const std::string& file, std::string_view bytes,
                          const InputError& error) {
  std::string_view cause = error.what();
  if (cause.starts_with(file)) cause.remove_prefix(file.size());
  Document document{file, "damaged", sha256(bytes), bytes.size()};
  document.unread = trim(cause, ":. ");
  return document;
}

Document left_out_by_manifest(std::string name) {
  return {.file = std::move(name),
          .format = "set aside",
          .set_aside = {{.reason = "the manifest does not list it"}}};
}

class FilingReader {
 public:
  explicit FilingReader(const ReadLimits& limits,
                        std::span<const std::string_view> sheets_to_skip = {},
                        ReadWatcher watcher = {})
      : budget_(limits), sheets_to_skip_(sheets_to_skip), watcher_(std::move(watcher)) {}

  void add(const FilingFile& file) {
    is_a_filing_ = true;
    if (file.left_out) {
      documents_.push_back(left_out_by_manifest(file.name));
    } else if (file.held != nullptr) {
      add(file.name, *file.held, 0);
    } else {
      within_memory(file.name, [&] { add(file.name, read_bytes(file, budget_), 0); });
    }
  }

  // `depth` counts the zips and PDFs that the file lies in.
  void add(const std::string& name, std::string_view bytes, std::size_t depth) {
    budget_.check_file_size(name, bytes.size());
    if (watcher_) watcher_(name, 0, 0, false);
    within_memory(name, [&] { add_content(name, bytes, depth); });
  }

  std::vector<Document> take() { return std::move(documents_); }

 private:
  static void within_memory(const std::string& file, const std::function<void()>& read) {
    try {
      read();
    } catch (const std::bad_alloc&) {
      throw InputError(file,
                       "there is not enough memory to read the file. Leave out the data that is "
                       "not an exhibit.");
    }
  }

  void add_content(const std::string& file, std::string_view bytes, std::size_t depth) {
    FileFormat format = file_format(bytes);
    std::string package;
    std::optional<ZipArchive> archive;
    std::string text;
    if (format.reading == Reading::encrypted) {
      package = decrypted_package(file, bytes);
      format = archive_format(archive.emplace(file, package, budget_));
    } else if (format.reading == Reading::archive) {
      const auto open = [&] { format = archive_format(archive.emplace(file, bytes, budget_)); };
      if (!starts_as_docx(bytes)) {
        open();
      } else if (!read_or_list(file, bytes, open)) {
        // Nothing shows what it held.
        documents_.back().may_hold_exhibits = true;
        return;
      }
    } else if (format.reading == Reading::text) {
      text = decode_text(file, bytes);
      format = text_format(file, text);
    }

    if (format.reading == Reading::zip) return add_members(*archive, depth + 1);

    Document document{file, std::string(format.name), sha256(bytes), bytes.size()};
    if (format.reading == Reading::docx)
      return add_docx(*archive, bytes, std::move(document), depth);
    if (format.reading == Reading::pdf) return add_pdf(std::move(document), bytes, depth + 1);
    read_pages(format, bytes, text, archive, document);
    if (format.reading != Reading::csv && format.reading != Reading::manifest)
      settle_notation(document);
    documents_.push_back(std::move(document));
  }

  // False if the file is damaged, and is listed instead. A limit still ends the run.
  bool read_or_list(const std::string& file, std::string_view bytes,
                    const std::function<void()>& read) {
    try {
      read();
      return true;
    } catch (const PastLimit&) {
      throw;
    } catch (const InputError& error) {
      documents_.push_back(listed_as_unread(file, bytes, error));
      return false;
    }
  }

  // No manifest could leave it out, so it must not fail the run.
  void add_embedded(const std::string& name, std::string_view bytes, std::size_t depth) {
    const std::size_t first = documents_.size();
    read_or_list(name, bytes, [&] { add(name, bytes, depth); });
    for (Document& object : std::span(documents_).subspan(first)) object.may_hold_exhibits = false;
  }

  void add_docx(ZipArchive& archive, std::string_view bytes, Document document, std::size_t depth) {
    const std::string& file = archive.file();
    std::vector<EmbeddedFile> embedded;
    if (!read_or_list(file, bytes, [&] { embedded = read_docx(archive, document); })) return;
    settle_notation(document);
    documents_.push_back(std::move(document));
    for (const EmbeddedFile& object : embedded) {
      const std::string name = file + "/" + object.name;
      budget_.check_archive_depth(name, depth);
      add_embedded(name, object.bytes, depth + 1);
    }
  }

  void read_pages(const FileFormat& format, std::string_view bytes, std::string_view text,
                  std::optional<ZipArchive>& archive, Document& document) {
    const std::string& file = document.file;
    switch (format.reading) {
      case Reading::manifest:
        document.manifest = std::make_shared<Manifest>(read_manifest(file, bytes));
        document.pages.push_back(page_of(*document.manifest));
        break;
      case Reading::xlsx:
        read_workbook(*archive, document);
        break;
      case Reading::xls:
        document.pages = read_xls(file, bytes, budget_);
        break;
      case Reading::ods:
        read_ods(*archive, document);
        break;
      case Reading::markdown:
        if (has_struck_markdown(text)) {
          document.pages = {markdown_page(file, with_revisions(text, Revisions::accepted))};
          document.former_pages = {markdown_page(file, with_revisions(text, Revisions::rejected))};
        } else {
          document.pages.push_back(markdown_page(file, text));
        }
        break;
      case Reading::csv:
        document.pages.push_back(read_csv(file, text, format.delimiter, budget_));
        break;
      case Reading::plain_text: {
        const UnwrappedText whole(text);
        document.pages.push_back(
            whole.with_printed_lines(read_plain_text(file, whole.text(), budget_)));
        break;
      }
      case Reading::passed_over:
      case Reading::unread:
        document.unread = format.reason;
        document.may_hold_exhibits = format.reading == Reading::unread;
        break;
      default:
        throw InputError(file, std::string(format.reason));
    }
  }

  Page markdown_page(const std::string& file, std::string_view text) {
    const UnwrappedText whole(text);
    return whole.with_printed_lines(read_markdown(file, whole.text(), budget_));
  }

  void add_pdf(Document document, std::string_view bytes, std::size_t depth) {
    const std::vector<pdf::Attachment> attachments = read_pdf(bytes, budget_, document, watcher_);
    const std::string file = document.file;
    settle_notation(document);
    documents_.push_back(std::move(document));
    if (!attachments.empty()) budget_.check_archive_depth(file, depth);
    const std::string folder = file + "/";
    for (const auto& [name, content] : attachments) {
      // Distiller attaches its settings, which are no part of the filing.
      if (!is_litter(name) && !name.ends_with(".joboptions") && !is_own_report(content))
        add_embedded(folder + name, content, depth);
    }
  }

  // Answers are read from a findings workbook, but a filing's exhibits are not.
  void read_workbook(ZipArchive& archive, Document& document) {
    for (std::string& sheet :
         is_a_filing_ ? sheets_added_to_own_workbook(archive) : std::vector<std::string>())
      document.pages.push_back(
          {.sheet = std::move(sheet),
           .unread = "it was added to a findings workbook; move it to a workbook of its own"});
    if (document.pages.empty()) read_xlsx(archive, budget_, document, sheets_to_skip_);
  }

  void add_members(ZipArchive& archive, std::size_t depth) {
    budget_.check_archive_depth(archive.file(), depth);
    std::vector<ZipArchive::Member> members = archive.members();
    std::erase_if(members, [](const ZipArchive::Member& member) {
      return std::ranges::any_of(std::filesystem::path(member.name), [](const auto& part) {
        return part != "." && part != ".." && is_litter(part);
      });
    });
    const auto name_of = [&](const auto& member) { return archive.file() + "/" + member.name; };
    // The sizes are known before anything is inflated.
    for (const auto& member : members) budget_.spend_inflated(archive.file(), member.bytes);
    for (const auto& member : members) budget_.check_file_size(name_of(member), member.bytes);

    const std::vector<bool> belong = members_that_belong(archive, members);
    const std::size_t before = documents_.size();
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (!belong[i]) {
        documents_.push_back(left_out_by_manifest(name_of(members[i])));
      } else if (const std::string bytes = archive.read_at(members[i].index);
                 !is_own_report(bytes)) {
        add(name_of(members[i]), bytes, depth);
      }
    }
    if (documents_.size() == before) {
      throw InputError(archive.file(), "the zip holds no file to read. Get a new copy.");
    }
  }

  // A manifest within a zip chooses among the members in its own folder.
  static std::vector<bool> members_that_belong(ZipArchive& archive,
                                               const std::vector<ZipArchive::Member>& members) {
    std::vector<bool> belong(members.size(), true);
    for (const ZipArchive::Member& member : members) {
      if (member.bytes > kMegabyte) continue;
      const std::string bytes = archive.read_at(member.index);
      if (!is_manifest(bytes)) continue;
      const std::string folder = member.name.substr(0, member.name.rfind('/') + 1);
      std::vector<std::size_t> nearby;
      std::vector<std::string> paths;
      for (std::size_t i = 0; i < members.size(); ++i) {
        if (!members[i].name.starts_with(folder) || &members[i] == &member) continue;
        nearby.push_back(i);
        paths.push_back(members[i].name.substr(folder.size()));
      }
      const std::vector<bool> listed =
          which_belong(read_manifest(archive.file() + "/" + member.name, bytes), paths);
      for (std::size_t i = 0; i < nearby.size(); ++i) belong[nearby[i]] = listed[i];
      break;
    }
    return belong;
  }

  ReadBudget budget_;
  std::span<const std::string_view> sheets_to_skip_;
  ReadWatcher watcher_;
  bool is_a_filing_ = false;
  std::vector<Document> documents_;
};

std::vector<Document> read_files(const std::vector<FilingFile>& files, const ReadOptions& options) {
  FilingReader reader(options.limits, {}, options.watcher);
  for (const FilingFile& file : files) reader.add(file);
  std::vector<Document> documents = reader.take();
  apply_manifest(documents);
  set_aside_parts(documents, options.submission);
  return documents;
}

}  // namespace

Document read_document(const std::string& name, std::string_view bytes, const ReadLimits& limits,
                       std::span<const std::string_view> sheets_to_skip) {
  FilingReader reader(limits, sheets_to_skip);
  reader.add(name, bytes, 0);
  return std::move(reader.take().front());
}

std::vector<Document> read_filing(const std::vector<std::filesystem::path>& paths,
                                  const ReadLimits& limits, std::optional<Date> submission,
                                  const ReadWatcher& watcher) {
  return read_files(find_files(paths, limits), {limits, submission, watcher});
}

std::vector<Document> read_held_filing(std::span<const SourceFile> files,
                                       const ReadOptions& options) {
  return read_files(find_held_files(files), options);
}

std::vector<std::filesystem::path> files_of(const std::vector<std::filesystem::path>& paths) {
  std::vector<std::filesystem::path> files;
  for (FilingFile& file : find_files(paths)) files.push_back(std::move(file.path));
  return files;
}

}  // namespace ratecheck
