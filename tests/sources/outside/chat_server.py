"""A small OpenAI-compatible server on this machine."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple


class Request(NamedTuple):
    path: str
    headers: dict
    body: dict

    @property
    def sentence(self):
        return self.body["messages"][-1]["content"]


class Response(NamedTuple):
    status: int | None  # None hangs up
    body: object = ""
    headers: dict = {"retry-after-ms": "1"}


def completion(content, finish_reason="stop", **more):
    message = {"role": "assistant", "content": content, **more}
    return Response(200, {"choices": [{"message": message, "finish_reason": finish_reason}]})


def error(status, message, **more):
    return Response(status, {"error": {"message": message, **more}})


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        request = Request(self.path, {k.lower(): v for k, v in self.headers.items()}, body)
        self.server.requests.append(request)
        answer = self.server.answer(request.sentence)
        status, body, headers = completion(answer) if isinstance(answer, str) else answer
        if status:
            content = (body if isinstance(body, str) else json.dumps(body)).encode()
            self.send_response(status)
            for name, value in (headers | {"Content-Length": len(content)}).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(content)

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/v1"
        self.answer = str  # given a sentence, it returns the reply's text or a Response
        self.requests = []

    @property
    def sentences(self):
        return [request.sentence for request in self.requests]


@contextmanager
def chat_server():
    with Server() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
