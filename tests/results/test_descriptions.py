"""Every field of every result says what it is, in the JSON schema that users read."""

from typing import Any

import pytest
from pydantic.json_schema import models_json_schema

from tailrace import results

MODELS = [
    model
    for model in (getattr(results, name) for name in results.__all__)
    if isinstance(model, type) and issubclass(model, results.Figures)
]


@pytest.fixture(scope="module")
def fields() -> dict[str, dict[str, Any]]:
    """The schema of each field by "Class.key", with those of nested classes."""
    _, schema = models_json_schema([(model, "validation") for model in MODELS])
    return {
        f"{name}.{key}": field
        for name, model in schema["$defs"].items()
        for key, field in model["properties"].items()
    }


def test_nested_classes_are_reached(fields):
    assert {"Notice.code", "BucketFigures.width_m", "StrengthCheck.holds"} <= fields.keys()


def test_every_field_has_a_description(fields):
    assert [name for name, field in fields.items() if not field.get("description")] == []


def test_a_field_that_can_be_null_says_when(fields):
    nullable = (
        name for name, field in fields.items() if {"type": "null"} in field.get("anyOf", ())
    )
    assert [name for name in nullable if "null" not in fields[name]["description"].lower()] == []
