"""Documents and designs back to plain data and YAML, with scalars as they were typed."""

from pathlib import Path
from typing import Any, ClassVar

import yaml

from clausebook.read.design import Design
from clausebook.read.document import own_data


class _Dumper(yaml.SafeDumper):
    """A dumper that quotes no scalar to keep it from being a number: all are read back as text."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def _list(dumper: yaml.SafeDumper, items: list[Any]) -> yaml.Node:
    simple = all(isinstance(item, str) and len(item) < 30 for item in items)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=simple)


_Dumper.add_representer(list, _list)


def read_beside(module: str, name: str) -> Any:
    """Our own wording or other data, from the YAML file `name` beside a module's `__file__`."""
    return own_data(Path(module).with_name(name))


def plain(document: Any) -> Any:
    """A document without its places, ready for JSON or YAML."""
    if isinstance(document, dict):
        return {str(key): plain(value) for key, value in document.items()}
    if isinstance(document, list):
        return [plain(item) for item in document]
    return None if document is None else str(document)


def design_data(design: Design) -> dict[str, Any]:
    """The design as it would be written in a file."""
    written = {
        **design.details,
        "system": design.system,
        "ruleset": design.ruleset,
        "date": design.date and design.date.isoformat(),
        "inputs": {name: value for name, value in design.inputs.items() if value is not None},
        "overrides": {name: vars(override) for name, override in design.overrides.items()},
    }
    return {"format": 1, **plain({key: value for key, value in written.items() if value})}


def yaml_text(document: Any, width: int = 76) -> str:
    return yaml.dump(
        plain(document), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=width
    )
