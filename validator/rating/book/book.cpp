#include "rating/book/book.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "figure/strings.h"
#include "read/csv_locale.h"
#include "read/csv_records.h"
#include "read/filing_files.h"
#include "read/filing_reader.h"
#include "read/text_decoding.h"

namespace ratecheck {

class Book::Rows {
 public:
  virtual ~Rows() = default;
  virtual bool next(BookRow& row) = 0;
  virtual double share_read() const = 0;
};

namespace {

constexpr std::size_t kChunkBytes = kMegabyte;
constexpr std::size_t kRowsInSample = 200;

// A number keeps the digits that it stores, and a code its leading zeros.
std::string field_of(const Cell& cell) {
  if (cell.kind == CellKind::date) return cell.date.american();
  const auto shown = parse_number(cell.text);
  if (cell.kind != CellKind::number || (shown && shown->value == cell.number.value))
    return cell.text;
  return format_number(cell.number.value, {cell.number.style.decimals, cell.number.style.percent});
}

class SheetRows : public Book::Rows {
 public:
  explicit SheetRows(Document document) : document_(std::move(document)) {
    const auto longest = std::ranges::max_element(
        document_.pages, {}, [](const Page& page) { return page.rows.size(); });
    if (longest == document_.pages.end() || longest->sheet.empty())
      throw InputError(document_.file, "a book is a CSV file or a workbook");
    rows_ = longest->rows;
  }

  bool next(BookRow& row) override {
    if (next_ == rows_.size()) return false;
    const Row& own = rows_[next_++];
    row = {own.number,
           std::vector<std::string>(static_cast<std::size_t>(own.cells.back().column) + 1)};
    for (const Cell& cell : own.cells)
      row.fields[static_cast<std::size_t>(cell.column)] = field_of(cell);
    return true;
  }
  double share_read() const override {
    return static_cast<double>(next_) / static_cast<double>(rows_.size());
  }

 private:
  Document document_;
  std::span<const Row> rows_;
  std::size_t next_ = 0;
};

// Cells may list values with semicolons, so it is the one that parts every line into the most.
char delimiter_of(std::string_view text) {
  return std::ranges::max(std::string_view(",;\t|"), {}, [&](char delimiter) {
    std::vector<std::size_t> widths;
    CsvRecords records(text, delimiter);
    for (CsvRecord record; widths.size() < kRowsInSample && records.next(record);)
      widths.push_back(record.fields.size());
    std::ranges::sort(widths);
    return widths.empty() ? 0 : widths[widths.size() / 2];
  });
}

class CsvRows : public Book::Rows {
 public:
  CsvRows(const std::filesystem::path& file, const ReadLimits& limits)
      : name_(file.string()), in_(file, std::ios::binary), size_(std::filesystem::file_size(file)) {
    read_chunk();
    delimiter_ = delimiter_of(text_);
    if (delimiter_ != ',') locale_.emplace(name_, text_, delimiter_, ReadBudget(limits));
    records_.emplace(text_, delimiter_);
  }

  bool next(BookRow& row) override {
    while (!records_->next(record_)) {
      lines_before_ += static_cast<int>(std::ranges::count(text_, '\n'));
      if (!read_chunk()) return false;
      records_.emplace(text_, delimiter_);
    }
    row.number = lines_before_ + record_.line;
    if (record_.open_quote)
      throw InputError(fmt::format("{}:{}", name_, row.number), "a quote is not closed");
    std::swap(row.fields, record_.fields);
    for (int column = 0; std::string & field : row.fields) {
      if (locale_ && field.find_first_of(",. ") != kNpos && !trim(field).empty())
        field = field_of(locale_->cell(column, trim(field)));
      ++column;
    }
    return true;
  }
  double share_read() const override {
    return static_cast<double>(read_) / static_cast<double>(size_);
  }

 private:
  // A chunk ends with a line, outside any quotes. UTF-16 has zero bytes, and is read whole.
  bool read_chunk() {
    std::string bytes(kChunkBytes, '\0');
    bytes.resize(static_cast<std::size_t>(in_.read(bytes.data(), std::ssize(bytes)).gcount()));
    const bool is_wide = read_ == 0 && contains(bytes, std::string_view("\0", 1));
    auto quotes = std::ranges::count(bytes, '"');
    for (std::string line; std::getline(in_, line);) {
      bytes.append(line).append(in_.eof() ? "" : "\n");
      quotes += std::ranges::count(line, '"');
      // A quote within a field, as of inches, has no partner to wait for.
      if (!is_wide && (quotes % 2 == 0 || bytes.size() > 2 * kChunkBytes)) break;
    }
    if (in_.bad()) throw InputError(name_, "it could not be read to its end");
    text_ = read_ == 0 ? decode_text(name_, bytes) : clean_text(bytes);
    read_ += bytes.size();
    return !bytes.empty();
  }

  std::string name_;
  std::ifstream in_;
  std::uintmax_t size_;
  std::size_t read_ = 0;
  std::string text_;
  int lines_before_ = 0;
  char delimiter_ = ',';
  std::optional<CsvLocale> locale_;
  std::optional<CsvRecords> records_;
  CsvRecord record_;
};

std::unique_ptr<Book::Rows> rows_of_book(const std::filesystem::path& file,
                                         const ReadLimits& limits) {
  constexpr std::size_t kOpeningBytes = 4096;
  if (!std::filesystem::is_regular_file(file))
    throw InputError(file.string(), std::filesystem::exists(file)
                                        ? "a book is one CSV file or workbook"
                                        : "there is no such file");
  std::ifstream in(file, std::ios::binary);
  if (!in) throw InputError(file.string(), "it could not be opened");
  std::string opening(kOpeningBytes, '\0');
  opening.resize(static_cast<std::size_t>(in.read(opening.data(), std::ssize(opening)).gcount()));
  if (is_text(opening) && !opening.starts_with("%PDF"))
    return std::make_unique<CsvRows>(file, limits);
  return std::make_unique<SheetRows>(
      read_document(file.string(), read_bytes({file, file.string()}, ReadBudget(limits)), limits));
}

std::size_t filled_fields(const BookRow& row) {
  return static_cast<std::size_t>(std::ranges::count_if(
      row.fields, [](const std::string& field) { return !trim(field).empty(); }));
}

}  // namespace

Book::Book(const std::filesystem::path& file, const ReadLimits& limits)
    : name_(file.string()), rows_(rows_of_book(file, limits)) {
  for (BookRow row; read_ahead_.size() < kRowsInSample && next_filled(row);)
    read_ahead_.push_back(row);
  // Titles may stand over the headings, but they fill few columns.
  const std::size_t widest =
      read_ahead_.empty() ? 0 : filled_fields(std::ranges::max(read_ahead_, {}, filled_fields));
  const auto heading = std::ranges::find_if(
      read_ahead_, [&](const BookRow& row) { return 2 * filled_fields(row) > widest; });
  if (heading == read_ahead_.end() || heading + 1 == read_ahead_.end())
    throw InputError(name_,
                     "the book has no risks. It needs a row of headings, and a row for each risk");
  std::set<std::string> seen;
  for (const std::string& field : heading->fields) {
    const std::string& text = headings_.emplace_back(collapse_spaces(field));
    if (!text.empty() && !seen.insert(lower_case(text)).second)
      throw InputError(fmt::format("{}:{}", name_, heading->number),
                       fmt::format("two columns are headed \"{}\"", text));
  }
  read_ahead_.erase(read_ahead_.begin(), heading + 1);
  std::ranges::reverse(read_ahead_);
}

Book::~Book() = default;

bool Book::next_filled(BookRow& row) {
  const auto is_filled = [](const std::string& field) { return !trim(field).empty(); };
  while (rows_->next(row)) {
    if (std::ranges::any_of(row.fields, is_filled)) return true;
  }
  return false;
}

bool Book::next(BookRow& row) {
  if (read_ahead_.empty()) return next_filled(row);
  row = std::move(read_ahead_.back());
  read_ahead_.pop_back();
  return true;
}

double Book::share_read() const { return rows_->share_read(); }

}  // namespace ratecheck
