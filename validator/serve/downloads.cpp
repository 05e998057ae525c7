#include "serve/downloads.h"

#include "document/input_error.h"
#include "report/json.h"
#include "report/letter.h"
#include "report/page/html.h"
#include "report/workbook/workbook.h"

namespace ratecheck {

std::string download_of(OpenFiling& filing, const std::string& name) {
  const std::shared_ptr<const Reviewed> reviewed = filing.reviewed();
  if (name == "changes.xlsx")
    return workbook_bytes(Difference(filing.earlier(), reviewed->review()));
  const AnswerBook answers = filing.answers();
  const Docket docket = filing.docket_of(*reviewed, answers);
  if (name == "letter.md") return objection_letter(docket);
  if (name == "report.json") return json_report(docket);
  if (name == "report.html") return html_report(docket);
  if (name != "findings.xlsx") throw InputError(name, "there is no such download");
  std::string workbook = workbook_bytes(docket);
  filing.change_answers([&](AnswerBook& book) { book.note_download_of(answers); });
  return workbook;
}

}  // namespace ratecheck
