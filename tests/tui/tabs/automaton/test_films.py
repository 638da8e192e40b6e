"""The exported steps: the page in Chromium, and the overlays in TeX."""

import re
import shutil
import subprocess

import pytest

from tests.support import yaml_grammar
from tests.tui.driving import TOY
from tests.workbench.coverage.test_browser import browser  # noqa: F401
from tests.workbench.stepping.tracks import tracks
from toolchain import load
from toolchain.drawing.renderers.beamer import to_beamer
from toolchain.drawing.renderers.player import to_page
from toolchain.tui.tabs.automaton.playback import Style, playbacks
from toolchain.tui.tabs.automaton.printing import film_of

AWKWARD = "<b> eats an a&b_{#1}%"


def film(sentence=AWKWARD, most=60, grammar=None):
    forms = '  "<b>": John N [num=sg]\n  "a&b_{#1}%": apple N [num=sg]\n'
    grammar = grammar or yaml_grammar(TOY.read_text(encoding="utf-8") + forms)
    (track,) = tracks(grammar, sentence, "polarity")
    return film_of(playbacks([track], Style())[0], most)


@pytest.fixture
def show(browser, tmp_path):  # noqa: F811
    """The page may load nothing else, and log no error."""
    path, requests, errors = tmp_path / "steps.html", [], []

    def opened(**settings):
        path.write_text(to_page(film()), encoding="utf-8")
        page = browser.new_page(**settings)
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: errors.append(message.text))
        page.on("pageerror", lambda error: errors.append(error))
        page.clock.install()
        page.goto(path.as_uri())
        return page

    yield opened
    assert (requests, errors) == ([path.as_uri()], [])


def seen(page):
    return page.locator("svg text:visible").all_text_contents(), page.inner_text("#captions")


def test_the_page_plays(show):
    page = show()
    assert "intransitive" not in seen(page)[0]
    for key in "w", "w", "ArrowLeft":
        page.keyboard.press(key)
    drawn, caption = seen(page)
    assert ("intransitive" in drawn, "transitive" in drawn) == (True, False)
    assert "(NP+1) + (NP-1 S+1) = (S+1)" in caption
    page.get_by_role("button", name="Play").click()
    page.clock.run_for(60_000)
    assert "1 sequence kept" in seen(page)[1]
    assert page.inner_text("#play") == "Play"
    page.get_by_label("Step").fill("9")
    assert "ill-formed: one NP too many" in seen(page)[1]


def test_a_word_that_looks_like_markup_stays_text(show):
    # Without its security policy, so that the escaping alone is on trial.
    page = show(bypass_csp=True)
    page.keyboard.press("ArrowRight")
    drawn, caption = seen(page)
    assert "<b>" in drawn
    assert "<b> as name" in caption
    assert page.title() == page.inner_text("h1") == AWKWARD
    assert page.locator("b").count() == 0


def test_without_scripts_the_page_shows_the_last_step(show):
    page = show(java_script_enabled=False)
    assert "1 sequence kept" in seen(page)[1]
    assert "✓(7: S+1) " in seen(page)[0]
    assert not page.is_visible("nav")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_the_overlays_compile_to_a_slide_for_each_step(tmp_path):
    steps = film()
    steps = steps._replace(frames=steps.frames[::6])  # TeX takes half a second for each
    (tmp_path / "steps.tex").write_text(to_beamer(steps), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-no-shell-escape", "steps.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120).stdout
    assert re.search(rf"Output written on steps.pdf \({len(steps.frames)} pages", log), log
    assert "Overfull" not in log


def test_a_film_of_too_many_steps_says_which_it_has():
    sentence, grammar = "John saw the man with a telescope", load("english")
    drawn, surviving, words = (film(sentence, most, grammar) for most in (200, 40, 5))
    assert 200 >= len(drawn.frames) > 40 >= len(surviving.frames) > len(words.frames)
    assert re.match(rf"{len(surviving.frames)} of its \d+ steps: those of the surv", surviving.note)
    assert all(frame.ends_word for frame in words.frames)
    assert words.frames[-1].title.startswith("Done")
