#include "read/docx/paragraph.h"

#include <algorithm>
#include <map>
#include <utility>

#include "read/characters.h"
#include "read/office/package.h"

namespace ratecheck::docx {
namespace {

using office::attribute;
using office::child;
using office::is_named;
using office::local_name;

// A sign that is not known must not vanish, since it may be a minus.
std::string symbol_text(pugi::xml_node symbol) {
  static const std::map<int, std::string_view> kSymbolFont{
      {0xA3, "≤"}, {0xB1, "±"}, {0xB3, "≥"}, {0xB4, "×"}, {0xB7, "•"}, {0xB8, "÷"}, {0xD7, "·"}};
  const int code = parse_integer(attribute(symbol, "char"), 16).value_or(0);
  const int place = code & 0xFF;
  std::string text;
  if (attribute(symbol, "font") != "Symbol") {
    append_utf8(text, code > 0xFF && code < 0xF000 ? static_cast<char32_t>(code) : U'\uFFFD');
  } else if (kSymbolFont.contains(place)) {
    text = kSymbolFont.at(place);
  } else {
    const auto ascii = static_cast<char>(place);
    text = is_one_of(ascii, " %()*+,-./0123456789:<=>[]") ? std::string(1, ascii) : "\uFFFD";
  }
  return text;
}

// Of an equation's bracket or operator, which has a usual character.
std::string_view math_sign(pugi::xml_node properties, std::string_view name, const char* usual) {
  return child(properties, name) ? value_of(properties, name) : usual;
}

}  // namespace

pugi::xml_node chosen_form(pugi::xml_node node) {
  if (!is_named(node, "AlternateContent")) return node;
  const pugi::xml_node choice = child(node, "Choice");
  return choice ? choice : child(node, "Fallback");
}

bool is_deletion(pugi::xml_node node) {
  const std::string_view name = local_name(node);
  return name == "del" || name == "moveFrom" || name == "cellDel";
}

bool is_marked_deleted(pugi::xml_node properties) {
  return static_cast<bool>(properties.find_child(is_deletion));
}

Paragraph ParagraphReader::read(pugi::xml_node paragraph, const Formatting& formatting) {
  formatting_ = formatting;
  // An instruction that never ends must not hide the rest of the document.
  open_fields_.clear();
  instructions_ = 0;
  read_children(paragraph);
  return std::exchange(paragraph_, {});
}

void ParagraphReader::read_children(pugi::xml_node parent) {
  for (const pugi::xml_node node : parent) read_inline(chosen_form(node));
}

void ParagraphReader::read_inline(pugi::xml_node node) {
  const std::string_view name = local_name(node);
  std::string& text = paragraph_.text;
  if (name.ends_with("Pr")) return;
  if (is_deletion(node)) {
    paragraph_.withdrawn = true;
  } else if (name == "r") {
    read_run(node, styles_.of_run(child(node, "rPr"), formatting_));
  } else if (name == "f" || name == "sSup") {
    read_operand(child(node, name == "f" ? "num" : "e"));
    text += name == "f" ? " / " : "^";
    read_operand(child(node, name == "f" ? "den" : "sup"));
  } else if (name == "d") {
    text += math_sign(child(node, "dPr"), "begChr", "(");
    read_children(node);
    text += math_sign(child(node, "dPr"), "endChr", ")");
  } else if (name == "rad") {
    read_children(child(node, "deg"));
    text += "√";
    read_operand(child(node, "e"));
  } else {
    if (name == "nary") text += math_sign(child(node, "naryPr"), "chr", "∫");
    if (name == "sub" || name == "sup") text += name == "sub" ? '_' : '^';
    read_children(node);
  }
}

// Brackets go only where they are needed, since "(2)" would cite a line.
void ParagraphReader::read_operand(pugi::xml_node node) {
  std::string& text = paragraph_.text;
  const std::size_t start = text.size();
  read_children(node);
  const std::string_view operand = std::string_view(text).substr(start);
  if (operand.find_first_of("+-*/") == kNpos && !contains(operand, "−") &&
      !contains(operand, "×") && !contains(operand, "÷"))
    return;
  text.insert(start, 1, '(');
  text += ')';
}

void ParagraphReader::read_run(pugi::xml_node run, const Formatting& formatting) {
  std::string& text = paragraph_.text;
  for (const pugi::xml_node node : run) {
    const std::string_view name = local_name(node);
    if (name == "fldChar") {
      const std::string_view stage = attribute(node, "fldCharType");
      if (stage == "begin") {
        open_fields_.push_back(true);
        ++instructions_;
      } else if (!open_fields_.empty()) {
        if (open_fields_.back()) --instructions_;
        open_fields_.back() = false;
        if (stage == "end") open_fields_.pop_back();
      }
    } else if (instructions_ > 0 || !formatting.shows()) {
      paragraph_.withdrawn = true;
    } else if (name == "t") {
      // A line break in the XML is only a space.
      std::string words = node.text().get();
      std::ranges::replace(words, '\n', ' ');
      text += formatting.raised == true ? raise_digits(words) : words;
    } else if (name == "tab" || name == "ptab") {
      text += '\t';
    } else if (name == "br" || name == "cr") {
      text += '\n';
    } else if (name == "noBreakHyphen") {
      text += '-';
    } else if (name == "sym") {
      text += symbol_text(node);
    } else if (name == "footnoteReference" || name == "endnoteReference") {
      cite_note(node, name == "footnoteReference" ? footnotes_ : endnotes_);
    } else if (name == "drawing" || name == "pict" || name == "object") {
      paragraph_.asides.push_back({node});
    } else if (name == "AlternateContent") {
      read_run(chosen_form(node), formatting);
    }
  }
}

void ParagraphReader::cite_note(pugi::xml_node reference, int& count) {
  // A mark that the author chose follows as text.
  const bool chosen = office::is_set(reference, "customMarkFollows");
  const std::string mark = chosen ? "" : std::to_string(++count);
  paragraph_.text += raise_digits(mark);
  paragraph_.asides.push_back({reference, mark});
}

}  // namespace ratecheck::docx
