#include "serve/routes.h"

#include <fmt/format.h>

#include <algorithm>

#include "document/input_error.h"
#include "figure/strings.h"
#include "read/text_decoding.h"
#include "report/page/views.h"
#include "serve/downloads.h"

namespace ratecheck {
namespace {

using Asked = httplib::Request;

// As much as a workbook's cell holds, in the units that Excel and a browser count.
constexpr std::size_t kLongestAnswer = 32'767;

httplib::Server::Handler in_json(std::function<Json(const Asked&)> answer) {
  return [answer = std::move(answer)](const Asked& asked, httplib::Response& response) {
    reply(response, compact(answer(asked)), "application/json");
  };
}

FilingId filing_id_in(const Asked& asked) { return FilingId{std::stoul(asked.matches[1])}; }

// The number that follows the filing's in the path.
std::size_t number_below(std::size_t count, const Asked& asked) {
  const std::size_t number = std::stoul(asked.matches[2]);
  if (number >= count) throw InputError("The filing", "it has no such page or figure");
  return number;
}

// A part named "path" gives the next file its place in a folder, which a browser leaves out.
std::vector<SourceFile> uploaded_files(const Asked& asked, const httplib::ContentReader& read) {
  std::vector<SourceFile> files;
  std::string path;
  std::string* part = nullptr;
  const auto start_part = [&](const httplib::MultipartFormData& heading) {
    if (heading.name == "path") {
      part = &path;
    } else {
      part = &files.emplace_back(SourceFile{path.empty() ? heading.filename : path}).text;
    }
    path.clear();
    return true;
  };
  const auto add_bytes = [&](const char* bytes, std::size_t count) {
    if (part != nullptr) part->append(bytes, count);
    return true;
  };
  if (!asked.is_multipart_form_data() || !read(start_part, add_bytes))
    throw InputError("The upload", "it did not arrive whole. Drop the files again.");
  if (files.empty()) throw InputError("The upload", "it holds no file.");
  return files;
}

std::vector<SourceFile> sample_files() {
  std::vector<SourceFile> files = sample_filing();
  for (SourceFile& file : files) file.name = std::filesystem::path(file.name).filename().string();
  return files;
}

Json view_of(const OpenFiling& filing) {
  const std::shared_ptr<const Reviewed> reviewed = filing.reviewed();
  Json view = review_view(filing.docket_of(*reviewed, filing.answers()), reviewed->pages());
  view["assumed"] = array_of(reviewed->assumed(), [](const AssumptionRequest& one) -> Json {
    return {{"name", one.name}, {"coverage", one.coverage}, {"value", one.value}};
  });
  return view;
}

Json choices_of(const Review& review) {
  Evaluator evaluator(review.packs.schema(), review.figures());
  return array_of(assumption_choices(review.packs.book(), review.recognition,
                                     figures_of(review.indications), review.workings(), evaluator),
                  [](const AssumptionChoice& choice) -> Json {
                    return {{"name", choice.name},
                            {"title", capitalized(choice.title)},
                            {"coverage", choice.coverage},
                            {"filed", choice.filed_texts}};
                  });
}

std::vector<AssumptionRequest> assumptions_in(const Asked& asked) {
  std::vector<AssumptionRequest> assumptions;
  for (const Json& one : Json::parse(asked.body)) {
    const std::string value = collapse_spaces(one.at("value").get<std::string>());
    assumptions.push_back(
        {one.at("name"), one.at("coverage"), value, fmt::format("\"{}\"", value)});
  }
  return assumptions;
}

void type_answer(OpenFiling& filing, const Asked& asked) {
  const Json typed = Json::parse(asked.body);
  const std::string text = typed.at("text");
  const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  if (std::cmp_greater(std::ranges::count_if(text, starts_character), kLongestAnswer))
    throw InputError("The answer", "it is longer than a workbook's cell can hold. Shorten it.");
  const std::shared_ptr<const Reviewed> reviewed = filing.reviewed();
  const Review& review = reviewed->review();
  const auto finding = std::ranges::find(review.findings, asked.matches[2].str(), &Finding::id);
  if (finding == review.findings.end())
    throw InputError("The answer",
                     "its finding is no longer raised. Copy it, and reload the page.");
  filing.change_answers([&](AnswerBook& book) {
    book.type(review, *finding, text, typed.at("typed_at").get<TypedAt>());
  });
}

std::size_t load_answers(OpenFiling& filing, const Asked& asked) {
  const std::vector<Answer> answers =
      answers_in({clean_text(asked.get_param_value("name")), asked.body});
  const std::shared_ptr<const Reviewed> reviewed = filing.reviewed();
  filing.change_answers([&](AnswerBook& book) { book.load(reviewed->review(), answers); });
  return answers.size();
}

const std::string& filing_path() {
  static const std::string kPath = R"(/filings/(\d{1,9}))";
  return kPath;
}

void add_desk_routes(httplib::Server& server, Desk& desk, std::size_t upload_megabytes) {
  server.Get("/filings", in_json([&desk, upload_megabytes](const Asked& /*asked*/) -> Json {
               return {{"filings", desk.statuses()},
                       {"upload_bytes", upload_megabytes * kMegabyte},
                       {"too_large", upload_too_large(upload_megabytes)}};
             }));
  const auto upload = [&desk](const Asked& asked, httplib::Response& response,
                              const httplib::ContentReader& read) {
    const auto earlier =
        asked.matches.size() > 1 ? std::optional(filing_id_in(asked)) : std::nullopt;
    reply(response, compact(desk.status_of(desk.open(uploaded_files(asked, read), earlier))),
          "application/json");
  };
  server.Post("/filings", upload);
  server.Post(filing_path() + "/resubmission", upload);
  server.Post("/sample", in_json([&desk](const Asked& /*asked*/) {
                return desk.status_of(desk.open(sample_files()));
              }));
  server.Get(filing_path(),
             in_json([&desk](const Asked& asked) { return desk.status_of(filing_id_in(asked)); }));
  server.Delete(filing_path(), in_json([&desk](const Asked& asked) {
                  desk.close(filing_id_in(asked));
                  return Json();
                }));
}

void add_reading_routes(httplib::Server& server, Desk& desk) {
  const auto get = [&](const char* path, Json (*answer)(const Reviewed&, const Asked&)) {
    server.Get(filing_path() + path, in_json([&desk, answer](const Asked& asked) {
                 return answer(*desk.at(filing_id_in(asked))->reviewed(), asked);
               }));
  };
  get("/choices", [](const Reviewed& reviewed, const Asked& /*asked*/) {
    return choices_of(reviewed.review());
  });
  get(R"(/pages/(\d{1,9}))", [](const Reviewed& reviewed, const Asked& asked) {
    return reviewed.pages().cells_of(PageIndex{number_below(reviewed.pages().size(), asked)});
  });
  get(R"(/figures/(\d{1,9}))", [](const Reviewed& reviewed, const Asked& asked) {
    return reviewed.lineage().of(
        static_cast<FigureId>(number_below(reviewed.review().figures().all().size(), asked)));
  });
  server.Get(filing_path() + R"(/pages/(\d{1,9})/picture)",
             [&desk](const Asked& asked, httplib::Response& response) {
               const auto reviewed = desk.at(filing_id_in(asked))->reviewed();
               const PageIndex page{number_below(reviewed->pages().size(), asked)};
               const std::string png =
                   reviewed->pages().has_picture(page) ? reviewed->pages().png_of(page) : "";
               if (png.empty()) throw InputError("The page", "it has no picture");
               reply(response, png, "image/png");
             });
  server.Get(filing_path() + "/review", in_json([&desk](const Asked& asked) {
               return view_of(*desk.at(filing_id_in(asked)));
             }));
  server.Get(filing_path() + "/changes", in_json([&desk](const Asked& asked) {
               const auto filing = desk.at(filing_id_in(asked));
               const auto reviewed = filing->reviewed();
               return changes_view(Difference(filing->earlier(), reviewed->review()),
                                   reviewed->pages());
             }));
  server.Get(filing_path() + R"(/downloads/([a-z.]{1,20}))",
             [&desk](const Asked& asked, httplib::Response& response) {
               reply(response, download_of(*desk.at(filing_id_in(asked)), asked.matches[2]),
                     "application/octet-stream");
             });
}

void add_reviewer_routes(httplib::Server& server, Desk& desk) {
  server.Put(filing_path() + "/assumptions", in_json([&desk](const Asked& asked) {
               desk.at(filing_id_in(asked))->assume(assumptions_in(asked));
               return Json();
             }));
  server.Put(filing_path() + "/answers/([0-9a-f]{16})", in_json([&desk](const Asked& asked) {
               type_answer(*desk.at(filing_id_in(asked)), asked);
               return desk.status_of(filing_id_in(asked));
             }));
  server.Post(filing_path() + "/answers", in_json([&desk](const Asked& asked) -> Json {
                return load_answers(*desk.at(filing_id_in(asked)), asked);
              }));
}

}  // namespace

void add_routes(httplib::Server& server, Desk& desk, std::size_t upload_megabytes) {
  add_desk_routes(server, desk, upload_megabytes);
  add_reading_routes(server, desk);
  add_reviewer_routes(server, desk);
}

// The library compresses a body that it is given whole, which takes longer than loopback saves.
void reply(httplib::Response& response, std::string body, const char* type, HttpStatus status) {
  response.status = static_cast<int>(status);
  const auto bytes = std::make_shared<const std::string>(std::move(body));
  response.set_content_provider(
      bytes->size(), type,
      [bytes](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        return offset < bytes->size() &&
               sink.write(bytes->data() + offset, std::min(length, bytes->size() - offset));
      });
}

}  // namespace ratecheck
