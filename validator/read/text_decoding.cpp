#include "read/text_decoding.h"

#include <algorithm>
#include <optional>

#include "document/input_error.h"
#include "read/characters.h"

namespace ratecheck {
namespace {

constexpr std::size_t kSampleBytes = 4096;

enum class Encoding { bytes, utf16_little, utf16_big };

Encoding encoding_of(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return Encoding::utf16_little;
  if (bytes.starts_with("\xFE\xFF")) return Encoding::utf16_big;
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const std::size_t units = std::min(bytes.size(), kSampleBytes) / 2;
  std::size_t little = 0;
  std::size_t big = 0;
  for (std::size_t i = 0; i < units; ++i) {
    if (bytes[2 * i] != 0 && bytes[2 * i + 1] == 0) ++little;
    if (bytes[2 * i] == 0 && bytes[2 * i + 1] != 0) ++big;
  }
  if (little * 4 > units * 3) return Encoding::utf16_little;
  return big * 4 > units * 3 ? Encoding::utf16_big : Encoding::bytes;
}

std::string from_utf16(std::string_view bytes, Encoding encoding) {
  const std::size_t high = encoding == Encoding::utf16_little ? 1 : 0;
  const auto unit = [&](std::size_t i) {
    return static_cast<char32_t>(static_cast<unsigned char>(bytes[2 * i + high]) << 8 |
                                 static_cast<unsigned char>(bytes[2 * i + 1 - high]));
  };
  std::string text;
  const std::size_t units = bytes.size() / 2;
  for (std::size_t i = 0; i < units; ++i) {
    char32_t character = unit(i);
    if ((character & 0xFC00) == 0xD800 && i + 1 < units && (unit(i + 1) & 0xFC00) == 0xDC00) {
      character = 0x10000 + ((character & 0x3FF) << 10 | (unit(++i) & 0x3FF));
    }
    append_utf8(text, character);
  }
  return text;
}

std::optional<char32_t> take_utf8(std::string_view& bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0x80) {
    bytes.remove_prefix(1);
    return lead;
  }
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || bytes.size() < length) return std::nullopt;
  char32_t character = lead & (0xFFU >> (length + 1));
  for (std::size_t i = 1; i < length; ++i) {
    if (!continues_character(bytes[i])) return std::nullopt;
    character = character << 6 | (static_cast<unsigned char>(bytes[i]) & 0x3FU);
  }
  bytes.remove_prefix(length);
  return character;
}

char32_t from_windows_1252(char byte) {
  // It differs from Latin-1 only from 0x80 to 0x9F.
  constexpr std::u32string_view kUpper =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code < 0xA0 ? kUpper[code - 0x80U] : code;
}

bool is_control(char32_t c) {
  return (c < 0x20 && c != '\t' && c != '\n' && c != '\r' && c != '\f') || (c >= 0x7F && c < 0xA0);
}

void append_clean(std::string& text, char32_t c) {
  const bool space = c == 0xA0 || c == '\v' || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
                     c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000;
  // Byte order marks turn up in the middle of files that were joined.
  const bool invisible = is_control(c) || c == 0xFEFF || (c >= 0x200B && c <= 0x200F) ||
                         (c >= 0x202A && c <= 0x202E) || (c >= 0x2060 && c <= 0x2069) ||
                         c == 0xFFFE || c == 0xFFFF;
  if (space) {
    text += ' ';
  } else if (c == 0xAD) {
    text += '-';  // PDF extractors give a soft hyphen for a printed minus sign.
  } else if (c >= 0xFF01 && c <= 0xFF5E) {
    text += static_cast<char>(c - 0xFEE0);  // The full-width forms of ASCII.
  } else if (!invisible) {
    append_utf8(text, c);
  }
}

void append_line(std::string& text, std::string_view line) {
  const std::size_t start = text.size();
  for (std::string_view rest = line; !rest.empty();) {
    const auto character = take_utf8(rest);
    if (!character) {
      text.resize(start);
      for (const char byte : line) append_clean(text, from_windows_1252(byte));
      return;
    }
    append_clean(text, *character);
  }
}

}  // namespace

bool is_text(std::string_view bytes) {
  const Encoding encoding = encoding_of(bytes);
  std::string sample(bytes.substr(0, kSampleBytes));
  if (encoding != Encoding::bytes) sample = from_utf16(sample, encoding);
  const auto controls = std::ranges::count_if(
      sample, [](unsigned char byte) { return byte < 0x80 && is_control(byte); });
  // Extractors leave a stray control character for a glyph that they do not know.
  return static_cast<std::size_t>(controls) <= 1 + sample.size() / 50;
}

std::string decode_text(const std::string& file, std::string_view bytes) {
  const Encoding encoding = encoding_of(bytes);
  if (encoding == Encoding::bytes) return clean_text(bytes);
  if (bytes.size() % 2 != 0) {
    throw InputError(file, "the UTF-16 text is cut short within a character. Get a new copy.");
  }
  return clean_text(from_utf16(bytes, encoding));
}

std::string clean_text(std::string_view bytes) {
  if (std::ranges::all_of(bytes, [](char c) { return (c >= ' ' && c <= '~') || c == '\n'; }))
    return std::string(bytes);
  std::string text;
  text.reserve(bytes.size());
  for (;;) {
    std::size_t end = 0;
    while (end < bytes.size() && bytes[end] != '\n' && bytes[end] != '\r') ++end;
    append_line(text, bytes.substr(0, end));
    if (end == bytes.size()) return text;
    text += '\n';
    bytes.remove_prefix(end + (bytes.substr(end).starts_with("\r\n") ? 2 : 1));
  }
}

}  // namespace ratecheck
