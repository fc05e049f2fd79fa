"""The context of the one edit that is marked in a sentence."""

from dataclasses import replace
from functools import cache

from gecnet.feedback.edit_context import Evidence
from gecnet.feedback.given_edits import contexts_of
from gecnet.formats.annotated import corrections
from tests.marked import annotated


@cache
def untyped(marked):
    tokens, edits = annotated(marked)
    (found,) = contexts_of(tokens, corrections(edits))
    return found


def context(error_type, marked):
    return replace(untyped(marked), error_type=error_type, evidence=Evidence())
