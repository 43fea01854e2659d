"""Office files' XML, by local names: the same element has another namespace in each edition of a format."""

from xml.etree.ElementTree import Element


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attribute(element: Element | None, name: str = "val") -> str:
    pairs = () if element is None else element.attrib.items()
    return next((value for key, value in pairs if key.endswith(f"}}{name}")), "")
