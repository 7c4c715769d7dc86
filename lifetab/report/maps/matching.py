"""Finds each area's outlines. An area is left unmatched sooner than drawn in another's place."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cache

from lifetab.catalogue import district_aliases, state_named
from lifetab.report.comparisons import Area
from lifetab.report.maps.outlines import Outline

# Codes are renumbered between censuses, so they count only if they agree with this share of the names.
AGREEMENT = 0.9
MOST_PROPERTIES = 500
CODE_PROPERTY = re.compile(r"code|cd|lgd|fips|geoid|iso", re.IGNORECASE)

Pairs = dict[str, list[Outline]]  # by place


@dataclass(frozen=True)
class Match:
    outlines: Pairs = field(default_factory=dict)
    name_property: str | None = None
    parent_property: str | None = None
    code_property: str | None = None
    by_code: int = 0


def match(areas: list[Area], outlines: list[Outline]) -> Match:
    """The areas are of one level. Which properties hold their names and codes is found by trying each."""
    counts = Counter(name for outline in outlines for name in outline.properties)
    properties = [name for name, _ in counts.most_common(MOST_PROPERTIES)]
    names = {plain(area.name) for area in areas}
    best = Match()
    for name in properties:
        if any(plain(outline.properties.get(name, "")) in names for outline in outlines):
            parent = _parent_property(areas, outlines, [other for other in properties if other != name])
            if len(pairs := _by_name(areas, outlines, name, parent)) > len(best.outlines):
                best = Match(pairs, name, parent)
    named, taken = best.outlines, {outline for found in best.outlines.values() for outline in found}
    parent = best.parent_property or _parent_property(areas, outlines, properties)
    for code in properties if any(area.code for area in areas) else ():
        pairs = _by_code(areas, outlines, code, parent)
        checks = [found[0] in named[place] for place, found in pairs.items() if place in named]
        # With no name to check them by, row numbers could pass for codes.
        is_believed = sum(checks) >= AGREEMENT * len(checks) if checks else _looks_like_code(code, pairs)
        more = {
            place: found for place, found in pairs.items() if place not in named and found[0] not in taken
        }
        if is_believed and len(more) > best.by_code:
            best = Match(named | more, best.name_property, best.parent_property, code, len(more))
    return best


@cache
def plain(name: str) -> str:
    """Without case, accents, spaces or punctuation, and with one spelling of each state and district."""
    name = state_named(name) or district_aliases().get(name.strip().lower(), name)
    text = unicodedata.normalize("NFKD", name.casefold().replace("&", "and"))
    return "".join(
        letter
        for letter in text
        if unicodedata.category(letter)[0] in "LNM" and not "\u0300" <= letter <= "\u036f"
    )


def _parent_property(areas: list[Area], outlines: list[Outline], properties: list[str]) -> str | None:
    """The one that names most of the areas' parents, or else names Indian states."""
    parents = {plain(area.parent) for area in areas if area.parent and area.level != "state"}
    is_indian = any(area.level == "district" for area in areas)
    scores = {}
    for name in properties if parents else ():
        values = [outline.properties.get(name, "") for outline in outlines]
        states = sum(state_named(value) not in (None, "India") for value in values) if is_indian else 0
        scores[name] = (len(parents & set(map(plain, values))), states > len(values) / 2, states)
    best = max(scores, key=scores.__getitem__, default=None)
    return best if best and any(scores[best][:2]) else None


def _by_name(areas: list[Area], outlines: list[Outline], name: str, parent: str | None) -> Pairs:
    index = _index(outlines, [plain(outline.properties.get(name, "")) for outline in outlines], parent)
    keys = [(plain(area.name), plain(area.parent or "") if parent else "") for area in areas]
    repeats = Counter(keys)
    return {
        area.place: index[key]
        for area, key in zip(areas, keys, strict=True)
        # Outlines of one name are parts of one area only within one parent, or if it is a state.
        if key in index and repeats[key] == 1 and (len(index[key]) == 1 or parent or area.level == "state")
    }


def _by_code(areas: list[Area], outlines: list[Outline], code: str, parent: str | None) -> Pairs:
    index = _index(outlines, [_code(outline.properties.get(code)) for outline in outlines], parent)
    keys = [(_code(area.code), plain(area.parent or "") if parent else "") for area in areas]
    repeats = Counter(keys)
    return {
        area.place: index[key]
        for area, key in zip(areas, keys, strict=True)
        if repeats[key] == 1 and len(index.get(key, ())) == 1
    }


def _index(
    outlines: list[Outline], values: list[str], parent: str | None
) -> dict[tuple[str, str], list[Outline]]:
    index = defaultdict(list)
    for outline, value in zip(outlines, values, strict=True):
        if value:
            index[value, plain(outline.properties.get(parent, "")) if parent else ""].append(outline)
    return dict(index)


def _code(text: str | None) -> str:
    return re.sub(r"^0+(?=\d+$)", "", (text or "").strip().casefold())


def _looks_like_code(name: str, pairs: Pairs) -> bool:
    return bool(CODE_PROPERTY.search(name)) or not any(
        found[0].properties[name].isdigit() for found in pairs.values()
    )
