#include "api/request.h"
#include "cli/commands.h"
#include "document/input_error.h"
#include "report/rule_reference.h"

namespace ratecheck {

ExitCode run_explain(const Options& options) {
  const Packs packs = packs_for(options);
  if (options.rule == "assumptions") {
    print(selection_list(packs.book()));
    return kClean;
  }
  if (const Rule* rule = packs.book().find(options.rule)) {
    print(rule_explanation(*rule));
    return kClean;
  }
  std::string similar;
  for (const Rule& rule : packs.book().rules) {
    if (rule.id.find(options.rule) != std::string::npos) similar += " " + rule.id;
  }
  throw InputError(options.rule, similar.empty()
                                     ? "no such rule; `ratecheck rules` lists them"
                                     : "no such rule; those with similar ids are:" + similar);
}

}  // namespace ratecheck
