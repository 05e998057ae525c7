#include "report/page/html.h"

#include <fmt/format.h>
#include <nettle/base64.h>
#include <re2/re2.h>

#include <cstdint>
#include <map>

#include "document/parallel.h"
#include "read/digest.h"
#include "report/page/evidence.h"
#include "report/page/views.h"
#include "report/terminal.h"

namespace ratecheck {
namespace {

// A report must be small enough to e-mail. Each finding's own page comes first, and has more room.
constexpr std::size_t kRoomForOwnPages = 12 * kMegabyte;
constexpr std::size_t kRoomForOtherPages = 3 * kMegabyte;
constexpr std::size_t kPagesDrawnAtOnce = 4;

std::string base64_of(std::string_view bytes) {
  std::string text(BASE64_ENCODE_RAW_LENGTH(bytes.size()), '\0');
  base64_encode_raw(text.data(), bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
  return text;
}

// As a content security policy names the one script or style that may run.
std::string hash_source_of(std::string_view text) {
  const auto digest = sha256_of(text);
  return fmt::format("'sha256-{}'",
                     base64_of({reinterpret_cast<const char*>(digest.data()), digest.size()}));
}

class PageParts {
 public:
  PageParts() {
    for (SourceFile& file : page_files()) {
      (file.name.ends_with(".js")    ? script_
       : file.name.ends_with(".css") ? style_
                                     : frame_) += file.text;
    }
    // One file cannot import from another offline, so the modules are joined into one.
    RE2::GlobalReplace(&script_, R"((?m)^import [^;]*;\n)", "");
    script_ += "start();\n";
  }

  std::string policy(std::string_view sources) const {
    return fmt::format(
        "default-src 'none'; script-src {}; style-src {}; {}; base-uri 'none'; form-action 'none'; "
        "require-trusted-types-for 'script'",
        hash_source_of(script_), hash_source_of(style_), sources);
  }

  // In one pass, so that a filing's words are never taken for a slot.
  std::string html(const std::string& policy, std::string data, std::string text) const {
    // Neither may end the element that holds it.
    RE2::GlobalReplace(&data, "<", R"(\\u003c)");
    RE2::GlobalReplace(&text, "&", "&amp;");
    RE2::GlobalReplace(&text, "<", "&lt;");
    return fmt::format(fmt::runtime(frame_), fmt::arg("policy", policy), fmt::arg("style", style_),
                       fmt::arg("script", script_), fmt::arg("data", data), fmt::arg("text", text));
  }

 private:
  std::string frame_;
  std::string style_;
  std::string script_;
};

class PageEmbedder {
 public:
  explicit PageEmbedder(const FiledPages& pages) : pages_(pages) {}

  // Stops once the pages so far take up `room`.
  void add(std::span<const PageIndex> wanted, std::size_t room) {
    std::vector<PageIndex> missing;
    for (const PageIndex page : wanted) {
      if (!embedded_.contains(key_of(page)) && std::ranges::count(missing, page) == 0)
        missing.push_back(page);
    }
    for (std::span rest(missing); !rest.empty() && bytes_ < room;) {
      std::vector<Json> drawn(std::min(rest.size(), kPagesDrawnAtOnce));
      in_parallel(drawn.size(), [&](std::size_t i) { drawn[i] = with_picture(rest[i]); });
      for (Json& page : drawn) {
        if (bytes_ >= room) return;
        bytes_ += compact(page).size();
        embedded_[key_of(rest.front())] = std::move(page);
        rest = rest.subspan(1);
      }
    }
  }

  Json take() { return std::move(embedded_); }

 private:
  static std::string key_of(PageIndex page) {
    return std::to_string(static_cast<std::size_t>(page));
  }

  Json with_picture(PageIndex index) const {
    Json page = pages_.cells_of(index);
    if (!pages_.has_picture(index)) return page;
    if (const std::string png = pages_.png_of(index); !png.empty())
      page["picture"] = "data:image/png;base64," + base64_of(png);
    return page;
  }

  const FiledPages& pages_;
  Json embedded_ = Json::object();
  std::size_t bytes_ = 0;
};

Json pages_of_evidence(const FiledPages& pages) {
  // By their rank in a finding's evidence, so that no one finding takes all the room.
  std::map<std::size_t, std::vector<PageIndex>> ranks;
  for (const Finding& finding : pages.review().findings) {
    for (std::size_t rank = 0; const Evidence& evidence : evidence_for(finding, pages))
      ranks[rank++].push_back(evidence.page);
  }
  PageEmbedder embedder(pages);
  for (const auto& [rank, wanted] : ranks)
    embedder.add(wanted, rank == 0 ? kRoomForOwnPages : kRoomForOtherPages);
  return embedder.take();
}

}  // namespace

std::string html_report(const Docket& docket) {
  const FiledPages pages(docket.review);
  const Json data{{"review", review_view(docket, pages)}, {"pages", pages_of_evidence(pages)}};
  const PageParts parts;
  return parts.html(parts.policy("img-src data:"), compact(data),
                    text_report(docket, {.lists_all = true}));
}

ServedPage served_page() {
  const PageParts parts;
  const std::string policy = parts.policy("img-src blob: data:; connect-src 'self'");
  // A page cannot forbid its own framing: only a header can.
  return {parts.html(policy, "null", "This page needs JavaScript."),
          policy + "; frame-ancestors 'none'"};
}

}  // namespace ratecheck
