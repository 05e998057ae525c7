// The place of a figure in a filing, as reports name it.
#pragma once

#include <string>

#include "document/address.h"
#include "document/document.h"

namespace ratecheck {

// A cell's position among documents that outlive it. The cell itself may be blank.
struct Place {
  const Document* document = nullptr;
  const Page* page = nullptr;
  const Row* row = nullptr;
  int column = 0;

  // Reading order.
  auto operator<=>(const Place&) const = default;
};

struct Location {
  std::string file;
  std::string sheet;  // With `cell`, in a workbook.
  std::string cell;
  int page = 0;  // In a PDF.
  int line = 0;  // In text.
  std::string text;
  std::string line_name;  // In a Word document.

  // "template.md:257", "template.xlsx:'Page 8'!D12" or "exhibits.pdf:page 3".
  std::string where() const;
};

Location locate(const Place& place, std::string text);

Location locate(const Document& document, const SetAside& part);

}  // namespace ratecheck
