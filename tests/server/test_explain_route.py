import json

import pytest

TEXT, CORRECTED = "😅 She is afraid from dogs .", "😅 She is afraid of dogs."


@pytest.mark.parametrize("options", [{}, {"feedback": "hint"}, {"tokenized": True}])
def test_a_record_is_the_librarys(server, corrector, options):
    expected = json.loads(json.dumps(corrector.explain(TEXT, CORRECTED, **options).to_dict()))
    one = server.client.post("/v1/explain", json={"text": TEXT, "corrected": CORRECTED, **options})
    assert one.json() == {"id": 1, **expected}
    both = {"texts": ["", TEXT], "corrected": ["", CORRECTED], **options}
    assert server.client.post("/v1/explain", json=both).json()[1] == {"id": 2, **expected}


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ({"text": TEXT}, 422, "corrected: Field required"),
        ({"corrected": CORRECTED}, 422, "either text or texts"),
        ({"text": TEXT, "corrected": [CORRECTED]}, 422, "a string for text"),
        ({"texts": [TEXT, TEXT], "corrected": [CORRECTED]}, 422, "as long as texts"),
        ({"text": TEXT, "corrected": CORRECTED, "threshold": 0.5}, 422, "unknown option"),
        ({"text": TEXT, "corrected": "word " * 100_000}, 413, "at most 500,000 bytes"),
    ],
)
def test_a_wrong_request_is_refused_without_quoting_it(server, body, status, cause):
    reply = server.client.post("/v1/explain", json=body)
    assert reply.status_code == status
    assert cause in reply.json()["detail"] and "afraid" not in reply.text


def test_the_route_describes_itself_with_an_example_that_works(server):
    route = server.client.get("/openapi.json").json()["paths"]["/v1/explain"]["post"]
    body = route["requestBody"]["content"]["application/json"]
    assert body["schema"]["required"] == ["corrected"]
    (edit,) = server.client.post("/v1/explain", json=body["example"]).json()["edits"]
    assert edit["type"] == "R:PREP"
