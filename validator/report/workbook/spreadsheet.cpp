#include "report/workbook/spreadsheet.h"

#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "document/parallel.h"
#include "report/workbook/chart_cache.h"
#include "report/workbook/library_types.h"
#include "report/workbook/splice.h"

namespace ratecheck {

namespace {

constexpr double kMargin = 0.5;
constexpr int kLetterPaper = 1;
// A fixed date keeps the workbook of one filing the same from run to run.
constexpr std::time_t kCreated = 946684800;
constexpr std::size_t kRowsInAPiece = 400;

// The library writes each of some fifty parts to a file of its own, which is quicker in memory.
lxw_workbook* new_workbook(const std::filesystem::path& file) {
  constexpr std::uintmax_t kAmpleRoom = 32 << 20;
  std::string memory = "/dev/shm";
  std::error_code error;
  const bool usable = access(memory.c_str(), W_OK) == 0 &&
                      std::filesystem::space(memory, error).available > kAmpleRoom && !error;
  lxw_workbook_options options{.tmpdir = usable ? memory.data() : nullptr};
  return workbook_new_opt(file.c_str(), &options);
}

}  // namespace

Spreadsheet::Spreadsheet(const std::filesystem::path& file)
    : file_(file), book_(new_workbook(file)) {
  if (book_ == nullptr) throw std::bad_alloc();
  std::string title = "Rate filing review";
  std::string author = "ratecheck";
  lxw_doc_properties properties{
      .title = title.data(), .author = author.data(), .created = kCreated};
  workbook_set_properties(book_, &properties);
}

Spreadsheet::~Spreadsheet() {
  if (book_ != nullptr) lxw_workbook_free(book_);
}

Sheet Spreadsheet::add_sheet(const char* name) {
  return Sheet(sheets_.emplace_back(Sheet::Contents{name}));
}

void Spreadsheet::add_to_library(const Sheet::Contents& contents) {
  lxw_worksheet* sheet = workbook_add_worksheet(book_, contents.name);
  if (sheet == nullptr) throw std::bad_alloc();
  worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
  worksheet_set_paper(sheet, kLetterPaper);
  worksheet_set_landscape(sheet);
  worksheet_fit_to_pages(sheet, 1, 0);
  worksheet_set_margins(sheet, kMargin, kMargin, kMargin, 1.5 * kMargin);
  worksheet_set_footer(sheet, "&L&8Rate filing review: &A&R&8Page &P of &N");
  for (const Sheet::Setting& setting : contents.settings) setting(sheet);
  for (const Plot& plot : contents.plots) place_plot(plot, book_, sheet);

  // It takes a sheet's extent from the corners, and a chart's place from the rows.
  const std::vector<CellTable::Line>& rows = contents.cells.rows();
  worksheet_write_string(sheet, 0, 0, "-", nullptr);
  worksheet_write_string(sheet, 0, column_of(contents.cells.last_column()), "-", nullptr);
  worksheet_write_string(sheet, static_cast<lxw_row_t>(rows.size() - 1), 0, "-", nullptr);
  for (lxw_row_t row = 0; !contents.plots.empty() && row < rows.size(); ++row) {
    if (rows[row].height > 0) worksheet_set_row(sheet, row, rows[row].height, nullptr);
  }
}

void Spreadsheet::save() {
  std::erase_if(sheets_, [](const Sheet::Contents& sheet) { return sheet.cells.rows().empty(); });
  std::vector<std::function<void()>> tasks{[&] {
    for (const Sheet::Contents& contents : sheets_) add_to_library(contents);
    errno = 0;
    if (workbook_close(std::exchange(book_, nullptr)) != LXW_NO_ERROR)
      throw std::system_error(errno != 0 ? errno : EIO, std::generic_category());
  }};
  std::vector<SheetPieces> pieces(sheets_.size());
  int first_text = 0;
  for (std::size_t i = 0; i < sheets_.size(); ++i) {
    const CellTable& cells = sheets_[i].cells;
    pieces[i].charts.resize(sheets_[i].plots.size());
    for (std::size_t k = 0; k < pieces[i].charts.size(); ++k) {
      tasks.emplace_back([&, i, k] {
        const std::string xml = chart_xml(sheets_[i].plots[k], sheets_[i].name);
        pieces[i].charts[k] = Piece(with_cached_values(xml, cells), Piece::Place::last);
      });
    }
    const std::vector<int> formats = formats_of(sheets_[i].styles);
    tasks.emplace_back([&, i] { pieces[i].texts = Piece(cells.texts_xml()); });
    pieces[i].rows.resize((cells.rows().size() - 1) / kRowsInAPiece + 1);
    for (std::size_t first = 0; Piece & piece : pieces[i].rows) {
      tasks.emplace_back([&, first, formats, first_text] {
        piece = Piece(cells.rows_xml(first, kRowsInAPiece, formats, first_text));
      });
      first += kRowsInAPiece;
    }
    first_text += static_cast<int>(cells.texts().size());
  }
  in_parallel(tasks.size(), [&](std::size_t i) { tasks[i](); });
  in_parallel({[&] { splice_cells(file_, pieces); }, [&] { sheets_.clear(); }});
}

std::vector<int> Spreadsheet::formats_of(std::span<const Style> styles) {
  std::vector<int> formats;
  formats.reserve(styles.size());
  for (const Style& style : styles) {
    const auto [known, is_new] = formats_.try_emplace(style);
    if (is_new) known->second = add_format(book_, style);
    formats.push_back(known->second);
  }
  return formats;
}

}  // namespace ratecheck
