// What one paragraph of a Word document shows once its tracked changes are accepted.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <vector>

#include "read/docx/styles.h"

namespace ratecheck::docx {

// What a paragraph holds or cites apart from its text.
struct Aside {
  pugi::xml_node node;  // A drawing, an object, or a reference to a footnote or an endnote.
  std::string mark;     // Of a note.
};

struct Paragraph {
  std::string text;  // With its tabs and line breaks, and not yet cleaned.
  std::vector<Aside> asides;
  bool withdrawn = false;  // Some text was deleted, struck or hidden.
};

class ParagraphReader {
 public:
  explicit ParagraphReader(const Styles& styles) : styles_(styles) {}

  Paragraph read(pugi::xml_node paragraph, const Formatting& formatting);

 private:
  void read_children(pugi::xml_node parent);
  void read_inline(pugi::xml_node node);
  void read_operand(pugi::xml_node node);
  void read_run(pugi::xml_node run, const Formatting& formatting);
  void cite_note(pugi::xml_node reference, int& count);

  const Styles& styles_;
  Formatting formatting_;
  Paragraph paragraph_;
  // A field's instruction is not shown, and nor are the fields within it.
  std::vector<bool> open_fields_;  // Whether each is still at its instruction.
  int instructions_ = 0;
  int footnotes_ = 0;
  int endnotes_ = 0;
};

// Of content that is stored in two forms, the one to read. Any other node is itself.
pugi::xml_node chosen_form(pugi::xml_node node);

// Whether accepting the changes removes the element, or what these properties belong to.
bool is_deletion(pugi::xml_node node);
bool is_marked_deleted(pugi::xml_node properties);

}  // namespace ratecheck::docx
