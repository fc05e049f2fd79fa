"""The writing page, in a real browser, on a desktop and on a phone."""

import re

import pytest
from playwright.sync_api import expect

FAULTY = "😅 It depends of the weather.\nShe is teacher and she have a cat."
RIGHT = "😅 It depends on the weather.\nShe is a teacher and she has a cat."
FILLER = "The village lies in a green valley, and a small river runs past the old church. " * 4
LONG = f"{FILLER}\n\n" * 4 + "It depends of the weather."
SCREENS = {
    "desktop": {"viewport": {"width": 1280, "height": 720}},
    "phone": {"viewport": {"width": 390, "height": 664}, "has_touch": True, "is_mobile": True},
}
UNDO, REDO = "ControlOrMeta+z", "ControlOrMeta+Shift+z"
CHECK = "**/v1/correct"
PAST_A_DOUBLE_CLICK = 600

expect.set_options(timeout=20_000)
on_both_screens = pytest.mark.parametrize("context", SCREENS, indirect=True)


@pytest.fixture
def context(request, browser):
    screen = SCREENS[getattr(request, "param", "desktop")]
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"], **screen)
    faults, asked = [], []
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
    context.on("request", lambda request: asked.append(request.url))
    # Time passes as usual, but a test can skip the page's pauses.
    context.clock.install()
    yield context
    context.close()
    assert not faults
    assert all(url.startswith("http://127.0.0.1:") for url in asked)


@pytest.fixture
def page(context, server):
    return new_tab(context, server)


def new_tab(context, server):
    page = context.new_page()
    page.goto(server.url)
    return page


def paste(page, text=FAULTY, status="3 suggestions."):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.get_by_label("Your essay").press("ControlOrMeta+a")
    page.keyboard.press("ControlOrMeta+v")
    expect_status(page, status)


def expect_status(page, status):
    page.clock.fast_forward(1000)
    expect(page.locator("#status")).to_have_text(status)


def essay(page):
    return page.get_by_label("Your essay").evaluate(
        """box => box.querySelector(".cm-placeholder")
            ? "" : [...box.children].map(line => line.textContent).join("\\n")"""
    )


def expect_essay(page, text):
    expect(page.get_by_label("Your essay")).to_have_text(text.replace("\n", ""))
    assert essay(page) == text


def put_caret(page, offset):
    """The offset counts characters as the arrow keys do."""
    page.get_by_label("Your essay").press("ControlOrMeta+Home")
    for _ in range(offset):
        page.keyboard.press("ArrowRight")


def open_card(page, word):
    page.locator(".summary", has_text=word).click()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def try_fix(page, words):
    page.get_by_label("Your fix").fill(words)
    page.keyboard.press("Enter")


def expect_seen(*locators):
    """Each is on the screen, and nothing lies over it."""
    for locator in locators:
        expect(locator).to_be_in_viewport(ratio=0.95)
        on_top = "(part, [x, y]) => part.contains(document.elementFromPoint(x, y))"
        assert locator.evaluate(on_top, list(centre(locator)))


def hold_checks(page):
    """Return the list that the page's requests wait in, as they would on a frozen server."""
    held = []
    page.route(CHECK, lambda route: held.append(route))
    return held


def wait_for_request(page, held):
    page.clock.fast_forward(1000)
    for _ in range(500):
        if held:
            return
        page.wait_for_timeout(20)
    pytest.fail("the page sent no request")


@on_both_screens
def test_accept_dismiss_accept_all_and_copy(page):
    paste(page)
    expect(page.locator("mark.underlined")).to_have_text(["of", "have"])
    page.locator("mark", has_text="of").click()
    for part in ("depend", "You wrote", "depends on", "Similar frames"):
        expect(page.locator(".details")).to_contain_text(part)
    button(page, "Accept").click()
    expect_essay(page, FAULTY.replace(" of ", " on "))
    expect(page.locator("mark.chosen")).to_have_class(re.compile("gap"))

    page.locator("mark", has_text="have").click()
    button(page, "Dismiss").click()
    expect_status(page, "1 suggestion.")
    button(page, "Accept all").click()
    expect_status(page, "No suggestions.")
    button(page, "Copy").click()
    expect_status(page, "Copied. No suggestions.")
    assert page.evaluate("navigator.clipboard.readText()") == RIGHT.replace("has", "have")


@on_both_screens
def test_undo_takes_back_a_word_at_a_time_with_no_server(page):
    page.route(CHECK, lambda route: route.abort())
    typed = "One day.\n\nTwo days.\n\n  Three.\n\nFour more"
    page.keyboard.type(typed)
    button(page, "Undo").click()
    expect_essay(page, typed.removesuffix(" more"))
    button(page, "Redo").click()
    expect_essay(page, typed)
    button(page, "Clear").click()
    assert essay(page) == ""
    page.keyboard.press(UNDO)
    expect_essay(page, typed)


@on_both_screens
def test_the_keys_and_the_buttons_share_one_history(page):
    paste(page)
    open_card(page, "have")
    button(page, "Accept").click()
    page.keyboard.press(UNDO)
    expect_essay(page, FAULTY)
    expect(page.locator("mark.chosen")).to_have_text("have")
    page.get_by_label("Your essay").press(REDO)
    expect_essay(page, FAULTY.replace("have", "has"))

    open_card(page, "depends")
    button(page, "Dismiss").click()
    expect_status(page, "1 suggestion.")
    page.get_by_label("Your essay").press(UNDO)
    expect_status(page, "2 suggestions.")
    button(page, "Undo").click()
    expect_essay(page, FAULTY)
    button(page, "Undo").click()
    assert essay(page) == ""
    expect(button(page, "Undo")).to_be_disabled()


@on_both_screens
def test_a_suggestion_goes_when_its_word_changes(page):
    paste(page, "Yesterday he want a dog.\nIt depends of the weather.", re.compile(r"\d sugg"))
    expect(page.locator("mark.underlined")).to_have_text(["want", "of"])
    held = hold_checks(page)
    put_caret(page, len("Yesterday he want"))
    page.keyboard.type("s")
    expect(page.locator("mark.underlined")).to_have_text(["of"])
    button(page, "Accept all").click()
    wait_for_request(page, held)
    page.clock.fast_forward(10_000)
    expect(page.get_by_label("Your essay")).to_contain_text("he wants a dog.It depends on the")


def test_a_suggestion_is_checked_again_if_its_sentence_changes(page):
    paste(page, "He have a cat, and it depends of me.", "2 suggestions.")
    held = hold_checks(page)
    put_caret(page, 0)
    for key in ("Delete", "W"):
        page.keyboard.press(key)
    button(page, "Accept all").click()
    wait_for_request(page, held)
    page.unroute(CHECK)
    expect_essay(page, "We have a cat, and it depends on me.")


@on_both_screens
@pytest.mark.parametrize("name", ["Accept", "Dismiss"])
def test_a_double_click_acts_once(page, name):
    paste(page, "It depends of the weather. " * 4, "4 suggestions.")
    page.locator(".summary").first.click()
    # The second time, as on a touch screen that does not count taps.
    for left, counts in ((3, (1, 2)), (2, (1, 1))):
        page.mouse.move(*centre(button(page, name)))
        page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
        for count in counts:
            page.mouse.down(click_count=count)
            page.mouse.up(click_count=count)
        page.clock.resume()
        expect_status(page, f"{left} suggestions.")
        expect(page.locator(".summary").first).to_have_attribute("aria-expanded", "true")


@on_both_screens
def test_a_second_enter_changes_nothing(page):
    paste(page)
    open_card(page, "have")
    for name, text in (("Accept", FAULTY.replace("have", "has")), ("Accept all", RIGHT)):
        button(page, name).press("Enter")
        page.keyboard.press("Enter")
        expect_essay(page, text)


@on_both_screens
def test_a_click_counts_though_a_check_ends_while_the_button_is_down(page):
    paste(page)
    held = hold_checks(page)
    put_caret(page, 0)
    page.keyboard.insert_text("He go home.\n")  # its card will push the others down
    open_card(page, "have")
    wait_for_request(page, held)
    page.mouse.move(*centre(button(page, "Accept")))
    page.mouse.down()
    with page.expect_request_finished():
        page.unroute(CHECK)
    page.wait_for_timeout(100)
    page.mouse.up()
    expect_essay(page, "He go home.\n" + FAULTY.replace("have", "has"))


@on_both_screens
def test_a_reload_keeps_dismissals_and_practice(page):
    page.get_by_label("Practice").check()
    paste(page)
    open_card(page, "depends")
    button(page, "Dismiss").click()
    page.reload()
    expect_status(page, "2 suggestions.")
    expect(page.get_by_label("Practice")).to_be_checked()
    expect(page.locator("#suggestions ins")).to_have_count(0)
    expect_essay(page, FAULTY)


@on_both_screens
def test_closing_a_tab_keeps_its_essay_or_warns(page, context, server):
    warned = []
    context.on("dialog", lambda dialog: (warned.append(dialog.type), dialog.accept()))

    def close(tab):
        with tab.expect_event("close"):
            tab.close(run_before_unload=True)

    paste(page)
    close(page)
    first = new_tab(context, server)
    expect_essay(first, FAULTY)
    second = new_tab(context, server)
    paste(second, "Another essay.", "No suggestions.")
    close(second)
    assert not warned
    paste(first, RIGHT, "No suggestions.")
    close(first)
    assert warned == ["beforeunload"]
    expect_essay(new_tab(context, server), "Another essay.")


def test_an_essay_that_an_earlier_release_left_in_the_tab_opens(page):
    page.evaluate("text => { sessionStorage.clear(); sessionStorage.essay = text }", FAULTY)
    page.reload()
    expect_essay(page, FAULTY)


@on_both_screens
def test_practice_judges_the_sentence_that_results(page):
    page.get_by_label("Practice").check()
    for text, given, attempts, fixed in (
        ("I dont know.", "dont", ["don't", "I don’t know."], "I don't know."),
        ("I dont know.", "dont", ["do not"], "I do not know."),
        ("She is afraid from dogs.", "from", ["of", " afraid  of"], "She is afraid of dogs."),
        ("She is teacher.", "", ["a", "is a teacher"], "She is a teacher."),
        ("We discussed about it.", "about", ["", "discussed it"], "We discussed it."),
    ):
        paste(page, text, "1 suggestion.")
        page.locator(".summary").click()
        for attempt in attempts:
            expect(page.get_by_label("Your fix")).to_have_value(given)
            try_fix(page, attempt)
            expect(page.locator("#status")).to_contain_text("✓ Your fix is right.")
            assert essay(page).replace("’", "'") == fixed
            page.keyboard.press(UNDO)
        page.keyboard.press("Escape")


def test_practice_hides_the_answer_and_ticks_no_other(page):
    page.get_by_label("Practice").check()
    page.get_by_label("Evidence").check()
    paste(page)
    open_card(page, "have")
    expect(page.get_by_label("Your fix")).to_have_value("have")
    assert " has" not in page.locator("#suggestions").inner_html()
    expect(button(page, "Accept all")).to_be_disabled()
    for attempt, verdict in (
        ("have", "Nothing has changed"),
        ("have got", "not the fix we expected"),
        ("she owns", "if yours is right: She is teacher and she owns a cat."),
    ):
        try_fix(page, attempt)
        expect(page.locator(".verdict")).to_contain_text(verdict)
        assert essay(page) == FAULTY
    button(page, "Use my fix").click()
    expect_essay(page, FAULTY.replace("have", "owns"))
    expect_status(page, "2 suggestions.")


def test_a_fix_typed_into_the_essay_counts_even_with_a_check_half_way(page):
    page.get_by_label("Practice").check()
    paste(page, "I dont know.", "1 suggestion.")
    put_caret(page, len("I do"))
    page.keyboard.type(" ")
    expect_status(page, re.compile(r"^\w+ suggestion"))
    page.keyboard.press("ArrowRight")
    page.keyboard.type("o")
    expect_status(page, "✓ Your fix is right. No suggestions.")


@on_both_screens
def test_a_threshold_of_ones_own_is_shown_until_it_is_reset(page):
    page.get_by_label("Evidence").check()
    paste(page, "Yesterday he want a dog.", re.compile(r"\d suggestion"))
    open_card(page, "he want")
    expect(page.locator(".details th")).to_contain_text(["Tagger", "KenLM"])
    slider = page.get_by_label("Threshold")
    start = slider.input_value()
    slider.fill("0.95")
    page.get_by_label("Evidence").uncheck()
    expect_status(page, "No suggestions at threshold 0.95.")
    expect_seen(slider)
    button(page, "Reset").click()
    expect_status(page, re.compile(r"^\d suggestions?\.$"))
    expect(slider).to_be_hidden()
    assert slider.input_value() == start


@on_both_screens
def test_a_frozen_server_is_reported_and_its_late_answer_is_used(page):
    held = hold_checks(page)
    paste(page, LONG, "Checking…")
    wait_for_request(page, held)
    page.clock.fast_forward(10_000)
    expect(page.get_by_role("alert")).to_contain_text("not answering. Your essay is kept")
    expect(page.locator("#status")).to_have_text("Not checked.")
    expect_seen(page.locator("#problem-text"), button(page, "Try again"))
    page.unroute(CHECK)
    expect_status(page, "1 suggestion.")
    expect(page.locator("#problem")).to_be_hidden()


@on_both_screens
def test_a_long_essay_hides_no_control_and_no_card_hides_its_word(page):
    page.get_by_label("Practice").check()
    page.get_by_label("Evidence").check()
    paste(page, f"She have a cat. {LONG}", "2 suggestions.")
    for word in ("of", "have"):
        open_card(page, word)
        expect_seen(page.locator("mark", has_text=word), page.get_by_label("Threshold"))
        for _ in ("Your fix", "Check", "Dismiss"):
            page.keyboard.press("Tab")
            expect_seen(page.locator(".details :focus"))
    page.get_by_label("Your fix").focus()
    screen = page.viewport_size
    page.set_viewport_size(screen | {"height": 370})  # as when a phone's keyboard comes up
    expect_seen(page.locator("mark.chosen"))
    page.set_viewport_size(screen)
    try_fix(page, "has")
    expect_status(page, "✓ Your fix is right. 1 suggestion.")
    expect_seen(page.locator("#status"), page.locator("mark.chosen"), page.locator(":focus"))
    assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]


@pytest.mark.parametrize("context", ["phone"], indirect=True)
def test_a_tap_shows_the_reason_and_a_second_tap_is_for_typing(page):
    paste(page)
    word = page.locator("mark", has_text="have")
    word.tap()
    expect(page.locator(".summary", has_text="have")).to_be_focused()
    expect_seen(word, button(page, "Accept"))
    page.wait_for_timeout(PAST_A_DOUBLE_CLICK)
    word.tap()
    expect(page.get_by_label("Your essay")).to_be_focused()


@on_both_screens
def test_the_keyboard_is_enough(page):
    paste(page)
    for key in ["Tab"] * 5 + ["Enter"] + ["Tab", "Enter"] * 3:
        page.keyboard.press(key)
    expect_essay(page, RIGHT)


def test_edits_stay_on_their_words_whatever_is_done_and_undone(page):
    moves = """async () => {
        const { createEditor } = await import("./page/editor.js");
        const { accept, dismiss, offer, suggestions } = await import("./page/suggestions.js");
        const { redo, undo } = await import("./page/codemirror.js");
        const text = "One two three. Four 😅 five six.\\nSeven eight nine ten.";
        const editor = createEditor(undefined, { text, dismissed: [] }, () => {});
        const now = () => ({ ...editor.state.field(suggestions), text: `${editor.state.doc}` });
        let seed = 1;
        const pick = items => items[(seed = seed * 48271 % 2147483647) % items.length];
        const place = () => pick([...Array(now().text.length + 1).keys()]);
        const type = insert => {
            const from = place(), to = Math.min(from + pick([0, 0, 1, 5]), now().text.length);
            editor.dispatch({ changes: { from, to, insert }, userEvent: "input.type" });
        };
        const check = () => editor.dispatch({ effects: offer.of(
            [...now().text.matchAll(/\\w+/g)].map(({ 0: word, index: start }) => ({
                type: "R:OTHER", start, ...pick([
                    { end: start, original: "", replacement: "a " },
                    { end: start + word.length, original: word, replacement: pick(["", "new"]) },
                ]),
            })))});
        const take = edit => edit && editor.dispatch({ effects: accept.of([edit]),
            changes: { from: edit.start, to: edit.end, insert: edit.replacement } });
        const drop = edit => edit && editor.dispatch({ effects: dismiss.of(edit) });
        const actions = [
            check, () => undo(editor), () => redo(editor), () => type(pick(["s", " ", ".", ""])),
            () => take(pick(now().edits)), () => drop(pick(now().edits)),
        ];
        const states = Array.from({ length: 600 }, () => (pick(actions)(), now()));
        while (undo(editor));
        const spans = (edits, text) => edits.map(
            ({ start, end, original }) => [start, end, text.slice(start, end) === original]);
        return [now().text === text, states.map(({ edits, dismissed, text }) =>
            [spans(edits, text), spans(dismissed, text)])];
    }"""
    is_undone, states = page.evaluate(moves)
    assert is_undone
    assert sum(bool(offered and dismissed) for offered, dismissed in states) > 100
    for offered, dismissed in states:
        assert all(is_whole for *_, is_whole in offered + dismissed)
        bounds = [bound for start, end, _ in offered for bound in (start, end)]
        assert bounds == sorted(bounds)


def test_markup_stays_text(page):
    text = '<img src=x onerror="document.title=1">\n\nShe have a <b>cat</b>.'
    paste(page, text, re.compile(r"\d suggestion"))
    open_card(page, "have")
    expect_essay(page, text)
    assert page.locator("main img, #essay b").count() == 0


def test_the_key_is_asked_for_and_the_essay_outlives_the_server(page, start_server):
    own = start_server("--api-key", "s3cret")
    page.goto(own.url)
    page.get_by_label("Your essay").fill(FAULTY)
    page.get_by_label("API key").fill("s3cret")
    page.keyboard.press("Enter")
    expect_status(page, "3 suggestions.")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("needs an API key")
    own.stop()
    button(page, "Try again").click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached. Your essay is kept")
    expect_essay(page, FAULTY)
