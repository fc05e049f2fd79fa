"""Prometheus metrics. No label holds anything that a client wrote."""

from collections.abc import Iterable

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

from gecnet.result import Result
from gecnet.server.scheduler import Scheduler


class Metrics:
    def __init__(self, scheduler: Scheduler) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self._requests = Counter(
            "gecnet_requests", "Requests answered.", ["route", "status"], registry=registry
        )
        self._seconds = Histogram(
            "gecnet_request_seconds", "Time to answer.", ["route"], registry=registry
        )
        self._essays = Counter("gecnet_essays", "Essays corrected.", registry=registry)
        self._characters = Counter("gecnet_characters", "Their characters.", registry=registry)
        self._edits = Counter("gecnet_edits", "Edits made.", ["type"], registry=registry)
        queue = Gauge("gecnet_queue_length", "Requests waiting or in work.", registry=registry)
        queue.set_function(lambda: scheduler.in_hand)

    def answered(self, route: str, status: int, seconds: float) -> None:
        self._requests.labels(route, status).inc()
        self._seconds.labels(route).observe(seconds)

    def count(self, results: Iterable[Result]) -> None:
        for result in results:
            self._essays.inc()
            self._characters.inc(len(result.text))
            for edit in result.edits:
                self._edits.labels(edit.type).inc()
