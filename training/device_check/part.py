"""Run one part in this process, and leave its result in its folder."""

import json
import sys
import traceback
from importlib import import_module

from training.device_check.plan import PARTS, Check, Failed, Figures, Skipped


def result_of(name: str, check: Check) -> Figures:
    module, _, function = PARTS[name].function.partition(".")
    try:
        run = getattr(import_module(f"training.device_check.{module}"), function)
        return {"status": "passed", **run(check, check.work / name, *PARTS[name].arguments)}
    except Skipped as reason:
        return {"status": "skipped", "cause": str(reason)}
    except Failed as failure:
        return {"status": "failed", "cause": str(failure), **failure.figures}
    except Exception as error:
        traceback.print_exc()
        return {"status": "failed", "cause": repr(error)}


if __name__ == "__main__":
    name, check = sys.argv[1], Check.from_json(sys.argv[2])
    (check.work / name / "result.json").write_text(json.dumps(result_of(name, check)))
