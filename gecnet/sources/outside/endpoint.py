"""Where a live source's server is, and how to treat it. Only the user's environment says so."""

import os
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from gecnet.errors import GecnetError

_ADDRESS, _KEY = "OPENAI_BASE_URL", "OPENAI_API_KEY"


@dataclass(frozen=True)
class Endpoint:
    address: str
    key: str = field(repr=False)
    key_variable: str
    concurrency: int
    retries: int
    timeout: int  # seconds

    @classmethod
    def of(cls, source: str) -> "Endpoint":
        """A key goes only to the address that was set beside it."""
        own = "_" + source.upper().replace("-", "_")
        suffix = own if _setting(_ADDRESS + own) else ""
        if not (address := _setting(_ADDRESS + suffix)):
            raise GecnetError(
                f"this model sends each sentence to a server, {source!r}, and no address is set; "
                f"set {_ADDRESS} or {_ADDRESS}{own} to one such as http://127.0.0.1:8080/v1"
            )
        if not _is_plain_address(address):  # it may hold a password, so it is not shown
            raise GecnetError(
                f"{_ADDRESS}{suffix} must be an http or https address with no password or query; "
                f"a key belongs in {_KEY}{suffix}"
            )
        key = _setting(_KEY + suffix)
        if not (key.isascii() and key.isprintable()):
            raise GecnetError(f"{_KEY}{suffix} has a character that no key can have")
        return cls(
            address.rstrip("/"),
            key,
            _KEY + suffix,
            concurrency=_number("GECNET_LIVE_CONCURRENCY", 8, 1, 1000),
            retries=_number("GECNET_LIVE_RETRIES", 12, 0, 10_000),  # these outlast a minute's limit
            timeout=_number("GECNET_LIVE_TIMEOUT", 120, 1, 86_400),
        )

    def without_key(self, text: str) -> str:
        return text.replace(self.key, "[key]") if self.key else text


def _setting(variable: str) -> str:
    return os.environ.get(variable, "").strip()


def _is_plain_address(address: str) -> bool:
    try:
        parts = urlsplit(address)
        has_host = bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
    is_plain = address.isprintable() and not set(address) & set("@?# ")
    return parts.scheme in ("http", "https") and has_host and is_plain


def _number(variable: str, default: int, least: int, most: int) -> int:
    setting = _setting(variable) or str(default)
    if not (setting.isdecimal() and least <= int(setting) <= most):
        raise GecnetError(f"{variable} is a whole number from {least} to {most:,}, not {setting!r}")
    return int(setting)
