"""The HTML report, in a real browser."""

import pytest

from gecnet.reports import html

CLEAN = "The village lies in a green valley, and a small river runs past the old church. " * 12
RUN_ON = "It depends of the weather and " * 9 + "so on."
ESSAY = f"We arrived to the station. {CLEAN}\n\nShe is teacher. We discussed about it.\n{RUN_ON}"


@pytest.fixture(scope="module")
def result(corrector):
    return corrector.correct(f"{ESSAY} {CLEAN}")


@pytest.fixture(scope="module")
def report(browser, result):
    page = browser.new_page()
    page.set_content(html.HEAD + html.as_html(1, "essay", result) + html.TAIL)
    return page


@pytest.mark.parametrize("width", [1280, 390])
def test_each_reason_is_near_its_sentence(report, result, width):
    report.set_viewport_size({"width": width, "height": 800})
    distances = report.locator(".essay a").evaluate_all(
        """links => links.map(link => Math.abs(link.getBoundingClientRect().top
            - document.querySelector(link.getAttribute("href")).getBoundingClientRect().top))"""
    )
    assert len(distances) == len(result.edits) > 8
    assert max(distances[:3]) < 100
    assert max(distances) < 800
    assert report.evaluate("document.documentElement.scrollWidth") == width


def test_old_and_new_words_are_apart_and_types_have_names(report):
    assert "We arrived to at1 the station." in report.locator(".essay").first.inner_text()
    notes = report.locator("li").all_inner_texts()
    assert notes[0].startswith("to → at Wrong preposition")
    assert notes[1].startswith("a Missing article")
    assert "PREP" not in report.content()


def test_the_essay_is_all_there(report, result):
    written = report.locator(".essay").evaluate_all(
        """parts => parts.map(part => {
            const copy = part.cloneNode(true);
            copy.querySelectorAll("ins, sup").forEach(added => added.remove());
            return copy.textContent;
        })"""
    )
    assert "".join(written).split() == result.text.split()
