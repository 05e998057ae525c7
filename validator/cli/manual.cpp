// The manual page is made from the command line itself, so it cannot fall behind.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "assess/wording.h"
#include "cli/commands.h"

namespace ratecheck {
namespace {

constexpr const char* kManualHead = R"(.SH NAME
ratecheck \- review an insurance rate filing
.SH SYNOPSIS
.B ratecheck
.I COMMAND
.RI [ OPTION ]...
.RI [ ARGUMENT ]...
.SH DESCRIPTION
.B ratecheck
reads a rate filing in the files it was submitted in, recomputes it,
and reports what a department's reviewer would object to.
Reports go to standard output and messages to standard error.
Inputs are never changed.
.SH COMMANDS
)";

constexpr const char* kManualTail = R"(.SH EXIT STATUS
.TP
.B 0
Nothing at or above \fB\-\-fail\-on\fR, apart from what is answered or in the baseline.
.TP
.B 1
Findings.
.TP
.B 2
Bad usage, an unreadable input, or nothing that could be checked.
.SH ENVIRONMENT
.TP
.B NO_COLOR
When set and not empty, a terminal gets no colour.
.SH EXAMPLES
.nf
ratecheck check filing \-o findings.xlsx
ratecheck check resubmission \-\-responses findings.xlsx \-o second.xlsx
ratecheck check filing \-\-assume "liability:loss\-trend=4%" \-\-format letter
ratecheck diff filing resubmission
.fi
.SH SEE ALSO
The full manual is installed in \fIshare/doc/ratecheck\fR.
)";

std::string roff(const std::string& text) {
  return replaced(replaced(text, "\\", "\\e"), "-", "\\-");
}

}  // namespace

ExitCode run_manual(const std::vector<Usage>& commands) {
  std::string text =
      fmt::format(".TH RATECHECK 1 \"\" \"ratecheck {}\"\n{}", RATECHECK_VERSION, kManualHead);
  for (const Usage& command : commands) {
    text += ".SS " + command.name;
    std::string list;
    for (const auto& [flags, value, choices, description] : command.arguments) {
      if (flags.empty()) text += " " + value;
      list += fmt::format(".TP\n\\fB{}\\fR{}\\fI{}\\fR\n{}.\n",
                          roff(fmt::to_string(fmt::join(flags, ", "))),
                          flags.empty() || value.empty() ? "" : " ",
                          roff(choices.empty() ? value : fmt::to_string(fmt::join(choices, "|"))),
                          roff(description));
    }
    text += fmt::format("\n{}.\n{}", roff(command.description), list);
  }
  print(text + kManualTail);
  return kClean;
}

}  // namespace ratecheck
