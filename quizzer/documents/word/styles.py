"""How a style makes text look."""

from xml.etree.ElementTree import Element

from quizzer.documents.elements import attribute, name_of

Properties = dict[str, str]
_VALUE_IN = {"rFonts": "ascii", "shd": "fill"}


def properties(*elements: Element | None) -> Properties:
    children = (child for element in elements if element is not None for child in element)
    return {name_of(child): attribute(child, _VALUE_IN.get(name_of(child), "val")) for child in children}


class Styles:
    def __init__(self, root: Element) -> None:
        self._elements = {attribute(one, "styleId"): one for one in root.iterfind("{*}style")}
        self._looks: dict[str, Properties] = {}

    def look(self, name: str) -> Properties:
        if name not in self._looks:
            self._looks[name] = {}  # in case it is based on itself
            if (style := self._elements.get(name)) is not None:
                own = properties(style, style.find("{*}rPr"), style.find("{*}pPr/{*}numPr"))
                self._looks[name] = self.look(own.get("basedOn", "")) | own
        return self._looks[name]
