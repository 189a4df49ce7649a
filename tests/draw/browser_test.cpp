#include <unistd.h>

#include "draw/pictures.hpp"
#include "program/shell.hpp"

namespace keel::test {
namespace {

class Browser : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    const std::string found =
        run("command -v chromium || command -v chromium-browser || command -v google-chrome").out;
    if (found.empty()) GTEST_SKIP() << "no chromium on PATH";
    browser_ = found.substr(0, found.find('\n'));
  }

  /// The document once its scripts and timers have run.
  std::string document_of(const std::string& file) const {
    const std::string sandbox = geteuid() == 0 ? " --no-sandbox" : "";  // root cannot have one
    const Outcome outcome =
        run("timeout 120 '" + browser_ + "'" + sandbox +
            " --headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            " --disable-background-networking --disable-component-update --user-data-dir=profile"
            " --window-size=900,800 --virtual-time-budget=60000 --dump-dom 'file://" +
            path(file).string() + "'");
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
  }

  /// What browser_checks.js makes of the scene's page.
  std::string verdict_on(Scene scene) const {
    scene.title = markup_name;
    scene.layers.front().name = "</script>" + markup_name;
    scene.notes.push_back(markup_name);
    save("page.html", html_of(scene) + "<script>" +
                          contents_of(source_path("tests/draw/browser_checks.js")) + "</script>");
    const std::string document = document_of("page.html");
    const std::size_t start = document.rfind("<output>");
    if (start == std::string::npos) return "no verdict";
    return document.substr(start + 8, document.rfind("</output>") - start - 8);
  }

 private:
  std::string browser_;
};

TEST_F(Browser, APlanarHullPansAndZooms) {
  EXPECT_EQ(verdict_on(picture_of(full_grid(2, 3))), "view works");
}

TEST_F(Browser, ASolidRotatesAndZooms) {
  EXPECT_EQ(verdict_on(picture_of(full_grid(3, 3))), "view works");
}

TEST_F(Browser, APlanarTracePlays) {
  EXPECT_EQ(verdict_on(trace_of(generic_points(2, 12), HullAlgorithm::graham)), "player works");
}

TEST_F(Browser, ASolidTracePlays) {
  EXPECT_EQ(verdict_on(trace_of(generic_points(3, 12), HullAlgorithm::quickhull)), "player works");
}

TEST_F(Browser, AnSvgIsWellFormedWhateverItsText) {
  Scene scene = picture_of(full_grid(3, 2));
  scene.title = scene.summary = markup_name + "\x01\xFF]]>";
  scene.add(Style::highlight, scene.title).labels.push_back({{0, 0, 0}, scene.title});
  save("picture.svg", svg_of(scene));
  const std::string document = document_of("picture.svg");
  EXPECT_TRUE(mentions(document, {"<svg", "&lt;script&gt;document.title"}));
  EXPECT_EQ(document.find("parsererror"), std::string::npos);
  EXPECT_EQ(document.find("<script"), std::string::npos);
}

}  // namespace
}  // namespace keel::test
