"""The writing page, in a real browser."""

import pytest
from playwright.sync_api import expect

FAULTY = "😅 It depends of the weather.\nShe is teacher and she have a cat."
RIGHT = "😅 It depends on the weather.\nShe is a teacher and she has a cat."

expect.set_options(timeout=30_000)


@pytest.fixture
def page(browser, server):
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    page, faults, asked = context.new_page(), [], []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: asked.append(request.url))
    page.goto(server.url)
    yield page
    context.close()
    assert not faults
    assert all(url.startswith("http://127.0.0.1:") for url in asked)


def paste(page, text=FAULTY, status="3 suggestions."):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.locator("#essay").press("ControlOrMeta+V")
    expect(page.locator("#status")).to_have_text(status)


def click_underline(page, number):
    box = page.locator("mark").nth(number).bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_accept_undo_dismiss_accept_all_and_copy(page):
    paste(page)
    expect(page.locator("mark")).to_have_text(["of", "", "have"])
    click_underline(page, 0)
    for part in ("depend", "You wrote", "depends on", "Similar frames"):
        expect(page.locator(".details")).to_contain_text(part)
    button(page, "Accept").click()
    expect(page.locator("#essay")).to_have_value(FAULTY.replace(" of ", " on "))
    button(page, "Undo").click()
    expect(page.locator("#essay")).to_have_value(FAULTY)

    click_underline(page, 2)
    button(page, "Dismiss").click()
    expect(page.locator("#status")).to_have_text("2 suggestions.")
    button(page, "Accept all").click()
    expect(page.locator("#status")).to_have_text("No suggestions.")
    button(page, "Copy").click()
    expect(page.locator("#status")).to_contain_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == RIGHT.replace("has", "have")


def test_practice_hides_the_answer_and_recognises_it(page):
    page.get_by_label("Practice").check()
    page.get_by_label("Evidence").check()
    paste(page)
    click_underline(page, 2)
    expect(page.get_by_label("Your fix")).to_have_value("have")
    assert " has" not in page.locator("#suggestions").inner_html()
    expect(button(page, "Accept all")).to_be_disabled()
    page.get_by_label("Your fix").fill("having")
    page.keyboard.press("Enter")
    expect(page.locator(".details")).to_contain_text("not the fix we expected")
    page.get_by_label("Your fix").fill("has")
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_have_text("✓ Your fix is right. 2 suggestions.")

    # A fix typed into the essay itself counts too, even with a check half-way through.
    page.locator("#essay").evaluate("box => { box.focus(); box.setSelectionRange(16, 16) }")
    page.keyboard.press("Backspace")
    expect(page.locator("#status")).not_to_contain_text("right")
    expect(page.locator("#status")).to_contain_text("suggestion")
    page.keyboard.type("n")
    expect(page.locator("#status")).to_have_text("✓ Your fix is right. 1 suggestion.")


def test_the_keyboard_is_enough_at_phone_width(page):
    page.set_viewport_size({"width": 360, "height": 640})
    paste(page)
    for key in ["Tab"] * 4 + ["Enter"] + ["Tab", "Enter"] * 3:
        page.keyboard.press(key)
    expect(page.locator("#essay")).to_have_value(RIGHT)
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_evidence_and_the_threshold(page):
    page.get_by_label("Evidence").check()
    paste(page)
    click_underline(page, 0)
    expect(page.locator(".details th")).to_contain_text(["Tagger", "KenLM", "Frame"])
    with page.expect_request("**/v1/correct") as sent:
        page.get_by_label("Threshold").fill("0.9")
    assert sent.value.post_data_json["threshold"] == 0.9


def test_markup_stays_text(page):
    essay = '<img src=x onerror="document.title=1">\n\nShe have a <b>cat</b>.'
    page.locator("#essay").fill(essay)
    page.locator(".summary", has_text="have").click()
    expect(page.locator("#underlines")).to_have_text(essay)
    assert page.locator("main img, #underlines b").count() == 0


def test_the_key_is_asked_for_and_the_essay_outlives_the_server(page, start_server):
    own = start_server("--api-key", "s3cret")
    page.goto(own.url)
    page.locator("#essay").fill(FAULTY)
    page.get_by_label("API key").fill("s3cret")
    page.keyboard.press("Enter")
    expect(page.locator("#status")).to_have_text("3 suggestions.")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("needs an API key")
    own.stop()
    button(page, "Try again").click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached. Your essay is kept")
    expect(page.locator("#essay")).to_have_value(FAULTY)
