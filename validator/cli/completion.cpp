// Completion for bash is made from the command line itself, so it cannot fall behind.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands.h"

namespace ratecheck {
namespace {

// With no words to offer, the shell completes file names.
constexpr const char* kCompletionScript =
    R"script(# Completion for ratecheck, as `ratecheck completion` prints it.
_ratecheck() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} command=${{COMP_WORDS[1]}} words=""
  if ((COMP_CWORD == 1)); then
    words="{} --help --version"
  elif [[ $word == -* ]]; then
    case $command in
{}    esac
  else
    case "$command ${{COMP_WORDS[COMP_CWORD - 1]}}" in
      "explain explain") words="assumptions $(ratecheck rules | cut -d ' ' -f 1)" ;;
{}    esac
  fi
  # shellcheck disable=SC2207
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}}
complete -o default -F _ratecheck ratecheck
)script";

}  // namespace

ExitCode run_completion(const std::vector<Usage>& commands) {
  std::vector<std::string> names;
  std::string flag_cases;
  std::string value_cases;
  for (const Usage& command : commands) {
    names.push_back(command.name);
    std::string flags = "--help";
    for (const Usage::Argument& argument : command.arguments) {
      for (const std::string& flag : argument.flags) {
        flags += " " + flag;
        if (argument.choices.empty()) continue;
        value_cases += fmt::format("      \"{} {}\") words=\"{}\" ;;\n", command.name, flag,
                                   fmt::join(argument.choices, " "));
      }
    }
    flag_cases += fmt::format("      {}) words=\"{}\" ;;\n", command.name, flags);
  }
  print(fmt::format(kCompletionScript, fmt::join(names, " "), flag_cases, value_cases));
  return kClean;
}

}  // namespace ratecheck
