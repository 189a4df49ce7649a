#include "io/write_search.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "io/text_output.hpp"
#include "io/writers.hpp"

namespace keel::detail::io {
namespace {

/// One kind of answer: a list in JSON, and a column otherwise.
struct AnswerColumn {
  const char* key;
  const char* heading;
  std::function<void(std::size_t query)> write;
};

std::vector<AnswerColumn> answer_columns(TextOutput& out, const SearchAnswers& answers,
                                         OutputFormat format) {
  const auto write_row = [&out, format](const IndexTable& table, std::size_t query) {
    if (format == OutputFormat::text) return out.abridge(table[query]);
    if (format == OutputFormat::csv) return out.join(table[query], " ");
    (out << '[').join(table[query], ", ");
    out << ']';
  };
  const auto write_distance = [&out, &answers, format](std::size_t query) {
    const double distance = (*answers.distances)[query];
    if (std::isfinite(distance)) {
      out << distance;
    } else if (format != OutputFormat::csv) {
      out << (format == OutputFormat::json ? "null" : "too large for a double");
    }
  };
  std::vector<AnswerColumn> columns;
  if (answers.nearest) {
    columns.push_back({"nearest", "nearest", [&](std::size_t i) { out << (*answers.nearest)[i]; }});
  }
  if (answers.distances) columns.push_back({"distances", "distance", write_distance});
  if (answers.neighbours) {
    columns.push_back({"neighbours", "neighbours", [&answers, write_row](std::size_t i) {
                         write_row(*answers.neighbours, i);
                       }});
  }
  // In text a list comes with its length.
  if (answers.counts && !(answers.indices && format == OutputFormat::text)) {
    columns.push_back({"counts", "count", [&](std::size_t i) { out << (*answers.counts)[i]; }});
  }
  if (answers.indices) {
    columns.push_back({"indices", "indices",
                       [&answers, write_row](std::size_t i) { write_row(*answers.indices, i); }});
  }
  return columns;
}

void write_answers_json(TextOutput& out, const SearchAnswers& answers, const char* many) {
  JsonObject object(out);
  object.member("points") << answers.points;
  object.member(many) << answers.queries;
  for (const AnswerColumn& column : answer_columns(out, answers, OutputFormat::json)) {
    object.member(column.key) << '[';
    for (std::size_t query = 0; query < answers.queries; ++query) {
      if (query > 0) out << ", ";
      column.write(query);
    }
    out << ']';
  }
  object.close();
}

void write_answers_csv(TextOutput& out, const SearchAnswers& answers, const char* one) {
  const std::vector<AnswerColumn> columns = answer_columns(out, answers, OutputFormat::csv);
  out << one;
  for (const AnswerColumn& column : columns) out << ',' << column.heading;
  for (std::size_t query = 0; query < answers.queries; ++query) {
    out << '\n' << query;
    for (const AnswerColumn& column : columns) {
      out << ',';
      column.write(query);
    }
  }
  out << '\n';
}

void write_answers_text(TextOutput& out, const SearchAnswers& answers, const char* one,
                        const char* many) {
  constexpr std::size_t most_shown = 12;
  const std::vector<AnswerColumn> columns = answer_columns(out, answers, OutputFormat::text);
  out.label("points") << answers.points << '\n';
  out.label(many) << answers.queries << '\n';
  for (std::size_t query = 0; query < std::min(answers.queries, most_shown); ++query) {
    out.label(std::string(one) + " " + std::to_string(query));
    for (const AnswerColumn& column : columns) {
      out << (&column == columns.data() ? "" : ", ") << column.heading << ' ';
      column.write(query);
    }
    out << '\n';
  }
  if (answers.queries > most_shown) out << "... (--format json or csv lists them all)\n";
}

}  // namespace

void SearchAnswers::list(IndexTable found) {
  counts.emplace();
  for (const auto row : found) counts->push_back(row.size());
  indices = std::move(found);
}

std::vector<OutputFormat> search_formats() {
  return {OutputFormat::text, OutputFormat::json, OutputFormat::csv};
}

void write_search_answers(std::ostream& out, const SearchAnswers& answers, const char* one,
                          const char* many, OutputFormat format) {
  require_format(format, search_formats(), "the answers of a search");
  TextOutput text(out);
  if (format == OutputFormat::json) write_answers_json(text, answers, many);
  if (format == OutputFormat::csv) write_answers_csv(text, answers, one);
  if (format == OutputFormat::text) write_answers_text(text, answers, one, many);
  text.flush();
}

}  // namespace keel::detail::io
