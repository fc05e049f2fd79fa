"""A folder served as one repository of the hub, on this machine."""

import hashlib
import json
from contextlib import contextmanager

import pytest
from huggingface_hub import constants

from tests.loopback import serving

NAME, COMMIT = "me/model", "0123456789" * 4


@contextmanager
def hub_with(folder, cache):
    """Point the hub's client at it, and yield the paths that it asks for."""
    paths = [path for path in folder.rglob("*") if path.is_file()]
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    digests = {name: hashlib.sha1(content).hexdigest() for name, content in files.items()}
    asked = []

    def answer(path):
        asked.append(path)
        if (name := path.partition(f"/{NAME}/resolve/")[2].partition("/")[2]) in files:
            return files[name], {"X-Repo-Commit": COMMIT, "ETag": f'"{digests[name]}"'}
        if not path.startswith(f"/api/models/{NAME}") or "additional_chat_templates" in path:
            return None
        tree = [
            {"type": "file", "path": n, "size": len(files[n]), "oid": digests[n]} for n in files
        ]
        about = {"id": NAME, "sha": COMMIT, "siblings": [{"rfilename": n} for n in files]}
        return json.dumps(tree if "/tree/" in path else about).encode(), {}

    with serving(answer) as url, pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "127.0.0.1")
        template = url + "/{repo_id}/resolve/{revision}/{filename}"
        patch.setattr(constants, "ENDPOINT", url)
        patch.setattr(constants, "HUGGINGFACE_CO_URL_TEMPLATE", template)
        patch.setattr("huggingface_hub.hf_api.api.endpoint", url)
        patch.setattr(constants, "HF_HUB_CACHE", str(cache))
        patch.setattr(constants, "HF_HUB_DISABLE_TELEMETRY", True)
        patch.setattr(constants, "HF_HUB_OFFLINE", False)
        yield asked
