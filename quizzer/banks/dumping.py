"""Writing YAML that the loader reads back as it was."""

import yaml


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True

    def text(self, value: str) -> yaml.Node:
        """Anything but a word is quoted, so that the loader takes no comma or quote in it for a slip."""
        is_word = value.replace("-", "").isalnum()
        style = None
        if "\n" in value:
            style = "|"
        elif not is_word:
            style = '"' if "'" in value and '"' not in value else "'"
        node: yaml.Node = self.represent_scalar("tag:yaml.org,2002:str", value, style)
        return node


_Dumper.add_representer(str, _Dumper.text)


def dump(data: object) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=2**30)
