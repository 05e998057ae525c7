#include "recognise/pack.h"

#include <fmt/format.h>

#include "document/manifest.h"
#include "recognise/template_parts.h"

namespace ratecheck {
namespace {

constexpr int kPackFormat = 1;

}  // namespace

PackScope load_pack_scope(const SourceFile& source) {
  const XmlFile file(source, "pack", kPackFormat);
  const XmlElement root = file.root();
  root.allow({"format", "id", "state", "kind"});
  PackScope scope{root.required("id"), std::string(state_named(root.optional("state"))),
                  root.optional("kind")};
  if (root.has("state") && scope.state.empty())
    root.fail(
        fmt::format("state=\"{}\" is not a state's name or postal code", root.optional("state")));
  for (const XmlElement& sign : root.children()) {
    if (sign.name() != "sign") sign.fail_as_unexpected();
    sign.allow({"says"});
    scope.signs.push_back(pattern_of(sign, "says", sign.required("says")));
  }
  return scope;
}

}  // namespace ratecheck
