#include "read/docx_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "read/characters.h"
#include "read/docx/drawings.h"
#include "read/docx/lines.h"
#include "read/docx/numbering.h"
#include "read/docx/paragraph.h"
#include "read/docx/tracked_changes.h"
#include "read/office/package.h"
#include "read/text_decoding.h"
#include "read/xlsx_reader.h"

namespace ratecheck {
namespace docx {
namespace {

using office::attribute;
using office::child;
using office::is_named;

// Enough to search for.
std::string opening_words(std::string_view text) {
  constexpr std::size_t kLongestOpening = 40;
  text = trim(text.substr(0, text.find('\n')));
  if (text.size() <= kLongestOpening) return collapse_spaces(text);
  std::size_t end = std::min(text.rfind(' ', kLongestOpening), kLongestOpening);
  while (end > 0 && continues_character(text[end])) --end;
  return collapse_spaces(text.substr(0, end)) + "…";
}

void append_lines(Lines& lines, Lines more) {
  lines.insert(lines.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
}

// The main text, the notes, or one header or footer.
struct Story {
  Story(ZipArchive& archive, const std::string& name)
      : part(archive, name, {.bulk = "tr", .cell_mark = "</w:tc>"}) {
    for (office::Relationship& link : office::relationships(archive, name))
      targets[link.id] = std::move(link.target);
  }

  office::Part part;
  std::map<std::string, std::string, std::less<>> targets;
  std::map<std::string_view, pugi::xml_node> unread_notes;
};

// Where content lies: in which story, and in what, such as "footnote 2, ".
struct Scope {
  Story& story;
  std::string name;
  bool in_note = false;
};

class DocumentReader {
 public:
  DocumentReader(ZipArchive& archive, Document& document, Revisions revisions)
      : archive_(archive), budget_(archive.budget()), document_(document), revisions_(revisions) {}

  bool is_redline() const { return is_redline_; }

  std::vector<EmbeddedFile> read() {
    const std::string main_part = main_office_part(archive_);
    if (main_part.empty()) throw office::damaged_file(document_.file, "its index is missing");
    const auto parts = office::relationships(archive_, main_part);
    read_definitions(parts);
    Story story(archive_, main_part);
    const pugi::xml_node body = child(story.part.root(), "body");
    if (!body) throw office::damaged_file(document_.file, "it has no text");
    settle_revisions(body);
    Lines lines = read_blocks(body, {story});
    // They come last, since they belong to no table and to no title.
    for (const office::Relationship& part : parts) {
      if (part.type != "header" && part.type != "footer") continue;
      if (!parts_read_.insert(part.target).second) continue;
      Story margin(archive_, part.target);
      lines.emplace_back();
      append_lines(lines, read_blocks(margin.part.root(), {margin, part.type + ", "}));
    }
    budget_.spend_pages(document_.file, 1);
    document_.pages.push_back(page_of_lines(std::move(lines)));
    std::ranges::move(pictures_, std::back_inserter(document_.pages));
    return std::move(embedded_);
  }

 private:
  void settle_revisions(pugi::xml_node body_or_row) {
    is_redline_ = is_redline_ || has_tracked_deletion(body_or_row);
    if (revisions_ == Revisions::rejected) reverse_tracked_changes(body_or_row);
  }

  void read_definitions(const std::vector<office::Relationship>& parts) {
    const auto named = [&](std::string_view type) {
      std::string name = office::target_of(parts, type);
      return !name.empty() && archive_.has(name) ? name : "";
    };
    if (const std::string name = named("styles"); !name.empty())
      styles_ = Styles(office::Part(archive_, name).root());
    if (const std::string name = named("numbering"); !name.empty())
      numbering_ = Numbering(office::Part(archive_, name).root(), styles_);
    for (const std::string kind : {"footnote", "endnote"}) {
      const std::string name = named(kind + "s");
      if (name.empty()) continue;
      Story& notes = notes_.try_emplace(kind, archive_, name).first->second;
      for (const pugi::xml_node note : notes.part.root())
        notes.unread_notes[attribute(note, "id")] = note;
    }
  }

  Page page_of_lines(Lines lines) {
    Page page;
    bool after_gap = true;
    for (Line& line : lines) {
      document_.line_names.push_back(std::move(line.name));
      const bool is_gap = line.cells.empty();
      if (!is_gap)
        page.rows.push_back(
            {static_cast<int>(document_.line_names.size()), after_gap, std::move(line.cells)});
      after_gap = is_gap;
    }
    return page;
  }

  // Content controls and the like wrap paragraphs, rows and cells without changing them.
  static void each_element(pugi::xml_node parent, Story& story,
                           const std::function<void(pugi::xml_node)>& visit) {
    static const std::set<std::string_view> kWrappers{"sdt", "sdtContent", "customXml",
                                                      "ins", "moveTo",     "AlternateContent"};
    story.part.each_child(parent, [&](pugi::xml_node node) {
      if (kWrappers.contains(office::local_name(node))) {
        each_element(chosen_form(node), story, visit);
      } else {
        visit(node);
      }
    });
  }

  // Gives nothing while the text runs on, because its paragraph mark is deleted or hidden.
  std::optional<Paragraph> read_paragraph(pugi::xml_node node, Paragraph& open, bool is_last) {
    const pugi::xml_node properties = child(node, "pPr");
    const Formatting formatting = styles_.of_paragraph(properties);
    const Formatting mark = styles_.of_run(child(properties, "rPr"), formatting);
    Paragraph own = paragraphs_.read(node, formatting);
    open.text += own.text;
    open.withdrawn = open.withdrawn || own.withdrawn;
    std::ranges::move(own.asides, std::back_inserter(open.asides));
    const bool unmarked = is_marked_deleted(child(properties, "rPr")) || mark.hidden == true;
    if (unmarked && !is_last) return std::nullopt;

    Paragraph whole = std::exchange(open, {});
    const std::string label =
        unmarked ? "" : numbering_.next_label(formatting, value_of(properties, "pStyle"));
    const bool gone = trim(whole.text).empty() && (whole.withdrawn || !mark.shows());
    if (!label.empty() && !gone) whole.text.insert(0, label + ' ');
    whole.text = clean_text(whole.text);
    budget_.spend_inflated(document_.file, label.size());
    return whole;
  }

  static bool ends_its_text(pugi::xml_node paragraph) {
    pugi::xml_node next = paragraph.next_sibling();
    // Bookmarks and the ends of moved ranges lie between paragraphs.
    while (next && (office::local_name(next).ends_with("Start") ||
                    office::local_name(next).ends_with("End")))
      next = next.next_sibling();
    return !is_named(next, "p");
  }

  Lines read_blocks(pugi::xml_node parent, const Scope& scope) {
    Lines lines;
    Lines asides;  // Those of lines set in columns wait until the columns end.
    Paragraph open;
    each_element(parent, scope.story, [&](pugi::xml_node node) {
      if (is_named(node, "tbl")) {
        append_lines(lines, std::exchange(asides, {}));
        append_lines(lines, read_table(node, scope));
      } else if (is_named(node, "altChunk")) {
        if (!embed(attribute(node, "id"), scope.story)) list_picture(scope);
      } else if (is_named(node, "p")) {
        const auto paragraph = read_paragraph(node, open, ends_its_text(node));
        if (!paragraph) return;
        if (!contains(trim(paragraph->text), "\t")) append_lines(lines, std::exchange(asides, {}));
        add_lines(*paragraph, static_cast<bool>(child(child(node, "pPr"), "tabs")), scope, lines);
        append_lines(asides, read_asides(*paragraph, scope));
      }
    });
    append_lines(lines, std::move(asides));
    return lines;
  }

  void add_lines(const Paragraph& paragraph, bool has_tab_stops, const Scope& scope, Lines& lines) {
    if (paragraph.withdrawn && trim(paragraph.text).empty()) return;
    budget_.expect_cells(document_.file,
                         static_cast<std::size_t>(std::ranges::count(paragraph.text, '\n')));
    for (const std::string_view text : split(paragraph.text, '\n')) {
      Line line{cells_of_line(text, has_tab_stops)};
      if (!line.cells.empty())
        line.name = last_place_ =
            fmt::format("{}paragraph \"{}\"", scope.name, opening_words(text));
      spend(line);
      lines.push_back(std::move(line));
    }
  }

  void spend(const Line& line) {
    for (std::size_t i = 0; i < std::max<std::size_t>(line.cells.size(), 1); ++i)
      budget_.spend_cell(document_.file);
    budget_.spend_inflated(document_.file, line.name.size());
  }

  Lines read_asides(const Paragraph& paragraph, const Scope& scope) {
    Lines lines;
    for (const Aside& aside : paragraph.asides) {
      const std::string_view name = office::local_name(aside.node);
      if (name.ends_with("Reference")) {
        if (!scope.in_note) append_lines(lines, read_note(aside));
        continue;
      }
      const Drawing drawing = drawing_of(aside.node);
      if (!embed(drawing.embedded, scope.story) && drawing.may_be_an_exhibit) list_picture(scope);
      for (const pugi::xml_node box : drawing.text_boxes) {
        lines.emplace_back();
        append_lines(lines,
                     read_blocks(box, {scope.story, scope.name + "text box, ", scope.in_note}));
        lines.emplace_back();
      }
    }
    return lines;
  }

  Lines read_note(const Aside& reference) {
    const std::string kind = is_named(reference.node, "footnoteReference") ? "footnote" : "endnote";
    const auto notes = notes_.find(kind);
    if (notes == notes_.end()) throw office::damaged_file(document_.file, "its notes are missing");
    const auto note = notes->second.unread_notes.extract(attribute(reference.node, "id"));
    if (!note) return {};
    const std::string name = tidy_spaces(kind + ' ' + reference.mark) + ", ";
    Lines lines = read_blocks(note.mapped(), {notes->second, name, true});
    if (!lines.empty() && !lines[0].cells.empty() && !reference.mark.empty()) {
      Cell& first = lines[0].cells[0];
      first = cell_from_text(first.column, raise_digits(reference.mark) + ' ' + first.text);
    }
    return lines;
  }

  // False if the file is only linked, or there is none.
  bool embed(std::string_view id, const Story& story) {
    const auto target = story.targets.find(id);
    if (id.empty() || target == story.targets.end()) return false;
    if (!parts_read_.insert(target->second).second) return true;
    auto bytes = archive_.read(target->second);
    if (!bytes) return false;
    embedded_.push_back({clean_text(std::filesystem::path(target->second).filename().string()),
                         unwrapped_object(std::move(*bytes))});
    return true;
  }

  void list_picture(const Scope& scope) {
    // A letterhead is a picture, and may be a wide one.
    if (scope.name.starts_with("header") || scope.name.starts_with("footer")) return;
    budget_.spend_pages(document_.file, 1);
    pictures_.push_back(
        {.sheet =
             last_place_.empty() ? "the picture at the start" : "the picture after " + last_place_,
         .unread = "a picture may hold an exhibit; give its table or its workbook"});
  }

  // Word's Go To counts only the tables of the main text.
  Lines read_table(pugi::xml_node table, const Scope& scope) {
    const std::string name =
        scope.name.empty() ? fmt::format("table {}", ++tables_) : scope.name + "table";
    TableLayout layout;
    layout.set_grid(child(table, "tblGrid"));
    Lines lines(1);
    Lines after;
    int rows = 0;
    each_element(table, scope.story, [&](pugi::xml_node row) {
      if (!is_named(row, "tr")) return;
      settle_revisions(row);
      const std::string row_name = fmt::format("{}, row {}", name, ++rows);
      const pugi::xml_node properties = child(row, "trPr");
      if (is_marked_deleted(properties) || office::is_on(child(properties, "hidden"))) return;
      last_place_ = row_name;
      TableRow within = read_row(row, {scope.story, row_name + ", ", scope.in_note});
      const std::size_t first = lines.size();
      const bool blank = std::ranges::all_of(
          within.cells, [](const TableCell& cell) { return cell.text.empty(); });
      if (!blank || !within.withdrawn) layout.add_row(properties, within.cells, row_name, lines);
      for (std::size_t i = first; i < lines.size(); ++i) spend(lines[i]);
      // A row of figures must not be parted from the next, but a frame keeps its order.
      append_lines(has_figures(within.cells) ? after : lines, std::move(within.framed));
      append_lines(after, std::move(within.asides));
    });
    lines.emplace_back();
    append_lines(lines, std::move(after));
    return lines;
  }

  struct TableRow {
    std::vector<TableCell> cells;
    Lines framed;  // The content of cells that only frame tables or prose.
    Lines asides;
    bool withdrawn = false;
  };

  static bool has_figures(const std::vector<TableCell>& cells) {
    return std::ranges::any_of(cells, [](const TableCell& cell) {
      return cell_from_text(0, cell.text).kind == CellKind::number;
    });
  }

  TableRow read_row(pugi::xml_node node, const Scope& scope) {
    std::vector<pugi::xml_node> cells;
    each_element(node, scope.story, [&](pugi::xml_node cell) {
      if (is_named(cell, "tc") && !is_marked_deleted(child(cell, "tcPr"))) cells.push_back(cell);
    });
    budget_.expect_cells(document_.file, cells.size());
    TableRow row;
    for (const pugi::xml_node cell : cells) {
      TableCell& result = row.cells.emplace_back(TableCell{child(cell, "tcPr")});
      std::vector<pugi::xml_node> paragraphs;
      bool frames = false;
      each_element(cell, scope.story, [&](pugi::xml_node block) {
        if (is_named(block, "p")) paragraphs.push_back(block);
        frames = frames || is_named(block, "tbl") || is_named(block, "altChunk");
      });
      if (frames || (cells.size() == 1 && paragraphs.size() > 1)) {
        append_lines(row.framed, read_blocks(cell, scope));
      } else {
        read_cell(paragraphs, scope, result, row);
      }
    }
    return row;
  }

  void read_cell(const std::vector<pugi::xml_node>& paragraphs, const Scope& scope, TableCell& cell,
                 TableRow& row) {
    Paragraph open;
    for (const pugi::xml_node node : paragraphs) {
      const auto paragraph = read_paragraph(node, open, node == paragraphs.back());
      if (!paragraph) continue;
      (cell.text += paragraph->text) += '\n';
      cell.cites_a_note = cell.cites_a_note || !paragraph->asides.empty();
      row.withdrawn = row.withdrawn || paragraph->withdrawn;
      append_lines(row.asides, read_asides(*paragraph, scope));
    }
    cell.text = tidy_spaces(cell.text);
    budget_.expect_cells(document_.file,
                         static_cast<std::size_t>(std::ranges::count(cell.text, '\n')));
  }

  ZipArchive& archive_;
  ReadBudget& budget_;
  Document& document_;
  Revisions revisions_;
  bool is_redline_ = false;
  Styles styles_;
  Numbering numbering_;
  ParagraphReader paragraphs_{styles_};
  std::map<std::string, Story> notes_;
  std::set<std::string> parts_read_;
  std::vector<Page> pictures_;
  std::vector<EmbeddedFile> embedded_;
  std::string last_place_;
  int tables_ = 0;
};

}  // namespace
}  // namespace docx

std::vector<EmbeddedFile> read_docx(ZipArchive& archive, Document& document) {
  docx::DocumentReader reader(archive, document, Revisions::accepted);
  std::vector<EmbeddedFile> embedded = reader.read();
  if (reader.is_redline()) {
    Document former{.file = document.file};
    docx::DocumentReader(archive, former, Revisions::rejected).read();
    document.former_pages = std::move(former.pages);
  }
  return embedded;
}

}  // namespace ratecheck
