import pytest

from gecnet.manuscript import SECTION_WORDS
from gecnet.options import Options
from gecnet.server.scheduler import Scheduler


def finished(corrector, texts):
    scheduler = Scheduler(corrector, max_queue=10)
    futures = [scheduler.submit([text], Options()) for text in texts]
    scheduler.start()
    scheduler.close()
    assert scheduler.in_hand == 0
    return futures


def test_waiting_requests_share_a_batch_and_a_long_one_takes_turns(corrector, monkeypatch):
    long = "He go to the market and buy a apple. " * (SECTION_WORDS // 4)
    texts, batches, correct = [long, "She have a cat.", "They is here."], [], corrector._correct
    expected = [corrector.correct(text) for text in texts]

    def recording(sections):
        batches.append([section.text for section in sections])
        correct(sections)

    monkeypatch.setattr(corrector, "_correct", recording)
    assert [future.result()[0] for future in finished(corrector, texts)] == expected
    assert batches == [[long], [*texts[1:], long], [long]]


def test_one_essays_failure_spares_its_batch(corrector, monkeypatch):
    write, expected = corrector._writer.write, corrector.correct("She have a cat.")

    def failing(sections):
        if any("poison" in section.text for section in sections):
            raise ZeroDivisionError
        write(sections)

    monkeypatch.setattr(corrector._writer, "write", failing)
    sound, poisoned = finished(corrector, ["She have a cat.", "This is poison."])
    assert sound.result() == [expected]
    with pytest.raises(ZeroDivisionError):
        poisoned.result()
