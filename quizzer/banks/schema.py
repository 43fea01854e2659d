"""The JSON Schema for editors, made from the same declarations as the loader. It ships as bank.schema.json."""

from typing import Any

from quizzer.banks.entries import RECIPE, TEXTS, keys_of
from quizzer.banks.model import VERSION
from quizzer.kinds import GENERATED, WRITTEN, kind
from quizzer.questions.inputs import Param
from quizzer.questions.model import DIFFICULTIES, FORMS

# An editor reads 0101 as a number and no as a boolean, where the loader keeps the text.
_SCALAR = {"type": ["string", "number", "boolean"]}
_TEXT = {"$ref": "#/definitions/text"}
_COMMON = dict.fromkeys(TEXTS, _TEXT) | {
    "id": _SCALAR,
    "points": {"type": "number", "exclusiveMinimum": 0},
    "tags": {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]},
    "difficulty": {"enum": list(DIFFICULTIES)},
    "base": {"enum": [1, 0]},
    "form": {"enum": list(FORMS)},
    "options": {"type": ["array", "object"], "minItems": 2},
    "answer": {},
    "blanks": {"type": "array", "minItems": 1},
    "any-order": {"type": "boolean"},
}


def _param(param: Param) -> dict[str, Any]:
    by_type: dict[str, dict[str, Any]] = {
        "string": _SCALAR,
        "source": {"type": "string"},
        "integer": {"type": "integer"} | ({} if param.least is None else {"minimum": param.least}),
        "flag": {"type": "boolean"},
        "word": {"enum": list(param.words)},
        "table": {"type": ["array", "string", "integer"]},
        "variables": {"type": "object", "additionalProperties": _SCALAR},
    }
    return by_type[param.type]


def _entry(name: str) -> dict[str, Any]:
    params = kind(name).params
    own = {param.name: _param(param) for param in (*RECIPE, *params)}
    rules: dict[str, Any] = {"properties": {key: own.get(key, True) for key in keys_of(name)}}
    if name == "blank":
        rules |= {"required": ["prompt"], "oneOf": [{"required": ["answer"]}, {"required": ["blanks"]}]}
    elif name in WRITTEN:
        rules["required"] = [key for key in ("prompt", "answer", "options") if key in keys_of(name)]
    else:
        required = [param.name for param in params if param.required]
        enough = [required] if required else [["routine"], ["code"]]
        rules["anyOf"] = [{"required": keys} for keys in (*enough, ["generate"])]
    return {"if": {"properties": {"kind": {"const": name}}}, "then": rules | {"additionalProperties": False}}


def schema() -> dict[str, Any]:
    names = [*GENERATED, *WRITTEN]
    pair = {"type": "object", "properties": {"zh": _SCALAR, "en": _SCALAR}, "additionalProperties": False}
    question = {
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": names}, **_COMMON},
        "allOf": [_entry(name) for name in names],
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "quizzer bank",
        "type": "object",
        "required": ["questions"],
        "additionalProperties": False,
        "properties": {
            "version": {"const": VERSION},
            "title": _TEXT,
            "base": _COMMON["base"],
            "questions": {"type": "array", "minItems": 1, "items": question},
        },
        "definitions": {"text": {"anyOf": [_SCALAR, pair]}},
    }
