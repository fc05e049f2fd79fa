"""What whoever runs the server decides."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Settings:
    api_key: str | None = None
    origins: tuple[str, ...] = ()
    max_body: int = 500_000  # bytes
    max_queue: int = 128  # requests
