import pytest

from gecnet.pipeline.document import CHUNK_WORDS
from gecnet.pipeline.options import Options
from gecnet.server.scheduler import Scheduler


def finished(pipeline, texts):
    scheduler = Scheduler(pipeline, max_queue=10)
    futures = [scheduler.submit([text], Options()) for text in texts]
    scheduler.start()
    scheduler.close()
    assert scheduler.in_hand == 0
    return futures


def test_waiting_requests_share_a_batch_and_a_long_one_takes_turns(
    corrector, pipeline, monkeypatch
):
    long = "He go to the market and buy a apple. " * (CHUNK_WORDS // 4)
    texts, batches, correct = (
        [long, "She have a cat.", "They is here."],
        [],
        pipeline.correct_chunks,
    )
    expected = [corrector.correct(text) for text in texts]

    def recording(chunks):
        batches.append([chunk.prose.text for chunk in chunks])
        correct(chunks)

    monkeypatch.setattr(pipeline, "correct_chunks", recording)
    assert [future.result()[0] for future in finished(pipeline, texts)] == expected
    assert batches == [[long], [*texts[1:], long], [long]]


def test_one_essays_failure_spares_its_batch(corrector, pipeline, monkeypatch):
    write, expected = pipeline.edit_builder.build, corrector.correct("She have a cat.")

    def failing(chunks):
        if any("poison" in chunk.prose.text for chunk in chunks):
            raise ZeroDivisionError
        write(chunks)

    monkeypatch.setattr(pipeline.edit_builder, "build", failing)
    sound, poisoned = finished(pipeline, ["She have a cat.", "This is poison."])
    assert sound.result() == [expected]
    with pytest.raises(ZeroDivisionError):
        poisoned.result()


def test_a_long_explanation_takes_turns_and_is_the_librarys(corrector, pipeline):
    text = "Nothing is wrong in this one at all. " * (CHUNK_WORDS // 4) + "He go home."
    pair = (text, text.replace("He go", "He goes"))
    scheduler, order = Scheduler(pipeline, max_queue=10), []
    futures = {
        "long": scheduler.submit_pairs([pair], Options()),
        "broken": scheduler.submit_pairs([("A text.", None)], Options()),
        "gone": scheduler.submit_pairs([pair], Options()),
        "short": scheduler.submit(["She have a cat."], Options()),
    }
    for name, future in futures.items():
        future.add_done_callback(lambda _, name=name: order.append(name))
    futures["gone"].cancel()
    scheduler.start()
    scheduler.close()
    assert (order, scheduler.in_hand) == (["gone", "broken", "short", "long"], 0)
    assert futures["broken"].exception()
    assert futures["long"].result() == [corrector.explain(*pair)]
