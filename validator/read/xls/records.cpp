#include "read/xls/records.h"

#include <algorithm>
#include <stdexcept>

#include "read/office/encryption.h"
#include "read/text_decoding.h"

namespace ratecheck::xls {
namespace {

constexpr std::size_t kRecordHeaderBytes = 4;

Record record_at(std::string_view stream, std::size_t offset) {
  const std::size_t size = office::field(stream, offset + 2, 2);
  return {static_cast<Biff>(office::field(stream, offset, 2)),
          stream.substr(offset + kRecordHeaderBytes, size)};
}

std::string from_units(std::string_view units) {
  return decode_text("", std::string("\xFF\xFE").append(units));
}

}  // namespace

std::vector<Record> substream(std::string_view stream, std::size_t offset) {
  std::vector<Record> records;
  int depth = 0;
  do {
    const Record record = record_at(stream, offset);
    offset += kRecordHeaderBytes + record.data.size();
    if (record.type == Biff::begin) ++depth;
    if (depth == 0) throw std::out_of_range("no sheet begins here");
    if (depth == 1 && record.type == Biff::continuation) {
      records.back().continuations.push_back(record.data);
    } else if (depth == 1 && !record.data.empty()) {
      records.push_back(record);
    }
    if (records.empty()) throw std::out_of_range("an empty beginning");
    if (record.type == Biff::end) --depth;
  } while (depth > 0);
  return records;
}

std::optional<std::string> decrypted(std::string stream) {
  const std::vector<Record> records = substream(stream, 0);
  const auto header = std::ranges::find(records, Biff::password, &Record::type);
  if (header == records.end()) return stream;
  auto plain = office::decrypt_xls_stream(stream, header->data);
  // Headers, beginnings and the places of sheets were never encrypted.
  for (std::size_t at = 0; plain && at + kRecordHeaderBytes <= stream.size();) {
    const Record record = record_at(stream, at);
    const std::size_t clear = record.type == Biff::begin   ? record.data.size()
                              : record.type == Biff::sheet ? 4
                                                           : 0;
    stream.copy(plain->data() + at, kRecordHeaderBytes + clear, at);
    at += kRecordHeaderBytes + record.data.size();
  }
  return plain;
}

void StringReader::move_on() {
  if (continuations_.empty()) throw std::out_of_range("a string is cut short");
  rest_ = continuations_.front();
  continuations_ = continuations_.subspan(1);
}

std::size_t StringReader::take(std::size_t bytes) {
  std::size_t value = 0;
  for (std::size_t i = 0; i < bytes; ++i) {
    while (rest_.empty()) move_on();
    value |= office::field(rest_, 0, 1) << (8 * i);
    rest_.remove_prefix(1);
  }
  return value;
}

// In UTF-16. Each continuation says afresh whether a character takes one byte or two.
std::string StringReader::take_characters(std::size_t count, bool wide) {
  std::string units;
  for (; count > 0; --count) {
    while (rest_.empty()) wide = (take(1) & 1U) != 0;
    units += office::little_endian(take(wide ? 2 : 1), 2);
  }
  return units;
}

xlsx::RichString StringReader::take_runs(std::string_view units, std::size_t count,
                                         std::span<const xlsx::Font> fonts) {
  xlsx::RichString string;
  std::optional<xlsx::Font> font;
  std::size_t start = 0;
  for (; count > 0; --count) {
    const std::size_t end = std::clamp(2 * take(2), start, units.size());
    string.add_run(from_units(units.substr(start, end - start)), font);
    const std::size_t next = take(2);
    font = next < fonts.size() ? fonts[next] : xlsx::Font{};
    start = end;
  }
  string.add_run(from_units(units.substr(start)), font);
  string.finish();
  return string;
}

std::string StringReader::plain(std::size_t length_bytes) {
  const std::size_t length = take(length_bytes);
  return from_units(take_characters(length, (take(1) & 1U) != 0));
}

xlsx::RichString StringReader::shared(std::span<const xlsx::Font> fonts) {
  const std::size_t length = take(2);
  const std::size_t flags = take(1);
  const std::size_t runs = (flags & 8U) != 0 ? take(2) : 0;
  const std::size_t phonetic_bytes = (flags & 4U) != 0 ? take(4) : 0;
  xlsx::RichString string = take_runs(take_characters(length, (flags & 1U) != 0), runs, fonts);
  for (std::size_t i = 0; i < phonetic_bytes; ++i) take(1);
  return string;
}

xlsx::RichString StringReader::label(std::span<const xlsx::Font> fonts) {
  const std::size_t length = take(2);
  const std::string units = take_characters(length, (take(1) & 1U) != 0);
  return take_runs(units, rest_.size() < 2 ? 0 : take(2), fonts);
}

}  // namespace ratecheck::xls
