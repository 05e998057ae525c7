#include "read/markup.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "read/characters.h"
#include "read/text_decoding.h"

namespace ratecheck {
namespace {

// These bound each look ahead, so that stray brackets cannot make reading quadratic.
constexpr std::size_t kLongestTag = 500;
constexpr std::size_t kLongestEntity = 10;

constexpr std::string_view kPunctuation = R"(!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)";
constexpr std::string_view kDropDownMark = "▼";

constexpr std::string_view kInlineTags =
    " a b big code em font i img input ins label mark small span strong sub sup u ";
constexpr std::string_view kBlockTags =
    " blockquote br center div h1 h2 h3 h4 h5 h6 hr li ol p table tbody td th thead tr ul ";

constexpr std::array<std::pair<std::string_view, std::string_view>, 26> kEntities = {{
    {"amp", "&"},   {"lt", "<"},     {"gt", ">"},     {"quot", "\""}, {"apos", "'"},
    {"nbsp", " "},  {"ensp", " "},   {"emsp", " "},   {"ndash", "–"}, {"mdash", "—"},
    {"minus", "−"}, {"times", "×"},  {"divide", "÷"}, {"sect", "§"},  {"plusmn", "±"},
    {"le", "≤"},    {"ge", "≥"},     {"lsquo", "‘"},  {"rsquo", "’"}, {"ldquo", "“"},
    {"rdquo", "”"}, {"dollar", "$"}, {"percnt", "%"}, {"copy", "©"},  {"reg", "®"},
    {"sup2", "²"},
}};

bool is_address(std::string_view text) {
  return !contains(text, " ") && (contains(text, "://") || text.starts_with("mailto:"));
}

// In "[1](2)" the brackets are arithmetic, so a link's target must look like one.
bool is_link_target(std::string_view text) {
  if (text.starts_with('#') || is_address(text)) return true;
  const std::size_t point = text.rfind('.');
  return !contains(text, " ") && point != kNpos && point + 1 < text.size() &&
         is_letter(text[point + 1]);
}

class Stripper {
 public:
  explicit Stripper(std::string_view text) : text_(text) {}

  std::string run() {
    while (at_ < text_.size()) {
      if (!take_markup()) plain_ += text_[at_++];
    }
    std::erase(plain_, kErased);
    return std::move(plain_);
  }

 private:
  // Stands for an opening mark once its partner is found. Decoded text never holds it.
  static constexpr char kErased = '\0';
  static constexpr std::string_view kEmphasisMarks = "*_`";

  bool take_markup() {
    if (at_ == link_text_end_) return skip(link_end_ - at_);
    switch (text_[at_]) {
      case '\\':
        return take_escape();
      case '<':
        return take_tag();
      case '&':
        return take_entity();
      case '!':
      case '[':
        return take_link();
      case '*':
      case '_':
      case '`':
        return take_emphasis();
      default:
        return text_.substr(at_).starts_with(kDropDownMark) && skip(kDropDownMark.size());
    }
  }

  bool skip(std::size_t length) {
    at_ += length;
    return true;
  }

  std::string_view rest_of_line(std::size_t longest) const {
    const std::string_view rest = text_.substr(at_, longest);
    return rest.substr(0, rest.find('\n'));
  }

  bool take_escape() {
    if (at_ + 1 == text_.size()) return false;
    const char next = text_[at_ + 1];
    if (next == '\n') return skip(1);
    if (!is_one_of(next, kPunctuation)) return false;
    plain_ += next;
    return skip(2);
  }

  bool take_tag() {
    const std::string_view rest = rest_of_line(kLongestTag);
    if (rest.starts_with("<!--") && contains(rest, "-->")) return skip(rest.find("-->") + 3);
    const std::size_t end = rest.find('>');
    if (end == kNpos) return false;
    const std::string_view inside = rest.substr(1, end - 1);
    if (is_address(inside)) {
      plain_ += inside;
      return skip(end + 1);
    }
    return apply_tag(lower_case(inside)) && skip(end + 1);
  }

  // False for what only looks like a tag, as in "a<b and c>d".
  bool apply_tag(std::string_view tag) {
    const bool closing = tag.starts_with('/');
    if (closing) tag.remove_prefix(1);
    const std::string_view name = tag.substr(0, tag.find_first_of(" /"));
    const std::string_view attributes = tag.substr(name.size());
    if (!has_only(attributes, " /") && !contains(attributes, "=")) return false;

    const std::string word = std::string(" ").append(name).append(" ");
    if (contains(kBlockTags, word)) {
      plain_ += ' ';
      return true;
    }
    if (name == "input" && (contains(attributes, "checkbox") || contains(attributes, "radio"))) {
      plain_ += contains(attributes, "checked") ? "☒" : "☐";
    }
    if (name == "sup") mark_superscript(closing);
    return contains(kInlineTags, word);
  }

  void mark_superscript(bool closing) {
    if (closing && superscript_start_ != kNpos) {
      const std::string raised = raise_digits(std::string_view(plain_).substr(superscript_start_));
      plain_.resize(superscript_start_);
      plain_ += raised;
      // Marks opened within the superscript have moved, so they can no longer be erased.
      for (auto& open : open_marks_) {
        while (!open.empty() && open.back() >= superscript_start_) open.pop_back();
      }
    }
    superscript_start_ = closing ? kNpos : plain_.size();
  }

  bool take_entity() {
    const std::string_view rest = rest_of_line(kLongestEntity);
    const std::size_t end = rest.find(';');
    if (end == kNpos) return false;
    const std::string_view name = rest.substr(1, end - 1);
    if (name.starts_with('#')) {
      const bool hex = name.starts_with("#x") || name.starts_with("#X");
      const auto code = parse_integer(name.substr(hex ? 2 : 1), hex ? 16 : 10);
      if (!code) return false;
      std::string character;
      append_utf8(character, static_cast<char32_t>(std::max(*code, int{' '})));
      plain_ += clean_text(character);
      return skip(end + 1);
    }
    for (const auto& [known, character] : kEntities) {
      if (known != name) continue;
      plain_ += character;
      return skip(end + 1);
    }
    return false;
  }

  bool take_link() {
    const std::string_view rest = rest_of_line(kLongestTag);
    const std::size_t opening = rest.starts_with("![") ? 2 : rest.starts_with('[') ? 1 : 0;
    const std::size_t middle = rest.find_first_of("[]", opening);
    if (opening == 0 || middle == kNpos || !rest.substr(middle).starts_with("](")) return false;
    const std::size_t end = rest.find(')', middle);
    if (end == kNpos || !is_link_target(rest.substr(middle + 2, end - middle - 2))) return false;
    link_text_end_ = at_ + middle;
    link_end_ = at_ + end + 1;
    return skip(opening);
  }

  // Stricter than CommonMark, which would take the stars out of "(1)*(2)*(3)": emphasis opens only
  // at the start of a word and closes only at the end of one.
  bool take_emphasis() {
    const char mark = text_[at_];
    const std::size_t end = std::min(text_.find_first_not_of(mark, at_), text_.size());
    const char before = at_ == 0 ? ' ' : text_[at_ - 1];
    const char after = end == text_.size() ? ' ' : text_[end];
    const bool opens = !is_space(after) && (is_space(before) || is_one_of(before, "([\">*_$-/"));
    const bool closes =
        !is_space(before) && (is_space(after) || is_one_of(after, ")]\"<*_.,:;!?%-/"));

    std::vector<std::size_t>& open = open_marks_[kEmphasisMarks.find(mark)];
    std::size_t count = end - at_;
    for (; closes && count > 0 && !open.empty(); --count) {
      plain_[open.back()] = kErased;
      open.pop_back();
    }
    for (; count > 0; --count) {
      if (opens) open.push_back(plain_.size());
      plain_ += mark;
    }
    at_ = end;
    return true;
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::string plain_;
  std::array<std::vector<std::size_t>, kEmphasisMarks.size()> open_marks_;  // Places in plain_.
  std::size_t superscript_start_ = kNpos;
  std::size_t link_text_end_ = kNpos;
  std::size_t link_end_ = kNpos;
};

}  // namespace

std::string strip_markup(std::string_view text) { return Stripper(text).run(); }

}  // namespace ratecheck
