"""A live source behind an OpenAI-compatible server, reached through the official client."""

import json
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from importlib.util import find_spec
from itertools import islice
from typing import Annotated, Any

from pydantic import BaseModel, Field

from gecnet.errors import GecnetError, first_line
from gecnet.neural.failures import DeviceError
from gecnet.sources.outside.endpoint import Endpoint
from gecnet.sources.outside.live import LiveSource
from gecnet.sources.outside.prompts import Prompt
from gecnet.sources.outside.replies import Fault, Reply
from gecnet.sources.protocols import Resources

_ROOM_TO_GROW = 32  # tokens, beside one for each two bytes of the sentence
_LONGEST_MESSAGE = 300  # characters of a server's error
_OUT_OF_CREDIT = b"insufficient_quota"
# Servers differ in their codes for a request that only its sentence makes bad.
_REJECTIONS = {
    Fault.TOO_LONG: re.compile(r"context[ _](length|size|window)", re.IGNORECASE),
    Fault.REFUSAL: re.compile(r"content_filter|content_policy_violation|invalid_prompt"),
}
_ENDINGS = {"length": Fault.CUT_SHORT, "content_filter": Fault.REFUSAL}


class ServerError(DeviceError):
    """The server gave no reply, and the text that it was sent is not to blame."""


class _Message(BaseModel):
    content: str | None = None
    refusal: str | None = None


class _Choice(BaseModel):
    message: _Message
    finish_reason: str | None = None


class _Completion(BaseModel):
    """The client does not check what it is sent."""

    choices: list[_Choice]


class OpenAISource(LiveSource):
    def __init__(
        self,
        name: str,
        resources: Resources,
        model: str,
        prompt: str | None = None,
        system: str | None = None,
        temperature: Annotated[float, Field(ge=0, le=2)] | None = 0.0,
        max_tokens: Annotated[int, Field(ge=1, le=32_768)] | None = None,
        reasoning_effort: str | None = None,
    ) -> None:
        if not find_spec("openai"):
            raise GecnetError("this needs openai: install gecnet with its extra, gecnet[openai]")
        self._endpoint = Endpoint.of(name)
        self._prompt, self._max_tokens = Prompt(prompt, system), max_tokens
        given = {"model": model, "temperature": temperature, "reasoning_effort": reasoning_effort}
        self._settings = {key: value for key, value in given.items() if value is not None}
        # Some servers ignore the model's name, so the address is part of what answers.
        super().__init__(name, resources, [self._endpoint.address, self._request("{text}")])

    def ask(self, sentences: Sequence[str]) -> Iterator[dict[str, Reply]]:
        """After a failure, send nothing more, but wait for what has been sent and paid for."""
        most, unsent = self._endpoint.concurrency, iter(sentences)
        sent: dict[Future[Reply | ServerError], str] = {}
        failure = None
        # The client closes first, so that after an interrupt no thread goes on retrying.
        with ThreadPoolExecutor(most) as threads, self._client() as client:
            while True:
                for sentence in islice(unsent, 0 if failure else most - len(sent)):
                    sent[threads.submit(self._reply, client, sentence)] = sentence
                if not sent:
                    break
                done = {sent.pop(f): f.result() for f in wait(sent, None, FIRST_COMPLETED).done}
                failure = failure or next(
                    (e for e in done.values() if isinstance(e, Exception)), None
                )
                yield {sentence: own for sentence, own in done.items() if isinstance(own, Reply)}
        if failure:
            raise failure

    def _client(self) -> Any:
        import openai

        endpoint = self._endpoint
        return openai.OpenAI(
            base_url=endpoint.address,
            api_key=endpoint.key or "none",  # given no key, the client would look for another
            max_retries=endpoint.retries,
            timeout=openai.Timeout(endpoint.timeout, connect=min(endpoint.timeout, 10)),
            http_client=openai.DefaultHttpxClient(
                follow_redirects=False,  # essays go only where the user said
                event_hooks={"response": [_stop_when_out_of_credit]},
            ),
        )

    def _request(self, sentence: str) -> dict[str, Any]:
        most = self._max_tokens or len(sentence.encode()) // 2 + _ROOM_TO_GROW
        messages = self._prompt.messages(sentence)
        return self._settings | {"messages": messages, "max_completion_tokens": most}

    def _reply(self, client: Any, sentence: str) -> Reply | ServerError:
        """An error is returned, so that no traceback leads to the client's, which may quote the
        key."""
        import openai

        try:
            response = client.chat.completions.with_raw_response.create(**self._request(sentence))
            return _reply_in(_Completion.model_validate(json.loads(response.content)))
        except openai.APIStatusError as error:
            if error.status_code in (400, 413, 422):
                for fault, pattern in _REJECTIONS.items():
                    if pattern.search(str(error.body)):
                        return Reply(fault=fault)
            cause = self._refused(error.status_code, error.body)
        except openai.APITimeoutError:
            cause = f"did not answer in {self._endpoint.timeout} seconds"
        except openai.APIError as error:
            reason = self._endpoint.without_key(first_line(error.__cause__ or error))
            cause = f"cannot be reached ({reason})"
        except ValueError:
            cause = "did not answer with a chat completion; its address usually ends in /v1"
        return ServerError(f"the server of {self.name!r}, {self._endpoint.address}, {cause}")

    def _refused(self, status: int, body: object) -> str:
        if status in (401, 403):  # such a message often quotes a part of the key
            return f"denied access (HTTP {status}); check {self._endpoint.key_variable}"
        if status < 400:
            return f"redirects elsewhere (HTTP {status}); give the address that it leads to"
        message = body.get("message", body) if isinstance(body, dict) else body
        said = " ".join(self._endpoint.without_key(str(message or "")).split())
        return f"answered HTTP {status}" + (f" ({said[:_LONGEST_MESSAGE]})" if said else "")


def _reply_in(completion: _Completion) -> Reply:
    if not completion.choices:
        return Reply()
    message, ending = completion.choices[0].message, completion.choices[0].finish_reason
    fault = Fault.REFUSAL if message.refusal else _ENDINGS.get(ending or "")
    return Reply(message.content or "", fault)


def _stop_when_out_of_credit(response: Any) -> None:
    """The client retries every 429, but waiting cures only a rate limit."""
    if response.status_code == 429 and _OUT_OF_CREDIT in response.read():
        response.headers["x-should-retry"] = "false"
